import { Problem, type FileProblem } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { unwrap } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import type { Catalog, Root } from '../../content/generators/catalog.js';
import { onOrigin } from '../../services/website/addresses.js';
import { SiteClient, type Miss } from '../../services/website/client.js';
import { readContents } from '../../services/website/contents.js';
import type { SiteWait } from '../../services/website/wait.js';
import type { Version } from '../changes/change.js';
import { ArticleRules } from './article-rules.js';
import { addressKey } from './listed.js';
import { PageFinder, type Found } from './page-finder.js';
import type { SourceFile } from './source-file.js';

/**
 * Where a file's page is. `stated` means that a rule or the author has given its URL. A deploy, or the end of an outage,
 * may mend `not-yet`, and `not-listed` is that for a file which may not be meant as an article.
 */
export type Location =
  | Found
  | { kind: 'stated' | 'not-an-article' }
  | { kind: 'not-listed'; hasPage: boolean }
  | { kind: 'failed'; problem: FileProblem }
  /** `isOfSite` is set where the site as a whole could not be read. */
  | { kind: 'not-yet' | 'unknown'; miss: Miss; isOfSite?: boolean };

/** One published site beside the files that it is built from. This is what the rest of Bullhorn asks. */
export class Locator {
  rules: ArticleRules;
  /** Missing until the site has been read. */
  finder?: PageFinder;
  /** Missing if the site's address is not known. */
  readonly client?: SiteClient;
  /** Why the site could not be read at the last attempt. */
  private outage?: Miss;

  /** `files` are all that may have a page, by path. */
  constructor(
    root: Root,
    readonly files: Map<string, SourceFile>,
    private readonly catalog: Catalog,
    wait: SiteWait,
    private readonly io: Io,
  ) {
    if (root.url !== undefined) this.client = new SiteClient(root.url, wait, io);
    else this.outage = { kind: 'refused', why: `its address is not known, since ${root.unknown}` };
    this.rules = new ArticleRules(this.visibleArticles(), catalog);
  }

  /** Reads the site's feeds and sitemaps, for the first time or after a wait. */
  async read(): Promise<void> {
    if (!this.client) return;
    this.client.forget();
    const contents = await readContents(this.client, this.io, this.finder?.contents);
    this.outage = 'kind' in contents ? contents : undefined;
    if ('kind' in contents) return;
    this.finder = new PageFinder(contents, [...this.files.values()], (path) => this.catalog.collectionOf(path));
    this.rules = new ArticleRules(this.visibleArticles(), this.catalog, this.finder.listed);
  }

  async locate(file: SourceFile): Promise<Location> {
    const { article, isNew } = file;
    const verdict = this.catalog.areGuesses ? this.rules.verdictOn(article) : 'yes';
    const outage = this.feedOutage(article);
    // The feed says which folders hold the articles, so while it cannot be read a file is neither ruled out nor in.
    const dependsOnFeed = this.catalog.areGuesses && (verdict !== 'yes' || !this.rules.isInSureFolder(article.path));
    if (outage && dependsOnFeed) return { kind: 'not-yet', miss: outage, isOfSite: true };
    // The feed has had its chance to name a file that is not new.
    if (verdict === 'no' || (verdict === 'if-in-feed' && (!isNew || article.url))) return { kind: 'not-an-article' };
    if (article.url) return { kind: 'stated' };

    const answer = this.outage ?? (await this.finder!.find(file, this.client!));
    if (answer.kind === 'down') return { kind: 'not-yet', miss: answer, isOfSite: true };
    if (verdict === 'if-in-feed') return { kind: 'not-listed', hasPage: answer.kind === 'found' };
    if (answer.kind === 'found') return answer;
    if (this.outage || answer.kind === 'bot-check') return { kind: 'unknown', miss: answer, isOfSite: true };
    if (verdict === 'if-published' && !file.isRemoved) return { kind: 'not-listed', hasPage: false };
    const { limitsPassed } = this.finder!.contents;
    if (answer.kind !== 'too-large' && limitsPassed.length === 0) return { kind: 'not-yet', miss: answer };
    return { kind: 'unknown', miss: { kind: 'too-large', why: [...limitsPassed, answer.why].join(', and ') } };
  }

  leavesOut(path: string): boolean {
    const article = this.files.get(path)?.article;
    return article !== undefined && !article.hidden && this.rules.verdictOn(article) !== 'yes';
  }

  private feedOutage({ date }: Article): Miss | undefined {
    if (this.outage) return this.outage.kind === 'down' ? this.outage : undefined;
    // One broken address may stay broken, and must not hold up every page of the site for good.
    const mayBeInFeed = !this.rules.areFromFeed && (date !== undefined || this.rules.chosen.length === 0);
    return mayBeInFeed ? this.finder?.contents.partialOutage : undefined;
  }

  /** A version with the URLs that it would have had, given that the file's page is now at `url`. */
  withUrls(version: Version, file: SourceFile, url: string): Version {
    const { article } = version;
    if (article.url) return version;
    const { root } = this.client!;
    const hasOtherRoot = article.siteRoot !== undefined && article.siteRoot !== file.article.siteRoot;
    const underPresentRoot = this.finder!.routes.urlsOf(article, file, url);
    const belowRoot = hasOtherRoot ? underPresentRoot.filter((each) => each.startsWith(root)) : [];
    const urls = [...belowRoot.map((each) => article.siteRoot + each.slice(root.length)), ...underPresentRoot];
    const others = urls.filter((each) => addressKey(each) !== addressKey(url));
    const mayBeSame = urls.length === 0 || others.length < urls.length;
    const formerUrls = [...article.formerUrls, ...others];
    const siteRoot = hasOtherRoot ? article.siteRoot : root;
    return { ...version, article: { ...article, url: mayBeSame ? url : others[0], formerUrls, siteRoot } };
  }

  /** The URLs of the other articles whose files this one's text links to, by their paths. */
  async linkedUrls(article: Article): Promise<Record<string, string>> {
    const urls: Record<string, string> = {};
    for (const path of this.catalog.linkedFiles(article)) {
      const file = this.files.get(path);
      const answer = file && !file.isRemoved && !file.article.url && (await this.finder!.find(file, this.client!));
      if (answer && answer.kind === 'found') urls[path] = answer.url;
    }
    return urls;
  }

  /** Whether a post that links here may belong to an article other than this file. */
  async hasOtherArticleAt(link: string, file: SourceFile): Promise<boolean> {
    // A post may link to the same path on a host that the site has left, and that host is not asked.
    const url = onOrigin(unwrap(link), this.client!.root);
    if (!this.outage && this.finder!.othersExpectedAt(url, file).length > 0) return true;
    const page = this.outage ?? (await this.client!.getPage(url));
    if (page.kind === 'page') return this.finder!.isPageOfAnother(page, file);
    if (!this.outage && page.kind !== 'down' && page.kind !== 'bot-check') return false;
    const cause = `The site cannot tell whether another article lives at ${link}, since ${page.why}`;
    throw new Problem(cause, 'Re-run once the site answers, or let the next push catch up');
  }

  private visibleArticles(): Article[] {
    return [...this.files.values()].map(({ article }) => article).filter(({ hidden }) => !hidden);
  }
}
