import { parsePostAddress, type PostAddress } from '../../services/tumblr/addresses.js';
import type { Blog } from '../../services/tumblr/blog.js';
import type { ArticleChange } from '../changes/change.js';

// An importer writes `tumblr_url` into each article that it makes from a post. That post is the article's own.

export const IMPORTED = 'it was imported from this Tumblr blog, so it already has its post';

/** The author may have deleted some of the originals, so more than one is tried. */
const POSTS_TRIED_FOR_EACH_BLOG = 5;

export const originalOf = ({ version }: ArticleChange): PostAddress | undefined =>
  parsePostAddress(version.article.tumblrUrl ?? '');

/**
 * Those of the articles that were imported from this blog. Their addresses may have a name or a domain that the blog
 * has since given up, so Tumblr is asked whether it has their posts.
 */
export async function importedAmong(changes: ArticleChange[], blog: Blog): Promise<Set<ArticleChange>> {
  const originals = changes.flatMap((change) => originalOf(change) ?? []);
  const ownNames = new Set<string>();
  for (const name of new Set(originals.map((original) => original.blog))) {
    const ids = originals.filter((original) => original.blog === name).map(({ id }) => id);
    if (blog.isCalled(name) || (await hasAny(ids.slice(0, POSTS_TRIED_FOR_EACH_BLOG), blog))) ownNames.add(name);
  }
  const isOwn = (original: PostAddress | undefined): boolean => original !== undefined && ownNames.has(original.blog);
  return new Set(changes.filter((change) => isOwn(originalOf(change))));
}

async function hasAny(ids: string[], blog: Blog): Promise<boolean> {
  for (const id of ids) {
    if (await blog.find(id)) return true;
  }
  return false;
}
