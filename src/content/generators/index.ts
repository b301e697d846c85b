import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { ifPossible } from '../../base/errors.js';
import { lazily, lazilyByKey } from '../../base/lazily.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import { wantsPost } from '../articles/tumblr-keys.js';
import { readArticleFile } from './article-file.js';
import type { Catalog, SiteSettings } from './catalog.js';
import { overridesAddress } from './deploy.js';
import { discoverSites, type FoundSite } from './discover.js';
import { isFeatureFile, picturesIn } from './folder-pictures.js';
import { BLOG_NAME, isInBlogFolder, isInForeignFolder, isNamedLikePage, mayBeArticle, mayBePage } from './folders.js';
import { GENERATORS } from './generators.js';
import { collectionInSite, guessArticles, siteShowing } from './guess.js';
import { findImage } from './image-file.js';
import { findInVault } from './obsidian.js';
import { folderOf, foldersAbove, MARKDOWN } from './paths.js';
import { glanceAt, readArticle } from './read-article.js';
import { Repository } from './repository.js';
import { shapesRoot } from './root.js';
import { selectionOf } from './selection.js';
import { underRoot } from './urls.js';
import { variableReader } from './variables.js';

/** Where the `{path}` of a URL template counts from if the files input does not say. */
const USUAL_BASE = /^(.*?\/)??(_posts|content)\//;

