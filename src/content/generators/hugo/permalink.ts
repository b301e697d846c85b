import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { dataOf, flagOf, textOf, type Data } from '../../articles/values.js';
import { strftime } from '../calendar.js';
import { unknownUrl } from '../generator.js';
import { nameOf } from '../paths.js';
import { isTargeted } from './cascade.js';
import type { ContentFile } from './content.js';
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

/** An `_index` file: where it is, and its front matter. */
export interface ListPage {
  key: string;
  keys: Data;
}

export interface PermalinkInputs {
  file: ContentFile;
  /** The front matter with what it inherits. */
  keys: Data;
  slug?: string;
  wall: () => number;
  /** The `_index` files above it, from the top down, without the home page. */
  lists: ListPage[];
  /** Whether the repository pins a Hugo that makes a hyphen of a slash in a title. */
  isRecentHugo: () => boolean;
}

export const slugIn = (keys: Data): string | undefined => printed(keys.slug)?.replace(/^-+|-+$/g, '') || undefined;

/** The path of an article below the site's root. */
export function addressOf(inputs: PermalinkInputs): string {
  const { file, keys, slug } = inputs;
  const { settings, prefix } = file.language;
  const url = printed(keys.url);
  if (url) return statedAddress(url, inputs);

  const pattern = patternFor(file);
  const usual = (flagOf(settings.disablepathtolower) ? file.place : file.key).split('/');
  const withSlug = slug ? usual.with(-1, slug) : usual;
  const parts = pattern ? [posix.normalize(expand(pattern, inputs))] : withSlug;
  const isUgly = flagOf(settings.uglyurls) ?? flagOf(dataOf(settings.uglyurls)[file.section]);
  const last = `${parts.at(-1)?.replace(/\/$/, '')}${isUgly ? '.html' : ''}`;
  const path = posix.join('/', ...parts.with(-1, last).map((part) => sanitise(part, settings)), isUgly ? '' : '/');
  if (/^\/(\.html)?$/.test(path)) throw unknownUrl(file.path, 'its permalink comes out empty');
  const isNamedIndex = slug === 'index' && file.kind === 'single';
  return prefix + path.replace(isNamedIndex ? /\/index(\.html|\/)$/ : /\/index\.html$/, '/');
}

function statedAddress(url: string, inputs: PermalinkInputs): string {
  const { file } = inputs;
  if (/^https?:\/\//.test(url)) throw unknownUrl(file.path, 'its url is a whole address, which Hugo refuses');
  const stated = url.includes(':') ? expand(url, inputs) : url;
  const path = posix.join('/', stated);
  const address = path.includes('.') ? path.replace(/\/index\.html$/, '/') : `${path}/`;
  return stated.startsWith('/') ? address : file.language.prefix + address;
}

/** A name that is only a slash stands for the pages at the top. */
function isInSection(file: ContentFile, name: string): boolean {
  const section = name.replace(/^[ /]+|[ /]+$/g, '');
  return matchesGlob(section ? `/{${section},${section}/**}` : '/*', file.key);
}

function patternFor(file: ContentFile): string | undefined {
  const { permalinks, _merge } = file.language.settings;
  const listed = Array.isArray(permalinks) ? permalinks.map(dataOf) : [];
  const bySection = [permalinks, dataOf(permalinks).page].flatMap((map) => Object.entries(dataOf(map)));
  const patterns = bySection.filter(([name]) => isInSection(file, name)).flatMap(([, each]) => textOf(each) ?? []);
  // Hugo takes whichever its map yields first.
  if (new Set(patterns).size > 1)
    throw unknownUrl(file.path, `the permalinks ${patterns.join(' and ')} both apply to it`);
  const pattern = patterns[0] ?? textOf(listed.find(({ target }) => isTargeted(dataOf(target), file))?.pattern);
  if (!pattern && /deep|shallow/.test(textOf(dataOf(permalinks)._merge ?? _merge) ?? '')) {
    throw unknownUrl(file.path, 'the _merge setting lets the theme set its permalink');
  }
  return pattern;
}

function expand(pattern: string, inputs: PermalinkInputs): string {
  const expanded = pattern.replace(/\\:|:(\w+)(?:\[(.+?)\])?/g, (token, name?: string, slice?: string) => {
    const value = name ? valueOf(name, slice, inputs) : ':';
    if (value !== undefined) return value;
    throw unknownUrl(inputs.file.path, `its permalink has ${token}, whose value Bullhorn cannot work out`);
  });
  // Hugo decodes the result as if it were a query, so `+` is a space.
  return unescape(expanded.replaceAll('+', ' '));
}

function valueOf(token: string, slice: string | undefined, inputs: PermalinkInputs): string | undefined {
  const { file, keys, slug, lists, wall } = inputs;
  // Hugo parses each value as a URL, which drops an empty fragment.
  const clean = (text = ''): string => sanitise(text, file.language.settings).replace(/^([^#]*)#$/, '$1');
  const titled = (keys: Data): string | undefined =>
    printed(keys.title)?.replace(/[/\\]/g, (slash) => (inputs.isRecentHugo() ? '-' : slash));
  if (token === 'sections') return sliced((lists.at(-1)?.key.slice(1) ?? file.section).split('/'), slice).join('/');
  if (token === 'sectionslugs' || token === 'sectionslug') {
    const slugs = lists.map((list) => slugIn(list.keys) ?? titled(list.keys));
    // A top folder without an `_index` is a section too, titled with the English plural of its name.
    if (file.section && lists[0]?.key !== `/${file.section}`) slugs.unshift(undefined);
    const wanted = sliced(slugs, token === 'sectionslug' ? '0' : slice);
    return wanted.includes(undefined) ? undefined : wanted.map((each) => clean(each)).join('/');
  }
  if (slice) return undefined;
  if (token === 'section') return file.section;
  if (token === 'title') return clean(titled(keys));
  if (token === 'slug') return clean(slug ?? titled(keys));
  if (token === 'filename' || token === 'contentbasename') return clean(nameOf(file.place));
  if (token === 'slugorfilename' || token === 'slugorcontentbasename') return clean(slug ?? nameOf(file.place));
  const format = DATE_FORMATS.get(token);
  return format ? strftime(format, wall()) : formatLayout(token, wall);
}

/** The items that a slice names, such as `1`, `last`, `1:` or `:last`. */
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
