import type { Io, Log } from '../../base/io.js';
import { rangeOfFiles } from '../../git/range.js';
import { SiteWait } from '../../services/website/wait.js';
import type { Settings } from '../../settings.js';
import { needsTumblr, type ArticleChange } from '../../stages/changes/change.js';
import { LivePages } from '../../stages/publish/live-pages.js';
import { failureMessage, groupFailures } from '../../stages/report/failures.js';
import { failuresAmong, readNewestArticles, whyNoAddress, withoutTumblr } from '../articles.js';
import type { Local } from '../local.js';
import { failed, ok, skipped, warning, type Check } from './check.js';

const TOPIC = 'Site';

/** The newest article may simply not be deployed yet, which an older one shows. */
const ARTICLES_TRIED = 5;
const FIX_URLS = 'try --site-url or --url-template, and then set the same in the workflow';

/** Whether the articles can be read, and whether the newest one is where its post would link to. */
export async function checkSite(given: Settings, local: Local, io: Io): Promise<Check[]> {
  const settings = withoutTumblr(given, local);

  // What a run says of the site is no check, so it is shown only while it happens.
  const log: Log = { ...io.log, info: (text) => io.log.progress(text), warning: (text) => io.log.progress(text) };
  const { changes, head } = await readNewestArticles(settings, rangeOfFiles(local.files()), ARTICLES_TRIED, log);
  const noAddress = whyNoAddress(head);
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
  const pages = new LivePages(articles, new SiteWait(0, io), io);
  for (const { version, page } of articles) {
    const { url } = version.article;
    const answer = page?.isRead ? undefined : await pages.check(url);
    if (answer?.kind === 'absent') continue;
    if (answer && answer.kind !== 'page')
      return warning(TOPIC, `The page could not be checked: ${answer.why}. Open it to be sure.`);
    if (url === newest) return ok(TOPIC, `The newest article is live at ${url}`);
    const fix = `That is fine if it is not deployed yet; otherwise ${FIX_URLS}`;
    return warning(TOPIC, `${url} is live, but the newest article's URL is not: ${newest} was not found. ${fix}.`);
  }
  const isAnyCommitted = articles.some(({ path }) => local.isCommitted(path));
  if (!isAnyCommitted) return warning(TOPIC, `${newest} is not live yet. Check again once you have deployed it.`);
  const cause = `${newest} was not found, and Bullhorn never links to a missing page`;
  return failed(TOPIC, `${cause}. Deploy the site or, if that URL is wrong, ${FIX_URLS}.`);
}
