import { lazily } from '../../base/lazily.js';
import { urlKey } from '../../base/url-key.js';
import { likelyAddresses, translationAddresses, usualAddresses } from './candidates.js';
import type { Miss } from './client.js';
import type { Contents } from './contents.js';
import { Directory } from './directory.js';
import { hasLittleText, showsText, showsTitle, showsWholeText, textFit, type Mention } from './evidence.js';
import { Lookup } from './lookup.js';
import type { WebPage } from './page.js';
import { Routes } from './routes.js';
import { versionsOf, type SourceFile } from './source-file.js';
import { titleLetters } from './words.js';

export interface Found {
  kind: 'found';
  url: string;
  mention: Mention;
  /** The page's `og:image`. */
  image?: string;
  /** Whether the site shows an earlier version, and the next deploy may give the article another address. */
  mayMove: boolean;
}

export type Finding = Found | Miss;
export type ReadPage = (url: string) => Promise<WebPage | Miss>;

const MAX_PAGES_FOR_A_FILE = 5;
/** A page that is the home page with this much added, such as the address that was asked for, is still the home page. */
const MOST_ADDED_TO_HOME = 0.25;
const NOT_LISTED: Miss = { kind: 'absent', why: 'nothing in its feed, sitemap or links has this title or name' };

/** Finds the page of each file, on the site as it was at one reading of its contents. */
export class Locator {
  readonly directory: Directory;
  readonly routes: Routes;
  private readonly filesByTitle = new Lookup<SourceFile>();
  private readonly filesByPredictedUrl = lazily(() => this.predictAll());

  /** `files` are all that may have a page, so that none is given the page of another. */
  constructor(
    readonly contents: Contents,
    private readonly files: SourceFile[],
    private readonly folderOf: (path: string) => string,
  ) {
    this.directory = new Directory(contents);
    this.routes = new Routes(this.directory, files, folderOf);
    for (const file of files) this.filesByTitle.add(titlesOf(file), file);
  }

  /** Reads the likeliest pages until one is the file's. */
  async find(file: SourceFile, readPage: ReadPage): Promise<Finding> {
    const { root, items, pages } = this.contents;
    const { article } = file;
    const usual = usualAddresses(article, this.folderOf(article.path), root);
    const queue = likelyAddresses(file, this.directory, this.routes);
    let firstMiss: Miss | undefined = queue.length === 0 ? NOT_LISTED : undefined;
    // Some sites have no feed or sitemap, and draw their links in the browser.
    if (queue.length + items.length + pages.length === 0) queue.push(...usual);

    const tried = new Set<string>();
    while (queue.length > 0 && tried.size < MAX_PAGES_FOR_A_FILE) {
      const { url, mention } = queue.shift()!;
      if (tried.has(urlKey(url))) continue;
      tried.add(urlKey(url));
      const page = await readPage(url);
      const finding = 'kind' in page ? page : this.judge(page, file, mention);
      // A likelier page that cannot be read for now may be the right one.
      if (finding.kind === 'found' || finding.kind === 'down') return finding;
      firstMiss ??= finding;
      if (!('kind' in page)) queue.unshift(...translationAddresses(article, page, root));
      // A feed can be built with other addresses than the pages have.
      else if (mention === 'feed') queue.push(...usual);
    }
    return firstMiss ?? NOT_LISTED;
  }

  /** Accepts or refuses a page as the file's page from now on. */
  private judge(page: WebPage, file: SourceFile, mention: Mention): Finding {
    const { url } = page;
    const whyNot = this.whyNotPageOf(page, file, mention) ?? this.whyInDoubt(url, file, mention);
    if (whyNot) return { kind: 'absent', why: `${url} ${whyNot}` };

    // A page with a new title was built after the change, so only an earlier title leaves room for a move.
    const moves = (file.isRemoved ? [] : file.earlier)
      .filter(({ title }) => showsTitle(page, title))
      .map((former) => this.routes.movesFrom(url, former, file.article));
    // If a move that is only probable has not come by the next run, the site may well never make it.
    const awaitsMove = moves.includes('yes') || (moves.includes('probably') && !file.isCatchingUp);
    if (awaitsMove) return { kind: 'absent', why: `the site still has it at its former address, ${url}` };
    return { kind: 'found', url, mention, image: page.image, mayMove: moves.some((move) => move !== 'no') };
  }

  /** Whether a page is that of another published file, or of something else that has this file's title. */
  isPageOfAnother(page: WebPage, file: SourceFile): boolean {
    if (this.isHomePage(page, 'list')) return false;
    const isPageOf = (each: SourceFile): boolean => this.whyNotPageOf(page, each, 'list') === undefined;
    const titled = this.filesByTitle.get([...page.titles, ...page.headings]);
    if (titled.includes(file)) return !isPageOf(file);
    return titled.some((other) => !other.isRemoved && isPageOf(other));
  }

