import { Problem } from '../base/errors.js';
import { GitFailure, RETRY_PAUSES, type Git } from './git.js';

const CACHE_BYTES = 16 * 2 ** 20;

// What git itself runs to fetch an absent blob, but it would run it once for each.
const FETCH_BLOBS = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--stdin'];

/** File contents by id, shared by all commits of a repository, since they have most files in common. */
export class Blobs {
  private readonly cache = new Map<string, Buffer>();
  private cachedBytes = 0;
  private readonly onlyAtRemote = new Set<string>();

  /** A partial clone, which is what a sparse checkout makes, has left most blobs at the remote. */
  constructor(
    private readonly git: Git,
    readonly isPartialClone: boolean,
  ) {}

  /** Finds out which of a commit's blobs would have to be fetched, apart from those of a commit that is `noted` already. */
  noteCommit(commit: string, noted?: string): void {
    if (!this.isPartialClone) return;
    const trees = [`${commit}^{tree}`, ...(noted ? [`^${noted}^{tree}`] : [])];
    const absent = this.git.lines(['rev-list', '--objects', '--missing=print', '--quiet', ...trees]);
    for (const line of absent) this.onlyAtRemote.add(line.replace('?', ''));
  }

  /** Fetches, in one request, those of these blobs that the clone lacks. */
  fetch(ids: string[]): void {
    const absent = ids.filter((id) => this.onlyAtRemote.has(id));
    if (absent.length === 0) return;
    fetchWithRetries(this.git, absent);
    for (const id of absent) this.onlyAtRemote.delete(id);
  }

  /** Reads these blobs with one git process, so that `get` needs none. */
  load(ids: string[]): void {
    if (ids.every((id) => this.cache.has(id))) return;
    if (this.cachedBytes > CACHE_BYTES) {
      this.cache.clear();
      this.cachedBytes = 0;
    }
    const unread = ids.filter((id) => !this.cache.has(id));
    this.fetch(unread);
    for (const [id, content] of this.git.objects(unread)) {
      this.cache.set(id, content);
      this.cachedBytes += content.length;
    }
  }

  get(id: string): Buffer | undefined {
    this.load([id]);
    return this.cache.get(id);
  }
}

function fetchWithRetries(git: Git, ids: string[]): void {
  // If git said which commits it has, the remote would leave out their blobs.
  const withoutNegotiation = git.withConfig([['fetch.negotiationAlgorithm', 'noop']]);
  for (let failures = 0; ; failures++) {
    try {
      withoutNegotiation.lines([...FETCH_BLOBS, '--filter=blob:none', git.remoteName], ids);
      return;
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      const pause = RETRY_PAUSES[failures];
      if (pause === undefined) {
        throw new Problem(`Files that this clone lacks cannot be fetched: ${error.reason}`, 'Try again later');
      }
      // Files are read synchronously, so the pause has to block.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
