import { FileProblem, ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import { SLUG_KEYS } from '../articles/conventions.js';
import { undated } from '../articles/dates.js';
import { detailsOf, NO_DETAILS, openingHeading, titleOf } from '../articles/details.js';
import { Fields } from '../articles/fields.js';
import { removalOf, wantsPost } from '../articles/tumblr-keys.js';
import { checkDraftSwitches, hasPassword, whyDraft, whyUnlisted } from '../articles/visibility.js';
import { readArticleFile, type ArticleFile } from './article-file.js';
import { timesOf, usualDates } from './dates.js';
import type { FoundSite } from './discover.js';
import { featureFileOf } from './folder-pictures.js';
import { pagePath } from './folders.js';
import type { Dates, Site } from './generator.js';
import { nameOf } from './paths.js';
import { renderingOf } from './rendering.js';
import { fillUrlTemplate } from './url-template.js';
import { canonicalKeyIn, canonicalUrl, formerUrlsOf, underRoot } from './urls.js';

export interface UrlTemplate {
  pattern: string;
  /** The folder from which `{path}` counts. */
  base: string;
}

/** All that the front matter tells of what an article says and shows. */
export const WITHOUT_TEXT = { description: undefined, subtitle: undefined, image: undefined, pictures: undefined };

type Visibility = Pick<Article, 'hidden' | 'isLocked' | 'unlisted' | 'optedOut'>;

/** Throws a FileProblem. */
export function readArticle(snapshot: Snapshot, path: string, found: FoundSite, template?: UrlTemplate): Article {
  const { site } = found;
  const file = readArticleFile(snapshot, path, site);
  const { page, own, inherited } = file;
  const visibility = visibilityOf(file);
  // An article that will not be posted may be unfinished, and must not fail the run.
  const remove = removalOf(own);
  const isPosted = !visibility.hidden && !visibility.optedOut && !remove;
  const required = <T>(read: () => T): T | undefined => (isPosted ? read() : ifPossible(read));
  if (isPosted) checkDraftSwitches(file.fields);

  const dates = required(() => page.dates?.() ?? usualDates(own)) ?? {};
  const url = required(() => urlOf(file, found, dates, template));
  const siteRoot = found.root(page.root).url;
  const statedUrl = site.root.url?.replace(/\/+$/, '');
  const details = required(() =>
    detailsOf(own, inherited, page.tagRules ?? {}, featureFileOf(snapshot, path), site.timeZone),
  );
  const rendering = renderingOf(snapshot, site, file);
  // Locked text goes no further than this, so that no later stage can show it.
  const body = visibility.isLocked ? '' : file.body;
  const withheld = visibility.isLocked ? WITHOUT_TEXT : {};
  const statedTitle = required(() => titleOf(own)) || page.title;
  const heading = statedTitle ? undefined : openingHeading(body);
  return {
    path,
    title: statedTitle || heading || titleFromName(path),
    ...(heading && { isTitleFromText: true }),
    // Obsidian takes a note's name for its title, and so do some generators.
    ...(!statedTitle && !heading && !rendering.markup.obsidian && !found.titlesByName && { isUntitled: true }),
    url,
    ...((template ?? canonicalKeyIn(own)) && { isUrlStated: true }),
    slug: url === undefined ? own.text(...SLUG_KEYS) : undefined,
    siteRoot,
    siteUrl: statedUrl && siteRoot?.startsWith(`${statedUrl}/`) ? statedUrl : undefined,
    formerUrls: [...formerUrlsOf(own, siteRoot, url, page.aliasPrefix), ...urlWithoutHeader(file, siteRoot, template)],
    remove,
    tumblrUrl: own.text('tumblr_url'),
    ...timesOf(dates, own, site.timeZone),
    ...visibility,
    ...(details ?? NO_DETAILS),
    ...withheld,
    ...rendering,
    body,
  };
}

/** What can be told of a file that is no article: whether its site would show it, and whether it has a date. */
export function glanceAt(
  snapshot: Snapshot,
  path: string,
  site: Site,
): { isShown: boolean; isDated: boolean } | undefined {
  return ifPossible(() => {
    const file = readArticleFile(snapshot, path, site);
    const { hidden, optedOut } = visibilityOf(file);
    return { isShown: !hidden && !optedOut, isDated: usualDates(file.own).date !== undefined };
  });
}

function visibilityOf({ ignored, page, own, inherited, fields, generator }: ArticleFile): Visibility {
  const isLocked = page.isLocked || hasPassword(fields, generator) || undefined;
  const hidden = ignored ?? page.hidden ?? whyDraft(fields, generator);
  return {
    hidden: hidden ?? (isLocked && 'it is behind a password'),
    isLocked,
    unlisted: wantsPost(own) ? undefined : (page.unlisted ?? whyUnlisted(fields, generator)),
    optedOut: (wantsPost(own) ?? wantsPost(inherited)) === false,
  };
}

/** The first of: the canonical URL, the URL template's, and the generator's. Undefined if the site is to be asked. */
function urlOf({ own, page }: ArticleFile, found: FoundSite, dates: Dates, template?: UrlTemplate): string | undefined {
  const { path } = own;
  function rootUrl(): string {
    const root = found.root(page.root);
    if (root.url !== undefined) return root.url;
    const remedy = "Set the `site-url` input to the site's address, such as https://example.com";
    throw new FileProblem(path, `the site's address is not known: ${root.unknown}`, remedy);
  }
  function urlOnSite(): string {
    if (template) {
      const facts = { path, base: template.base, slug: own.text('slug'), wall: dates.date?.wall };
      return fillUrlTemplate(template.pattern, facts, rootUrl);
    }
    const address = page.address();
    return underRoot(rootUrl(), address);
  }
  return canonicalUrl(own, rootUrl) ?? (found.mayAskSite ? ifPossible(urlOnSite) : urlOnSite());
}

/** The first release did not read a header, so its post links to where the file's name alone led. */
function urlWithoutHeader({ hasHeader, own: { path } }: ArticleFile, root?: string, template?: UrlTemplate): string[] {
  if (!hasHeader || !template || !root) return [];
  const facts = { path, base: template.base, wall: usualDates(new Fields(path)).date?.wall };
  const url = ifPossible(() => fillUrlTemplate(template.pattern, facts, () => root));
  return url ? [url] : [];
}

const titleFromName = (path: string): string =>
  undated(nameOf(pagePath(path)))
    .replace(/[-_]+/g, ' ')
    .trim() || path;
