import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io, Log } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { rangeOfFiles } from '../../git/range.js';
import type { Settings } from '../../settings.js';
import { needsTumblr, type ArticleChange } from '../../stages/changes/change.js';
import { failureMessage, groupFailures } from '../../stages/report/failures.js';
import { failuresAmong, readNewestArticles, whyNoAddress, withoutTumblr } from '../articles.js';
import type { Local } from '../local.js';
import { failed, ok, skipped, warning, type Check } from './check.js';

const TOPIC = 'Site';
const TIMEOUT = 10 * SECOND;
/** The newest article may simply not be deployed yet, which an older one shows. */
const ARTICLES_TRIED = 5;
const FIX_URLS = 'try --site-url or --url-template, and then set the same in the workflow';

/** Whether the articles can be read, and whether the newest one is where its post would link to. */
export async function checkSite(given: Settings, local: Local, io: Io): Promise<Check[]> {
  const settings = withoutTumblr(given, local);
  const noAddress = whyNoAddress(settings, local);
  // What a run says of the site is no check, so it is shown only while it happens.
  const log: Log = { ...io.log, info: (text) => io.log.progress(text), warning: (text) => io.log.progress(text) };
  const { changes } = await readNewestArticles(settings, rangeOfFiles(local.files()), ARTICLES_TRIED, log);
  const published = changes.filter(needsTumblr);
  if (published.length === 0 && noAddress) {
    const fix = "Put it in the site's configuration, or set site-url in the workflow (--site-url tries one here)";
    return [failed(TOPIC, `Its address is not known: ${noAddress}. ${fix}.`)];
  }

  const severity = published.length > 0 ? warning : failed;
  const checks = groupFailures(failuresAmong(changes)).map((group) => severity('Articles', failureMessage(group)));
  if (published.length === 0 && checks.length > 0) return checks;
  if (published.length === 0) {
    const fix = 'If you have one, run `bullhorn plan` to see why it was passed over';
    return [warning(TOPIC, `No published article was found, so no URL could be checked. ${fix}.`)];
  }
  if (settings.waitForSiteSeconds === 0) {
    return [...checks, skipped(TOPIC, 'It gets no request, because --wait-for-site is 0.')];
  }
  return [...checks, await checkUrls(published, local, io)];
}

async function checkUrls(articles: ArticleChange[], local: Local, io: Io): Promise<Check> {
  const newest = articles[0]!.version.article.url;
  for (const { version } of articles) {
    const { url } = version.article;
    const answer = await ask(url, io);
    if (answer === 'absent') continue;
    if (answer !== 'live')
      return warning(TOPIC, `${url} could not be checked (${answer.trouble}). Open it to be sure.`);
    if (url === newest) return ok(TOPIC, `The newest article is live at ${url}`);
    const fix = `That is fine if it is not deployed yet; otherwise ${FIX_URLS}`;
    return warning(TOPIC, `${url} is live, but the newest article's URL is not: ${newest} was not found. ${fix}.`);
  }
  const isAnyCommitted = articles.some(({ path }) => local.isCommitted(path));
  if (!isAnyCommitted) return warning(TOPIC, `${newest} is not live yet. Check again once you have deployed it.`);
  const cause = `${newest} was not found, and Bullhorn never links to a missing page`;
  return failed(TOPIC, `${cause}. Deploy the site or, if that URL is wrong, ${FIX_URLS}.`);
}

async function ask(url: string, io: Io): Promise<'live' | 'absent' | { trouble: string }> {
  try {
    const response = await io.fetch(url, {
      headers: { 'user-agent': USER_AGENT },
      signal: AbortSignal.timeout(TIMEOUT),
    });
    await response.body?.cancel();
    if (response.status === 404 || response.status === 410) return 'absent';
    return response.ok ? 'live' : { trouble: `it answered ${response.status}` };
  } catch (error) {
    return { trouble: networkTrouble(error) };
  }
}
