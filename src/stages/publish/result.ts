import { FileProblem, type Problem } from '../../base/errors.js';
import type { Step } from '../plan/step.js';

/** What became of one article, or in a dry run what would have. */
export type Result = Omit<Step, 'write' | 'newLink'>;

/**
 * Hears of each article as soon as it is done, and of how many of all are done by then. The look for duplicates at the
 * end can still change a result and add warnings to it, so the report has the last word.
 */
export type OnResult = (result: Result, done: number, total: number) => void;

export const failed = (result: Result, problem: Problem): Result => ({
  ...result,
  outcome: 'failed',
  reason: problem instanceof FileProblem ? problem.message : `${result.path}: ${problem.message}`,
});

export const withWarning = (result: Result, warning: string): Result => ({
  ...result,
  warnings: [...(result.warnings ?? []), warning],
});
