import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { type Data, dataOf, flagOf, textOf } from '../../articles/values.js';
import { strftime } from '../calendar.js';
import { unknownUrl } from '../generator.js';
import { nameOf } from '../paths.js';
import { isTargeted } from './cascade.js';
import type { Entry } from './content.js';
import { formatLayout } from './dates.js';
import { matchesGlob, printed, sanitise } from './text.js';

const DATE_FORMATS = new Map(
  Object.entries({
    year: '%-Y',
    month: '%m',
    monthname: '%B',
    day: '%d',
    weekday: '%w',
    weekdayname: '%A',
    yearday: '%-j',
  }),
);

export interface List {
  key: string;
  keys: Data;
}

export interface Facts {
  entry: Entry;
  /** The front matter with what it inherits. */
  keys: Data;
  slug?: string;
  wall: () => number;
  /** The `_index` files above it, from the top down, without the home page. */
  lists: List[];
  /** Whether the repository pins a Hugo that makes a hyphen of a slash in a title. */
  isRecent: () => boolean;
}

export const slugIn = (keys: Data): string | undefined => printed(keys.slug)?.replace(/^-+|-+$/g, '') || undefined;

/** The path of an article below the site's root. */
export function addressOf(facts: Facts): string {
  const { entry, keys, slug } = facts;
  const { settings, prefix } = entry.language;
  const url = printed(keys.url);
  if (url) return statedAddress(url, facts);

  const pattern = patternFor(entry);
  const usual = (flagOf(settings.disablepathtolower) ? entry.place : entry.key).split('/');
  const parts = pattern ? [posix.normalize(expand(pattern, facts))] : slug ? usual.with(-1, slug) : usual;
  const isUgly = flagOf(settings.uglyurls) ?? flagOf(dataOf(settings.uglyurls)[entry.section]);
  const last = `${parts.pop()?.replace(/\/$/, '')}${isUgly ? '.html' : ''}`;
  const path = posix.join('/', ...[...parts, last].map((part) => sanitise(part, settings)), isUgly ? '' : '/');
  if (/^\/(\.html)?$/.test(path)) throw unknownUrl(entry.path, 'its permalink comes out empty');
  return (
    prefix + path.replace(slug === 'index' && entry.kind === 'single' ? /\/index(\.html|\/)$/ : /\/index\.html$/, '/')
  );
}

function statedAddress(url: string, facts: Facts): string {
  const { entry } = facts;
  if (/^https?:\/\//.test(url)) throw unknownUrl(entry.path, 'its url is a whole address, which Hugo refuses');
  const stated = url.includes(':') ? expand(url, facts) : url;
  const path = posix.join('/', stated);
  const address = path.includes('.') ? path.replace(/\/index\.html$/, '/') : `${path}/`;
  return stated.startsWith('/') ? address : entry.language.prefix + address;
}

function patternFor(entry: Entry): string | undefined {
  const { permalinks, _merge } = entry.language.settings;
  const listed = Array.isArray(permalinks) ? permalinks.map(dataOf) : [];
  const patterns = [dataOf(permalinks), dataOf(dataOf(permalinks).page)]
    .flatMap(Object.entries<unknown>)
    .flatMap(([name, pattern]) => {
      const section = name.replace(/^[ /]+|[ /]+$/g, '');
      return (matchesGlob(section ? `/{${section},${section}/**}` : '/*', entry.key) && textOf(pattern)) || [];
    });
  // Hugo takes whichever its map yields first.
  if (new Set(patterns).size > 1)
    throw unknownUrl(entry.path, `the permalinks ${patterns.join(' and ')} both apply to it`);
  const pattern = patterns[0] ?? textOf(listed.find(({ target }) => isTargeted(dataOf(target), entry))?.pattern);
  if (!pattern && /deep|shallow/.test(textOf(dataOf(permalinks)._merge ?? _merge) ?? '')) {
    throw unknownUrl(entry.path, '_merge lets a theme set its permalink');
  }
  return pattern;
}

function expand(pattern: string, facts: Facts): string {
  const expanded = pattern.replace(/\\:|:(\w+)(?:\[(.+?)\])?/g, (token, name?: string, slice?: string) => {
    const value = name ? valueOf(name, slice, facts) : ':';
    if (value !== undefined) return value;
    throw unknownUrl(facts.entry.path, `its permalink has ${token}, whose value we cannot know`);
  });
  // Hugo decodes the result as if it were a query, so `+` is a space.
  return unescape(expanded.replaceAll('+', ' '));
}

function valueOf(token: string, slice: string | undefined, facts: Facts): string | undefined {
  const { entry, keys, slug, lists, wall } = facts;
  // Hugo parses each value as a URL, which drops an empty fragment.
  const clean = (text = ''): string => sanitise(text, entry.language.settings).replace(/^([^#]*)#$/, '$1');
  const titled = (keys: Data): string | undefined =>
    printed(keys.title)?.replace(/[/\\]/g, (slash) => (facts.isRecent() ? '-' : slash));
  if (token === 'sections') return sliced((lists.at(-1)?.key.slice(1) ?? entry.section).split('/'), slice).join('/');
  if (token === 'sectionslugs' || token === 'sectionslug') {
    const slugs = lists.map((list) => slugIn(list.keys) ?? titled(list.keys));
    // A top folder without an `_index` is a section too, titled with the English plural of its name.
    if (entry.section && lists[0]?.key !== `/${entry.section}`) slugs.unshift(undefined);
    const wanted = sliced(slugs, token === 'sectionslug' ? '0' : slice);
    return wanted.includes(undefined) ? undefined : wanted.map((each) => clean(each)).join('/');
  }
  if (slice) return undefined;
  if (token === 'section') return entry.section;
  if (token === 'title' || token === 'slug') return clean((token === 'slug' ? slug : undefined) ?? titled(keys));
  if (/^(slugor)?(filename|contentbasename)$/.test(token)) {
    return clean((token.startsWith('slugor') ? slug : undefined) ?? nameOf(entry.place));
  }
  const format = DATE_FORMATS.get(token);
  return format ? strftime(format, wall()) : formatLayout(token, wall);
}

/** `1`, `last`, `1:` or `:last`. */
function sliced<T>(all: T[], slice = ':'): T[] {
  const [from = 0, to] = slice
    .toLowerCase()
    .split(':')
    .map((end, index) => {
      if (end === 'last') return Math.max(all.length - 1, 0);
      return end === '' && index > 0 ? all.length : Math.max(Number(end) || 0, 0);
    });
  return all.slice(from, to ?? from + 1);
}
