import { Problem } from '../base/errors.js';
import { lazily } from '../base/lazily.js';
import { Git } from '../git/git.js';
import { MAX_COMMITS, rangeOfFiles, type EarlierCommit, type Range } from '../git/range.js';
import { pagesUrl, parseRemote } from '../git/remote.js';
import { GitRepository } from '../git/repository.js';
import type { Snapshot } from '../git/snapshot.js';
import { workingTree } from '../git/working-tree.js';
import { SettingsError } from '../settings.js';
import { readBuild } from './ci.js';

/** The repository that the command is run in, or the plain folder if it is in none. */
export class Local {
  readonly root: string;
  readonly files = lazily(() => workingTree(this.root));
  private readonly git: Git;
  private readonly origin = lazily(() => this.git.ask('config', 'remote.origin.url'));
  private readonly repository = lazily(() => new GitRepository(this.git));

  constructor(folder: string) {
    this.root = new Git(folder).ask('rev-parse', '--show-toplevel') ?? folder;
    this.git = new Git(this.root);
  }

  pagesUrl(): string | undefined {
    const origin = parseRemote(this.origin());
    return origin?.host === 'github.com' ? pagesUrl(origin.owner, origin.name) : undefined;
  }

  /** As the remote named it at the time of cloning, else by convention. */
  knownDefaultBranch(): string | undefined {
    return this.clonedDefaultBranch() ?? ['main', 'master'].find((name) => this.tipsOf(name).length > 0);
  }

  private clonedDefaultBranch(): string | undefined {
    return this.git.ask('symbolic-ref', '-q', 'refs/remotes/origin/HEAD')?.replace('refs/remotes/origin/', '');
  }

  /** The branch that the site is published from, and why nothing may be written if the checkout is not on it. */
  async publishing(
    given: string | undefined,
    env: NodeJS.ProcessEnv,
  ): Promise<{ branch?: string; whyNotOnIt?: string }> {
    const build = readBuild(env);
    const branch =
      given ??
      (typeof build === 'object' ? build.defaultBranch : undefined) ??
      this.clonedDefaultBranch() ??
      (await this.askRemote((repository) => repository.remoteDefaultBranch())) ??
      // A CI system may give its clone's branch any name.
      (build ? undefined : this.knownDefaultBranch());
    if (!branch && !build && this.origin() === undefined) return { branch: this.currentBranch() };
    if (!branch) return { whyNotOnIt: 'the publishing branch is not known (give --branch)' };
    const current = typeof build === 'object' ? (build.branch ?? '') : build ? undefined : this.currentBranch();
    if (current === undefined ? await this.isAtTipOf(branch, !build) : current === branch) return { branch };
    const cause = build ? 'this is not known to be a build of' : 'this clone is not on';
    return { branch, whyNotOnIt: `${cause} the publishing branch, ${branch} (see --branch)` };
  }

  private async isAtTipOf(branch: string, trustsOwnBranch: boolean): Promise<boolean> {
    const head = this.resolve('HEAD');
    if (!head) return false;
    const tips = trustsOwnBranch ? this.tipsOf(branch) : [this.resolve(`refs/remotes/origin/${branch}`)];
    if (tips.includes(head)) return true;
    return (await this.askRemote((repository) => repository.remoteTip(branch))) === head;
  }

  /** Other CI systems fetch one branch or a bare commit, so only the remote knows the rest. */
  private async askRemote(
    question: (repository: GitRepository) => Promise<string | undefined>,
  ): Promise<string | undefined> {
    return this.origin() === undefined ? undefined : question(this.repository()).catch(() => undefined);
  }

  /** The remote's tip, if it is known to have commits that we lack, whose text Tumblr may show already. */
  private laterTip(branch: string | undefined, head: string): string | undefined {
    const tip = branch && this.resolve(`refs/remotes/origin/${branch}`);
    return tip && this.git.ask('merge-base', '--is-ancestor', tip, head) === undefined ? tip : undefined;
  }

  hasUncommittedWork(): boolean {
    return Boolean(this.git.ask('--no-optional-locks', 'status', '--porcelain'));
  }

  isCommitted(path: string): boolean {
    return this.git.ask('cat-file', '-e', `HEAD:${path}`) !== undefined;
  }

  committedFiles(): Snapshot {
    const head = this.resolve('HEAD');
    return head ? this.repository().snapshot(head) : this.files();
  }

  /** What is committed, since a draft on someone's disk is on no site. Without a commit, the files as they are. */
  async committedRange(baseName: string | undefined, branch: string | undefined): Promise<Range> {
    const head = this.resolve('HEAD');
    if (!head && baseName === undefined) return rangeOfFiles(this.files());
    const repository = this.repository();
    // Other CI systems give all zeros as the commit before a branch's first push.
    const baseId = baseName && !/^0+$/.test(baseName) ? (this.resolve(baseName) ?? baseName) : undefined;
    if (head) await repository.obtain([baseId]).catch(() => {});
    if (!head || (baseId && !repository.has(baseId))) {
      const remedy = 'Name a commit of this repository, or leave it out to look at every article';
      throw new SettingsError([new Problem(`--base "${baseName}" is not a commit that can be found`, remedy)]);
    }
    const tip = this.laterTip(branch, head);
    return {
      head: repository.snapshot(head),
      base: baseId ? { id: baseId, time: repository.commit(baseId).time } : undefined,
      earlierCommits: (reach) => {
        const ids = [...(reach === 'all' ? this.commitsBefore(baseId ?? head) : []), ...(baseId ? [baseId] : [])];
        return Promise.resolve(
          ids.map((id) => ({ id, files: () => repository.snapshot(id), isSinceBase: id === baseId })),
        );
      },
      tip: tip === undefined ? undefined : repository.snapshot(tip),
    };
  }

  /** The latest commits, oldest first, from any of which a post may have been written. */
  latestCommits(): EarlierCommit[] {
    const head = this.resolve('HEAD');
    const ids = head ? [...this.commitsBefore(head), head] : [];
    return ids.map((id) => ({ id, files: () => this.repository().snapshot(id), isSinceBase: true }));
  }

  private commitsBefore(id: string): string[] {
    const ids = this.git.ask('rev-list', '--first-parent', '--reverse', '--skip=1', `--max-count=${MAX_COMMITS}`, id);
    return ids ? ids.split('\n') : [];
  }

  currentBranch(): string | undefined {
    return this.git.ask('symbolic-ref', '-q', 'HEAD')?.replace('refs/heads/', '');
  }

  private tipsOf(branch: string): string[] {
    return [`refs/heads/${branch}`, `refs/remotes/origin/${branch}`].flatMap((ref) => this.resolve(ref) ?? []);
  }

  private resolve(name: string): string | undefined {
    return name.startsWith('-') ? undefined : this.git.ask('rev-parse', '-q', '--verify', `${name}^{commit}`);
  }
}
