import { isDeepStrictEqual } from 'node:util';
import { FileProblem } from '../../base/errors.js';
import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { ArticleChange, Version } from './change.js';
import type { SiteAtCommit } from './site-at-commit.js';

/** The two ends of a run's range, and what lies between them. */
export interface Comparison {
  head: SiteAtCommit;
  time: number;
  base?: { site: SiteAtCommit; time: number };
  /** The base, and later commits whose runs did not succeed. */
  sinceBase: SiteAtCommit[];
  looksAtAll: boolean;
  hasLostCommits?: boolean;
}

/** How an article has changed, given its earlier versions. Undefined if it has not. */
export function kindOfChange(
  article: Article,
  earlier: Version[],
  comparison: Comparison,
): ArticleChange['kind'] | undefined {
  if (isNewlyPublished(article, earlier, comparison)) return 'new';
  // A commit that a force push took away may have had it published.
  const isAmended = comparison.hasLostCommits && article.url && isFileChanged(article.path, comparison);
  if (!isForTumblr(article, comparison.time) && (isAmended || wasPublished(earlier, comparison))) return 'removed';
  if (!comparison.looksAtAll && !isEdited(article, earlier, comparison)) return undefined;
  // The first release did not know of passwords, so such an article may have a post although it was never published.
  const isAdded = earlier.length === 0 && !comparison.looksAtAll;
  return article.remove || (article.isLocked && !isAdded) ? 'removed' : 'edited';
}

function isNewlyPublished(article: Article, earlier: Version[], { base, time }: Comparison): boolean {
  if (!base || !isForTumblr(article, time)) return false;
  const atBase = earlier.find(({ commit }) => commit === base.site.commit);
  return !atBase || !isForTumblr(atBase.article, base.time);
}

/** What was published at any moment since the base may have a post, because a failed or manual run may have made one. */
export function wasPublished(earlier: Version[], { base, sinceBase, time }: Comparison): boolean {
  const firstChance = ({ dueAt = 0 }: Article): number => Math.min(time, Math.max(dueAt, base?.time ?? time));
  return articlesIn(sinceBase, earlier).some((article) => isForTumblr(article, firstChance(article)));
}

const articlesIn = (sites: SiteAtCommit[], versions: Version[]): Article[] =>
  versions.filter(({ commit }) => sites.some((site) => site.commit === commit)).map(({ article }) => article);

function isEdited(article: Article, earlier: Version[], comparison: Comparison): boolean {
  if (isFileChanged(article.path, comparison)) return true;
  if (!earlier.some(({ commit }) => commit === comparison.base?.site.commit)) return true;
  // A change of configuration can alter an article whose file is the same.
  return articlesIn(comparison.sinceBase, earlier).some((old) => !isDeepStrictEqual(old, article));
}

/** A file that was broken at the base too, and has not been touched, is not this push's fault. */
export function isNewlyUnreadable(path: string, comparison: Comparison): boolean {
  const { base, looksAtAll } = comparison;
  const wasUnreadable = base?.site.hasArticle(path) && base.site.read(path) instanceof FileProblem;
  return looksAtAll || !wasUnreadable || isFileChanged(path, comparison);
}

const isFileChanged = (path: string, { head, sinceBase }: Comparison): boolean =>
  sinceBase.some(({ files }) => files.version(path) !== head.files.version(path));

export const isForTumblr = (article: Article, time: number): boolean =>
  !article.optedOut && !article.remove && !whyUnpublished(article, time);
