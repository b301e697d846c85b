import { TYPES_BESIDES_LINK } from '../../services/tumblr/blocks.js';
import type { Listings } from '../../services/tumblr/listings.js';
import { tagKey } from '../../services/tumblr/tags.js';
import type { Period, Timeline } from '../../services/tumblr/timeline.js';
import type { Clues } from './clues.js';

// In seconds.
const HOUR = 3600;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;

/** A period with more pages than this is too expensive to read whole. */
const MAX_PAGES_READ_WHOLE = 50;
/** Most periods end within a few pages, which spares the call that measures them. */
const PAGES_BEFORE_MEASURING = 3;
/** With articles from more weeks than this, listings of one type reach their dates in fewer calls than the whole blog. */
const FEW_WEEKS = 3;
/** With more articles than this still missing, a call for each is too expensive. */
const MANY_MISSING = 50;
/** Those besides `link` that a post can have without the author's additions. */
const TYPES_THAT_WE_WRITE = ['photo', 'video', 'audio', 'chat'];

/** Reads the blog where articles' posts would be, in as few calls as it can. Whatever a page shows serves every article. */
export class Search {
  private readonly articles: Clues[];

  /** `now` is in seconds. */
  constructor(
    private readonly listings: Listings,
    articles: Clues[],
    private readonly now: number,
  ) {
    const latestDate = ({ dates }: Clues): number => Math.max(0, ...dates);
    this.articles = articles.toSorted((a, b) => latestDate(b) - latestDate(a));
  }

  /** Once this has succeeded, an article whose post is not found has none. */
  async run(): Promise<void> {
    // A new article's post may move from the queue to the blog just now. Read in that order, it cannot slip through.
    if (this.articles.some(({ isNew }) => isNew)) await this.readDraftsAndQueue();
    await this.readAroundDates();
    await this.readDraftsAndQueue();
    await this.readSinceDates();
  }

  private missing(): Clues[] {
    return this.articles.filter((article) => !article.isFound());
  }

  private readDraftsAndQueue(): Promise<void> {
    return this.listings.readDraftsAndQueue(() => this.articles.every((article) => article.isFound()));
  }

  /** Nearly every post is close to its article's date. */
  private async readAroundDates(): Promise<void> {
    if (this.spansManyWeeks()) await this.readLinksAndPhotos();
    const worthOwnCalls = await this.worthOwnCalls();
    await this.readOnePageOfAnyType(worthOwnCalls);
    await this.readLinksPastCrowdedPages();
    await this.readExactSeconds(worthOwnCalls);
  }

  private spansManyWeeks(): boolean {
    const weeks = new Set(this.articles.flatMap(({ dates }) => dates.map((date) => Math.floor(date / WEEK))));
    return weeks.size > FEW_WEEKS;
  }

  /** These two listings cover the most days in a call. */
  private async readLinksAndPhotos(): Promise<void> {
    await this.readNear(this.articles, this.listings.published({ type: 'link' }), 2);
    const withBody = this.missing().filter(({ hasBody }) => hasBody);
    await this.readNear(withBody, this.listings.published({ type: 'photo' }), 1);
  }

  /** Where many are missing, only those whose posts no listing by type would show. */
  private async worthOwnCalls(): Promise<Clues[]> {
    if (this.missing().length <= MANY_MISSING) return this.missing();
    // Its tags are no help: the author may have removed them, and the first release gave none for categories.
    const hasUnknownType = ({ hasBody, isPrivate }: Clues): boolean => hasBody && !isPrivate;
    const hasReadEveryType = await this.readEveryType(this.missing().filter(hasUnknownType));
    return this.missing().filter((article) => article.isPrivate || (hasUnknownType(article) && !hasReadEveryType));
  }

