import type { Fields } from '../../articles/fields.js';
import { listOf, printedOf, textOf, type Data } from '../../articles/values.js';
import { strftime } from '../calendar.js';
import { unknownUrl } from '../generator.js';
import { folderOf, nameOf, withoutExtension } from '../paths.js';
import { literally } from '../urls.js';

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);

const DATE_FORMATS = new Map(
  Object.entries({
    ...{ year: '%Y', short_year: '%y', month: '%m', i_month: '%-m', short_month: '%b', long_month: '%B' },
    ...{ day: '%d', i_day: '%-d', y_day: '%j', hour: '%H', minute: '%M', second: '%S' },
    ...{ w_year: '%G', week: '%V', w_day: '%u', short_day: '%a', long_day: '%A' },
  }),
);

export function siteTemplate(config: Fields): string {
  const permalink = textOf(config.data.permalink) ?? 'date';
  return STYLES.get(permalink) ?? permalink;
}

/** Pages and collections take only their ending from the site's template. */
export const siteEnding = (config: Fields): string => /(\/|:output_ext)$/.exec(siteTemplate(config))?.[0] ?? '';

const hyphenate = (text: string, others: RegExp): string => text.replace(others, '-').replace(/^-|-$/g, '');
const slugify = (text: string): string => hyphenate(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase();
const prettify = (text: string): string => hyphenate(text, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu);

/** The file's name without its date, extension and final dots. */
export const nameSlug = (path: string): string =>
  withoutExtension(nameOf(path))
    .replace(/^\d{2,4}-\d\d?-\d\d?-/, '')
    .replace(/\.+$/, '');

export interface CollectionFile {
  collection: string;
  /** The folders above the collection's own. */
  above: string[];
  /** The path below the collection's folder. */
  below: string;
  defaults: Data;
  own: Data;
  /** The date on the site's clocks. */
  wall(): number;
}

export function documentAddress(path: string, template: string, file: CollectionFile): string {
  const { collection, below, defaults, own } = file;
  const slug = printedOf(own.slug ?? defaults.slug) ?? nameSlug(below);
  const categories = categoriesOf(file);
  const distinct = (names: string[]): string => [...new Set(names)].join('/');
  const values = new Map(
    Object.entries({
      collection,
      path: withoutExtension(below).replace(/\.+$/, ''),
      name: slugify(withoutExtension(nameOf(below))),
      title: prettify(slug),
      slug: slugify(slug),
      categories: distinct(categories.map((name) => name.toLowerCase())),
      slugified_categories: distinct(categories.map(slugify)),
      output_ext: '.html',
    }),
  );
  return tidy(
    template.replace(/:([a-z_]*[a-z])/g, (placeholder, name: string) => {
      const format = DATE_FORMATS.get(name);
      const value = format ? strftime(format, file.wall()) : values.get(name);
      if (value === undefined) throw unknownUrl(path, `its permalink has ${placeholder}, which Jekyll does not define`);
      return literally(value);
    }),
  );
}

export function pageAddress(relative: string, permalink: string | undefined, ending: string): string {
  const basename = withoutExtension(nameOf(relative));
  const template = permalink ?? (basename === 'index' ? '/:path/' : `/:path/:basename${ending}`);
  const values: Record<string, string> = { path: folderOf(relative), basename, output_ext: '.html' };
  return tidy(template.replace(/:(path|basename|output_ext)/g, (_, name: string) => literally(values[name] ?? '')));
}

const tidy = (path: string): string => `/${path}`.replaceAll('..', '/').replaceAll('./', '');

function categoriesOf({ above, defaults, own }: CollectionFile): string[] {
  // Jekyll trims no category, and does not split at a no-break space.
  const printed = (value: unknown): string[] =>
    listOf(value)
      .flat()
      .flatMap((each) => (typeof each === 'string' ? each : (printedOf(each) ?? [])));
  const split = (value: unknown): string[] =>
    Array.isArray(value) ? printed(value) : printed(value).flatMap((text) => text.split(/[ \t\n]+/));
  const single = printed('category' in own ? own.category : defaults.category);
  // An empty `categories:` wipes out those of the folders and the defaults.
  if (own.categories === null) return single;
  return [...above, ...split(defaults.categories), ...split(own.categories), ...single];
}
