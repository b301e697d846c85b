import { absoluteUrl, ifOnSite, segmentsBelow } from './addresses.js';
import { lettersOf, titleLetters } from './letters.js';
import { walkMarkup, type Attributes } from './walk.js';

export interface Link {
  url: string;
  text: string;
}

/** What is kept of a page of the site. Every address in it is absolute, and may be on any host. */
export interface WebPage {
  kind: 'page';
  url: string;
  /** What it calls itself in `<title>` or `og:title`, as `titleLetters` gives them. */
  titles: Set<string>;
  /** Its `h1` to `h3` headings, in the same form, except those that are links to other pages of the site. */
  headings: Set<string>;
  /** Its visible text, as `lettersOf` gives it. */
  letters: string;
  links: Link[];
  feeds: string[];
  sitemaps: string[];
  translations: { language: string; url: string }[];
  /** Its `og:image`. */
  image?: string;
  /** Where it sends the browser at once, which is how a static host redirects. */
  refreshesTo?: string;
}

/** An element whose text is being read. `link` is where the link that it starts in leads. */
interface OpenElement {
  text: string;
  link?: string;
}

const UNSEEN = new Set(['script', 'style', 'title']);
const HEADINGS = ['h1', 'h2', 'h3'];
const LONGEST_KEPT_TEXT = 1000;
const LONGEST_TEXT = 2_000_000;
const MAX_LINKS = 20_000;
/** An `h1` may hold more than the title, such as the reading time, in one of these. */
const HEADING_PARTS = new Set(['small', 'span', 'time', 'sup', 'div']);
/** Marks where such an element starts or ends. It counts as white space. */
const PART_BREAK = '\u2029';
const MAX_TITLE_PARTS = 8;
const TITLE_SEPARATOR = /\s[-–—/~>«<]+\s|[|｜·•»›—]|:+\s|：/;

export function parsePage(html: string, url: string): WebPage {
  const page: WebPage = {
    kind: 'page',
    url,
    titles: new Set(),
    headings: new Set(),
    letters: '',
    links: [],
    feeds: [],
    sitemaps: [],
    translations: [],
  };
  const reading = new Map<string, OpenElement>();
  let base = url;
  let visibleText = '';
  const breakHeadingAt = (name: string): void => {
    const heading = reading.get('h1');
    if (heading && HEADING_PARTS.has(name) && heading.text.length < LONGEST_KEPT_TEXT) heading.text += PART_BREAK;
  };

  walkMarkup(html, 'html', {
    enter(name, attributes, open) {
      breakHeadingAt(name);
      // An icon's <title> is not the page's.
      if (name === 'title' && open.includes('svg')) return;
      if (name === 'a') reading.set(name, { text: '', link: absoluteUrl(attributes.href ?? '', base) });
      else if (HEADINGS.includes(name) || name === 'title') reading.set(name, { text: '' });
      else if (name === 'base') base = absoluteUrl(attributes.href ?? '', url) ?? base;
      else if (name === 'meta') readMeta(page, attributes, base);
      else if (name === 'link') readLink(page, attributes, base);
    },
    text(text, open) {
      const parent = open.at(-1) ?? '';
      if (!UNSEEN.has(parent) && visibleText.length < LONGEST_TEXT) visibleText += text;
      for (const [name, element] of reading) {
        const belongs = name === parent || !UNSEEN.has(parent);
        if (!belongs || element.text.length >= LONGEST_KEPT_TEXT) continue;
        if (element.text.trim() === '') element.link = reading.get('a')?.link;
        element.text += text;
      }
    },
    leave(name) {
      breakHeadingAt(name);
      const element = reading.get(name);
      if (!element) return;
      reading.delete(name);
      if (name === 'a') addLink(page, element);
      else if (name === 'title') addTitleWithSiteName(page, element.text);
      else addHeading(page, element);
    },
  });
  page.letters = lettersOf(visibleText.slice(0, LONGEST_TEXT));
  return page;
}

function addLink(page: WebPage, { text, link }: OpenElement): void {
  if (link && page.links.length < MAX_LINKS) page.links.push({ url: link, text });
}

/** A page that lists articles has their titles in its headings too, but as links to their own pages. */
function addHeading(page: WebPage, { text, link }: OpenElement): void {
  const pathOf = (url: string): string => segmentsBelow(new URL('/', url).href, url).join('/');
  if (link && ifOnSite(link, page.url) && pathOf(link) !== pathOf(page.url)) return;
  for (const key of possibleTitles(text, PART_BREAK)) page.headings.add(key);
}

/** Most sites put their own name or a section's around the article's, as in `Blog | Rye bread | Field notes`. */
function addTitleWithSiteName(page: WebPage, title: string): void {
  for (const key of possibleTitles(title, TITLE_SEPARATOR)) page.titles.add(key);
}

/** The whole text and each run of its parts, as `titleLetters` gives them. */
function possibleTitles(text: string, separator: string | RegExp): string[] {
  const parts = text
    .slice(0, LONGEST_KEPT_TEXT)
    .split(separator)
    .filter((part) => part.trim());
  const forms = new Set([text]);
  for (let start = 0; start < Math.min(parts.length, MAX_TITLE_PARTS); start++) {
    forms.add(parts.slice(start).join(' '));
    for (let end = start + 1; end < Math.min(parts.length, MAX_TITLE_PARTS); end++) {
      forms.add(parts.slice(start, end).join(' '));
    }
  }
  return [...forms].flatMap(titleLetters);
}

function readMeta(page: WebPage, attributes: Attributes, base: string): void {
  const name = (attributes.property ?? attributes.name ?? attributes['http-equiv'] ?? '').toLowerCase();
  const content = attributes.content ?? '';
  if (name === 'og:title') addTitleWithSiteName(page, content);
  if (name === 'og:image' || name === 'og:image:url') page.image ??= imageUrl(content, base);
  if (name === 'refresh') {
    const target = /^\s*\d\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(content)?.[1];
    page.refreshesTo ??= absoluteUrl(target ?? '', base);
  }
}

/** A template that has no picture to give often prints its lack of one. */
function imageUrl(content: string, base: string): string | undefined {
  const url = absoluteUrl(content, base);
  return url && !/\/(undefined|null|None)?$/.test(url) ? url : undefined;
}

function readLink(page: WebPage, { rel = '', href = '', type = '', hreflang }: Attributes, base: string): void {
  const relations = rel.toLowerCase().split(/\s+/);
  const url = absoluteUrl(href, base);
  if (!url) return;
  const isFeed = /rss|atom|feed|^(text|application)\/(xml|json)$/i.test(type) || /\.(xml|rss|atom)$/.test(url);
  if (relations.includes('sitemap')) page.sitemaps.push(url);
  else if (!relations.includes('alternate') && !relations.includes('feed')) return;
  else if (isFeed) page.feeds.push(url);
  else if (hreflang) page.translations.push({ language: hreflang.toLowerCase(), url });
}
