import { Problem } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { lazily } from '../../base/lazily.js';
import { textField } from '../../base/unknown.js';
import { MAX_COMMITS, rangeOfFiles, type EarlierCommit, type Range } from '../../git/range.js';
import type { GitRepository } from '../../git/repository.js';
import { NO_FILES, type Snapshot } from '../../git/snapshot.js';
import type { Api } from './api.js';
import { chooseBase, type Base } from './base.js';
import { filesWithoutGit } from './checkout.js';
import { Commits } from './commits.js';
import { isUnmerged, type Trigger } from './event.js';
import { readHistory, type History, type WorkflowRun } from './history.js';
import { readRuns } from './runs.js';

export interface RangeSources {
  trigger: Trigger;
  /** Missing if the checkout was made without git. */
  commits?: Commits;
  /** Missing if there is no token. */
  api?: Api;
  mayWrite: boolean;
  /** Whether every article is looked at, whatever has changed. */
  looksAtAll: boolean;
  io: Io;
}

export interface RangeOfRun extends Range {
  /** Set if GitHub was out, so that the range may be too short. The run must then fail, or the next would start from it. */
  outage?: Problem;
}

/** Works out which commits this run compares, fetches them, and says so in the log. */
export async function findRange(sources: RangeSources): Promise<RangeOfRun> {
  const { trigger, commits, api, mayWrite, io } = sources;
  // `before` is nearly always the base, so it is fetched while the runs are listed.
  commits?.prefetch([trigger.commit, trigger.before]);
  const filesAt = async (commit: string) => commits?.filesAt(commit);
  const list = isOnBranch(trigger) && api ? await readRuns({ api, trigger, mayWrite, filesAt, io }) : undefined;
  const history = readHistory(list?.runs ?? [], trigger.run, trigger.commit);
  const outage = list?.outage === undefined ? undefined : runsNotListed(list.outage);
  const mayBeOvertaken = isOnBranch(trigger) && (history.mayBeOvertaken || outage !== undefined);
  if (!commits) return rangeWithoutGit(sources, mayBeOvertaken, outage);

  const range = await fetchRange(sources, commits, history, outage);
  // A host may finish its deploys in any order, or deploy an old commit again.
  const timeOf = (id = trigger.commit): number => commits.repository.commit(id).time;
  const isOldDeploy = trigger.event === 'deployment_status' && isOnBranch(trigger) && timeOf() < timeOf(range.base?.id);
  return { ...range, tip: mayBeOvertaken || isOldDeploy ? await laterTip(sources, commits) : undefined, outage };
}

async function fetchRange(sources: RangeSources, commits: Commits, history: History, outage?: Problem): Promise<Range> {
  const { trigger, looksAtAll, io } = sources;
  const { repository } = commits;
  const head = await commits.filesAt(trigger.commit);
  if (!head) {
    throw new Problem("The checkout does not have this run's commit", 'Run actions/checkout on this repository first');
  }
  const wanted = await chooseBase({ trigger, history, commits, isOutage: !!outage, looksAtAll, now: io.now() });
  await commits.obtain(recentCommits(wanted.id, history, trigger));
  const hasGap = wanted.id !== undefined && !repository.has(wanted.id);
  const base = hasGap ? await substituteForBase(trigger, commits) : wanted.id;
  logRange(wanted, hasGap, sources);

  const sinceBase = commitsSinceBase(base, history);
  const recent = recentCommits(base, history, trigger).filter((id) => repository.has(id));
  const fetchOlder = lazily(() => (outage ? Promise.reject(outage) : fetchOlderCommits(history, recent, commits)));

  async function earlierCommits(reach: 'recent' | 'all'): Promise<EarlierCommit[]> {
    const older = reach === 'all' && isOnBranch(trigger) ? await fetchOlder() : [];
    // The base may be the head itself, as on a schedule. An earlier run of the head is otherwise only of use as history.
    const isWanted = (id: string): boolean => reach === 'all' || id !== trigger.commit || id === base;
    const ids = [...new Set([...older, ...recent])].filter(isWanted);
    return ids.map((id) => ({ id, files: () => repository.snapshot(id), isSinceBase: sinceBase.includes(id) }));
  }

  return {
    head,
    base: base === undefined ? undefined : { id: base, time: wanted.time ?? repository.commit(base).time },
    hasGap,
    hasLostCommits: isOnBranch(trigger) && recentCommits(wanted.id, history, trigger).some((id) => !repository.has(id)),
    earlierCommits,
    baseBranch: isUnmerged(trigger) ? baseBranchAt(base, repository) : undefined,
  };
}

/** Where a force push has taken the base away, another commit can still tell which articles are the newest. */
async function substituteForBase({ before, commit }: Trigger, commits: Commits): Promise<string | undefined> {
  const [beforePush] = await commits.obtain([before]);
  return beforePush ?? (await commits.obtain([commits.repository.commit(commit).firstParent]))[0];
}

