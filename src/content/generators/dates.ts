import type { Article } from '../articles/article.js';
import { DATE_KEYS, FALLBACK_DATE_KEYS } from '../articles/conventions.js';
import { dateInName, parseDate, readDate, type WrittenDate } from '../articles/dates.js';
import type { Fields } from '../articles/fields.js';
import { textsOf } from '../articles/values.js';
import { instantOf } from '../articles/zones.js';
import type { Dates } from './generator.js';
import { bundleName, nameOf } from './paths.js';

/** A date in the folders above a file, as in `2024/03/09/rye.md` or `2024-03-09-bread/rye.md`. */
const DATE_IN_PATH = /(?<=^|\/)(?<year>\d{4})[-/_](?<month>\d\d)[-/_](?<day>\d\d)(?!\d)/;

/** Quarto and Lume fill these in when they build the site. */
const DATE_OF_BUILD = /^(today|now|last-modified|(git )?(created|last modified))$/i;

/** The dates of an article whose generator has no rules of its own for them. Throws a FileProblem. */
export function usualDates(own: Fields): Dates {
  const { path } = own;
  const date =
    statedDate(own) ??
    dateInName(nameOf(path)) ??
    dateInName(bundleName(path)) ??
    firstDateUnder(own, FALLBACK_DATE_KEYS) ??
    dateInName(path, DATE_IN_PATH);
  return { date };
}

function statedDate(own: Fields): WrittenDate | undefined {
  const key = own.firstKey(...DATE_KEYS) ?? 'date';
  const text = own.text(key) ?? '';
  if (DATE_OF_BUILD.test(text)) return undefined;
  // Quarto reads 03/04/2024 with the month first.
  const monthFirst = /\.qmd$/i.test(own.path) ? /^(0?\d|1[0-2])[-/](\d\d?)[-/](\d{4})$/.exec(text) : null;
  if (monthFirst) return readDate(own, key, `${monthFirst[3]}-${monthFirst[1]}-${monthFirst[2]}`);
  return readDate(own, key);
}

/** These keys may hold something else, so a value that is no date is passed over. */
function firstDateUnder(own: Fields, keys: string[]): WrittenDate | undefined {
  const dates = textsOf(keys.flatMap((key) => own.all(key))).map(parseDate);
  return dates.find((date) => typeof date === 'object');
}

/** `zone` places the dates that have no offset of their own. */
export function timesOf(
  dates: Dates,
  own: Fields,
  zone?: string,
): Pick<Article, 'date' | 'wall' | 'dueAt' | 'expiresAt'> {
  const instant = (written: WrittenDate | undefined): number | undefined => written && instantOf(written, zone);
  const starts = [dates.date, dates.publish ?? firstDateUnder(own, ['published'])].flatMap(
    (each) => instant(each) ?? [],
  );
  return {
    date: instant(dates.date),
    wall: dates.date?.wall,
    dueAt: starts.length > 0 ? Math.max(...starts) : undefined,
    expiresAt: instant(dates.expiry),
  };
}
