import { posix } from 'node:path';
import { FileProblem } from '../errors.js';
import type { Snapshot } from '../git/snapshot.js';
import { DAY } from '../io.js';
import type { Edition } from './edition.js';

// Parsing every article on every push would make a large blog slow. These tests are quick, and err towards yes.

export function changedFiles(then: Snapshot, now: Snapshot): string[] {
  if (then === now) return [];
  const differing = now.paths.filter((path) => then.version(path) !== now.version(path));
  return [...differing, ...then.paths.filter((path) => !now.has(path))];
}

/** The articles that may read differently now, given the files that changed. */
export function mayHaveChanged(then: Edition, now: Edition, changed: string[]): readonly string[] {
  if (changed.some((path) => now.catalog.shapes(path) || then.catalog.shapes(path))) return now.catalog.paths;
  const touched = new Set(changed);
  return now.catalog.paths.filter((path) => touched.has(path) || !then.lists(path));
}

/** The articles that may have come due or expired between two times. */
export function mayHaveComeDue(edition: Edition, from: number, to: number): readonly string[] {
  if (edition.catalog.inheritsDates) return edition.catalog.paths;
  // Wider by two days, for time zones.
  const [first, last] = [from - 2 * DAY, to + 2 * DAY].map((time) => new Date(time).toISOString().slice(0, 10));
  const years: string[] = [];
  for (let year = parseInt(first!); year <= parseInt(last!); year++) years.push(String(year));
  const dates = new RegExp(`(?:${years.join('|')})(?:-\\d\\d-\\d\\d)?`, 'g');
  const shortDates = new RegExp(`(^|/)(${years.map((year) => year.slice(2)).join('|')})-\\d`);
  const hasDate = (text: string): boolean =>
    (text.match(dates) ?? []).some((date) => date.length === 4 || (first! <= date && date <= last!));
  return matching(edition, (path, text) => shortDates.test(path) || hasDate(path) || hasDate(text));
}

/** The articles that name one of the images among these files. */
export function mayShow(edition: Edition, files: string[]): string[] {
  const names = files.filter((path) => /\.(png|jpe?g|gif|webp)$/i.test(path)).map((path) => posix.basename(path));
  // The longest run of plain characters is there however the rest is encoded.
  const needles = names.map((name) => name.split(/[^\w.-]+/).reduce((a, b) => (b.length > a.length ? b : a)));
  return needles.length === 0 ? [] : matching(edition, (_, text) => needles.some((needle) => text.includes(needle)));
}

/** `test` sees the file's ASCII whatever its encoding, and nothing else that it can rely on. */
function matching({ files, catalog }: Edition, test: (path: string, text: string) => boolean): string[] {
  const found: string[] = [];
  for (const path of files.preloading(catalog.paths)) {
    try {
      if (test(path, (files.read(path)?.toString('latin1') ?? '').replaceAll('\0', ''))) found.push(path);
    } catch (error) {
      // It was reported when it was pushed.
      if (!(error instanceof FileProblem)) throw error;
    }
  }
  return found;
}
