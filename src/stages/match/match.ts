import type { Problem } from '../../base/errors.js';
import type { Post } from '../../services/tumblr/post.js';
import type { ArticleChange, SkippedArticle, UnreadableArticle, VersionWithUrl } from '../changes/change.js';

/** A changed article, with what Tumblr has for it. Skipped and unreadable articles pass through as they are. */
export type Match =
  | WithPost
  | { kind: 'without-post'; change: ArticleChange }
  /** Without the secrets, Tumblr cannot be asked. */
  | { kind: 'unchecked'; change: ArticleChange }
  /** Another file has the same URL, and the post is that one's. */
  | { kind: 'same-url'; change: ArticleChange; otherPath: string }
  /** The search was cut short, so "no post" would prove nothing. */
  | { kind: 'search-failed'; change: ArticleChange; problem: Problem }
  | SkippedArticle
  | UnreadableArticle;

export interface WithPost {
  kind: 'with-post';
  change: ArticleChange;
  post: Post;
  /** The versions that the post was most likely written from, oldest first. */
  writtenFrom: VersionWithUrl[];
  /** Later posts with the same link, which are left alone. */
  duplicates: Post[];
}
