import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { urlKey } from '../../base/url-key.js';
import { BLOG_NAME } from '../../content/generators/folders.js';
import { ifOnSite, segmentsBelow, withoutReferrer, withSubPathMended } from './addresses.js';
import { decode } from './body.js';
import type { Miss, Reply, SiteClient } from './client.js';
import * as limits from './limits.js';
import { parseList, sitemapsInRobots, type FeedItem, type List } from './lists.js';
import type { Link, WebPage } from './page.js';

/** The pages that a site says it has. Every address is on the site's origin. */
export interface Contents {
  root: string;
  /** The feeds and sitemaps that were read. */
  feeds: string[];
  sitemaps: string[];
  items: FeedItem[];
  /** From the sitemaps. */
  pages: string[];
  /** From the home page and the pages just below it. */
  links: Link[];
  /** Some hosts answer with the home page wherever they have no other. */
  home?: Pick<WebPage, 'url' | 'letters'>;
  /** What was left unread for being past a limit: a clause for each limit. */
  limitsPassed: string[];
  /** Why a feed or a sitemap may have been missed, if one could not be read for now. */
  partialOutage?: Miss;
}

const USUAL_FEEDS = ['rss.xml', 'feed.xml', 'atom.xml', 'index.xml', 'feeds/all.atom.xml', 'feed_rss_created.xml'];
/** These are tried last, with the requests that are left. */
const RARER_FEEDS = ['blog/rss.xml', 'feed/feed.xml'];
const USUAL_SITEMAPS = ['sitemap.xml', 'sitemap-index.xml', 'sitemap/sitemap-index.xml', 'sitemap_index.xml'];
const USUAL_BLOG_PAGES = ['blog', 'posts'];
const FEED_LINK = /(\.(xml|rss|atom)|\/(feed|rss|atom)(\.json)?\/?)$/i;
const MAX_NAMED_FEEDS = 5;
const MAX_NAMED_SITEMAPS = 3;
const MAX_BLOG_PAGES = 2;

/** Finds and reads the site's feeds and sitemaps. With `known`, it reads again those that were found before. */
export async function readContents(client: SiteClient, io: Io, known?: Contents): Promise<Contents | Miss> {
  const firstRequest = client.requestCount;
  const home = await client.getHome();
  if (home.kind !== 'page' && home.kind !== 'absent') return home;
  const contents = await new ContentsSearch(client, io, firstRequest).run(
    home.kind === 'page' ? home : undefined,
    known,
  );
  // So GitHub Pages answers before the first deploy, and after the site has been taken down.
  const isEmpty = contents.items.length + contents.pages.length === 0;
  return home.kind === 'absent' && isEmpty ? { kind: 'down', why: home.why } : contents;
}

type Limit = 'addresses' | 'depth' | 'sitemaps' | 'time' | 'size';

class ContentsSearch {
  private readonly contents: Contents;
  private readonly requested = new Set<string>();
  private readonly notedLimits = new Set<Limit>();
  private readonly deadline: number;
  private lastRequest: number;
  private sitemapCount = 0;

  constructor(
    private readonly client: SiteClient,
    private readonly io: Io,
    firstRequest: number,
  ) {
    this.contents = { root: client.root, feeds: [], sitemaps: [], items: [], pages: [], links: [], limitsPassed: [] };
    this.deadline = io.now() + limits.MAX_LISTING_TIME;
    this.lastRequest = firstRequest + limits.MAX_SEARCH_REQUESTS;
  }

