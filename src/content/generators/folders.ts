import { listed } from '../../base/text.js';
import { folderOf, MARKDOWN, nameOf, withoutExtension } from './paths.js';

// What the paths alone say about a site whose rules are code. No file is read here, since this runs on every push.

/** The usual names of a folder of articles. Translations may be in `blog-fr`, or in `docusaurus-plugin-content-blog`. */
export const BLOG_NAME =
  /^[_(]?((.+-)?blogs?|(blog[-_]?)?posts?|articles?|writings?|essays?|journal)([-_][a-z]{2})?\)?$/i;

/** Names that stand for the folder that the file is in. */
const INDEX_NAME = /^(index|readme|\+?page)(\.[a-z]{2}(-\w+)?)?$/i;
const STARTS_WITH_YEAR = /^(19|20)\d\d(\d{4})?(?!\d)/;

/** Other people's files, tools' folders and what a build leaves behind. */
const NOT_WRITTEN_HERE = /(^|\/)(node_modules|\.[^/]+)\/|^(dist|build|out|output|_?templates|_includes)\//;
/** The same, except that among the articles such a name is an article's own, as in `blog/themes/index.md`. */
const FOREIGN_NAME =
  /^(exampleSite|_?vendor|fixtures|__tests__|(pelican-)?themes?|pelican-plugins|archetypes|_extensions|_freeze|_site)$/;
const ABOUT_THE_REPOSITORY = /^(changelog|licen[cs]e|contributing|code_of_conduct|agents|claude)$/i;

/** Whether a file could be an article. `path` counts from the site's folder. */
export function mayBeArticle(path: string): boolean {
  if (!MARKDOWN.test(path) || NOT_WRITTEN_HERE.test(path)) return false;
  const name = withoutExtension(nameOf(path));
  const isOfRepository = ABOUT_THE_REPOSITORY.test(name) && (name === name.toUpperCase() || !isInBlogFolder(path));
  if (isOfRepository || name === '_index') return false;
  // At the top, a name in capitals is the repository's own, like README.
  if (!folderOf(path)) return !/^[A-Z_-]+$/.test(name) && !INDEX_NAME.test(name);
  // `blog/index.md` lists the articles, but `my-new-blog/index.md` and `blog/writing/index.md` are among them.
  const folderName = nameOf(pagePath(path));
  const isInOtherBlog = isInBlogFolder(pagePath(path)) && !/^_?(blog|post|article)s?$/i.test(folderName);
  return !INDEX_NAME.test(name) || !BLOG_NAME.test(folderName) || /.-blog/i.test(folderName) || isInOtherBlog;
}

/** Whether a file could be a page of the site, even in a language that Bullhorn does not read. */
export const mayBePage = (path: string): boolean =>
  (MARKDOWN.test(path) || /\.(a(scii)?doc|html|njk|liquid|mdoc|org|rst|svx|textile)$|\/\d{4}-[^./]*$/.test(path)) &&
  !NOT_WRITTEN_HERE.test(path) &&
  !isInForeignFolder(path);

export function isInForeignFolder(path: string): boolean {
  const firstTelling = folderOf(path)
    .split('/')
    .find((name) => FOREIGN_NAME.test(name) || BLOG_NAME.test(name));
  return FOREIGN_NAME.test(firstTelling ?? '');
}

/** A file's path without its extension and, for an index file, without its name. */
export function pagePath(path: string): string {
  const isIndex = INDEX_NAME.test(withoutExtension(nameOf(path))) && folderOf(path) !== '';
  return isIndex ? folderOf(path).slice(0, -1) : withoutExtension(path);
}

/**
 * The folder that holds a file and others of its kind: `content/blog/` for `content/blog/2024/rye/index.md`.
 * `path` counts from the site's folder.
 */
export function collectionOf(path: string): string {
  const names = pagePath(path).split('/');
  const name = names.pop();
  if (names.at(-1) === name) names.pop();
  const blogAt = names.findIndex((each) => BLOG_NAME.test(each));
  const yearAt = names.findIndex((each) => STARTS_WITH_YEAR.test(each));
  let kept = names;
  if (blogAt >= 0) kept = names.slice(0, blogAt + 1);
  else if (yearAt >= 0) kept = names.slice(0, yearAt);
  return kept.map((each) => `${each}/`).join('');
}

const PAGE_NAME = /^(contact|colophon|cv|resume|now|uses|privacy([-_ ]policy)?|terms|imprint|impressum|404)$/i;

/** Pages that some blogs keep in one folder with their articles. An article too may be called "Now", but not "About". */
export function isNamedLikePage(path: string, looksLikeArticle = false): boolean {
  const name = nameOf(pagePath(path));
  return /^about([-_ ](me|us))?$/i.test(name) || (!looksLikeArticle && PAGE_NAME.test(name));
}

export const isInBlogFolder = (path: string): boolean =>
  folderOf(path)
    .split('/')
    .some((name) => BLOG_NAME.test(name));

/** For the log. */
export function describeFolders(folders: readonly string[], since?: string): string {
  const names = listed(
    folders.map((folder) => folder || "the repository's root"),
    5,
  );
  return `The articles are the files in ${names}${since ? `, since ${since}` : ''}. The \`files\` input can choose others.`;
}
