import { posix } from 'node:path';
import { DAY } from '../../base/time.js';
import { strftime } from '../../content/generators/calendar.js';
import type { SiteAtCommit } from './site-at-commit.js';

// Parsing every article on every push would make a large blog slow. These tests are quick, and say yes when in doubt.

/** Past this, whole years are searched for. */
const MAX_DAYS = 100;

/** The articles that may read differently now. */
export const mayHaveChanged = (then: SiteAtCommit, now: SiteAtCommit): string[] =>
  now.catalog.paths.filter((path) => !then.isSameLater(path));

/** The articles that may have come due or expired between two times. */
export function mayHaveComeDue({ files, catalog }: SiteAtCommit, from: number, to: number): readonly string[] {
  if (catalog.inheritsDates) return catalog.paths;
  // Wider by two days, for time zones.
  const days: string[] = [];
  for (let time = Math.min(from, to) - 2 * DAY; time < to + 3 * DAY; time += DAY) days.push(strftime('%F', time));
  const years = [...new Set(days.map((day) => day.slice(0, 4)))];
  // A date in the usual spelling must be one of the days. In any other, its year is enough.
  const unusual = `(${years.join('|')})($|[^-]|-[0-9]?[^0-9]|-[0-9][0-9]([^-]|-[0-9]?($|[^0-9])))`;
  const pattern = [unusual, ...(days.length > MAX_DAYS ? years : days)].join('|');
  const inName = new RegExp(`${pattern}|(^|/)(${years.map((year) => year.slice(2)).join('|')})-[0-9]`);
  const inText = files.grep([pattern, ...years.map(inUtf16)].join('|'), catalog.paths);
  return [...catalog.paths.filter((path) => inName.test(path)), ...inText];
}

/** The articles that name one of the images among these files. */
export function mayShowImage({ files, catalog }: SiteAtCommit, changedFiles: string[]): readonly string[] {
  const names = changedFiles
    .filter((path) => /\.(png|jpe?g|gif|webp)$/i.test(path))
    .map((path) => posix.basename(path));
  // The longest run of plain characters is there however the rest is encoded.
  const needles = names.map((name) => name.split(/[^\w.-]+/).reduce((a, b) => (b.length > a.length ? b : a)));
  const patterns = [...new Set(needles)].flatMap((needle) => [needle, inUtf16(needle)]);
  return patterns.length === 0 ? [] : files.grep(patterns.join('|').replaceAll('.', '[.]'), catalog.paths);
}

const inUtf16 = (ascii: string): string => [...ascii].join('[^ -~]');
