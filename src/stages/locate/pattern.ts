import type { Article } from '../../content/articles/article.js';
import { dateInName } from '../../content/articles/dates.js';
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
  path: ({ path }: Article) => dateInName(path, /(?:^|\/)(?<year>\d{4})[-/](?<month>\d\d)[-/](?<day>\d\d)(?!\d)/)?.wall,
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
