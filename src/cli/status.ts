import { realIo } from '../base/io.js';
import { whyUnpublished } from '../content/articles/published.js';
import { openBlog } from '../services/tumblr/blog.js';
import { Listings } from '../services/tumblr/listings.js';
import { SiteWait } from '../services/website/wait.js';
import type { RunSettings, Settings } from '../settings.js';
import { byPath, type Change, type Version } from '../stages/changes/change.js';
import { whyNoNewPost } from '../stages/changes/wanted.js';
import { locateChanges } from '../stages/locate/index.js';
import { matchPosts } from '../stages/match/index.js';
import type { Match } from '../stages/match/match.js';
import { stepWithoutWrite } from '../stages/plan/index.js';
import { whyRemoved } from '../stages/plan/remove.js';
import { aboutPost, stepFor } from '../stages/plan/step.js';
import type { Result } from '../stages/publish/result.js';
import { failedAmong } from '../stages/report/failures.js';
import { withoutTumblr } from './articles.js';
import type { Local } from './local.js';
import { rangeOfNamedFiles } from './named-files.js';
import { printJson, printTable, showFailures } from './show.js';
import { requireBlogAndSecrets } from './sync.js';
import { forTerminal, terminalLog } from './terminal.js';

/** Lists every article with its post. It goes through a run's stages as far as the search, and so writes nothing. */
export async function statusCommand(given: Settings, local: Local, names: string[], asJson: boolean): Promise<void> {
  requireBlogAndSecrets(given);
  const settings = { ...withoutTumblr(given, local), blog: given.blog };
  const io = realIo(terminalLog);
  const range = {
    ...rangeOfNamedFiles(names, settings, local),
    earlierCommits: () => Promise.resolve(local.latestCommits()),
  };
  const located = await locateChanges(range, settings, new SiteWait(0, io), io, (all) =>
    all.filter(({ path }) => range.head.has(path)).map((one) => lookedFor(one, settings)),
  );
  const matches = await matchPosts(located.changes, located, new Listings(openBlog(settings, io)!), settings);
  const results = matches.map((match) => resultOf(match, settings)).sort(byPath);
  if (asJson) printJson(results);
  else
    printTable(
      results,
      ({ postState, outcome }) => postState ?? (outcome === 'failed' ? outcome : 'no post'),
      statusDetail,
    );
  showFailures(failedAmong(results));
}

/** A run skips a draft, but it may have a post all the same. */
function lookedFor(change: Change<Version>, { time, waitForSiteSeconds }: RunSettings): Change<Version> {
  if (change.kind !== 'skipped' || (!change.article.url && waitForSiteSeconds === 0)) return change;
  const { path, article } = change;
  const isOnSite = !whyUnpublished(article, time);
  return {
    kind: 'removed',
    removal: 'keep',
    path,
    version: { article },
    earlier: [],
    isOnSite,
    wasAlwaysWanted: false,
  };
}

function resultOf(match: Match, settings: RunSettings): Result {
  if (match.kind !== 'with-post' && match.kind !== 'without-post' && match.kind !== 'unchecked')
    return stepWithoutWrite(match);
  const { change } = match;
  const reason = change.kind === 'removed' ? whyRemoved(change, settings) : undefined;
  if (match.kind === 'with-post') return stepFor(change, 'unchanged', { reason, ...aboutPost(match.post) });
  const otherwise = 'it has not been posted, or its post was deleted on Tumblr';
  return stepFor(change, 'skipped', { reason: reason ?? whyNoNewPost(change.version.article, settings) ?? otherwise });
}

const statusDetail = ({ postId, postUrl = postId, reason }: Result): string =>
  forTerminal(postUrl ? postUrl + (reason ? ` (although ${reason})` : '') : (reason ?? ''));
