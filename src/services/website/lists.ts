import { field, textField } from '../../base/unknown.js';
import { absoluteUrl, withoutReferrer } from './addresses.js';
import { MAX_ADDRESSES } from './limits.js';
import { walkMarkup } from './walk.js';

export interface FeedItem {
  url: string;
  title: string;
  /** The start of its text, as HTML. */
  summary?: string;
  date?: number;
}

/** What a feed, a sitemap or an index of sitemaps names. A document of another kind names nothing. */
export interface List {
  items: FeedItem[];
  pages: string[];
  sitemaps: string[];
  /** Whether it has more than MAX_ADDRESSES, of which the rest were left out. */
  isCut: boolean;
}

const ENTRIES = new Set(['item', 'entry', 'url', 'sitemap']);
const DOCUMENTS = new Set(['rss', 'feed', 'rdf', 'channel', 'urlset', 'sitemapindex']);
const LONGEST_VALUE = 4000;
const STARTS_WITH_ADDRESS = /^\s*https?:\/\//;

/** Reads RSS, Atom, a JSON feed or a sitemap in XML or text, and takes what it can from a broken one. */
export function parseList(text: string, url: string): List {
  const list: List = { items: [], pages: [], sitemaps: [], isCut: false };
  const add = (kind: string, values: Map<string, string>, base = url): void => {
    list.isCut = list.items.length + list.pages.length + list.sitemaps.length >= MAX_ADDRESSES;
    if (!list.isCut) addEntry(list, kind, values, base);
  };
  if (text.trimStart().startsWith('{')) readJsonFeed(text, add);
  else if (STARTS_WITH_ADDRESS.test(text)) readTextSitemap(text, add);
  else readXml(text, url, add);
  return list;
}

type AddEntry = (kind: string, values: Map<string, string>, base?: string) => void;

function addEntry(list: List, kind: string, values: Map<string, string>, base: string): void {
  const first = (...names: string[]): string => names.map((name) => values.get(name)?.trim()).find(Boolean) ?? '';
  const id = first('guid', 'id');
  const url = absoluteUrl(withScheme(first('loc', 'link') || (/^https?:/.test(id) ? id : ''), base), base);
  if (!url) return;
  if (kind === 'url') list.pages.push(url);
  else if (kind === 'sitemap') list.sitemaps.push(url);
  else {
    const date = Date.parse(first('pubdate', 'published', 'dc:date'));
    const summary = first('description', 'summary', 'content', 'content:encoded').slice(0, 1000) || undefined;
    list.items.push({
      url: withoutReferrer(url),
      title: first('title'),
      summary,
      date: Number.isNaN(date) ? undefined : date,
    });
  }
}

/** A site that is configured as `example.com`, without `https://`, starts the addresses in its lists with that. */
function withScheme(address: string, base: string): string {
  const host = new URL(base).host.replace(/^www\./, '');
  return address.replace(/^www\./, '').startsWith(`${host}/`) ? `//${address}` : address;
}

function readXml(text: string, url: string, add: AddEntry): void {
  let entry: { kind: string; depth: number; values: Map<string, string>; base: string } | undefined;
  /** What a relative address counts from, at each depth. An element's `xml:base` changes it. */
  const bases = [url];
  /** That of the outermost element, as in `<atom:feed>`. Elements with another prefix are extensions. */
  let prefix = '';
  const localName = (name = ''): string => (name.startsWith(prefix) ? name.slice(prefix.length) : name);
  const finishEntry = (): void => {
    if (entry) add(entry.kind, entry.values, entry.base);
    entry = undefined;
  };
  walkMarkup(text, 'xml', {
    enter(tag, { href, rel = 'alternate', 'xml:base': ownBase = '' }, open) {
      const depth = open.length;
      if (depth === 1) prefix = tag.slice(0, tag.indexOf(':') + 1);
      const name = localName(tag);
      const outerBase = bases[depth - 1] ?? url;
      const base = absoluteUrl(ownBase, outerBase) ?? outerBase;
      bases[depth] = base;
      // An entry whose end tag is missing ends where the next begins.
      const startsEntry = entry ? name === entry.kind : ENTRIES.has(name) && DOCUMENTS.has(localName(open.at(-2)));
      if (startsEntry) {
        finishEntry();
        entry = { kind: name, depth, values: new Map(), base };
      }
      if (name !== 'link' || rel !== 'alternate' || depth - 1 !== entry?.depth || entry.values.has('link')) return;
      entry.base = base;
      if (href) entry.values.set('link', href);
    },
    text(piece, open) {
      const name = entry && localName(open[entry.depth]);
      if (!entry || !name) return;
      const value = entry.values.get(name) ?? '';
      if (value.length < LONGEST_VALUE) entry.values.set(name, value + piece.slice(0, LONGEST_VALUE));
    },
    leave(_, open) {
      if (open.length === entry?.depth) finishEntry();
    },
  });
}

function readTextSitemap(text: string, add: AddEntry): void {
  for (const [line] of text.matchAll(/.+/g)) {
    if (STARTS_WITH_ADDRESS.test(line)) add('url', new Map([['loc', line]]));
  }
}

function readJsonFeed(text: string, add: AddEntry): void {
  let items: unknown;
  try {
    items = field(JSON.parse(text), 'items');
  } catch {
    return;
  }
  const keys = Object.entries({
    link: 'url',
    id: 'id',
    title: 'title',
    published: 'date_published',
    content: 'content_html',
    summary: 'content_text',
  });
  for (const item of Array.isArray(items) ? items : []) {
    add('item', new Map(keys.map(([name, key]) => [name, textField(item, key) ?? ''])));
  }
}

export function sitemapsInRobots(text: string, url: string): string[] {
  const lines = [...text.matchAll(/^[ \t]*sitemap[ \t]*:[ \t]*(\S+)/gim)];
  return lines.flatMap(([, address = '']) => absoluteUrl(address, url) ?? []);
}
