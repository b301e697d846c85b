import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import { titleOf, type Post } from '../../services/tumblr/post.js';
import type { ArticleChange } from '../changes/change.js';
import type { SiteAtCommit } from '../changes/site-at-commit.js';
import { titleKey, titleKeysOf } from './titles.js';

// Two files can have one URL, and one URL gets one post.

/** Of two changed articles at one URL, the older has the post. This gives each younger one the older one's path. */
export function olderAtSameUrl(changes: ArticleChange[]): Map<ArticleChange, string> {
  const dateOf = ({ version }: ArticleChange): number => version.article.date ?? 0;
  const published = changes.filter(({ kind }) => kind !== 'removed').sort((a, b) => dateOf(a) - dateOf(b));
  const firstPaths = new Map<string, string>();
  const olderPaths = new Map<ArticleChange, string>();
  for (const change of published) {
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
  const isShown = (article: Article): boolean => titleKeysOf(article).includes(titleKey(titleOf(post) ?? ''));
  const ownVersions = [change.version, ...change.earlier.recent];
  if (change.kind === 'removed' || ownVersions.some(({ article }) => isShown(article))) return undefined;
  return head.articlesAt(change.version.article.url).find((other) => !whyUnpublished(other, time) && isShown(other))
    ?.path;
}
