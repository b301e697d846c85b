import { asProblem, Problem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import { linkedUrl } from '../../services/tumblr/post.js';
import type { Match } from './match.js';

// Where URLs come from the published site, the files cannot say which article lives at a link. So the site is asked
// before an article gets a post that links anywhere but to its own page.

export interface CheckedMatches {
  /** An article whose post turned out to be another's is without one. */
  matches: Match[];
  /** The links of those posts, as `urlKey` gives them. */
  linksOfOthers: string[];
}

export async function checkWithSite(matches: Match[]): Promise<CheckedMatches> {
  const checked: CheckedMatches = { matches: [], linksOfOthers: [] };
  for (const match of matches) {
    if (match.kind !== 'with-post' || !match.change.page) {
      checked.matches.push(match);
      continue;
    }
    const { change, post } = match;
    const link = linkedUrl(post)!;
    const isOwnPage = match.change.page.isRead && urlKey(link) === urlKey(change.version.article.url);
    const isAnothers = !isOwnPage && (await match.change.page.hasOtherArticleAt(link).catch(asProblem));
    if (isAnothers instanceof Problem) checked.matches.push({ kind: 'search-failed', change, problem: isAnothers });
    else checked.matches.push(isAnothers ? { kind: 'without-post', change } : match);
    if (isAnothers === true) checked.linksOfOthers.push(urlKey(link));
  }
  return checked;
}
