import type { Result } from '../publish/result.js';
import { listed } from './words.js';

export type FailedArticle = Pick<Result, 'path' | 'url' | 'reason' | 'at'>;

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
    const explanation = withoutArticle(article);
    const group = groups.get(explanation);
    if (group) group.articles.push(article);
    else groups.set(explanation, { articles: [article], explanation });
  }
  return [...groups.values()];
}

function withoutArticle({ path, url, reason = '' }: FailedArticle): string {
  const cause = reason.startsWith(`${path}: `) ? reason.slice(path.length + 2) : reason;
  return url ? cause.replaceAll(`${url} `, 'its URL ') : cause;
}

/** One error message for a whole group. */
export function failureMessage({ articles, explanation }: FailureGroup<FailedArticle>): string {
  if (articles.length === 1) return articles[0].reason ?? '';
  const paths = articles.map(({ path }) => path);
  return `${articles.length} articles failed (${listed(paths, MAX_PATHS_NAMED)}). For each of them: ${explanation}`;
}

export const failedAmong = (results: Result[]): Result[] => results.filter(({ outcome }) => outcome === 'failed');
