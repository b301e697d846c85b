import { HOUR } from '../../base/time.js';
import type { CurrentRun } from './event.js';

/** A manual run may have been narrowed by `files` or made dry, so its success proves nothing. */
const BASE_EVENTS = ['push', 'schedule', 'workflow_run', 'page_build', 'repository_dispatch', 'deployment_status'];
/** GitHub's own runners end a job after this long. A run that is older and still listed as going is stuck. */
const LONGEST_RUN = 6 * HOUR;

/** A run of this workflow on this branch. */
export interface WorkflowRun {
  id: number;
  number: number;
  attempt: number;
  event: string;
  commit: string;
  status: string;
  succeeded: boolean;
  createdAt: number;
  /** Of its latest attempt. */
  startedAt: number;
}

/** The other runs that may have written to Tumblr, by how they relate to this one. Each list is oldest first. */
export interface History {
  /** The last run that brought Tumblr up to date. This run compares its own commit with that run's. */
  base?: WorkflowRun;
  /** Those that failed, were cancelled or were manual since then. This run takes over their work. */
  sinceBase: WorkflowRun[];
  /** Those that a re-run has put out of order, so that a post may still be as they left it. */
  outOfOrder: WorkflowRun[];
  /** Those whose work a later run has most likely replaced. */
  older: WorkflowRun[];
  /** Whether the workflow has had earlier runs than these, which have expired or cannot be listed. */
  hasUnlistedRuns: boolean;
  /** Whether Tumblr may already show a later commit than this run's. */
  mayBeOvertaken: boolean;
}

export const isAutomatic = (run: WorkflowRun): boolean => BASE_EVENTS.includes(run.event);

export const canBeBase = (run: WorkflowRun): boolean => run.succeeded && isAutomatic(run);

export function readHistory(runs: WorkflowRun[], current: CurrentRun, commit: string): History {
  const sorted = runs.toSorted((a, b) => a.number - b.number);
  const earlier = sorted.filter(({ number }) => number < current.number);
  const later = sorted.filter(({ number, status }) => number > current.number && status === 'completed');
  const base = earlier.findLast(canBeBase);
  // A re-run of an older commit skips what later commits changed, so those posts may be as an even earlier run left them.
  const lastComplete = earlier.findLast((run) => canBeBase(run) && (run.attempt === 1 || run.commit === commit));
  const baseNumber = base?.number ?? 0;
  const lastCompleteNumber = lastComplete?.number ?? 0;
  return {
    base,
    sinceBase: earlier.filter(({ number }) => number > baseNumber),
    outOfOrder: [...earlier.filter(({ number }) => number >= lastCompleteNumber && number < baseNumber), ...later],
    older: earlier.filter(({ number }) => number < lastCompleteNumber),
    hasUnlistedRuns: (earlier[0] ?? current).number > 1,
    mayBeOvertaken: current.attempt > 1 || later.length > 0,
  };
}

/** The runs to wait for. Every run sees the same order, so no two wait for each other. */
export function runningAhead(runs: WorkflowRun[], currentNumber: number, now: number): WorkflowRun[] {
  const current = runs.find(({ number }) => number === currentNumber);

  function startedEarlier(run: WorkflowRun): boolean {
    // A re-run keeps its number, so only the time tells where it stands.
    const involvesRerun = current !== undefined && (current.attempt > 1 || run.attempt > 1);
    if (involvesRerun && run.startedAt !== current.startedAt) return run.startedAt < current.startedAt;
    return run.number < currentNumber;
  }

  const going = runs.filter(({ status }) => status === 'in_progress' || status === 'queued');
  return going.filter((run) => now - run.startedAt < LONGEST_RUN && startedEarlier(run));
}
