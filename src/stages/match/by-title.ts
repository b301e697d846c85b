import { FileProblem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { PLACEHOLDER_URLS } from '../../content/articles/conventions.js';
import { undated } from '../../content/articles/dates.js';
import { whyUnpublished } from '../../content/articles/published.js';
import { bundleName } from '../../content/generators/paths.js';
import type { Listings } from '../../services/tumblr/listings.js';
import { linkedUrl, cardTitleOf, type Post } from '../../services/tumblr/post.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import { newestFirst, type ArticleChange } from '../changes/change.js';
import { SiteAtCommit } from '../changes/site-at-commit.js';
import { titleKey, titleKeysOf } from './same-url.js';

/**
 * Follows a move that no run saw, such as a new domain. An article without a post gets one that the search has already
 * read if the post has its title, may link to its former address, is not older than it, and neither has another match.
 */
export function postsByTitle(
  withoutPost: ArticleChange[],
  taken: Post[],
  listings: Listings,
  head: SiteAtCommit,
  time: number,
): Map<ArticleChange, Post> {
  const takenIds = new Set(taken.map(({ id }) => id));
  const free = listings.postsWithLink().filter((post) => listings.isFree(post) && !takenIds.has(post.id));
  const titles = new Set(free.map((post) => titleKey(cardTitleOf(post) ?? '')));
  const posts = new Map<ArticleChange, Post>();
  let everyArticle: SiteAtCommit | undefined;

  for (const change of withoutPost) {
    const ownTitles = new Set(newestFirst(change).flatMap(titleKeysOf));
    if (!change.version.article.isUntitled && ![...ownTitles].some((title) => titles.has(title))) continue;
    if (!free.some((post) => fits(post, change.version.article, ownTitles))) continue;
    // An article that the `files` input leaves out still lives at its URL.
    const site = (everyArticle ??= withEveryArticle(head));
    const isAbandoned = (post: Post): boolean => ![head, site].some((one) => mayHaveArticleAt(one, linkedUrl(post)!));
    const [post, second] = free.filter((one) => fits(one, change.version.article, ownTitles) && isAbandoned(one));
    if (!post || second) continue;

    // Where only the site knows the URLs, the post may also be that of an article which is now a draft.
    const mayOwnPost = (other: Article): boolean =>
      other.url === undefined || (!whyUnpublished(other, time) && listings.postsAt(other.url).length === 0);
    const articles = [head, site].flatMap((one) => one.versions(one.catalog.paths).map(({ article }) => article));
    const others = articles.filter((other) => other.path !== change.path && mayOwnPost(other));
    const fitsAnother = others.some((other) => fits(post, other, new Set(titleKeysOf(other))));
    if (!fitsAnother) posts.set(change, post);
  }

  // Two articles may have had the same title earlier.
  const chosen = [...posts.values()];
  return new Map([...posts].filter(([, post]) => chosen.indexOf(post) === chosen.lastIndexOf(post)));
}

const withEveryArticle = (head: SiteAtCommit): SiteAtCommit =>
  head.settings.files.length === 0 ? head : new SiteAtCommit(head.files, { ...head.settings, files: [] });

/** A file that cannot be read has no URL, so its name has to tell. */
function mayHaveArticleAt(site: SiteAtCommit, link: string): boolean {
  if (site.articlesAt(link).length > 0) return true;
  const unreadable = site.catalog.paths.filter((path) => site.read(path) instanceof FileProblem);
  return unreadable.some((path) => link.toLowerCase().includes(encodeURI(undated(bundleName(path))).toLowerCase()));
}

function fits(post: Post, article: Article, titles: Set<string>): boolean {
  const link = linkedUrl(post)!;
  if (!URL.canParse(link)) return false;
  // A note has no title, so its address has to tell.
  const isAtPathOfNote = article.isUntitled && article.url && hasSamePath(link, article.url, article.siteRoot);
  if (!isAtPathOfNote && !titles.has(titleKey(cardTitleOf(post) ?? ''))) return false;
  if (article.date !== undefined && toSeconds(post.date) < toSeconds(article.date)) return false;
  // The first release took a theme's placeholder in `canonical_url` for the article's URL.
  if (article.url === undefined || PLACEHOLDER_URLS.some((pattern) => pattern.test(link))) return true;
  // Without a date, nothing tells an article from an older one with the same title.
  return hasSamePath(link, article.url, article.siteRoot) || (article.date !== undefined && isOnSite(link, article));
}

/** One host can serve several sites, each below a path of its own. */
function isOnSite(link: string, { url = '', siteRoot }: Article): boolean {
  const root = siteRoot && isBelow(url, siteRoot) ? siteRoot : new URL(url).origin;
  return isBelow(link, root);
}

/** A new domain often comes with a new root, as from `me.github.io/blog/` to `example.com/`. */
function hasSamePath(link: string, url: string, siteRoot: string | undefined): boolean {
  const pathOf = (address: string): string => urlKey(address).replace(/^[^/?]*/, '');
  const paths = [pathOf(url)];
  if (siteRoot && isBelow(url, siteRoot)) paths.push(urlKey(url).slice(urlKey(siteRoot).length));
  const [from, to] = [new URL(link), new URL(url)];
  const linkPaths = [pathOf(link)];
  if (from.hostname.endsWith('.github.io') && from.hostname !== to.hostname) {
    linkPaths.push(pathOf(link).replace(/^\/[^/]*/, ''));
  }
  return linkPaths.some((path) => path !== '' && paths.includes(path));
}

const isBelow = (url: string, root: string): boolean =>
  ['/', '?'].some((separator) => urlKey(url).startsWith(urlKey(root) + separator));
