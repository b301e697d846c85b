import { ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import type { Catalog, SiteSettings } from './catalog.js';
import { discoverSites, type FoundSite } from './discover.js';
import { isFeatureFile } from './feature-file.js';
import { BLOG_NAME, isInForeignFolder } from './folders.js';
import { GENERATORS } from './generators.js';
import { collectionInSite, guessArticles, siteShowing } from './guess.js';
import { findImage } from './image-file.js';
import { findLinkedFile } from './linked-file.js';
import { findInVault } from './obsidian.js';
import { MARKDOWN } from './paths.js';
import { readArticle } from './read-article.js';
import { Repository } from './repository.js';
import { shapesRoot } from './root.js';
import { selectionOf } from './selection.js';
import { underRoot } from './urls.js';
import { variableReader } from './variables.js';

/** Where the `{path}` of a URL template counts from if the files input does not say. */
const USUAL_BASE = /^(.*?\/)??(_posts|content)\//;

const CONTENT_NAME = /^(content|source|notes)$/;

export function openCatalog(snapshot: Snapshot, settings: SiteSettings): Catalog {
  const sites = discoverSites(new Repository(snapshot), settings);
  const selection = selectionOf(settings.files);
  const knownPosts = postsOf(sites);
  const guesses = knownPosts.size === 0 && !selection.namesFiles;
  const posts = guesses ? guessArticles(snapshot.paths, sites) : knownPosts;
  // The last site is at the root, so there always is one.
  const siteOf = (path: string): FoundSite => posts.get(path) ?? sites.find(({ folder }) => path.startsWith(folder))!;
  const siteToAsk = (path: string): FoundSite => posts.get(path) ?? siteShowing(path, sites) ?? siteOf(path);
  const paths = selection.select(snapshot.paths, posts);

  function read(path: string): Article {
    const found = siteOf(path);
    if (settings.urlTemplate) {
      const base = selection.baseOf(path) ?? USUAL_BASE.exec(path)?.[0] ?? found.folder;
      return readArticle(snapshot, path, found, { pattern: settings.urlTemplate, base });
    }
    const article = readArticle(snapshot, path, guesses ? { ...found, root: found.rootToAsk } : found);
    const isAsked = article.url === undefined && found.mayAskSite;
    return isAsked ? { ...article, siteRoot: siteToAsk(path).rootToAsk().url } : article;
  }

  function linkTarget(from: Article, reference: string): string | undefined {
    const [name = '', fragment] = reference.trim().split('#');
    const { site } = siteOf(from.path);
    const inVault = (): string | undefined =>
      from.markup.obsidian ? findInVault(snapshot, from.path, name) : undefined;
    const path = name
      ? (site.linkedFile?.(from.path, name) ?? inVault() ?? findLinkedFile(snapshot, from.path, name))
      : from.path;
    if (!path) return undefined;
    let url: string | undefined;
    if (MARKDOWN.test(path) || path.endsWith('.html')) {
      // The template describes the articles, not the site's other pages.
      const isArticle = paths.includes(path);
      const target = ifPossible(() => (isArticle ? read(path) : readArticle(snapshot, path, siteOf(path))));
      url = target?.hidden ? undefined : target?.url;
    } else {
      const folder = site.servedFolders.find((each) => path.startsWith(each));
      url = from.siteRoot && folder !== undefined ? underRoot(from.siteRoot, path.slice(folder.length)) : undefined;
    }
    return url && fragment ? new URL(`#${fragment}`, url).href : url;
  }

  function imageFile(article: Article, address: string): string | undefined {
    const { site, folder } = siteOf(article.path);
    const file = findImage(snapshot, site.servedFolders, article, address);
    if (!file) return undefined;
    // A site may read its articles, and their pictures with them, from a folder beside its own.
    const isBesideSite = !article.path.startsWith(folder) && file.startsWith(/^[^/]*\/|/.exec(article.path)![0]);
    return site.mayPublish(file) || (isBesideSite && sites.at(-1)!.site.mayPublish(file)) ? file : undefined;
  }

  return {
    paths,
    get sites() {
      const used = new Set(paths.map(siteOf));
      return sites.filter((found) => used.has(found)).map(describeSite);
    },
    searched: describeSearch(settings),
    get inheritsDates() {
      return sites.some(({ site }) => site.inheritsDates?.());
    },
    areGuesses: guesses && paths.length > 0,
    rootToAsk: (path) => siteToAsk(path).rootToAsk(),
    collectionOf: (path) => collectionInSite(path, siteToAsk(path)),
    read,
    mayHaveArticlesIn(folder) {
      if (selection.namesFiles) return selection.reaches(folder);
      return (
        !isInForeignFolder(folder) &&
        (paths.length === 0 || folder.split('/').some((name) => CONTENT_NAME.test(name) || BLOG_NAME.test(name)))
      );
    },
    shapes: (path) => shapesRoot(path) || isFeatureFile(path) || sites.some(({ site }) => site.shapes(path)),
    imageFile,
    linkTarget,
    variable: variableReader(snapshot, (path) => siteOf(path).site),
  };
}

/** A site whose configuration is broken may show no posts. Its configuration then stands for them, and fails. */
function postsOf(sites: FoundSite[]): Map<string, FoundSite> {
  const posts = new Map<string, FoundSite>();
  for (const found of sites.toReversed()) {
    const { posts: paths, problem } = found.site;
    for (const path of problem && paths.length === 0 ? [problem.path] : paths) posts.set(path, found);
  }
  return posts;
}

function describeSite(found: FoundSite): string {
  const where = `${found.generator} in ${found.folder || "the repository's root"}`;
  if (found.site.problem) return `${where}: ${found.site.problem.path} cannot be read`;
  const root = found.mayAskSite ? found.rootToAsk() : found.root();
  return root.url === undefined
    ? `${where}: address unknown (${root.unknown})`
    : `${where}: ${root.url}, from ${root.from}`;
}

function describeSearch({ files, waitForSiteSeconds }: SiteSettings): string {
  if (files.some((line) => !line.startsWith('!'))) return `for markdown files that match ${files.join(', ')}`;
  const places = GENERATORS.flatMap(({ postsAre }) => postsAre ?? []).join(', ');
  const excluded = files.length > 0 ? `, leaving out ${files.map((line) => line.slice(1)).join(', ')}` : '';
  const unasked =
    waitForSiteSeconds === 0 ? '. Other blogs are found only if the `wait-for-site` input is above 0' : '';
  return places + excluded + unasked;
}