  async run(home: WebPage | undefined, known: Contents | undefined): Promise<Contents> {
    this.contents.home = home;
    if (home) await this.takeLinksAndFeeds(home);
    else await this.readHostsHomePage();
    for (const url of [...(known?.feeds ?? []), ...(known?.sitemaps ?? [])]) await this.readList(url);
    if (!this.hasSitemap()) await this.findSitemap(home);
    if (!this.hasFeed()) await this.findFeed();
    if (!this.hasFeed() && !this.hasSitemap()) await this.readTopPages();
    const rarerFeeds = RARER_FEEDS.map((name) => this.contents.root + name);
    await this.readListsUntil(this.hasFeed, rarerFeeds);
    // This is where the standard puts it. But for a site below a path it may well be another site's, so it comes last.
    if (!this.hasSitemap()) await this.readSitemapsInRobots(new URL('/', this.contents.root).href);
    return this.contents;
  }

  private readonly hasFeed = (): boolean => this.contents.feeds.length > 0;
  private readonly hasSitemap = (): boolean => this.contents.sitemaps.length > 0;

  /** A stated address may end in a `/blog/` that has no page. On github.io, what lies above that is another site. */
  private async readHostsHomePage(): Promise<void> {
    const { origin, hostname, pathname } = new URL(this.contents.root);
    if (pathname !== '/' && !hostname.endsWith('.github.io')) await this.readPage(`${origin}/`);
  }

  private async findSitemap(home: WebPage | undefined): Promise<void> {
    await this.readSitemapsInRobots(this.contents.root, home?.sitemaps);
    const usual = USUAL_SITEMAPS.map((name) => this.contents.root + name);
    await this.readListsUntil(this.hasSitemap, usual);
  }

  private async findFeed(): Promise<void> {
    const { root } = this.contents;
    const isBlogPage = (url: string): boolean =>
      segmentsBelow(root, url).some((name) => BLOG_NAME.test(name) || /^archives?$/.test(name));
    const blogPages = this.topPages().filter(isBlogPage).slice(0, MAX_BLOG_PAGES);
    for (const url of blogPages) await this.readPage(url);

    const folders = blogPages.map((url) => url.replace(/(\/index\.html|\.html|\/)$/, ''));
    const besideBlogPages = folders.flatMap((folder) => [`${folder}/rss.xml`, `${folder}.xml`]);
    await this.readListsUntil(this.hasFeed, [...USUAL_FEEDS.map((name) => root + name), ...besideBlogPages]);
  }

  /** A home page that is drawn in the browser has no links, although the blog's own page may have. */
  private async readTopPages(): Promise<void> {
    const known = this.topPages();
    const urls = known.length > 0 ? known : USUAL_BLOG_PAGES.map((name) => this.contents.root + name);
    for (const url of urls) await this.readPage(url);
  }

  /** The known pages just below the root, such as `/blog/`. They may list the articles where the home page does not. */
  private topPages(): string[] {
    const { root, links, pages } = this.contents;
    const found = new Map<string, string>();
    for (const url of [...links.map((link) => link.url), ...pages]) {
      const [name, below] = segmentsBelow(root, url);
      const isTopPage = name !== undefined && below === undefined && !name.includes('.');
      if (isTopPage && !found.has(urlKey(url))) found.set(urlKey(url), url);
    }
    return [...found.values()];
  }

  private async readPage(url: string): Promise<void> {
    const reply = await this.request(url, limits.MAX_PAGE_BYTES);
    const page = reply && (await this.client.asPage(reply));
    if (page?.kind === 'page') await this.takeLinksAndFeeds(page);
  }

  private async takeLinksAndFeeds(page: WebPage): Promise<void> {
    for (const { url, text } of page.links) {
      const own = ifOnSite(url, this.contents.root);
      if (own) this.contents.links.push({ url: withoutReferrer(own), text });
    }
    for (const url of this.own(page.feeds).slice(0, MAX_NAMED_FEEDS)) await this.readList(url);
    const linked = this.own(page.links.map(({ url }) => url).filter((url) => FEED_LINK.test(url)));
    await this.readListsUntil(this.hasFeed, linked.slice(0, MAX_NAMED_FEEDS));
  }

