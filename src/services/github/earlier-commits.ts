import { MAX_COMMITS } from '../../git/range.js';
import type { Commits } from './commits.js';
import type { Trigger } from './event.js';
import type { History, WorkflowRun } from './history.js';

/** The base, and the commits of later runs that did not succeed. What changed since any of them is this run's work. */
export function commitsSinceBase(base: string | undefined, history: History): string[] {
  return [base, ...commitsOf(history.sinceBase)].filter((id) => id !== undefined);
}

/** The commits that posts most likely show, oldest first. They end with those since the base. */
export function recentCommits(base: string | undefined, history: History, { before }: Trigger): string[] {
  const sinceBase = commitsSinceBase(base, history);
  const others = [...commitsOf(history.outOfOrder), before].filter((id) => id !== undefined);
  return [...new Set([...others.filter((id) => !sinceBase.includes(id)), ...sinceBase])];
}

/** Fetches the commits of older runs, oldest first. Where those runs have expired, the branch's own history stands in. */
export async function fetchOlderCommits(history: History, recent: string[], commits: Commits): Promise<string[]> {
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
