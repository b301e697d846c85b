import type { Io } from '../../base/io.js';
import { unwrap } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import type { Root } from '../../content/generators/catalog.js';
import { onOrigin } from './addresses.js';
import { ArticleFolders } from './article-folders.js';
import type { Miss } from './client.js';
import type { Contents } from './contents.js';
import { Locator, type Finding } from './locator.js';
import { versionsOf, type SourceFile } from './source-file.js';
import { Website } from './website.js';

/** A published site beside the files that it is built from. This is what the rest of Bullhorn asks. */
export class Survey {
  folders: ArticleFolders;
  /** Why the site could not be read at the last attempt. */
  outage?: Miss;
  /** Missing if the site's address is not known. */
  private readonly website?: Website;
  private locator?: Locator;

  /** `files` are all that may have a page. `folderOf` gives the folder that holds a file and the others of its kind. */
  constructor(
    root: Root,
    private readonly files: SourceFile[],
    private readonly folderOf: (path: string) => string,
    io: Io,
  ) {
    if (root.url !== undefined) this.website = new Website(root.url, io);
    else this.outage = { kind: 'refused', why: `its address is not known, since ${root.unknown}` };
    this.folders = new ArticleFolders(this.visibleArticles(), folderOf);
  }

  /** Where the stated root leads, once the site has been read. */
  get root(): string | undefined {
    return this.website?.root;
  }

  get contents(): Contents | undefined {
    return this.locator?.contents;
  }

  get limitsPassed(): string[] {
    return this.contents?.limitsPassed ?? [];
  }

  /** Whether a page may have been missed because it, or a list that names it, is past a limit. */
  isPastLimit(miss: Miss): boolean {
    return Boolean(miss.isPastLimit) || this.limitsPassed.length > 0;
  }

  /** Reads the site's feeds and sitemaps, for the first time or after a wait. */
  async read(): Promise<void> {
    if (!this.website) return;
    const contents = await this.website.readContents();
    this.outage = 'kind' in contents ? contents : undefined;
    if ('kind' in contents) return;
    const locator = new Locator(contents, this.files, this.folderOf);
    this.locator = locator;
    this.folders = new ArticleFolders(this.visibleArticles(), this.folderOf, locator.directory);
  }

  async find(file: SourceFile): Promise<Finding> {
    return this.outage ?? this.locator!.find(file, this.website!.readPage);
  }

  /** Where the pattern that two or more pages share would put an article, the likeliest first. No page is read. */
  predict(article: Article): string[] {
    return this.locator?.routes.predict(article) ?? [];
  }

  /** The same, even from a single page. That is enough for where to look for a post, but not for a link. */
  guessUrls(article: Article): string[] {
    return this.locator?.routes.guess(article) ?? [];
  }

  /** Where a version of the file at `url` would have been, if the same pattern held then. */
  urlsOfVersion(version: Article, file: SourceFile, url: string): string[] {
    const { routes, contents } = this.locator!;
    const isInSameFolder = this.folderOf(version.path) === this.folderOf(file.article.path);
    const ownPatterns = isInSameFolder ? versionsOf(file).flatMap((each) => routes.patternsOf(url, each)) : [];
    let urls = [url];
    if (ownPatterns.length > 0) urls = routes.fill(ownPatterns, version);
    else if (!isPlacedAlike(version, file.article)) urls = routes.guess(version);

    const formerRoot = version.siteRoot;
    if (formerRoot === undefined || formerRoot === file.article.siteRoot) return urls;
    const belowRoot = urls.filter((each) => each.startsWith(contents.root));
    return [...belowRoot.map((each) => formerRoot + each.slice(contents.root.length)), ...urls];
  }

  /**
   * Whether a post that links here may belong to an article other than this file. It gives the reason instead
   * if the site cannot tell us just now.
   */
  async hasOtherArticleAt(url: string, file: SourceFile): Promise<boolean | Miss> {
    if (this.outage) return this.outage;
    const { website, locator } = this;
    // A post may link to the same path on a host that the site has left, and that host is not asked.
    const own = onOrigin(unwrap(url), website!.root);
    if (locator!.othersExpectedAt(own, file).length > 0) return true;
    const page = await website!.readPage(own);
    if (!('kind' in page)) return locator!.isPageOfAnother(page, file);
    return page.kind === 'down' ? page : false;
  }

  private visibleArticles(): Article[] {
    return this.files.map(({ article }) => article).filter(({ hidden }) => !hidden);
  }
}

/** Whether two versions agree in all that an address is commonly made from. */
const isPlacedAlike = (a: Article, b: Article): boolean =>
  a.path === b.path && a.slug === b.slug && a.title === b.title && a.date === b.date;
