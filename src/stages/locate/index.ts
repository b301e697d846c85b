import { Problem } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { urlKey } from '../../base/url-key.js';
import type { Range } from '../../git/range.js';
import type { SiteWait } from '../../services/website/wait.js';
import type { RunSettings } from '../../settings.js';
import { byPath, isLocated, needsTumblr, type ArticleChange, type Change, type Version } from '../changes/change.js';
import { findChanges, type Changes } from '../changes/index.js';
import { logSite, notePassedOver } from '../changes/log.js';
import type { Locator } from './locator.js';
import type { SourceFile } from './source-file.js';

/** The changes of a run with their URLs. */
export interface Located extends Changes {
  /** The folders that hold the articles. */
  folders: readonly string[];
  /** Whether the rules for a site without a known generator take a file for an article. Missing if it could not be read. */
  takes?: (path: string) => boolean;
  /** Whether a post with this link may be another article's. It rejects with a Problem if the site cannot tell. */
  hasOtherArticleAt: (link: string, change: ArticleChange) => Promise<boolean>;
}

/**
 * The first two stages: the changed articles, and the URL of each. The published site is asked for the URLs that no rule
 * gives, and which files are articles. `choose` may leave out changes before they cost a request.
 */
export async function locateChanges(
  range: Range,
  settings: RunSettings,
  wait: SiteWait,
  io: Io,
  choose = (changes: Change<Version>[]) => changes,
): Promise<Located> {
  let found = await findChanges(range, settings);
  const siteUrl = await addressOnPages(found, settings, wait, io);
  if (siteUrl) found = await findChanges(range, { ...settings, siteUrl });
  const { head } = found;
  logSite(found, io.log);

  const chosen = choose(found.changes);
  const known = head.catalog.areGuesses ? [] : chosen.filter(isLocated);
  const unknown = chosen.filter((change) => head.catalog.areGuesses || !isLocated(change));
  // The readers of pages take long to load, and most runs need none.
  const asked = unknown[0] && (await (await import('./ask.js')).askSites(unknown, head, range, settings, wait, io));
  const changes = [...known, ...(asked?.changes ?? [])].sort(byPath);
  const locators = [...new Set(asked?.locatorsByPath.values())];
  const folders = head.catalog.areGuesses ? locators.flatMap(({ rules }) => rules.chosen) : head.catalog.folders;
  notePassedOver(found, changes, folders, io.log);

  const locatorOf = ({ path }: ArticleChange): Locator => asked!.locatorsByPath.get(path)!;
  const fileOf = (change: ArticleChange): SourceFile => locatorOf(change).files.get(change.path)!;
  return {
    ...found,
    changes,
    folders,
    takes: locators.every(({ finder }) => finder)
      ? (path) => head.hasArticle(path) && !locators.some((one) => one.leavesOut(path))
      : undefined,
    hasOtherArticleAt: (link, change) => locatorOf(change).hasOtherArticleAt(link, fileOf(change)),
    async olderVersions(change) {
      const versions = await found.olderVersions(change);
      if (!change.page) return versions;
      return versions.map((version) => locatorOf(change).withUrls(version, fileOf(change), change.version.article.url));
    },
  };
}

/**
 * The deploy workflow may build the site for its address on GitHub Pages, whatever the configuration says. The configured
 * address is then the site's own domain if Pages redirects to it, and otherwise a theme's. This gives the real one.
 */
async function addressOnPages({ head, changes }: Changes<Version>, settings: RunSettings, wait: SiteWait, io: Io) {
  const change = changes.find(needsTumblr);
  const root = change && head.catalog.rootToAsk(change.path);
  if (!root?.url || !root.doubt) return undefined;
  const { workflow, pagesUrl } = root.doubt;
  const doubt = `${workflow} builds the site for an address that may not be ${root.url}`;
  if (!pagesUrl || settings.waitForSiteSeconds === 0)
    return void io.log.warning(`${doubt}. Set the \`site-url\` input to be sure.`);
  const { SiteClient } = await import('../../services/website/client.js');
  const client = new SiteClient(pagesUrl, wait, io);
  const home = await client.getHome();
  if (urlKey(client.root) === urlKey(root.url)) return undefined;
  if (home.kind === 'page' || home.kind === 'absent' || client.root !== pagesUrl) return client.root;
  throw new Problem(`${doubt}, and ${home.why}`, "Set the `site-url` input to the site's address");
}