  /** Why a page shows no version of this file, as words to follow its address. */
  private whyNotPageOf(page: WebPage, file: SourceFile, mention: Mention): string | undefined {
    if (this.isHomePage(page, mention)) return 'shows the home page';
    if (!this.directory.mayBePageOf(page.url, file.article)) return 'is not the page of an article';

    const titled = versionsOf(file).filter(({ title }) => showsTitle(page, title));
    if (titled.length === 0) return 'has another title';
    const mayBeNamesake = this.mayBeOlderNamesake(page.url, file);
    if (!titled.some((version) => showsText(page, version, mention, mayBeNamesake)))
      return 'has this title, but another text';
    if (mention !== 'feed' && this.listsArticles(page, file)) return 'shows other articles too';
    const owner = this.ownerOf(page, file);
    return owner === file ? undefined : `is the page of ${owner.article.path}`;
  }

  private isHomePage({ letters }: WebPage, mention: Mention): boolean {
    const { homeLetters } = this.contents;
    if (homeLetters === undefined || mention !== 'predicted') return letters === homeLetters;
    return letters.includes(homeLetters) && letters.length - homeLetters.length <= MOST_ADDED_TO_HOME * letters.length;
  }

  /** A page can show an article's title and text by chance, so one that breaks the site's pattern needs more. */
  private whyInDoubt(url: string, file: SourceFile, mention: Mention): string | undefined {
    if (!this.breaksPattern(url, file)) return undefined;
    if (mention === 'list' && hasLittleText(file.article)) return 'may be another page of the same name';
    // The older article may have another title by now, while the site still shows this one.
    const [older] = file.isNew ? this.othersExpectedAt(url, file) : [];
    return older && `is the page of ${older.article.path}`;
  }

  private mayBeOlderNamesake(url: string, file: SourceFile): boolean {
    if (!file.isNew) return false;
    if (this.directory.hasOtherDate(url, file.article)) return true;
    return !this.directory.isDatedByFeed(url) && this.breaksPattern(url, file);
  }

  private breaksPattern(url: string, file: SourceFile): boolean {
    const predicted = versionsOf(file).flatMap((version) => this.routes.predict(version));
    return predicted.length > 0 && !predicted.some((each) => urlKey(each) === urlKey(url));
  }

  /** The other published files that a rule or the site's pattern puts at this address. */
  othersExpectedAt(url: string, file: SourceFile): SourceFile[] {
    const expected = this.filesByPredictedUrl().get([urlKey(url)]);
    return expected.filter((other) => other !== file);
  }

  private predictAll(): Lookup<SourceFile> {
    const byUrl = new Lookup<SourceFile>();
    for (const file of this.files) {
      if (file.isRemoved) continue;
      const url = file.article.url ?? this.routes.predict(file.article)[0];
      if (url) byUrl.add([urlKey(url)], file);
    }
    return byUrl;
  }

  /** Whether a page that is not named after this file also has the heading and the text of one with another title. */
  private listsArticles(page: WebPage, file: SourceFile): boolean {
    const ownTitles = titlesOf(file);
    if (ownTitles.some((title) => page.titles.has(title))) return false;
    const others = this.filesByTitle.get([...page.headings].filter((title) => !ownTitles.includes(title)));
    return others.some(({ article }) => showsWholeText(page, article));
  }

  /** Of the files whose title a page shows, the one that it fits best. A new file never wins a tie with an old one. */
  private ownerOf(page: WebPage, file: SourceFile): SourceFile {
    const namesakes = this.filesByTitle.get([...titlesOf(file), ...page.titles]);
    if (namesakes.length < 2) return file;
    const ranked = namesakes.flatMap((each) => {
      const versions = versionsOf(each).filter(({ title }) => showsTitle(page, title));
      if (versions.length === 0) return [];
      const rank = [
        Math.max(...versions.map((version) => textFit(page, version))),
        Number(!each.article.hidden),
        Math.max(...versions.map((version) => this.directory.likeness(page.url, version))),
        Number(!each.isNew),
      ];
      return { file: each, rank };
    });
    ranked.sort((a, b) => compareRanks(b.rank, a.rank));
    return ranked[0]?.file ?? file;
  }
}

const titlesOf = (file: SourceFile): string[] => versionsOf(file).flatMap(({ title }) => titleLetters(title));

/** The first number in which two ranks differ decides. */
function compareRanks(one: number[], other: number[]): number {
  const index = one.findIndex((value, position) => value !== other[position]);
  return index < 0 ? 0 : one[index]! - other[index]!;
}
