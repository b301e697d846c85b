import { lazily } from '../../base/lazily.js';
import { MultiMap } from '../../base/multi-map.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { nameOf, withoutExtension } from '../../content/generators/paths.js';
import { literally, underRoot } from '../../content/generators/urls.js';
import { ifOnSite, pathBelow, withSubPathMended } from '../../services/website/addresses.js';
import type { Miss, SiteClient } from '../../services/website/client.js';
import type { Contents } from '../../services/website/contents.js';
import type { WebPage } from '../../services/website/page.js';
import {
  hasLittleText,
  isNamedAfter,
  isNearlyHome,
  LEAST_SHARE,
  lookupKeysOf,
  mayShowTitle,
  showsText,
  SURE_SHARE,
  textFit,
} from './evidence.js';
import { addressKey, byFit, ListedPages } from './listed.js';
import { fileNameOf, languagesOf, slugOf, titlesOf } from './names.js';
import { Routes } from './routes.js';
import { versionsOf, type SourceFile } from './source-file.js';

/** How the site pointed us to an address. By `pattern`, it did not at all. */
export type Source = 'feed' | 'pattern' | 'list';

export interface Found {
  kind: 'found';
  url: string;
  /** The address that was asked for, which may have redirected. */
  requested: string;
  source: Source;
  /** The page's `og:image`. */
  image?: string;
  /** Whether the site shows an earlier version, and the next deploy may give the article another address. */
  mayMove: boolean;
}

type Candidate = [url: string, source: Source];

const MAX_PAGES_FOR_A_FILE = 5;
const MAX_NAMESAKES = 50;
const NOT_LISTED: Miss = { kind: 'absent', why: 'nothing in its feed, sitemap or links has this title or name' };

/** Finds the page of each file, on the site as it was at one reading of its contents. */
export class PageFinder {
  readonly listed: ListedPages;
  readonly routes: Routes;
  private readonly filesByTitle = new MultiMap<SourceFile>();
  private readonly filesByExpectedUrl = lazily(() => {
    const byUrl = new MultiMap<SourceFile>();
    for (const file of this.files.filter(({ isRemoved }) => !isRemoved)) {
      const url = file.article.url ?? this.routes.predict(file.article)[0];
      if (url) byUrl.add([addressKey(url)], file);
    }
    return byUrl;
  });

  /** `files` are all that may have a page, so that none is given the page of another. */
  constructor(
    readonly contents: Contents,
    private readonly files: SourceFile[],
    private readonly folderOf: (path: string) => string,
  ) {
    this.listed = new ListedPages(contents);
    this.routes = new Routes(this.listed, files, folderOf);
    for (const file of files) this.filesByTitle.add(versionsOf(file).flatMap(lookupKeysOf), file);
  }

  /** Reads the likeliest pages until one is the file's. */
  async find(file: SourceFile, client: SiteClient): Promise<Found | Miss> {
    const { root, items, pages } = this.contents;
    const usual = usualAddresses(file.article, this.folderOf(file.article.path), root);
    const queue = versionsOf(file).flatMap((version) => this.candidatesFor(version));
    let firstMiss: Miss | undefined = queue.length === 0 ? NOT_LISTED : undefined;
    // Some sites have no feed or sitemap, and draw their links in the browser.
    if (queue.length + items.length + pages.length === 0) queue.push(...usual);

    const tried = new Set<string>();
    while (queue.length > 0 && tried.size < MAX_PAGES_FOR_A_FILE) {
      const [url, source] = queue.shift()!;
      if (tried.has(urlKey(url))) continue;
      tried.add(urlKey(url));
      const page = await client.getPage(url);
      const answer = page.kind === 'page' ? this.judge(page, file, [url, source]) : page;
      // A likelier page that cannot be read for now may be the right one.
      if (answer.kind === 'found' || answer.kind === 'down' || answer.kind === 'bot-check') return answer;
      firstMiss ??= answer;
      if (page.kind === 'page') queue.unshift(...translationAddresses(file.article, page, root));
      // A feed can be built with other addresses than the pages have.
      else if (source === 'feed') queue.push(...usual);
    }
    return firstMiss ?? NOT_LISTED;
  }

