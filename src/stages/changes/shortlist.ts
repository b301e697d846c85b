import { posix } from 'node:path';
import { DAY } from '../../base/time.js';
import { strftime } from '../../content/generators/calendar.js';
import { BUNDLE_INDEX } from '../../content/generators/folder-pictures.js';
import { folderOf, foldersAbove } from '../../content/generators/paths.js';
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

/** The articles that name one of the images among these files, have it in their bundle, or have a gallery of its folder. */
export function mayShowImage({ files, catalog }: SiteAtCommit, changedFiles: string[]): readonly string[] {
  const images = changedFiles.filter((path) => /\.(png|jpe?g|gif|webp|mp4)$/i.test(path));
  if (images.length === 0) return [];
  // The longest run of plain characters is there however the rest is encoded.
  const needleOf = (path: string): string =>
    posix
      .basename(path)
      .split(/[^\w.-]+/)
      .reduce((a, b) => (b.length > a.length ? b : a));
  const names = images.map(needleOf).flatMap((needle) => [needle, inUtf16(needle)]);
  const galleries = images.map((path) => `(allery|arousel|image_set)[^}]*${needleOf(posix.dirname(path))}`);
  const folders = new Set(images.flatMap(foldersAbove));
  const bundles = catalog.paths.filter((path) => BUNDLE_INDEX.test(path) && folders.has(folderOf(path)));
  return [
    ...bundles,
    ...files.grep([...new Set([...names, ...galleries])].join('|').replaceAll('.', '[.]'), catalog.paths),
  ];
}

const inUtf16 = (ascii: string): string => [...ascii].join('[^ -~]');
