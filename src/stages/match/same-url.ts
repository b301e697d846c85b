import { wordsIn } from '../../base/text.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import { cardTitleOf, type Post } from '../../services/tumblr/post.js';
import { oldestFirst, type ArticleChange } from '../changes/change.js';
import type { SiteAtCommit } from '../changes/site-at-commit.js';
import { titleToCompare } from '../locate/names.js';

// Two files can have one URL, and one URL gets one post.

/** Of two changed articles at one URL, the older has the post. This gives each younger one the older one's path. */
export function olderAtSameUrl(changes: ArticleChange[]): Map<ArticleChange, string> {
  const published = changes.filter(({ kind }) => kind !== 'removed');
  const firstPaths = new Map<string, string>();
  const olderPaths = new Map<ArticleChange, string>();
  for (const change of oldestFirst(published, 0)) {
    const key = urlKey(change.version.article.url);
    const firstPath = firstPaths.get(key);
    if (firstPath) olderPaths.set(change, firstPath);
    else firstPaths.set(key, change.path);
  }
  return olderPaths;
}

/** The path of another article at the same URL, if the post has that one's title and not this one's. */
export function otherArticleShown(
  post: Post,
  change: ArticleChange,
  head: SiteAtCommit,
  time: number,
): string | undefined {
  const isShown = (article: Article): boolean => titleKeysOf(article).includes(titleKey(cardTitleOf(post) ?? ''));
  const ownVersions = [change.version, ...change.earlier];
  if (!change.isOnSite || ownVersions.some(({ article }) => isShown(article))) return undefined;
  return head.articlesAt(change.version.article.url).find((other) => !whyUnpublished(other, time) && isShown(other))
    ?.path;
}

/** Tumblr may cut a title at 140 characters, so the end of a long one is not compared. */
const COMPARED_LENGTH = 120;

/** Case, spaces and the style of quotes and dashes differ between a file, its page and a post made by hand. */
export function titleKey(title: string): string {
  const plain = title.normalize('NFC').toLowerCase();
  const key = wordsIn(plain).length > 0 ? plain.replace(/[\s"'‘’“”–—-]+/g, ' ').trim() : plain;
  return key.slice(0, COMPARED_LENGTH);
}

/** The first release posted titles as written, with their entities. */
export const titleKeysOf = (article: Article): string[] =>
  [article.title, titleToCompare(article), article.tumblr.title ?? ''].map(titleKey).filter(Boolean);
