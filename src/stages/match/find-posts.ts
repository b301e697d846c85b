import { asProblem, Problem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import type { Listings } from '../../services/tumblr/listings.js';
import { articleUrlKey, linkedUrl, type Post } from '../../services/tumblr/post.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import type { RunSettings } from '../../settings.js';
import { hasUrl, olderPlaces, type ArticleChange } from '../changes/change.js';
import type { SiteAtCommit } from '../changes/site-at-commit.js';
import type { Located } from '../locate/index.js';
import { Assignment } from './assignment.js';
import { cluesOf } from './clues.js';
import type { Match } from './match.js';
import { otherArticleShown } from './same-url.js';
import { Search } from './search.js';

/** Searches the blog for each article's post, at every URL and date that its `earlier` versions know of. */
export async function findPosts(
  changes: ArticleChange[],
  listings: Listings,
  located: Located,
  settings: RunSettings,
): Promise<Match[]> {
  const { head } = located;
  const linksOfOthers = new Set<string>();
  const isPublished = (url: string): boolean => linksOfOthers.has(urlKey(url)) || head.publishes(url, settings.time);
  for (;;) {
    const assignment = new Assignment(changes, listings, isPublished);
    const checked = await checkWithSite(await search(changes, assignment, listings, head, settings), located);
    // The search may have stopped at a post that the site gives to another article. It then goes on past that post.
    if (checked.linksOfOthers.every((link) => linksOfOthers.has(link))) return checked.matches;
    for (const link of checked.linksOfOthers) linksOfOthers.add(link);
  }
}

async function search(
  changes: ArticleChange[],
  assignment: Assignment,
  listings: Listings,
  head: SiteAtCommit,
  settings: RunSettings,
): Promise<Match[]> {
  const clues = changes.map((change) => cluesOf(change, settings, () => assignment.isSettled(change)));
  let problem: Problem | undefined;
  try {
    await new Search(listings, clues, toSeconds(settings.time)).run();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problem = error;
  }

  const posts = assignment.posts();
  return changes.map((change): Match => {
    if (problem && !assignment.isSettled(change)) return { kind: 'search-failed', change, problem };
    const post = posts.get(change);
    if (!post) return { kind: 'without-post', change };
    const otherPath = otherArticleShown(post, change, head, settings.time);
    return otherPath ? { kind: 'same-url', change, otherPath } : withPost(change, post, listings);
  });
}

export function withPost(change: ArticleChange, post: Post, listings: Listings): Match {
  const olderAtItsUrl = olderPlaces(change).filter(({ article }) => urlKey(article.url) === articleUrlKey(post));
  const writtenFrom = [...olderAtItsUrl, ...change.earlier.filter(hasUrl)];
  const duplicates = listings.postsAt(linkedUrl(post)!).filter(({ id }) => id !== post.id);
  return { kind: 'with-post', change, post, writtenFrom, duplicates };
}

interface Checked {
  matches: Match[];
  /** As `urlKey` gives them. */
  linksOfOthers: string[];
}

/**
 * Where URLs come from the published site, the files cannot say which article lives at a link. So the site is asked
 * before an article gets a post that links anywhere but to its own page. A post that is another's is taken away again.
 */
export async function checkWithSite(matches: Match[], located: Located): Promise<Checked> {
  const checked: Checked = { matches: [], linksOfOthers: [] };
  for (const match of matches) {
    if (match.kind !== 'with-post' || !match.change.page) {
      checked.matches.push(match);
      continue;
    }
    const { change, post } = match;
    const link = linkedUrl(post)!;
    const isOwnPage = match.change.page.isRead && urlKey(link) === urlKey(change.version.article.url);
    const isAnothers = !isOwnPage && (await located.hasOtherArticleAt(link, change).catch(asProblem));
    if (isAnothers instanceof Problem) checked.matches.push({ kind: 'search-failed', change, problem: isAnothers });
    else checked.matches.push(isAnothers ? { kind: 'without-post', change } : match);
    if (isAnothers === true) checked.linksOfOthers.push(urlKey(link));
  }
  return checked;
}
