import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { SECOND } from '../base/time.js';
import { Blobs } from './blobs.js';
import { commitSnapshot } from './commit-snapshot.js';
import { GitFailure, type Git } from './git.js';
import { listByDifference, listCommit, type Listing } from './listing.js';
import type { Snapshot } from './snapshot.js';

export interface Commit {
  id: string;
  firstParent?: string;
  /** What was merged into it. */
  otherParents?: string[];
  /** When it was committed. */
  time: number;
}

/** Events give all zeros where there is no commit. */
export const isCommitId = (text: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text) && !/^0+$/.test(text);

// No ref moves, and what FETCH_HEAD names stays first in it.
const QUIET_FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--refmap=', '--append'];
/** How a remote that is working says that it has no such commit. */
const NO_SUCH_COMMIT = /not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i;

const isNoSuchCommit = (error: unknown): boolean => error instanceof GitFailure && NO_SUCH_COMMIT.test(error.output);

/** The commits of a clone, fetching those that a shallow one lacks. */
export class GitRepository {
  private readonly blobs: Blobs;
  private readonly present = new Set<string>();
  /** Commits that the remote no longer has, as after a force push. */
  private readonly gone = new Set<string>();
  private readonly snapshots = new Map<string, Snapshot>();
  /** The first commit that was opened, which is usually the head. */
  private firstListing?: Listing;
  private readonly git: Git;
  private readonly isShallow: boolean;

  /** Without a `url`, it fetches from the clone's `origin`. `mirror` is asked for commits if that fetch fails. */
  constructor(
    git: Git,
    url?: string,
    private readonly mirror?: Git,
  ) {
    const [isShallow, packs] =
      git.ask('rev-parse', '--is-shallow-repository', '--git-path', 'objects/pack')?.split('\n') ?? [];
    // A partial clone is known by its packs, since its settings go with a remote that a step removes.
    const isPartial = packs !== undefined && hasPromisorPack(resolve(git.cwd, packs));
    this.isShallow = isShallow === 'true';
    this.git = url ? withRemoteAt(url, git, isPartial) : git;
    this.blobs = new Blobs(this.git, isPartial);
  }

  /** Whether `obtain` has found this commit. */
  has(id: string): boolean {
    return this.present.has(id);
  }

  /** Reads the object itself, because in a shallow clone `git log` hides the parents. */
  commit(id: string): Commit {
    const [header = ''] = this.git.bytes(['cat-file', 'commit', id]).toString().split('\n\n');
    const seconds = /^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1];
    const [firstParent, ...otherParents] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent!);
    return { id, firstParent, otherParents, time: Number(seconds ?? 0) * SECOND };
  }

  snapshot(id: string): Snapshot {
    const snapshot = this.snapshots.get(id) ?? commitSnapshot(this.git, this.blobs, this.list(id));
    // The head and the base come first, and are asked for again. An older one may differ from them in every file.
    if (this.snapshots.size < 3) this.snapshots.set(id, snapshot);
    return snapshot;
  }

  /**
   * Fetches those of these commits that are not here, each with `depth - 1` generations of its ancestors.
   * One that the remote no longer has is passed over, so ask `has` afterwards. Any other trouble is a GitFailure.
   */
  async obtain(ids: (string | undefined)[], depth = 1): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => id !== undefined).filter(isCommitId);
    const missing = this.missingAmong(wanted.filter((id) => !this.gone.has(id)));
    if (missing.length === 0) return;
    // A depth would turn a full clone shallow.
    const depths = this.isShallow ? [`--depth=${depth}`] : [];
    async function fetchWith(git: Git): Promise<void> {
      await git.remote([...QUIET_FETCH, ...depths, git.remoteName, ...missing]);
    }
    try {
      await fetchWith(this.git).catch((error: unknown) => {
        if (!this.mirror || isNoSuchCommit(error)) throw error;
        // A commit is the same wherever it comes from, but a mirror that lacks one proves nothing.
        return fetchWith(this.mirror).catch(() => Promise.reject(error as Error));
      });
      for (const id of missing) this.present.add(id);
    } catch (error) {
      if (!isNoSuchCommit(error)) throw error;
      // One commit that is gone fails the whole fetch.
      if (missing.length === 1) this.gone.add(missing[0]!);
      else for (const id of missing) await this.obtain([id], depth);
    }
  }

  /** Only the remote knows: actions/checkout sets `origin/<branch>` to the commit that it was asked for. */
  async remoteTip(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const lines = (await this.git.remote(['ls-remote', this.git.remoteName, ref])).split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
  }

  async remoteDefaultBranch(): Promise<string | undefined> {
    const listing = await this.git.remote(['ls-remote', '--symref', this.git.remoteName, 'HEAD']);
    return /^ref: refs\/heads\/(\S+)/.exec(listing)?.[1];
  }

  private list(id: string): Listing {
    const known = this.firstListing;
    const listing = known ? listByDifference(this.git, id, known) : listCommit(this.git, id);
    this.blobs.noteCommit(id, known?.commit);
    this.firstListing ??= listing;
    return listing;
  }

  private missingAmong(ids: string[]): string[] {
    const unknown = ids.filter((id) => !this.has(id));
    if (unknown.length === 0) return unknown;
    for (const id of commitsPresent(this.git, unknown)) this.present.add(id);
    return unknown.filter((id) => !this.has(id));
  }
}

/** Those of these commits that a clone has. `--missing` keeps a partial clone from fetching the others. */
export const commitsPresent = (git: Git, ids: string[]): string[] =>
  git.lines(['rev-list', '--no-walk', '--missing=allow-any', '--ignore-missing', '--stdin'], ids);

const hasPromisorPack = (folder: string): boolean =>
  existsSync(folder) && readdirSync(folder).some((name) => name.endsWith('.promisor'));

/** The remote exists only in git's environment, so the clone's own settings stay as they are. */
function withRemoteAt(url: string, git: Git, isPartial: boolean): Git {
  const settings = { url, ...(isPartial && { promisor: 'true', partialclonefilter: 'blob:none' }) };
  return git.withConfig(
    Object.entries(settings).map(([key, value]) => [`remote.bullhorn.${key}`, value]),
    'bullhorn',
  );
}
