import type { Article } from '../../content/articles/article.js';
import { BLOG_NAME, pagePath } from '../../content/generators/folders.js';
import { foldersAbove, nameOf } from '../../content/generators/paths.js';
import { LISTING, type Directory } from './directory.js';
import { Lookup } from './lookup.js';

/**
 * What a file is. An `article` must have a page. One that is `if-published` is an article if it has a page, and one
 * that is `if-in-feed` becomes an article if the next deploy puts it in the feed. Anything `other` gets no post.
 */
export type Standing = 'article' | 'if-published' | 'if-in-feed' | 'other';

/** Folders whose files have dates without being articles. */
const OTHER_KINDS =
  /^_?(projects?|talks?|slides|snippets?|portfolio|works?|jobs?|experiences?|education|publications?|events?|courses?|teaching|books?|photos?|data)$/i;
/** Folders that describe the site and its people. If the articles are elsewhere, not even the feed makes these ones. */
const ABOUT_THE_SITE = /^_*(pages?|authors?|people|teams?|about|legal)$/i;
/** Pages that some blogs keep in one folder with their articles. */
const PAGE_NAME =
  /^(about(-me|-us)?|contact|colophon|cv|resume|now|uses|privacy(-policy)?|terms|imprint|impressum|404)$/i;
const SURE_BLOG_NAME = /^[_(]?(blogs?|(blog[-_]?)?posts?|articles)\)?$/i;
const MAX_ITEMS_OF_A_TITLE = 10;
/** More than any likeness of an address. */
const TITLE_SCORE = 100;

const lastName = (folder: string): string => nameOf(folder.slice(0, -1));
const hasBlogName = (folder: string): boolean => BLOG_NAME.test(lastName(folder));
const isSureBlog = (folder: string): boolean => SURE_BLOG_NAME.test(lastName(folder));
const parentOf = (folder: string): string => folder.replace(/[^/]*\/$/, '');
const describesSite = (folder: string): boolean => ABOUT_THE_SITE.test(lastName(folder));
const holdsOtherKind = (folder: string): boolean => describesSite(folder) || OTHER_KINDS.test(lastName(folder));
const isDated = ({ date }: Article): boolean => date !== undefined;

/** Which folders hold the articles: those whose files the feed names or, failing that, those that look the part. */
export class ArticleFolders {
  readonly chosen: string[];
  readonly areFromFeed: boolean;
  private readonly filesByFolder = new Lookup<Article>();
  /** The files anywhere below each folder. */
  private readonly filesBelow = new Lookup<Article>();
  private readonly pathsInFeed: Set<string>;
  /** The folders in which an article has a date, so that a file without one is something else. */
  private readonly dated: Set<string>;
  /** The folders that are one dated file's own, as `rye/` is for `rye/index.md`. */
  private readonly bundles: Set<string>;

  /** `articles` are the published files. Without a `directory`, the site could not be asked. */
  constructor(
    articles: Article[],
    private readonly folderOf: (path: string) => string,
    directory?: Directory,
  ) {
    for (const article of articles) {
      this.filesByFolder.add([folderOf(article.path)], article);
      this.filesBelow.add(foldersAbove(pagePath(article.path)), article);
    }
    const folders = [...new Set(articles.map(({ path }) => folderOf(path)))];
    this.pathsInFeed = directory ? this.findPathsInFeed(articles, directory) : new Set();
    this.dated = new Set(folders.filter((folder) => this.isMostlyDated(folder)));
    this.bundles = new Set(articles.filter(isDated).map(({ path }) => `${pagePath(path)}/`));

    const named = folders.filter((folder) => this.isNamedByFeed(folder));
    // Some feeds name every page of the site.
    const namedBlogs = named.filter((folder) => this.dated.has(folder) || hasBlogName(folder));
    const choices = [[...namedBlogs, ...this.pastEndOfFeed(folders, namedBlogs)], named, this.byNameAndDate(folders)];
    this.chosen = choices.find((choice) => choice.length > 0) ?? [];
    this.areFromFeed = named.length > 0;
  }

  standingOf(article: Article): Standing {
    const folder = this.folderOf(article.path);
    if (this.chosen.includes(folder)) return this.standingAmongArticles(article, folder);
    if (!isDated(article)) return 'other';
    if (hasBlogName(folder)) return 'if-published';
    if (this.pathsInFeed.has(article.path)) return 'article';
    if (holdsOtherKind(folder)) return 'other';
    // A blog's first article is in a folder that no feed names yet.
    return this.areFromFeed || this.chosen.length === 0 ? 'if-in-feed' : 'other';
  }

  /** For a file that cannot be judged by what it says, being broken or a draft. */
  mayHoldArticle(path: string): boolean {
    const folder = this.folderOf(path);
    return this.chosen.includes(folder) || hasBlogName(folder);
  }

  /** Whether the file is an article whatever the feed says. */
  isInSureFolder(path: string): boolean {
    return isSureBlog(this.folderOf(path));
  }

