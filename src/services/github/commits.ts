import { Problem } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { GitFailure } from '../../git/git.js';
import { MAX_COMMITS } from '../../git/range.js';
import type { Commit, GitRepository } from '../../git/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { withRetries } from './retry.js';

const NEEDS_CREDENTIALS = /could not read Username|Authentication failed|Permission denied|error: 40[13]|not found/i;

/** The checkout's commits, fetched from GitHub with retries. If GitHub stays out, a method rejects with a Problem. */
export class Commits {
  private prefetching?: Promise<void>;

  constructor(
    readonly repository: GitRepository,
    private readonly hasToken: boolean,
    private readonly io: Io,
  ) {}

  /** Starts to fetch commits that will probably be wanted. If that fails, `obtain` tries again. */
  prefetch(ids: (string | undefined)[]): void {
    this.prefetching = this.repository.obtain(ids).catch(() => {});
  }

  /** Those of these commits that are now here, in the same order. The others cannot be had, now or later. */
  async obtain(ids: (string | undefined)[], depth = 1): Promise<string[]> {
    await this.askRemote(() => this.repository.obtain(ids, depth));
    return ids.filter((id) => id !== undefined).filter((id) => this.repository.has(id));
  }

  async filesAt(id: string): Promise<Snapshot | undefined> {
    await this.obtain([id]);
    return this.repository.has(id) ? this.repository.snapshot(id) : undefined;
  }

  /** A commit's first parent, then that one's, and so on. */
  async *ancestorsOf(id: string): AsyncGenerator<Commit> {
    let commit = this.repository.commit(id);
    while (commit.firstParent) {
      const [parent] = await this.obtain([commit.firstParent], MAX_COMMITS);
      if (!parent) return;
      commit = this.repository.commit(parent);
      yield commit;
    }
  }

  /** The branch's latest commit, or undefined if the branch is gone or cannot be read. */
  async tipOf(branch: string): Promise<string | undefined> {
    const tip = await this.askRemote(() => this.repository.remoteTip(branch));
    return (await this.obtain([tip]))[0];
  }

  /** Whether the commit is among the branch's latest. */
  async isOnBranch(id: string, branch: string): Promise<boolean> {
    const tip = await this.tipOf(branch);
    // A `git pull` makes the branch's former tip a second parent. A set is walked to its end as it grows.
    const reached = new Set(tip ? [tip] : []);
    for (const commit of reached) {
      if (reached.has(id) || reached.size > 2 * MAX_COMMITS) break;
      const { firstParent, otherParents = [] } = this.repository.commit(commit);
      for (const parent of await this.obtain([firstParent, ...otherParents], MAX_COMMITS)) reached.add(parent);
    }
    return reached.has(id);
  }

  private async askRemote<T>(question: () => Promise<T>): Promise<T | undefined> {
    // Two fetches at once would fight over git's locks.
    await this.prefetching;
    try {
      return await withRetries(question, (error) => (this.isOutage(error) ? 'soon' : 'never'), this.io);
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error;
      if (!this.isOutage(error)) return undefined;
      throw new Problem(
        `Commits cannot be fetched from GitHub: ${error.reason}`,
        'Re-run this job later. If it fails again, check that the workflow has the permission `contents: read`',
      );
    }
  }

  /** A workflow that gives us no token for its private repository has chosen to do without its history. */
  private isOutage(error: unknown): boolean {
    return error instanceof GitFailure && (this.hasToken || !NEEDS_CREDENTIALS.test(error.output));
  }
}
