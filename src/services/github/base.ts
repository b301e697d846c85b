import { DAY } from '../../base/time.js';
import type { Commit } from '../../git/repository.js';
import type { Commits } from './commits.js';
import { isUnmerged, type Trigger } from './event.js';
import { isAutomatic, type History } from './history.js';
import { ACTION_NAME, workflowText } from './workflow-text.js';

/** GitHub lists a run for this long, unless the repository has chosen otherwise. */
const RUN_LIFETIME = 90 * DAY;
const MAX_UNCOVERED_COMMITS = 100;
const OLD_COMMIT = 'the last commit that is over 90 days old';

/** The commit to compare this run's with. */
export interface Base {
  /** Missing if every article is to be looked at. */
  id?: string;
  /** Articles that came due after this time are new. It defaults to the time of the commit. */
  time?: number;
  /** For the log: what the commit is, or why there is none. */
  description: string;
}

export interface BaseSources {
  trigger: Trigger;
  history: History;
  commits: Commits;
  /** Whether the runs could not be listed because GitHub is out. */
  isOutage: boolean;
  looksAtAll: boolean;
  now: number;
}

export async function chooseBase(sources: BaseSources): Promise<Base> {
  const { trigger, history, commits, isOutage, looksAtAll, now } = sources;
  if (isUnmerged(trigger)) {
    const id = trigger.before ?? commits.repository.commit(trigger.commit).firstParent;
    // What has merely come due is not the pull request's doing.
    return { id, time: now, description: "the pull request's base" };
  }
  if (history.base) {
    const { commit, createdAt, number } = history.base;
    return { id: commit, time: createdAt, description: `the commit of the last successful run (${number})` };
  }

  // From here on no successful run is listed: the workflow is new, its runs have expired, or they cannot be read.
  const firstFailure = history.sinceBase.find(isAutomatic);
  if (firstFailure) return baseBefore(firstFailure.commit, firstFailure.event === 'push', sources);
  if (trigger.before) return { id: trigger.before, description: 'the commit before this push' };
  if (isOutage || trigger.isBranchDeletion) {
    return { id: trigger.commit, time: now, description: 'itself, since no earlier run is known' };
  }
  if (trigger.event === 'push') return { description: 'this is the first push to the branch' };
  if (looksAtAll) return { description: 'no successful run is listed' };
  return baseBefore(trigger.commit, trigger.followsPush, sources);
}

/**
 * A run names only the last commit of its push, so this goes back from there over the commits that no run has covered.
 * It stops at the archive: a commit from before Bullhorn was added, or one so old that its run would have expired.
 */
async function baseBefore(id: string, wasJustPushed: boolean, sources: BaseSources): Promise<Base> {
  const { history, commits, now } = sources;
  if ((await commits.obtain([id])).length === 0) return { id, description: 'the commit of the oldest listed run' };

  const last = commits.repository.commit(id);
  const isOld = (commit: Commit): boolean => commit.time < now - RUN_LIFETIME;
  // A commit may be pushed long after it was made.
  if (isOld(last) && !wasJustPushed) return { id, description: OLD_COMMIT };

  let earliest = last;
  let count = 0;
  for await (const commit of commits.ancestorsOf(id)) {
    if (isOld(commit)) return { id: commit.id, description: OLD_COMMIT };
    if (isBeforeBullhorn(commit, last, sources)) {
      return { id: commit.id, description: 'the last commit before Bullhorn was added' };
    }
    count++;
    if (count === MAX_UNCOVERED_COMMITS) return { id: commit.id, description: `which is ${count} commits back` };
    earliest = commit;
  }
  const hadEarlierRun = isOld(earliest) || (history.hasUnlistedRuns && earliest !== last);
  if (hadEarlierRun) return { id: earliest.id, description: "the repository's first commit" };
  return { description: 'no run has succeeded yet' };
}

/** Whether the workflow of `last` did not exist yet at this commit, or did not use the action yet. */
function isBeforeBullhorn(commit: Commit, last: Commit, { trigger, history, commits }: BaseSources): boolean {
  const workflowAt = ({ id }: Commit): string | undefined =>
    workflowText(commits.repository.snapshot(id), trigger.run.workflowPath);
  const [then, now] = [workflowAt(commit), workflowAt(last)];
  // A workflow that is kept outside the repository does not show when it was added. Its first run covers one commit.
  if (now === undefined) return !history.hasUnlistedRuns;
  return then === undefined || (now.includes(ACTION_NAME) && !then.includes(ACTION_NAME));
}
