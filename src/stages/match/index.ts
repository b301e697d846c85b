import { asProblem, Problem } from '../../base/errors.js';
import { blogKey } from '../../services/tumblr/addresses.js';
import type { Blog } from '../../services/tumblr/blog.js';
import { Listings } from '../../services/tumblr/listings.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, newestFirst, type ArticleChange, type Change } from '../changes/change.js';
import type { SiteAtCommit } from '../changes/site-at-commit.js';
import type { Located } from '../locate/index.js';
import { postsByTitle } from './by-title.js';
import { checkWithSite, findPosts, withPost } from './find-posts.js';
import { IMPORTED, importedAmong, originalOf } from './imported.js';
import type { Match } from './match.js';
import { olderAtSameUrl } from './same-url.js';

/** The third stage: which post belongs to each of these changes. It only reads. `listings` is missing without the secrets. */
export async function matchPosts(
  changes: Change[],
  located: Located,
  listings: Listings | undefined,
  settings: RunSettings,
): Promise<Match[]> {
  const olderPaths = olderAtSameUrl(located.changes.filter(needsTumblr));
  const matches: Match[] = [];
  const toSearch: ArticleChange[] = [];
  for (const change of changes) {
    if (!needsTumblr(change)) matches.push(change);
    else if (olderPaths.has(change)) matches.push({ kind: 'same-url', change, otherPath: olderPaths.get(change)! });
    else if (listings) toSearch.push(change);
    else if (originalOf(change)?.blog === blogKey(settings.blog)) matches.push(imported(change));
    else matches.push({ kind: 'unchecked', change });
  }
  if (!listings || toSearch.length === 0) return matches;

  let found = await matchByUrl(toSearch, listings, located, settings);
  found = await setImportedAside(found, listings.blog);
  found = (await checkWithSite(matchByTitle(found, listings, located.head, settings.time), located)).matches;
  for (const match of found) matches.push(mayShowOlderVersion(match) ? await withOlderVersions(match, located) : match);
  return matches;
}

async function matchByUrl(changes: ArticleChange[], listings: Listings, located: Located, settings: RunSettings) {
  const found = await findPosts(changes, listings, located, settings);
  if (!found.some(mayBeAtOlderUrl)) return found;
  // The same search goes on with more URLs and dates. It reads no page twice.
  const failed: Match[] = [];
  const again: ArticleChange[] = [];
  for (const [index, match] of found.entries()) {
    const withOlder = mayBeAtOlderUrl(match) ? await withOlderVersions(match, located) : undefined;
    if (withOlder?.kind === 'search-failed') failed.push(withOlder);
    else again.push(withOlder?.change ?? changes[index]!);
  }
  return [...failed, ...(await findPosts(again, listings, located, settings))];
}

/** An imported article may also have a post of ours, from before we knew of imports. That one is still edited. */
async function setImportedAside(matches: Match[], blog: Blog): Promise<Match[]> {
  const unknown = changesWithoutPost(matches).filter((change) => change.kind !== 'removed' && originalOf(change));
  const known = await importedAmong(unknown, blog).catch(asProblem);
  return matches.map((match): Match => {
    if (match.kind === 'with-post' && match.post.id === originalOf(match.change)?.id) return imported(match.change);
    if (match.kind !== 'without-post' || !unknown.includes(match.change)) return match;
    if (known instanceof Problem) return { kind: 'search-failed', change: match.change, problem: known };
    return known.has(match.change) ? imported(match.change) : match;
  });
}

function matchByTitle(matches: Match[], listings: Listings, head: SiteAtCommit, time: number): Match[] {
  const taken = matches.flatMap((match) => (match.kind === 'with-post' ? [match.post] : []));
  const posts = postsByTitle(changesWithoutPost(matches).filter(mayHaveOtherUrl), taken, listings, head, time);
  return matches.map((match) => {
    if (match.kind !== 'without-post' || !posts.has(match.change)) return match;
    return withPost(match.change, posts.get(match.change)!, listings);
  });
}

const changesWithoutPost = (matches: Match[]): ArticleChange[] =>
  matches.flatMap((match) => (match.kind === 'without-post' ? [match.change] : []));

/** A title is enough to remove a post only where the article's page is gone, so that its URL is a guess. */
const mayHaveOtherUrl = ({ kind, page }: ArticleChange): boolean => kind !== 'removed' || page?.isRead === false;

function imported({ path, version }: ArticleChange): Match {
  return { kind: 'skipped', path, article: version.article, reason: IMPORTED };
}

/** A post has not followed a move that was made in a dry run, with no run at all, or while it was unpublished. */
function mayBeAtOlderUrl(match: Match): match is Match & { kind: 'without-post' } {
  if (match.kind !== 'without-post') return false;
  const { kind, earlier, version } = match.change;
  return kind === 'edited' || version.article.remove !== undefined || (kind === 'new' && earlier.length > 0);
}

/** The text beside the link, or a scheduled time, may come from any version, and `plan/` must tell it from the author's own. */
function mayShowOlderVersion(match: Match): match is Match & { kind: 'with-post' } {
  if (match.kind !== 'with-post' || match.change.kind === 'removed') return false;
  const messages = new Set(newestFirst(match.change).map(({ tumblr }) => tumblr.message));
  const { publishOn } = match.change.version.article;
  const waitsForOtherTime =
    match.post.state === 'queue' && publishOn !== undefined && publishOn !== match.post.publishOn;
  return match.post.content[0]?.type !== 'link' || messages.size > 1 || waitsForOtherTime;
}

/** Older commits come from GitHub's list of runs. While that cannot be read, the article has to wait. */
async function withOlderVersions<T extends Match & { change: ArticleChange }>(match: T, located: Located) {
  const older = await located.olderVersions(match.change).catch(asProblem);
  if (older instanceof Problem) return { kind: 'search-failed' as const, change: match.change, problem: older };
  return { ...match, change: { ...match.change, older } };
}
