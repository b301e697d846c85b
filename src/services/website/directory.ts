import { DAY } from '../../base/time.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { strftime } from '../../content/generators/calendar.js';
import { pagePath } from '../../content/generators/folders.js';
import { segmentsBelow } from './addresses.js';
import type { Contents } from './contents.js';
import type { FeedItem } from './lists.js';
import { Lookup } from './lookup.js';
import { languagesOf, nameKeys, nameKeysOf } from './names.js';
import { lettersOf, titleLetters } from './words.js';

/** Copies of the site that are not meant for readers. */
const UNPUBLISHED = /^_?(drafts?|previews?|staging|pr-preview)$/i;
/** What comes before the name on a page that lists articles, as in `/tags/rye/`. */
export const LISTING = /^(tags?|category|categories|topics?|authors?|page)$/i;

/** A site's contents, looked up by what an article is called. */
export class Directory {
  readonly root: string;
  private readonly itemsByTitle = new Lookup<FeedItem>();
  private readonly itemsByName = new Lookup<FeedItem>();
  private readonly urlsByName = new Lookup<string>();
  private readonly dates = new Map<string, number | undefined>();
  /** Each listed address as the site first spells it. */
  private readonly spellings = new Map<string, string>();

  constructor({ root, items, pages, links }: Contents) {
    this.root = root;
    for (const item of items) {
      this.itemsByTitle.add(titleLetters(item.title), item);
      this.itemsByName.add(this.keysOf(item.url), item);
      this.dates.set(urlKey(item.url), item.date);
      this.add(item.url);
    }
    for (const url of pages) this.add(url);
    for (const { url, text } of links) this.urlsByName.add([lettersOf(text)], this.add(url));
  }

  private add(url: string): string {
    const key = urlKey(url);
    const spelling = this.spellings.get(key) ?? url;
    this.spellings.set(key, spelling);
    this.urlsByName.add(this.keysOf(url), spelling);
    return spelling;
  }

  private keysOf(url: string): string[] {
    return nameKeys(segmentsBelow(this.root, url).at(-1) ?? '');
  }

  /** The address as the site lists it, if it does. */
  listed(url: string): string | undefined {
    return this.spellings.get(urlKey(url));
  }

  itemsTitled({ title }: Article): FeedItem[] {
    return this.itemsByTitle.get(titleLetters(title));
  }

  itemsNamed(article: Article): FeedItem[] {
    return this.itemsByName.get(nameKeysOf(article));
  }

  /** The listed addresses that end in the article's slug, name or title, or that a link with its title leads to. */
  urlsNamed(article: Article): string[] {
    return this.urlsByName.get(nameKeysOf(article));
  }

  /** False for the home page, a page of a tag, and a draft or preview that the site builds on the side. */
  mayBePageOf(url: string, { path }: Article): boolean {
    const segments = segmentsBelow(this.root, url);
    const folders = segments.slice(0, -1).filter((segment) => !path.split('/').includes(segment));
    const isListing = LISTING.test(segments.at(-2) ?? '') && folders.includes(segments.at(-2)!);
    return segments.length > 0 && !isListing && !folders.some((segment) => UNPUBLISHED.test(segment));
  }

  /** How well an address goes with a file's path and date. It only orders addresses, and breaks ties. */
  likeness(url: string, article: Article): number {
    const segments = segmentsBelow(this.root, url).map(lettersOf);
    const folders = pagePath(article.path).split('/').map(lettersOf);
    const day = article.wall === undefined ? [] : strftime('%Y %m %d', article.wall).split(' ');
    const languages = languagesOf(article).map(lettersOf);
    const own = new Set([...folders, ...day, ...languages, ...nameKeysOf(article)]);
    const shared = segments.filter((segment) => own.has(segment)).length;
    const unexplained = segments.length - shared;
    // An address without a language is the original's, even if its translation is so far only a copy.
    const lacksLanguage = languages.some((language) => !segments.includes(language));
    return 2 * shared - unexplained - (this.hasOtherDate(url, article) ? 2 : 0) - (lacksLanguage ? 0.5 : 0);
  }

  isDatedByFeed(url: string): boolean {
    return this.dates.get(urlKey(url)) !== undefined;
  }

  /** Whether the feed or the address itself puts the page at another time. Time zones account for a day or two. */
  hasOtherDate(url: string, { date, path }: Article): boolean {
    if (date === undefined) return false;
    const listedDate = this.dates.get(urlKey(url));
    if (listedDate !== undefined) return Math.abs(listedDate - date) > 2 * DAY;
    const year = segmentsBelow(this.root, url).find((segment) => /^(19|20)\d\d$/.test(segment));
    const ownYears = [date - DAY, date + DAY].map((time) => strftime('%Y', time));
    return year !== undefined && !ownYears.includes(year) && !path.includes(year);
  }
}