/** What may name another file: `rye.md` in a link, and `Rye` in `[[Rye]]`. */
const LINKED_NAME = /(?<=\[\[)[^[\]|#\\\n]{1,200}|(?<=[\s("'<}|])[^\s()"'<>{}|:]{1,200}\.(?:md|markdown|mdx|qmd)\b/g;

const CONTENT_NAME = /^(content|source|notes)$/;

const isInContentFolder = (path: string): boolean =>
  path.split('/').some((name) => CONTENT_NAME.test(name) || BLOG_NAME.test(name));

export function openCatalog(snapshot: Snapshot, settings: SiteSettings): Catalog {
  const repository = new Repository(snapshot);
  const sites = discoverSites(repository, settings);
  const selection = selectionOf(settings.files);
  const knownPosts = postsOf(sites);
  const guesses = knownPosts.size === 0 && !selection.namesFiles;
  const posts = guesses ? guessArticles(snapshot.paths, sites) : knownPosts;
  // The last site is at the root, so there always is one.
  const siteOf = (path: string): FoundSite => posts.get(path) ?? sites.find(({ folder }) => path.startsWith(folder))!;
  const siteToAsk = (path: string): FoundSite => posts.get(path) ?? siteShowing(path, sites) ?? siteOf(path);
  const paths = selection.select(snapshot.paths, posts);

  const sitesWithBlog = lazily(() => new Set([...posts.keys()].filter(isInBlogFolder).map(siteOf)));

  function read(path: string): Article {
    const article = readWithUrl(path);
    const isChosen = !selection.namesFiles && (guesses || siteOf(path).site.hasChosenFolders);
    const isBesideBlog = (): boolean => sitesWithBlog().size > 0 && !sitesWithBlog().has(siteOf(path));
    const isManual = isChosen && article.date === undefined && isBesideBlog();
    const asksForPost = (): boolean | undefined => wantsPost(readArticleFile(snapshot, path, siteOf(path).site).own);
    return isManual && !asksForPost()
      ? { ...article, unlisted: "it has no date, and lies beside another site's blog" }
      : article;
  }

  function readWithUrl(path: string): Article {
    const found = siteOf(path);
    if (settings.urlTemplate) {
      const base = selection.baseOf(path) ?? USUAL_BASE.exec(path)?.[0] ?? found.folder;
      return readArticle(snapshot, path, found, { pattern: settings.urlTemplate, base });
    }
    const article = readArticle(snapshot, path, guesses ? { ...found, root: found.rootToAsk } : found);
    const isAsked = article.url === undefined && found.mayAskSite;
    return isAsked ? { ...article, siteRoot: siteToAsk(path).rootToAsk().url } : article;
  }

  function linkedFile(from: Article, name: string): string | undefined {
    const inVault = (): string | undefined =>
      from.markup.obsidian ? findInVault(snapshot, from.path, name) : undefined;
    return (
      siteOf(from.path).site.linkedFile?.(from.path, name) ?? inVault() ?? findLinkedFile(snapshot, from.path, name)
    );
  }

  function linkTarget(from: Article, reference: string): string | undefined {
    const [name = '', fragment] = reference.trim().split('#');
    const { site } = siteOf(from.path);
    const path = name ? linkedFile(from, name) : from.path;
    if (!path) return undefined;
    let url: string | undefined;
    if (MARKDOWN.test(path) || path.endsWith('.html')) {
      // The template describes the articles, not the site's other pages.
      const isArticle = paths.includes(path);
      const target = ifPossible(() => (isArticle ? read(path) : readArticle(snapshot, path, siteOf(path))));
      url = target?.hidden ? undefined : (target?.url ?? (path === from.path ? from.url : from.linkedUrls?.[path]));
    } else {
      const folder = site.servedFolders.find((each) => path.startsWith(each));
      url = from.siteRoot && folder !== undefined ? underRoot(from.siteRoot, path.slice(folder.length)) : undefined;
    }
    return url && fragment ? new URL(`#${fragment}`, url).href : url;
  }

  function imageFile(article: Article, address: string): string | undefined {
    const { site, folder, staticFolders } = siteOf(article.path);
    const file = findImage(snapshot, site.servedFolders, article, address);
    const ownFolder = /^[^/]*\/|/.exec(article.path.slice(folder.length))![0];
    if (!file || (staticFolders && ![ownFolder, ...staticFolders].some((one) => file.startsWith(folder + one))))
      return undefined;
    // A site may read its articles, and their pictures with them, from a folder beside its own.
    const isBesideSite = !article.path.startsWith(folder) && file.startsWith(/^[^/]*\/|/.exec(article.path)![0]);
    return site.mayPublish(file) || (isBesideSite && sites.at(-1)!.site.mayPublish(file)) ? file : undefined;
  }

  function lookLikeArticles(added: string[], folders: readonly string[]): string[] {
    const candidates = added.filter((path) => mayBePage(path) && !selection.leavesOut(path));
    const isAmongArticles = (path: string): boolean => folders.includes(collectionOf(path));
    return [...snapshot.preloading(candidates.filter((path) => MARKDOWN.test(path) || isInBlogFolder(path)))].filter(
      (path) => {
        const glance = glanceAt(snapshot, path, siteOf(path).site);
        if (!glance) return mayBeArticle(path) && isInContentFolder(path);
        return (
          glance.isShown && (glance.isDated || (mayBeArticle(path) && isAmongArticles(path) && !isNamedLikePage(path)))
        );
      },
    );
  }

  // Every pattern that is tried on a file asks for this.
  const collectionOf = lazilyByKey((path: string) => collectionInSite(path, siteToAsk(path)));
  const folders = lazily(() => {
    const ofPosts = selection.namesFiles ? [] : [...knownPosts].filter(([path]) => MARKDOWN.test(path));
    return [...new Set(ofPosts.map(([path, { site }]) => site.sectionOf?.(path) ?? collectionOf(path)))];
  });

  return {
    paths,
    get folders() {
      return folders();
    },
    hasChosenFolders: !selection.namesFiles && sites.some(({ site }) => site.hasChosenFolders),
    lookLikeArticles,
    publishesEveryFileIn: (folder) =>
      sites.some((one) => one.needsNoDates && one.folder + one.articleFolder === folder),
    linkedFiles: (from) =>
      [...new Set(from.body.match(LINKED_NAME))].flatMap((name) => linkedFile(from, name.trim()) ?? []),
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
    collectionOf,
    read,
    mayHaveArticlesIn(folder) {
      if (selection.namesFiles) return selection.reaches(folder);
      return !isInForeignFolder(folder) && (paths.length === 0 || isInContentFolder(folder));
    },
    shapes: (path) =>
      shapesRoot(path) ||
      overridesAddress(repository, path) ||
      isFeatureFile(path) ||
      sites.some(({ site }) => site.shapes(path)),
    imageFile,
    picturesIn: (article, folder) =>
      picturesIn(folder, article, snapshot, siteOf(article.path).site.servedFolders).filter((one) =>
        imageFile(article, one),
      ),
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

/** The markdown file that a link names: from the article's folder or, after a slash, from the nearest folder above it. */
function findLinkedFile(snapshot: Snapshot, from: string, address: string): string | undefined {
  if (!MARKDOWN.test(address)) return undefined;
  const folders = address.startsWith('/') ? foldersAbove(from).reverse() : [folderOf(from)];
  return folders.map((folder) => posix.join('.', folder, unescape(address))).find((path) => snapshot.has(path));
}
