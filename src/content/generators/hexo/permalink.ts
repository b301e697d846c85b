import { createHash } from 'node:crypto';
import { FileProblem } from '../../../base/errors.js';
import { parseDate, readDate } from '../../articles/dates.js';
import type { Fields } from '../../articles/fields.js';
import { dataOf, flagOf, isFalse, listOf, printedOf, textOf, type Data } from '../../articles/values.js';
import { instantOf, isZone, offsetAt } from '../../articles/zones.js';
import { strftime } from '../calendar.js';
import { unknownUrl } from '../generator.js';
import { nameOf, withoutExtension } from '../paths.js';
import { slugOf, TOKEN, type FileName } from './file-name.js';

const DATE_FORMATS = new Map([
  ['year', '%Y'],
  ['month', '%m'],
  ['i_month', '%-m'],
  ['day', '%d'],
  ['i_day', '%-d'],
  ['hour', '%H'],
  ['minute', '%M'],
  ['second', '%S'],
  ['timestamp', '%s'],
]);

export const templateOf = (config: Fields): string => textOf(config.data.permalink) ?? ':year/:month/:day/:title/';

const permalinkIn = ({ permalink }: Data): string | undefined =>
  isFalse(permalink) ? undefined : printedOf(permalink);

const shortHash = (text: string): string => createHash('sha1').update(text).digest('hex').slice(0, 12);

export function postAddress(config: Fields, own: Fields, name: FileName): string {
  const data = { ...own.data, ...name.keys };
  function valueOf(token: string): string | undefined {
    const format = DATE_FORMATS.get(token);
    if (format) return strftime(format, instantInUrl(config, own, name));
    if (token === 'title' || token === 'slug') return name.slug;
    if (token === 'name') return nameOf(name.slug);
    if (token === 'category') return categoryOf(config, own.path, data);
    if (token === 'hash') return shortHash(name.slug + valueOf('timestamp'));
    if (token === 'post_title') {
      const untitled = flagOf(config.data.use_slug_as_post_title) && !('title' in data) ? name.slug : '';
      return slugOf(printedOf(data.title) ?? untitled).toLowerCase();
    }
    if (token === 'layout') return printedOf(data.layout) ?? 'post';
    if (token === 'id' || token in data) return printedOf(data[token]);
    return printedOf(dataOf(config.data.permalink_defaults)[token]);
  }
  const fill = (placeholder: string, token: string): string => {
    const value = valueOf(token);
    if (value !== undefined) return value;
    throw unknownUrl(own.path, `its permalink has ${placeholder}, but its front matter has no ${token}`);
  };
  const path = (permalinkIn(data) ?? templateOf(config).replace(TOKEN, fill)).replaceAll('\\', '/');
  const needsFolder = flagOf(config.data.post_asset_folder) && !/(\/|\.html)$/.test(path);
  return prettify(config, own, needsFolder ? `${path}/` : path);
}

/** A file outside `_posts`. `relative` starts at the source. */
export function pageAddress(config: Fields, own: Fields, relative: string): string {
  const path = permalinkIn(own.data) ?? `${withoutExtension(relative)}.html`;
  if (path.endsWith('/')) return prettify(config, own, `${path}index.html`);
  return prettify(config, own, withoutExtension(path) === path ? `${path}.html` : path);
}

function prettify(config: Fields, own: Fields, path: string): string {
  if (/^https?:/.test(path)) throw unknownUrl(own.path, 'its permalink is a whole address where Hexo needs a path');
  const [ending, key] = path.endsWith('index.html') ? [/index\.html$/, 'trailing_index'] : [/\.html$/, 'trailing_html'];
  return flagOf(dataOf(config.data.pretty_urls)[key]) === false ? path.replace(ending, '') : path;
}

/** Hexo takes `timezone` off a date even if it has an offset of its own, then prints it in the builder's zone. */
function instantInUrl(config: Fields, own: Fields, name: FileName): number {
  const text = textOf(own.data.date);
  const date = text === undefined ? name.date : readDate(own, 'date', own.data.date);
  if (!date || (text !== undefined && isMisreadByHexo(text))) {
    const cause = 'its permalink has a date in it, but the article has none that Hexo can read';
    const remedy = 'Write `date: 2024-03-09 14:30:00` in its front matter, or set the `url-template` input';
    throw date ? own.problem('date', cause, remedy) : new FileProblem(own.path, cause, remedy);
  }
  const zone = zoneOf(config);
  if (zone && !isZone(zone)) {
    throw config.problem('timezone', `timezone "${zone}" is not known`, 'Use a name such as Asia/Shanghai');
  }
  const instant = instantOf(date);
  return instant - offsetAt(instant, zone);
}

/** Hexo hands a date to JavaScript, which reads fewer spellings than people do, and some in its own way. */
function isMisreadByHexo(text: string): boolean {
  const startsWithDay = /^\d\d?\.\s*\d/.test(text);
  const hasSlip = parseDate(text) === undefined;
  return Number.isNaN(Date.parse(text)) || startsWithDay || hasSlip;
}

/** Hexo takes a zone's name in any case. */
export const zoneOf = (config: Fields): string | undefined =>
  textOf(config.data.timezone)?.replace(/^utc$|^./i, (start) => start.toUpperCase());

function categoryOf(config: Fields, path: string, data: Data): string {
  const written = listOf(textOf(data.categories) || Array.isArray(data.categories) ? data.categories : data.category);
  // A chain is a category with its subcategories. A list of lists is several chains.
  const chains = (written.some(Array.isArray) ? written.map(listOf) : [written])
    .map((chain) => chain.flatMap((name) => printedOf(name) ?? []))
    .filter((chain) => chain.length > 0);
  // Hexo takes the category that it met last in the whole build.
  if (chains.length > 1)
    throw unknownUrl(path, 'its permalink has :category, but the article is in several separate categories');
  if (!chains[0]) return printedOf(config.data.default_category) ?? 'uncategorized';

  const slug = chains[0].map((name) => slugOf(printedOf(dataOf(config.data.category_map)[name]) ?? name)).join('/');
  const casing = textOf(config.data.filename_case);
  if (casing === '1') return slug.toLowerCase();
  return casing === '2' ? slug.toUpperCase() : slug;
}
