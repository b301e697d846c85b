import { dateInName, readDate, type WrittenDate } from '../../articles/dates.js';
import type { Fields } from '../../articles/fields.js';
import { dataOf, flagOf, textsOf, type Data } from '../../articles/values.js';
import { strftime } from '../calendar.js';
import { unknownUrl } from '../generator.js';
import { withoutExtension } from '../paths.js';

const DEFAULTS = {
  date: ['date', 'publishdate', 'lastmod'],
  lastmod: [':git', 'lastmod', 'date', 'publishdate'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
};
const SYNONYMS = new Map([
  ['lastmod', ['modified']],
  ['publishdate', ['pubdate', 'published']],
  ['expirydate', ['unpublishdate']],
]);
/** Go's time for no date at all. */
const ZERO = Date.parse('0001-01-01T00:00:00Z');
const READABLE =
  /^\d{4}-\d\d-\d\d([T ]\d\d?:\d\d:\d\d(\.\d+)?(Z| ?[+-]\d\d:?\d\d( [A-Z]+)?)?)?$|^(\w+, )?\d\d [a-z]{3} \d{4}/i;

export type DateKind = keyof typeof DEFAULTS;

const DATE_IN_NAME =
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:.(?<hours>[01]\d|2[0-3])[-:](?<minutes>[0-5]\d)[-:](?<seconds>[0-5]\d))?/;

/** The date at the start of a file's or bundle's name, and the rest of the name. */
function splitName(name: string): { date: WrittenDate; slug: string } | undefined {
  const date = dateInName(name, DATE_IN_NAME);
  // Hugo takes an extension off a name that has already lost its own.
  return date && { date, slug: withoutExtension(date.rest).replace(/^[ _-]+|[ _-]+$/g, '') };
}

/** Where one page's dates come from, by the site's `frontmatter` settings. */
export class PageDates {
  constructor(
    readonly settings: Data,
    readonly fields: Fields,
    readonly name: string,
  ) {}

  /** The keys and tokens that have a date for this page, in the order that Hugo tries them. */
  #sources(kind: DateKind): string[] {
    return textsOf(dataOf(this.settings.frontmatter)[kind] ?? ':default')
      .flatMap((source) => (source.toLowerCase() === ':default' ? DEFAULTS[kind] : source.toLowerCase()))
      .flatMap((source) => [source, ...(SYNONYMS.get(source) ?? [])])
      .filter((source) => this.#hasDate(source));
  }

  #hasDate(source: string): boolean {
    if (source === ':filename') return splitName(this.name) !== undefined;
    if (source === ':git') return flagOf(this.settings.enablegitinfo) === true;
    if (source === ':filemodtime') return true;
    // `published` may be a switch instead.
    return this.fields.text(source) !== undefined && flagOf(this.fields.get(source)) === undefined;
  }

  /** The first date that the file itself shows. */
  written(kind: DateKind): WrittenDate | undefined {
    const source = this.#sources(kind).find((each) => each !== ':git' && each !== ':filemodtime');
    if (!source) return undefined;
    const date = source === ':filename' ? splitName(this.name)?.date : readDate(this.fields, source);
    return date?.wall === ZERO ? undefined : date;
  }

  /** The date for a path, which is the one written: no zone moves it. */
  wall(): number {
    const [source = ':none'] = this.#sources('date');
    if (source === ':git' || source === ':filemodtime') {
      throw unknownUrl(this.fields.path, `its permalink has a date that Hugo takes from ${source} when it builds`);
    }
    const text = this.fields.text(source);
    if (text && !READABLE.test(text)) {
      const remedy = 'Write it as 2024-03-09 or 2024-03-09T14:30:00+01:00';
      throw this.fields.problem(source, `its permalink has a date in it, but Hugo cannot read "${text}"`, remedy);
    }
    return this.written('date')?.wall ?? ZERO;
  }

  /** A name that supplies any of the dates supplies the slug too. */
  slug(): string | undefined {
    const isUsed = (Object.keys(DEFAULTS) as DateKind[]).some((kind) => this.#sources(kind)[0] === ':filename');
    return isUsed ? splitName(this.name)?.slug : undefined;
  }
}

const LAYOUT = /January|Monday|(?:Jan|Mon)(?![a-z])|_?2006|002|0[1-6]|15|[1-5]|PM|pm/g;
const DIRECTIVES: Record<string, string> = {
  ...{ January: '%B', Jan: '%b', Monday: '%A', Mon: '%a', 2006: '%Y', _2006: '_%Y', '06': '%y', '002': '%j' },
  ...{ '01': '%m', 1: '%-m', '02': '%d', 2: '%-d', 15: '%H', '03': '%I', 3: '%-I' },
  ...{ '04': '%M', 4: '%-M', '05': '%S', 5: '%-S' },
};

/** A date in one of Go's layouts, such as `20060102`. Undefined for other text, zones and padding with spaces. */
export function formatLayout(layout: string, wall: () => number): string | undefined {
  if (layout.search(LAYOUT) < 0 || /MST|Z07|_2(?!006)/.test(layout)) return undefined;
  const half = new Date(wall()).getUTCHours() < 12 ? 'AM' : 'PM';
  const format = layout.replace(LAYOUT, (part) => DIRECTIVES[part] ?? (part === 'PM' ? half : half.toLowerCase()));
  return strftime(format, wall());
}