  /** Whether the file lies beside the folders of a blog that has one for each subject, and so may start a new one. */
  isBesideSubjects(path: string): boolean {
    return this.chosen.some((folder) => !hasBlogName(folder) && parentOf(folder) === parentOf(this.folderOf(path)));
  }

  private standingAmongArticles(article: Article, folder: string): Standing {
    const isInFeed = this.pathsInFeed.has(article.path);
    if (!isDated(article) && this.isListPage(article)) return 'other';
    if (!isInFeed && !hasBlogName(folder) && PAGE_NAME.test(nameOf(pagePath(article.path)))) return 'other';
    if (isDated(article) || !this.dated.has(folder)) {
      // Another article's folder may hold its examples, or the further parts of a series.
      const isInOthersBundle = foldersAbove(pagePath(article.path)).some((above) => this.bundles.has(above));
      return isInOthersBundle && !isInFeed ? 'if-published' : 'article';
    }
    if (!hasBlogName(folder)) return 'other';
    if (!this.areFromFeed) return 'if-published';
    return isInFeed ? 'article' : 'if-in-feed';
  }

  /** The index of a section, or the text of a tag's or a category's page. */
  private isListPage({ path }: Article): boolean {
    const ownPath = pagePath(path);
    return this.filesBelow.get([`${ownPath}/`]).length >= 2 || LISTING.test(ownPath.split('/').at(-2) ?? '');
  }

  /** Without a feed. A small `essay/` beside `travel/` and `cooking/` is one subject among them, and not the blog. */
  private byNameAndDate(folders: string[]): string[] {
    const blogs = folders.filter(hasBlogName);
    const others = folders.filter((each) => this.dated.has(each) && !hasBlogName(each) && !holdsOtherKind(each));
    const isSure = blogs.some(isSureBlog);
    const holdsMost = this.filesByFolder.get(blogs).length >= this.filesByFolder.get(others).length;
    return isSure || holdsMost ? blogs : [...blogs, ...others];
  }

  private filesInFeed(folder: string): Article[] {
    return this.filesByFolder.get([folder]).filter(({ path }) => this.pathsInFeed.has(path));
  }

  /** One title in common can be chance. */
  private isNamedByFeed(folder: string): boolean {
    const needed = hasBlogName(folder) ? 1 : Math.min(2, this.filesByFolder.get([folder]).length);
    return this.filesInFeed(folder).length >= needed;
  }

  private isMostlyDated(folder: string): boolean {
    const inFeed = this.filesInFeed(folder);
    const files = inFeed.length > 0 ? inFeed : this.filesByFolder.get([folder]);
    return 2 * files.filter(isDated).length >= files.length;
  }

  /** Some blogs have a folder for each subject. A feed of the latest articles misses the subjects that have none. */
  private pastEndOfFeed(folders: string[], named: string[]): string[] {
    const subjects = named.filter((folder) => !hasBlogName(folder));
    if (subjects.length < 2) return [];
    const parents = new Set(subjects.map(parentOf));
    const dates = named.flatMap((folder) => this.filesInFeed(folder)).map(({ date }) => date ?? Infinity);
    const end = dates.reduce((earliest, date) => Math.min(earliest, date));
    const agreesWithFeed = ({ path, date = end }: Article): boolean => date <= end || this.pathsInFeed.has(path);
    return folders
      .filter((folder) => folder !== '' && !named.includes(folder) && parents.has(parentOf(folder)))
      .filter((folder) => this.dated.has(folder) && !holdsOtherKind(folder))
      .filter((folder) => this.filesByFolder.get([folder]).every(agreesWithFeed));
  }

  /** Where an item could name several files, as when a talk and an article share a title, it names the likeliest. */
  private findPathsInFeed(articles: Article[], directory: Directory): Set<string> {
    const likeliest = new Map<string, { path: string; score: number }>();
    for (const article of articles) {
      const titled = directory.itemsTitled(article);
      const isInBlog = hasBlogName(this.folderOf(article.path));
      // A feed may have no titles, or take them from the site's menu. Elsewhere, a name in common is too often chance.
      const named = directory.itemsNamed(article).filter(({ title }) => !title || isInBlog);
      for (const { url } of (titled.length > 0 ? titled : named).slice(0, MAX_ITEMS_OF_A_TITLE)) {
        if (!directory.mayBePageOf(url, article)) continue;
        const score = (titled.length > 0 ? TITLE_SCORE : 0) + directory.likeness(url, article) + Number(isInBlog);
        if (score > (likeliest.get(url)?.score ?? -Infinity)) likeliest.set(url, { path: article.path, score });
      }
    }
    const paths = [...likeliest.values()].map(({ path }) => path);
    const articlePaths = paths.filter((path) => !describesSite(this.folderOf(path)));
    const hasBlogFolder = articlePaths.some((path) => hasBlogName(this.folderOf(path)));
    return new Set(hasBlogFolder || 2 * articlePaths.length > paths.length ? articlePaths : paths);
  }
}