  /** The feed's addresses for its title, then the pattern's, then those with its name in the sitemap and the links. */
  private candidatesFor(article: Article): Candidate[] {
    const { listed, routes } = this;
    const from = (source: Source, urls: string[]): Candidate[] =>
      listed.bestFirst(urls.slice(0, MAX_NAMESAKES), article).flatMap((written) => {
        const url = listed.spellingOf(written);
        const urls = listed.mayBePageOf(written, article) ? withSubPathMended(url ?? written, listed.root) : [];
        return urls.map((each): Candidate => [each, source === 'pattern' && url ? 'list' : source]);
      });
    const inFeed = listed.itemsTitled(article).map(({ url }) => url);
    return [
      ...from('feed', inFeed),
      ...from('pattern', routes.predict(article).slice(0, 2)),
      ...from('list', listed.urlsNamed(article)),
    ];
  }

  /** Accepts or refuses a page as the file's page from now on. */
  private judge(page: WebPage, file: SourceFile, [requested, source]: Candidate): Found | Miss {
    const { url, image } = page;
    const whyNot = this.whyNotPageOf(page, file, source) ?? this.whyInDoubt(url, file, source);
    if (whyNot) return { kind: 'absent', why: `${url} ${whyNot}` };

    // A page with a new title was built after the change, so only an earlier title leaves room for a move.
    const spelling = addressKey(url) === addressKey(requested) ? requested : url;
    const moves = (file.isRemoved ? [] : file.earlier)
      .filter((former) => mayShowTitle(page, former))
      .map((former) => this.routes.movesFrom(spelling, former, file.article));
    // If a move that is only probable has not come by the next run, the site may well never make it.
    const awaitsMove = moves.includes('yes') || (moves.includes('probably') && !file.isCatchingUp);
    if (awaitsMove) return { kind: 'absent', why: `the site still has it at its former address, ${url}` };
    return { kind: 'found', url, requested: spelling, source, image, mayMove: moves.some((move) => move !== 'no') };
  }

  /** Whether a page is that of another published file, or of something else that has this file's title. */
  isPageOfAnother(page: WebPage, file: SourceFile): boolean {
    if (page.letters === this.contents.home?.letters) return false;
    const isPageOf = (each: SourceFile): boolean => this.whyNotPageOf(page, each, 'list') === undefined;
    const titled = this.filesByTitle.get(...page.titles, ...page.headings);
    if (titled.includes(file)) return !isPageOf(file);
    return titled.some((other) => !other.isRemoved && isPageOf(other));
  }

  /** The other published files that a rule or the site's pattern puts at this address. */
  othersExpectedAt(url: string, file: SourceFile): SourceFile[] {
    const expected = this.filesByExpectedUrl().get(addressKey(url));
    return expected.filter((other) => other !== file);
  }

  /** Why a page shows no version of this file, as words to follow its address. */
  private whyNotPageOf(page: WebPage, file: SourceFile, source: Source): string | undefined {
    const { home } = this.contents;
    const isHome =
      page.letters === home?.letters || (source === 'pattern' && home?.letters && isNearlyHome(page, home.letters));
    // A comic's home page often leads to its latest page.
    if (isHome && !(page.url === home?.url && isNamedAfter(page, file.article))) return 'shows the home page';
    if (!this.listed.mayBePageOf(page.url, file.article)) return 'is not the page of an article';

    const titled = versionsOf(file).filter((version) => mayShowTitle(page, version));
    if (titled.length === 0) return 'has another title';
    const mayBeNamesake = this.mayBeOlderNamesake(page.url, file);
    // An article of nothing but pictures has no text to show, so it needs the site's own word for the address.
    const isShown = (version: Article): boolean =>
      showsText(page, version, mayBeNamesake ? SURE_SHARE : LEAST_SHARE) ?? (source !== 'pattern' && !mayBeNamesake);
    if (!titled.some(isShown)) return 'has this title, but another text';
    if (source !== 'feed' && this.listsArticles(page, file)) return 'shows other articles too';
    const owner = this.ownerOf(page, file);
    return owner === file ? undefined : `is the page of ${owner.article.path}`;
  }