function logRange({ id, description }: Base, hasGap: boolean, { trigger, api, io }: RangeSources): void {
  if (id === undefined) {
    io.log.info(`Looking at every article, since ${description}.`);
  } else if (!hasGap) {
    io.log.info(`Comparing ${short(trigger.commit)} with ${short(id)}, ${description}.`);
  } else {
    const why = api
      ? 'That is to be expected after a force push. If that took a whole article back, delete its post on Tumblr'
      : 'A private repository needs the `github-token` input';
    io.log.warning(`Looking at every article, since ${short(id)}, ${description}, cannot be fetched. ${why}.`);
  }
}

/** The branch's tip, if it has moved on from this run's commit. */
async function laterTip({ trigger, mayWrite, io }: RangeSources, commits: Commits): Promise<Snapshot | undefined> {
  const tip = await commits.tipOf(trigger.branch!);
  if (tip === undefined && mayWrite) throw mayBeBehind('its latest commit cannot be fetched');
  if (tip === undefined || tip === trigger.commit) return undefined;
  io.log.info(`The branch has moved on to ${short(tip)}. Articles that differ there are left to its run.`);
  return commits.repository.snapshot(tip);
}

/** If the base cannot be read, the pull request's own files must not take its place. */
const baseBranchAt = (base: string | undefined, repository: GitRepository): Snapshot =>
  base === undefined ? NO_FILES : repository.snapshot(base);

async function rangeWithoutGit(sources: RangeSources, mayBeOvertaken: boolean, outage?: Problem): Promise<RangeOfRun> {
  const { trigger, api, mayWrite, io } = sources;
  const files = filesWithoutGit(trigger);
  if (mayBeOvertaken && mayWrite) {
    const branch = await api?.('GET', `{repository}/branches/${trigger.branch}`).catch(() => undefined);
    if (textField(branch, 'commit', 'sha') !== trigger.commit) throw outage ?? mayBeBehind('the checkout has no git');
  }
  io.log.warning(
    'Looking at every article, since the checkout has no history. Install git 2.18 or later before actions/checkout.',
  );
  return { ...rangeOfFiles(files), baseBranch: isUnmerged(trigger) ? NO_FILES : undefined, outage };
}

/** A host that deploys a commit by its id names no branch. This gives the trigger the branch, if that has the commit. */
export async function withBranchOfCommit(trigger: Trigger, branch?: string, commits?: Commits): Promise<Trigger> {
  if (trigger.ref || !branch || !(await commits?.isOnBranch(trigger.commit, branch))) return trigger;
  return { ...trigger, branch, ref: `refs/heads/${branch}` };
}

/** Only a branch has earlier runs that matter. */
const isOnBranch = (trigger: Trigger): boolean => trigger.branch !== undefined && !isUnmerged(trigger);

const runsNotListed = (why: string): Problem =>
  new Problem(
    `Earlier runs cannot be listed (${why}), so Bullhorn cannot tell what they posted or left undone`,
    'Re-run this job later, or let the next run catch up',
  );

const mayBeBehind = (why: string): Problem =>
  new Problem(`The branch may have moved on since this run began, and ${why}`, 'Start a new run instead of a re-run');

const short = (id: string): string => id.slice(0, 7);

/** The base, and the commits of later runs that did not succeed. What changed since any of them is this run's work. */
function commitsSinceBase(base: string | undefined, history: History): string[] {
  return [base, ...commitsOf(history.sinceBase)].filter((id) => id !== undefined);
}

/** The commits that posts most likely show, oldest first. They end with those since the base. */
function recentCommits(base: string | undefined, history: History, { before }: Trigger): string[] {
  const sinceBase = commitsSinceBase(base, history);
  const others = [...commitsOf(history.outOfOrder), before].filter((id) => id !== undefined);
  return [...new Set([...others.filter((id) => !sinceBase.includes(id)), ...sinceBase])];
}

/** Fetches the commits of older runs, oldest first. Where those runs have expired, the branch's own history stands in. */
async function fetchOlderCommits(history: History, recent: string[], commits: Commits): Promise<string[]> {
  const older = await commits.obtain(commitsOf(history.older).filter((id) => !recent.includes(id)));
  const oldest = older[0] ?? recent[0];
  if (!history.hasUnlistedRuns || oldest === undefined || older.length === MAX_COMMITS) return older;
  for await (const { id } of commits.ancestorsOf(oldest)) {
    if (!recent.includes(id)) older.unshift(id);
    if (older.length === MAX_COMMITS) break;
  }
  return older;
}

const commitsOf = (runs: WorkflowRun[]): string[] => [...new Set(runs.map(({ commit }) => commit))].slice(-MAX_COMMITS);
