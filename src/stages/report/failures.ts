import { FileProblem } from '../../base/errors.js';
import { listed } from '../../base/text.js';
import type { Result } from '../publish/result.js';

export type FailedArticle = Pick<Result, 'path' | 'reason' | 'problem'>;

/** Articles that failed for the same cause. */
export interface FailureGroup<T extends FailedArticle> {
  articles: [T, ...T[]];
  /** The cause and its remedy, in words that fit every one of them. */
  explanation: string;
}

const MAX_PATHS_NAMED = 3;

/** A wrong secret fails every article, and is to be explained once. */
export function groupFailures<T extends FailedArticle>(failed: T[]): FailureGroup<T>[] {
  const groups = new Map<string, FailureGroup<T>>();
  for (const article of failed) {
    const problem = article.problem!;
    const namesPlace = problem instanceof FileProblem && (problem.path !== article.path || problem.line);
    const explanation = namesPlace ? problem.message : `${problem.reason}. ${problem.remedy}.`;
    const group = groups.get(explanation);
    if (group) group.articles.push(article);
    else groups.set(explanation, { articles: [article], explanation });
  }
  return [...groups.values()];
}

/** One error message for a whole group. */
export function failureMessage({ articles, explanation }: FailureGroup<FailedArticle>): string {
  if (articles.length === 1) return articles[0].reason ?? '';
  const paths = articles.map(({ path }) => path);
  return `${articles.length} articles failed (${listed(paths, MAX_PATHS_NAMED)}). For each of them: ${explanation}`;
}

export const failedAmong = (results: Result[]): Result[] => results.filter(({ outcome }) => outcome === 'failed');
