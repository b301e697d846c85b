import type { FileProblem } from '../../base/errors.js';
import type { Article } from '../../content/articles/article.js';
import type { EarlierVersions } from './earlier-versions.js';
import { hasUrl, type Version, type VersionWithUrl } from './site-at-commit.js';

/** What this run found out about one article by comparing commits. A `Change<Version>` may still lack its URL. */
export type Change<V extends Version = VersionWithUrl> = ArticleChange<V> | SkippedArticle | UnreadableArticle;

/** An article whose post is to be created, edited or removed. */
export interface ArticleChange<V extends Version = VersionWithUrl> {
  /** `edited` covers a move, a changed image, and every published article in a run that looks at all of them. */
  kind: 'new' | 'edited' | 'removed';
  path: string;
  /** The article as it is now, or as it last was if it is gone. */
  version: V;
  earlier: EarlierVersions;
  /** Set where the URL came from the published site, and not from a rule. */
  page?: PageOnSite;
}

export interface PageOnSite {
  /** False if the site does not show the article, so that its URL is only what the site's pattern gives. */
  isRead: boolean;
  /** The page's `og:image`. */
  image?: string;
  /** Whether a post with this link may be another article's. It rejects with a Problem if the site cannot tell. */
  hasOtherArticleAt: (link: string) => Promise<boolean>;
}

/** An article that needs nothing from Tumblr, such as a draft. */
export interface SkippedArticle {
  kind: 'skipped';
  path: string;
  article: Article;
  reason: string;
}

/** An article whose file cannot be read, or whose URL cannot be found. */
export interface UnreadableArticle {
  kind: 'unreadable';
  path: string;
  problem: FileProblem;
}

export const needsTumblr = <V extends Version>(change: Change<V>): change is ArticleChange<V> =>
  change.kind !== 'skipped' && change.kind !== 'unreadable';

export const isLocated = (change: Change<Version>): change is Change => !needsTumblr(change) || hasUrl(change.version);
