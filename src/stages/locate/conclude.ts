import { FileProblem } from '../../base/errors.js';
import { USER_AGENT } from '../../base/http.js';
import type { Range } from '../../git/range.js';
import type { Miss } from '../../services/website/client.js';
import type { RunSettings } from '../../settings.js';
import { isLocated, type ArticleChange, type Change, type Version } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import type { Location, Locator } from './locator.js';
import type { SourceFile } from './source-file.js';

// What a run makes of the site's answer about one changed file.

/** A change that the site is asked about. */
export interface Question {
  change: ArticleChange<Version>;
  file: SourceFile;
  /** Whether this is a dry run, which does not wait, of something that the site cannot be expected to show yet. */
  isBeforeDeploy: boolean;
  isPullRequest: boolean;
  /** Why the run can do without this file's page, if it can. */
  whyOptional?: string;
}

export function questionAbout(
  change: Question['change'],
  file: SourceFile,
  range: Range,
  settings: RunSettings,
): Question {
  const isPullRequest = range.baseBranch !== undefined;
  const isJustWritten = file.isNew || file.earlier.length > 0 || isPullRequest || range.isWorkingTree === true;
  const whyKept = change.removal === 'keep' ? 'any post that it has stays' : undefined;
  const whyOptional = file.isRemoved ? whyKept : whyNoNewPost(change.version.article, settings);
  return { change, file, isBeforeDeploy: settings.whyDry !== undefined && isJustWritten, isPullRequest, whyOptional };
}

/** Whether a deploy, or the end of an outage, may bring a better answer. */
export function isWorthWaiting({ file, whyOptional }: Question, location: Location): boolean {
  // Of the articles that get no new post, only one that was just edited may have a post to bring up to date.
  if (whyOptional && (file.isRemoved || file.earlier.length === 0)) return false;
  if (location.kind === 'found') return location.mayMove;
  if (location.kind === 'not-listed') return !location.hasPage && file.isNew === true;
  return location.kind === 'not-yet' && (location.isOfSite ?? !file.isRemoved);
}

const SET_URL = "set the `url-template` input, or add canonical_url to this file's front matter";
const DO_WITHOUT = `To do without asking the site, ${SET_URL}`;
const REMEDIES: Record<Miss['kind'], string> = {
  absent: `If the site is slow to deploy, re-run or raise the \`wait-for-site\` input. Otherwise ${SET_URL}`,
  down: `If the site is down, the next run catches up. If its address is wrong, set the \`site-url\` input. ${DO_WITHOUT}`,
  'bot-check': `Let requests with the user agent ${USER_AGENT} through in your host's settings. ${DO_WITHOUT}`,
  login: `Make the site public, or set the \`site-url\` input to its public address. ${DO_WITHOUT}`,
  'too-large': DO_WITHOUT,
  refused: `Set the \`site-url\` input to the site's address. ${DO_WITHOUT}`,
};

/** `change` is missing if the file is no article. */
interface Conclusion {
  change?: Change;
  warning?: string;
}

const skipping =
  ({ change: { path, version } }: Question) =>
  (reason: string, warning?: string): Conclusion => ({
    change: { kind: 'skipped', path, article: version.article, reason },
    warning,
  });

export function conclude(question: Question, location: Location, locator: Locator): Conclusion {
  const { change, file, isBeforeDeploy } = question;
  switch (location.kind) {
    case 'not-yet':
    case 'unknown':
      return withoutPage(question, location, locator);
    case 'not-an-article':
      return {};
    case 'failed':
      return { change: { kind: 'unreadable', path: change.path, problem: location.problem } };
    case 'stated':
      return isLocated(change) ? { change } : {};
    case 'found': {
      const { url, requested, image, mayMove } = location;
      const warning = `The site may still show an earlier version at ${url}. If its next deploy moves the page, start a manual run to update the link.`;
      const located = withUrl(question, locator, [url, requested], { isRead: true, image });
      return { change: located, warning: mayMove && !isBeforeDeploy ? warning : undefined };
    }
    case 'not-listed': {
      const reason = 'the site does not list it among its articles';
      const warning = `It is skipped: ${reason}. If it is one, name its folder in the \`files\` input, and start a manual run once the site shows it.`;
      return skipping(question)(reason, file.isNew && !isBeforeDeploy ? warning : undefined);
    }
  }
}

function withoutPage(question: Question, location: Extract<Location, { miss: Miss }>, locator: Locator): Conclusion {
  const { change, file, isBeforeDeploy, isPullRequest, whyOptional } = question;
  const skipped = skipping(question);

  const { routes, contents } = (!location.isOfSite && locator.finder) || {};
  // With its page gone, nothing says which of the patterns that fit the site gave a removed article its URL.
  const expected = file.isRemoved ? routes?.guess(file.article) : routes?.predict(file.article).slice(0, 1);
  if (expected?.[0] && (file.isRemoved || isBeforeDeploy))
    return { change: withUrl(question, locator, expected, { isRead: false }) };

  const outage = location.isOfSite ? location.miss : file.isRemoved ? contents?.partialOutage : undefined;
  if (file.isRemoved && (whyOptional ?? !outage)) {
    const reason = `it is no longer published, and the site cannot tell what its URL was, since ${outage?.why ?? 'its page is gone'}`;
    const wasPublished = change.removal !== 'keep' || change.earlier.length > 0;
    return skipped(reason, wasPublished ? `If it has a post, remove that on Tumblr: ${reason}.` : undefined);
  }
  if (isBeforeDeploy && !outage) return skipped('its URL will be known once the site shows it');
  if (whyOptional && (file.isNew || !outage)) return skipped(whyOptional);
  // A run that fails is caught up by the next one. A pull request has nothing to catch up on.
  if (outage?.kind === 'down' && isPullRequest)
    return skipped(`the site cannot be asked for its URL just now, since ${outage.why}`);
  const { kind, why } = outage ?? location.miss;
  const problem = new FileProblem(change.path, `the published site did not give its URL: ${why}`, REMEDIES[kind]);
  return { change: { kind: 'unreadable', path: change.path, problem } };
}

/** The change as if a rule had given the article the first of these URLs. Its post may have any of them. */
function withUrl(
  { change, file }: Question,
  locator: Locator,
  urls: string[],
  page: ArticleChange['page'],
): ArticleChange {
  const url = urls[0]!;
  const { article } = locator.withUrls(change.version, file, url);
  // Hosts serve `rye.html` as `rye` too. A site's feed may list one and its sitemap the other.
  const respelt = /(?<!\/index)\.html$/.test(url)
    ? url.replace(/\.html$/, '')
    : url.replace(/(\/index\.html|\/)?$/, '.html');
  const formerUrls = [...article.formerUrls, respelt, ...urls.slice(1)];
  const earlier = change.earlier.map((version) => locator.withUrls(version, file, url));
  return { ...change, version: { ...change.version, article: { ...article, url, formerUrls } }, earlier, page };
}