  /** A page can show an article's title and text by chance, so one that breaks the site's pattern needs more. */
  private whyInDoubt(url: string, file: SourceFile, source: Source): string | undefined {
    if (!this.breaksPattern(url, file)) return undefined;
    if (source === 'list' && hasLittleText(file.article)) return 'may be another page of the same name';
    // The older article may have another title by now, while the site still shows this one.
    const [older] = file.isNew ? this.othersExpectedAt(url, file) : [];
    return older && `is the page of ${older.article.path}`;
  }

  private mayBeOlderNamesake(url: string, file: SourceFile): boolean {
    if (!file.isNew) return false;
    if (this.listed.hasOtherDate(url, file.article)) return true;
    return !this.listed.isDatedByFeed(url) && this.breaksPattern(url, file);
  }

  private breaksPattern(url: string, file: SourceFile): boolean {
    const predicted = versionsOf(file).flatMap((version) => this.routes.predict(version));
    return predicted.length > 0 && !predicted.some((each) => addressKey(each) === addressKey(url));
  }

  /** Whether a page that is not named after this file also has the heading and the text of one with another title. */
  private listsArticles(page: WebPage, file: SourceFile): boolean {
    const ownTitles = versionsOf(file).flatMap(titlesOf);
    if (ownTitles.some((title) => page.titles.has(title))) return false;
    const others = this.filesByTitle.get(...[...page.headings].filter((title) => !ownTitles.includes(title)));
    return others.some(({ article }) => showsText(page, article, SURE_SHARE));
  }

  /** Of the files whose title a page shows, the one that it fits best. A new file never wins a tie with an old one. */
  private ownerOf(page: WebPage, file: SourceFile): SourceFile {
    const namesakes = this.filesByTitle.get(...versionsOf(file).flatMap(lookupKeysOf), ...page.titles);
    if (namesakes.length < 2) return file;
    const fits = namesakes.flatMap((each) =>
      versionsOf(each)
        .filter((version) => mayShowTitle(page, version))
        .map((version) => {
          const byAddress = this.listed.fitOf(page.url, version);
          return { file: each, fit: [textFit(page, version), !each.article.hidden, ...byAddress, !each.isNew] };
        }),
    );
    return fits.sort((a, b) => byFit(a.fit, b.fit))[0]?.file ?? file;
  }
}

/** Where most sites would have the file, going by its name and the folder that holds its kind. */
function usualAddresses(article: Article, collection: string, root: string): Candidate[] {
  const ownFolder = nameOf(collection.slice(0, -1)).replace(/^_/, '');
  const name = slugOf(article) ?? fileNameOf(article);
  // A slug with folders in it is most often the whole path.
  const folders = new Set([...(name.includes('/') ? [''] : []), ownFolder, 'blog', 'posts', '']);
  return [...folders].map((folder) => [underRoot(root, literally(`${folder}/${name}`)), 'pattern']);
}

/**
 * A translation is often in no list that the home page names. The original's page may declare it, and otherwise it is
 * usually at the same path below a folder for its language. Quarto keeps the name of a file such as `index.fr.qmd`.
 */
function translationAddresses(article: Article, page: WebPage, root: string): Candidate[] {
  const languages = languagesOf(article);
  const declared = page.translations
    .filter(({ language }) => languages.includes(language) || languages.includes(language.split('-')[0]!))
    .flatMap(({ url }) => ifOnSite(url, root) ?? []);
  if (declared.length > 0) return declared.map((url) => [url, 'list']);
  const path = pathBelow(root, page.url);
  const urls = languages
    .filter((language) => !path.toLowerCase().split('/').includes(language))
    .map((language) => underRoot(root, literally(`${language}/${path}`)));
  const name = withoutExtension(nameOf(article.path));
  if (/^index\.[\w-]+$/.test(name)) urls.push(new URL(`${name}.html`, page.url).href);
  return urls.map((url) => [url, 'pattern']);
}
