import { problemOfArticle } from '../../base/errors.js';
import type { Io, Log } from '../../base/io.js';
import { listed } from '../../base/text.js';
import { describeFolders } from '../../content/generators/folders.js';
import type { Range } from '../../git/range.js';
import type { SiteWait } from '../../services/website/wait.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, type Change, type Version } from '../changes/change.js';
import { SiteAtCommit } from '../changes/site-at-commit.js';
import { conclude, isWorthWaiting, questionAbout, type Question } from './conclude.js';
import { Locator, type Location } from './locator.js';
import type { Source } from './page-finder.js';
import { sourceFilesOf } from './source-file.js';

/** What the published sites make of these changes, without the files that are no articles. */
export async function askSites(
  unknown: Change<Version>[],
  head: SiteAtCommit,
  range: Range,
  settings: RunSettings,
  wait: SiteWait,
  io: Io,
): Promise<{ changes: Change[]; locatorsByPath: Map<string, Locator> }> {
  // Anyone can open a pull request, so its files do not get to choose the host that we ask.
  const { catalog } = range.baseBranch ? new SiteAtCommit(range.baseBranch, settings) : head;
  const addressOf = (path: string): string | undefined => catalog.rootToAsk(path).url;
  const locatorsByPath = new Map<string, Locator>();
  for (const address of new Set(unknown.map(({ path }) => addressOf(path)))) {
    const own = unknown.filter(({ path }) => addressOf(path) === address);
    const paths = head.catalog.paths.filter((path) => addressOf(path) === address);
    const files = sourceFilesOf(paths, own, head, settings);
    const locator = new Locator(catalog.rootToAsk(own[0]!.path), files, head.catalog, wait, io);
    for (const { path } of own) locatorsByPath.set(path, locator);
  }
  const locatorOf = ({ path }: { path: string }): Locator => locatorsByPath.get(path)!;
  const questions = unknown
    .filter(needsTumblr)
    .map((change) => questionAbout(change, locatorOf(change).files.get(change.path)!, range, settings));

  // A draft is no reason to ask. A broken file is, since it fails the run only if it lies among the articles.
  const asked = [...new Set(unknown.filter(({ kind }) => kind !== 'skipped').map(locatorOf))];
  for (const { client } of asked) if (client) io.log.info(`Asking ${client.root} for the articles' URLs.`);
  const locations = new Map<Question, Location>();
  let [open, toRead] = [questions, asked];
  await wait.until(async () => {
    for (const locator of toRead) await locator.read();
    await Promise.all(
      open.map(async (question) => {
        locations.set(question, await locatorOf(question.change).locate(question.file).catch(failing(question)));
        io.log.progress(`Asked the site about ${locations.size} of ${questions.length} files`);
      }),
    );
    open = open.filter((question) => isWorthWaiting(question, locations.get(question)!));
    toRead = [...new Set(open.map(({ change }) => locatorOf(change)))];
    return (
      open[0] &&
      `the site to show ${listed(
        open.map(({ change }) => change.path),
        1,
      )}`
    );
  });
  for (const locator of asked) logSite(locator, head.catalog.areGuesses, io.log);
  logSources([...locations.values()], io.log);

  const changes: Change[] = unknown.filter(
    (one): one is Change => !needsTumblr(one) && locatorOf(one).rules.mayHoldArticle(one.path),
  );
  for (const question of questions) {
    const { change, warning } = conclude(question, locations.get(question)!, locatorOf(question.change));
    if (change) changes.push(await withLinkedUrls(change, locatorOf(change), settings));
    if (warning) io.log.warning(`${question.change.path}: ${warning}`);
  }
  return { changes, locatorsByPath };
}

/** One odd article must not stop the others. */
const failing =
  ({ change }: Question) =>
  (error: unknown): Location => ({ kind: 'failed', problem: problemOfArticle(change.path, error) });

/** A post that shows the text has its links to other articles too, in every version. */
async function withLinkedUrls(change: Change, locator: Locator, { format }: RunSettings): Promise<Change> {
  if (!needsTumblr(change) || !change.page || (change.version.article.format ?? format) === 'link') return change;
  const linkedUrls = await locator.linkedUrls(change.version.article);
  if (Object.keys(linkedUrls).length === 0) return change;
  const add = <V extends Version>(version: V): V => ({ ...version, article: { ...version.article, linkedUrls } });
  return { ...change, version: add(change.version), earlier: change.earlier.map(add) };
}

function logSite({ client, finder, rules }: Locator, areGuesses: boolean, log: Log): void {
  const named = (kind: string, urls: string[]): string => (urls[0] ? `the ${kind} ${listed(urls, 5)}` : `no ${kind}`);
  if (finder) {
    const { root, feeds, sitemaps, limitsPassed } = finder.contents;
    log.info(`${root} has ${named('feed', feeds)} and ${named('sitemap', sitemaps)}.`);
    for (const limit of limitsPassed) log.warning(`Part of the site was left unread: ${limit}.`);
  }
  if (!areGuesses) return;
  if (rules.since) log.info(describeFolders(rules.chosen, rules.since));
  else if (client) log.warning('No folder of articles was found. Set the `files` input to say where they are.');
  else log.warning("No article was found, since the site's address is not known. Set the `site-url` input.");
}

const SOURCES: Record<Source, string> = {
  feed: 'through the feed',
  pattern: "at the address that the site's pattern suggests",
  list: 'through the sitemap or a link',
};

function logSources(locations: Location[], log: Log): void {
  const counts = Object.entries(SOURCES).flatMap(([source, how]) => {
    const count = locations.filter((location) => location.kind === 'found' && location.source === source).length;
    return count > 0 ? `${count} ${how}` : [];
  });
  if (counts.length > 0) log.info(`Pages found and checked for their title and text: ${counts.join(', ')}.`);
}
