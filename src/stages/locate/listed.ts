import { MultiMap } from '../../base/multi-map.js';
import { DAY } from '../../base/time.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { strftime } from '../../content/generators/calendar.js';
import { pagePath } from '../../content/generators/folders.js';
import { segmentsBelow } from '../../services/website/addresses.js';
import type { Contents } from '../../services/website/contents.js';
import { lettersOf, titleLetters } from '../../services/website/letters.js';
import type { FeedItem } from '../../services/website/lists.js';
import { textOfHtml } from '../../services/website/walk.js';
import { lookupKeysOf, openingKey } from './evidence.js';
import { languagesOf, nameKeys, nameKeysOf } from './names.js';

/** Copies of the site that are not meant for readers. */
const UNPUBLISHED = /^_?(drafts?|previews?|staging|pr-preview)$/i;
/** What comes before the name on a page that lists articles, as in `/tags/rye/`. */
export const LISTING = /^(tags?|category|categories|topics?|authors?|page)$/i;

/** Some hosts redirect to lower case, so a page's own address may be spelt otherwise than a list has it. */
export const addressKey = (url: string): string => urlKey(url).toLowerCase();

/** Answers to some questions, the weightiest first. The first answer that differs decides, and higher is better. */
export type Fit = (number | boolean)[];

export function byFit(one: Fit, other: Fit): number {
  const index = one.findIndex((answer, position) => answer !== other[position]);
  return index < 0 ? 0 : Number(other[index]) - Number(one[index]);
}

/** The addresses that a site lists, looked up by what an article is called. */
export class ListedPages {
  readonly root: string;
  private readonly itemsByTitle = new MultiMap<FeedItem>();
  private readonly itemsByName = new MultiMap<FeedItem>();
  private readonly urlsByName = new MultiMap<string>();
  private readonly dates = new Map<string, number | undefined>();
  /** Each listed address as the site first spells it. */
  private readonly spellings = new Map<string, string>();

  constructor({ root, items, pages, links }: Contents) {
    this.root = root;
    for (const item of items) {
      const openings = [item.title, item.summary ?? ''].flatMap((text) => openingKey(lettersOf(textOfHtml(text))));
      this.itemsByTitle.add([...titleLetters(item.title), ...openings], item);
      this.itemsByName.add(this.keysOf(item.url), item);
      this.dates.set(addressKey(item.url), item.date);
      this.add(item.url);
    }
    for (const url of pages) this.add(url);
    for (const { url, text } of links) this.urlsByName.add([lettersOf(text)], this.add(url));
  }

  private add(url: string): string {
    const spelling = this.spellingOf(url) ?? url;
    this.spellings.set(urlKey(url), spelling);
    this.urlsByName.add(this.keysOf(url), spelling);
    return spelling;
  }

  private keysOf(url: string): string[] {
    return nameKeys(segmentsBelow(this.root, url).at(-1) ?? '');
  }

  /** The address as the site lists it, if it does. */
  spellingOf(url: string): string | undefined {
    return this.spellings.get(urlKey(url));
  }

  itemsTitled(article: Article): FeedItem[] {
    return this.itemsByTitle.get(...lookupKeysOf(article));
  }

  itemsNamed(article: Article): FeedItem[] {
    return this.itemsByName.get(...nameKeysOf(article));
  }

  /** The listed addresses that end in the article's slug, name or title, or that a link with its title leads to. */
  urlsNamed(article: Article): string[] {
    return this.urlsByName.get(...nameKeysOf(article));
  }

  /** False for the home page, a page of a tag, and a draft or preview that the site builds on the side. */
  mayBePageOf(url: string, { path }: Article): boolean {
    const segments = segmentsBelow(this.root, url);
    const folders = segments.slice(0, -1).filter((segment) => !path.split('/').includes(segment));
    const isListing = LISTING.test(segments.at(-2) ?? '') && folders.includes(segments.at(-2)!);
    return segments.length > 0 && !isListing && !folders.some((segment) => UNPUBLISHED.test(segment));
  }

  /** This only breaks ties, as between `/rye/` and its copy at `/de/rye/`. */
  fitOf(url: string, article: Article): Fit {
    const segments = segmentsBelow(this.root, url).map(lettersOf);
    const day = article.wall === undefined ? [] : strftime('%Y %m %d', article.wall).split(' ');
    const languages = languagesOf(article).map(lettersOf);
    const own = new Set([
      ...pagePath(article.path).split('/').map(lettersOf),
      ...day,
      ...languages,
      ...nameKeysOf(article),
    ]);
    const foreignCount = segments.filter((segment) => !own.has(segment)).length;
    // An address without a language is the original's, even if its translation is so far only a copy.
    const hasItsLanguage = languages.every((language) => segments.includes(language));
    return [!this.hasOtherDate(url, article), -foreignCount, segments.length, hasItsLanguage];
  }

  bestFirst(urls: string[], article: Article): string[] {
    return urls.toSorted((a, b) => byFit(this.fitOf(a, article), this.fitOf(b, article)));
  }

  isDatedByFeed(url: string): boolean {
    return this.dates.get(addressKey(url)) !== undefined;
  }

  /** Whether the feed or the address itself puts the page at another time. Time zones account for a day or two. */
  hasOtherDate(url: string, { date, path }: Article): boolean {
    if (date === undefined) return false;
    const listedDate = this.dates.get(addressKey(url));
    if (listedDate !== undefined) return Math.abs(listedDate - date) > 2 * DAY;
    const year = segmentsBelow(this.root, url).find((segment) => /^(19|20)\d\d$/.test(segment));
    const ownYears = [date - DAY, date + DAY].map((time) => strftime('%Y', time));
    return year !== undefined && !ownYears.includes(year) && !path.includes(year);
  }
}
