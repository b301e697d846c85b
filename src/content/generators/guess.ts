import type { FoundSite } from './discover.js';
import { collectionOf, isInForeignFolder, mayBeArticle } from './folders.js';
import { folderOf, MARKDOWN } from './paths.js';

/**
 * The files that may be articles in a repository where no generator's rules name any, each with its site.
 * The published site later says which of them are.
 */
export function guessArticles(paths: readonly string[], sites: FoundSite[]): Map<string, FoundSite> {
  const guessed = new Map<string, FoundSite>();
  const builtFolders = builtSitesIn(paths);
  for (const path of paths.filter((each) => MARKDOWN.test(each))) {
    const found = siteShowing(path, sites);
    if (!found || builtFolders.some((folder) => path.startsWith(folder))) continue;
    const inSite = pathInSite(path, found);
    const isNote =
      found.needsNoDates && inSite.startsWith(found.articleFolder!) && !/^[^/]*\/index\.|\/\./.test(inSite);
    const mayBe = isNote || (!isInForeignFolder(path) && mayBeArticle(inSite));
    if (mayBe && leavesArticlesToCode(found) && found.mayAskSite) guessed.set(path, found);
  }
  return guessed;
}

/** A built site may be committed, and Nikola and Quarto copy the articles' files into it. */
function builtSitesIn(paths: readonly string[]): string[] {
  const withSitemap = paths.filter((path) => path.endsWith('/sitemap.xml')).map(folderOf);
  return withSitemap.filter((folder) => paths.includes(`${folder}index.html`));
}

/** The site that would show a file. A lone site in a folder often reads its articles from beside that folder. */
export function siteShowing(path: string, sites: FoundSite[]): FoundSite | undefined {
  const configured = sites.slice(0, -1);
  if (configured.length === 0) return sites.at(-1);
  const withoutRules = configured.filter(({ hasRules }) => !hasRules);
  const lone = withoutRules.length === 1 ? withoutRules[0] : undefined;
  return configured.find(({ folder }) => path.startsWith(folder)) ?? lone;
}

/** Jekyll, Hugo and Hexo have fixed places for articles. Eleventy's collections can be code. */
const leavesArticlesToCode = ({ hasRules, generator }: FoundSite): boolean => !hasRules || generator === 'Eleventy';

const pathInSite = (path: string, { folder }: FoundSite): string =>
  path.startsWith(folder) ? path.slice(folder.length) : path;

/** The folder, from the repository's root, that holds this file and the others of its kind. */
export function collectionInSite(path: string, found: FoundSite): string {
  const inSite = pathInSite(path, found);
  const siteFolder = path.slice(0, path.length - inSite.length);
  const { articleFolder } = found;
  const isInArticleFolder =
    articleFolder &&
    inSite.startsWith(articleFolder) &&
    (found.needsNoDates ?? !inSite.startsWith(`${articleFolder}pages/`));
  return siteFolder + (isInArticleFolder ? articleFolder : collectionOf(inSite));
}
