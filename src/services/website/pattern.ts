import type { Article } from '../../content/articles/article.js';
import { strftime } from '../../content/generators/calendar.js';
import { pagePath } from '../../content/generators/folders.js';
import { fileNameOf, slugOf, withoutDate } from './names.js';

/**
 * How a site's addresses follow from its files, as seen in pairs of the two. It knows no generator: it only says
 * which page to read, and what to expect before the page exists.
 */
export interface Pattern {
  /** What comes before the name, with `%Y`, `%m` and `%d` for the date. */
  before: string;
  dateFrom: keyof typeof DATES;
  usesSlug: boolean;
  name: keyof typeof NAMES;
  spelling: keyof typeof SPELLINGS;
  after: string;
}

/** An article, with its path counted from the folder that holds its kind. */
export interface Placed {
  article: Article;
  pathInFolder: string;
}

// Where several fit equally well, the earlier entry of each table is the likelier.

const NAMES = {
  path: ({ pathInFolder }: Placed) => pagePath(pathInFolder),
  file: ({ article }: Placed) => fileNameOf(article),
  undatedFile: ({ article }: Placed) => withoutDate(fileNameOf(article)),
  undatedPath: ({ pathInFolder }: Placed) => pagePath(pathInFolder).split('/').map(withoutDate).join('/'),
  title: ({ article }: Placed) => article.title.replaceAll('/', ' '),
};

const hyphenated = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}/]+/gu, '-')
    .replace(/(?<=^|\/)-|-(?=\/|$)/g, '');

const SPELLINGS = {
  withoutPunctuation: (name: string) =>
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}/_ -]/gu, '')
      .replaceAll(' ', '-'),
  hyphenated,
  withoutAccents: (name: string) =>
    hyphenated(
      name
        .normalize('NFD')
        .replace(/[\u0300-\u036f'’.]/g, '')
        .normalize(),
    ),
  lowerCase: (name: string) => name.toLowerCase().replaceAll(' ', '-'),
  asWritten: (name: string) => name,
};

const DATES = {
  path({ path }: Article): number | undefined {
    const [, year, month, day] = /(?:^|\/)(\d{4})[-/](\d\d)[-/](\d\d)(?!\d)/.exec(path) ?? [];
    return year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : undefined;
  },
  written: ({ wall }: Article) => wall,
  utc: ({ date }: Article) => date,
};

const keysOf = <T extends object>(table: T): (keyof T)[] => Object.keys(table) as (keyof T)[];

/** The decoded path below the site's root, unless the pattern has a date and the article has none. */
export function fillPattern(pattern: Pattern, placed: Placed): string | undefined {
  const date = DATES[pattern.dateFrom](placed.article);
  if (date === undefined && /%[Ymd]/.test(pattern.before)) return undefined;
  return strftime(pattern.before, date ?? 0) + spelledName(pattern, placed) + pattern.after;
}

function spelledName(pattern: Pick<Pattern, 'usesSlug' | 'name' | 'spelling'>, placed: Placed): string {
  const slug = pattern.usesSlug ? slugOf(placed.article) : undefined;
  return slug ?? SPELLINGS[pattern.spelling](NAMES[pattern.name](placed).normalize());
}

/** Every pattern that gives this decoded path for this article, the likelier first. */
export function patternsBehind(path: string, placed: Placed): Pattern[] {
  const after = /(\/index\.html?|\.html?|\/)$/.exec(path)?.[0] ?? '';
  const stem = path.slice(0, path.length - after.length).normalize();
  const patterns: Pattern[] = [];
  for (const naming of NAMINGS) {
    const name = spelledName(naming, placed);
    const start = stem.slice(0, stem.length - name.length);
    if (!name || !stem.endsWith(name) || !/(^|[/_-])$/.test(start)) continue;
    for (const dating of datingsOf(start, placed.article)) patterns.push({ ...dating, ...naming, after });
  }
  return patterns;
}

const NAMINGS = [true, false].flatMap((usesSlug) =>
  keysOf(NAMES).flatMap((name) => keysOf(SPELLINGS).map((spelling) => ({ usesSlug, name, spelling }))),
);

/** The start of a path with the article's date taken out, for each of its dates that is in there. */
function datingsOf(start: string, article: Article): Pick<Pattern, 'before' | 'dateFrom'>[] {
  const written = /(?<!\d)(?:19|20)\d\d(?:([-/_]?)\d\d(\1\d\d)?)?(?!\d)/.exec(start);
  if (!written) return [{ before: start, dateFrom: 'written' }];
  const [text, separator, day] = written;
  const format = ['%Y', separator !== undefined && '%m', day && '%d'].filter(Boolean).join(separator ?? '');
  const fitting = keysOf(DATES).filter((dateFrom) => {
    const date = DATES[dateFrom](article);
    return date !== undefined && strftime(format, date) === text;
  });
  const before = start.slice(0, written.index) + format + start.slice(written.index + text.length);
  return fitting.map((dateFrom) => ({ before, dateFrom }));
}

const patternKey = (pattern: Pattern): string => Object.values(pattern).join('\n');

/** How many articles each pattern accounts for. */
export class PatternCounts {
  private readonly counts = new Map<string, { pattern: Pattern; count: number }>();
  /** How many the commonest pattern accounts for. */
  highest = 0;

  /** Counts one article, with all the patterns that fit it. */
  add(patterns: Pattern[]): void {
    for (const [key, pattern] of new Map(patterns.map((each) => [patternKey(each), each]))) {
      const count = (this.counts.get(key)?.count ?? 0) + 1;
      this.counts.set(key, { pattern, count });
      this.highest = Math.max(this.highest, count);
    }
  }

  commonest(): Pattern[] {
    return [...this.counts.values()].filter(({ count }) => count === this.highest).map(({ pattern }) => pattern);
  }

  /** Those of these patterns that account for the most articles. */
  commonestOf(patterns: Pattern[]): Pattern[] {
    const countOf = (pattern: Pattern): number => this.counts.get(patternKey(pattern))?.count ?? 0;
    const highest = Math.max(...patterns.map(countOf));
    return patterns.filter((pattern) => countOf(pattern) === highest);
  }
}
