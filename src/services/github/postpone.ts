import { Problem } from '../../base/errors.js';
import type { Trigger } from './event.js';

/** Why a run on the publishing branch must leave its articles to the next run, if it must. */
export function whyPostpone({ failedDeploy, isBranchDeletion }: Trigger): string | undefined {
  if (failedDeploy) return failedDeploy.cause;
  return isBranchDeletion ? 'a branch was deleted' : undefined;
}

/** The error of such a run, if it had articles to leave. */
export function postponed(trigger: Trigger): Problem {
  const cause = `Nothing was posted, because ${whyPostpone(trigger)}`;
  const { failedDeploy } = trigger;
  const remedy = failedDeploy
    ? `The run after the next good deploy will catch up. To skip runs like this one, give the job \`if: ${failedDeploy.condition}\``
    : 'The next run will catch up. To avoid runs like this one, name your branch under `on.push.branches`';
  return new Problem(cause, remedy);
}