  /** Resolves to false as soon as that proves more expensive than a call for each article. */
  private async readEveryType(articles: Clues[]): Promise<boolean> {
    const maxPages = Math.floor(articles.length / TYPES_BESIDES_LINK.length);
    const period: Period = [Math.min(...articles.map((article) => periodSince(article)[0])), Infinity];
    for (const type of TYPES_BESIDES_LINK) {
      const timeline = this.listings.published({ type });
      await timeline.read(period, () => false, maxPages);
      if (!timeline.covers(period)) return false;
    }
    return true;
  }

  private readOnePageOfAnyType(articles: Clues[]): Promise<void> {
    return this.readNear(articles, this.listings.published(), 1);
  }

  /** On a busy day, one page of any type does not reach back to the article's date. */
  private readLinksPastCrowdedPages(): Promise<void> {
    return this.readNear(this.missing(), this.listings.published({ type: 'link' }), 2);
  }

  /** The very second to which a post would have been backdated. */
  private async readExactSeconds(articles: Clues[]): Promise<void> {
    for (const article of articles.filter((one) => !one.isFound())) {
      for (const date of article.dates) await this.read(article, this.listings.published(), [date, date]);
    }
  }

  /** A post is backdated to its article's date, or else made within a day of it. */
  private async readNear(articles: Clues[], timeline: Timeline, maxPages: number): Promise<void> {
    for (const article of articles) {
      for (const date of article.dates) {
        const end = date + DAY + HOUR;
        await this.read(article, timeline, [date - DAY, end >= this.now ? Infinity : end], maxPages);
      }
    }
  }

  private async read({ url }: Clues, timeline: Timeline, period: Period, maxPages?: number): Promise<void> {
    if (this.listings.published().covers(period)) return;
    // A post at a former URL does not end the reading, because one at the present URL would go before it.
    await timeline.read(period, () => this.listings.postsAt(url).length > 0, maxPages);
  }

  /** A post made by hand can be years younger than its article. */
  private async readSinceDates(): Promise<void> {
    const all = this.listings.published();
    const uses = countTags(this.articles);
    let pagesBeforeMeasuring = all.knowsTimeAfterPages(MAX_PAGES_READ_WHOLE) ? 0 : PAGES_BEFORE_MEASURING;
    for (const article of this.articles) {
      const period = periodSince(article);
      const isDone = (): boolean => article.isFound() || all.covers(period);
      for (; pagesBeforeMeasuring > 0 && !isDone(); pagesBeforeMeasuring--) await all.read(period, isDone, 1);
      if (isDone()) continue;

      const tooFar = await all.timeAfterPages(MAX_PAGES_READ_WHOLE);
      if (tooFar === -Infinity || tooFar < period[0]) {
        await all.read(period, isDone);
        continue;
      }
      await this.listings.published({ type: 'link' }).read(period, isDone);
      // The tag that most articles share, so that one listing serves them all.
      const [tag] = article.tags.map(tagKey).sort((a, b) => uses.get(b)! - uses.get(a)!);
      if (article.hasBody && tag) await this.listings.published({ tag }).read(period, isDone);
      else if (article.hasBody) await this.readLatestOfEachType(period, isDone);
    }
  }

  /** A post that came out of Tumblr's queue is far from its article's date, and without tags only its type narrows it down. */
  private async readLatestOfEachType([start]: Period, isDone: () => boolean): Promise<void> {
    for (const type of TYPES_THAT_WE_WRITE) {
      const timeline = this.listings.published({ type });
      await timeline.read([start, Infinity], isDone, timeline.covers([this.now, Infinity]) ? 0 : 1);
      if (isDone() || timeline.covers([start, Infinity])) continue;
      await timeline.read([Math.max(start, await timeline.timeAfterPages(MAX_PAGES_READ_WHOLE)), Infinity], isDone);
    }
  }
}

/** From a little before the article's earliest date until now. */
const periodSince = ({ dates }: Clues): Period => [
  dates.length > 0 ? Math.min(...dates) - 2 * DAY : -Infinity,
  Infinity,
];

function countTags(articles: Clues[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const tag of articles.flatMap(({ tags }) => tags.map(tagKey))) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  return uses;
}
