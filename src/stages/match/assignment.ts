import { urlKey } from '../../base/url-key.js';
import type { Listings } from '../../services/tumblr/listings.js';
import type { Post } from '../../services/tumblr/post.js';
import { urlsOf, type ArticleChange } from '../changes/change.js';

/**
 * Decides which of the posts seen so far belongs to which article.
 * A URL that the site publishes belongs to the article that is there now, so no other article can take its post.
 */
export class Assignment {
  private readonly urls = new Map<ArticleChange, string[]>();
  private readonly changesByUrl = new Map<string, Set<ArticleChange>>();

  constructor(
    private readonly changes: ArticleChange[],
    private readonly listings: Listings,
    private readonly isPublished: (url: string) => boolean,
  ) {
    for (const change of changes) {
      const urls = urlsOf(change);
      this.urls.set(change, urls);
      for (const key of urls.map(urlKey)) {
        this.changesByUrl.set(key, (this.changesByUrl.get(key) ?? new Set<ArticleChange>()).add(change));
      }
    }
  }

  /** Whether the article has a post that no further page could take from it. */
  isSettled(change: ArticleChange): boolean {
    if (this.postAtPresentUrl(change)) return true;
    return this.formerUrlsWithPost(change).some((url) => this.changesByUrl.get(urlKey(url))!.size === 1);
  }

  /** Gives each post to at most one article: by present URL first, and to a published article before a removed one. */
  posts(): Map<ArticleChange, Post> {
    const posts = new Map<ArticleChange, Post>();
    const taken = new Set<string>();
    const assign = (change: ArticleChange, post: Post | undefined): void => {
      if (!post) return;
      posts.set(change, post);
      taken.add(post.id);
    };

    for (const change of this.changes) assign(change, this.postAtPresentUrl(change));
    const removedLast = this.changes.toSorted((a, b) => Number(a.kind === 'removed') - Number(b.kind === 'removed'));
    for (const change of removedLast) {
      if (posts.has(change)) continue;
      const candidates = this.formerUrlsWithPost(change).map((url) => this.freePostAt(url)!);
      assign(
        change,
        candidates.find(({ id }) => !taken.has(id)),
      );
    }
    return posts;
  }

  private postAtPresentUrl({ isOnSite, version }: ArticleChange): Post | undefined {
    return isOnSite ? this.listings.postsAt(version.article.url)[0] : undefined;
  }

  private formerUrlsWithPost(change: ArticleChange): string[] {
    return this.urls.get(change)!.filter((url) => this.freePostAt(url) && !this.isPublished(url));
  }

  private freePostAt(url: string): Post | undefined {
    return this.listings.postsAt(url).find(this.listings.isFree);
  }
}