  private async readSitemapsInRobots(folder: string, others: string[] = []): Promise<void> {
    const reply = await this.request(`${folder}robots.txt`, limits.MAX_PAGE_BYTES);
    const named = reply?.kind === 'file' ? sitemapsInRobots(reply.bytes.toString(), reply.url) : [];
    for (const url of this.own([...others, ...named]).slice(0, MAX_NAMED_SITEMAPS)) await this.readList(url);
  }

  private async readListsUntil(isDone: () => boolean, urls: string[]): Promise<void> {
    for (const url of urls) {
      if (isDone()) return;
      await this.readList(url);
    }
  }

  private async readList(url: string, depth = 1): Promise<void> {
    const { contents } = this;
    const reply = await this.request(url, limits.MAX_LIST_BYTES);
    if (reply?.kind === 'down') contents.partialOutage ??= reply;
    if (reply?.kind !== 'file') return;
    const list = parseList(decode(reply.bytes, reply.contentType), reply.url);
    if (list.items.length > 0) contents.feeds.push(url);
    if (depth === 1 && list.pages.length + list.sitemaps.length > 0) contents.sitemaps.push(url);
    this.keep(list);
    await this.readIndex(url, list.sitemaps, depth);
  }

  private keep({ items, pages, isCut }: List): void {
    const { contents } = this;
    const room = Math.max(0, limits.MAX_ADDRESSES - contents.items.length - contents.pages.length);
    if (isCut || items.length + pages.length > room)
      this.notePastLimit('addresses', `it lists more than ${limits.MAX_ADDRESSES} addresses`);
    for (const item of items.slice(0, room)) contents.items.push({ ...item, url: this.client.ownAddress(item.url) });
    for (const url of pages.slice(0, room)) contents.pages.push(this.client.ownAddress(url));
  }

  /** Nikola's index also has a feed for every tag. So sitemaps by name come first, and the first feed is the last. */
  private async readIndex(index: string, entries: string[], depth: number): Promise<void> {
    const isNamedSitemap = (url: string): boolean => /sitemap/i.test(new URL(url).pathname);
    const urls = this.own(entries);
    for (const url of [...urls.filter(isNamedSitemap), ...urls.filter((each) => !isNamedSitemap(each))]) {
      if (depth === limits.MAX_SITEMAP_DEPTH) {
        return this.notePastLimit(
          'depth',
          `${index} is an index of sitemaps more than ${limits.MAX_SITEMAP_DEPTH} deep`,
        );
      }
      if (this.sitemapCount === limits.MAX_SITEMAPS)
        return this.notePastLimit('sitemaps', `it has more than ${limits.MAX_SITEMAPS} sitemaps`);
      this.sitemapCount++;
      // This one was not searched for, so it does not count against the search.
      this.lastRequest++;
      await this.readList(url, depth + 1);
      if (!isNamedSitemap(url) && this.contents.feeds.includes(url)) return;
    }
  }

  /** Each address is requested once, and none after the requests or the time have run out. */
  private async request(url: string, maxBytes: number): Promise<Reply | undefined> {
    if (this.requested.has(url) || this.client.requestCount >= this.lastRequest) return undefined;
    if (this.io.now() > this.deadline) {
      const why = `its feeds and sitemaps take more than ${limits.MAX_LISTING_TIME / SECOND} s to read`;
      this.notePastLimit('time', why);
      return { kind: 'down', why };
    }
    this.requested.add(url);
    const reply = await this.client.get(url, maxBytes);
    if (reply.kind === 'too-large') this.notePastLimit('size', reply.why);
    return reply;
  }

  private notePastLimit(limit: Limit, why: string): void {
    if (!this.notedLimits.has(limit)) this.contents.limitsPassed.push(why);
    this.notedLimits.add(limit);
  }

  /** Those of these addresses that are on the site. */
  private own(urls: string[]): string[] {
    const { root } = this.contents;
    const onSite = urls.flatMap((url) => ifOnSite(url, root) ?? []);
    return [...new Set(onSite.flatMap((url) => withSubPathMended(url, root)))];
  }
}
