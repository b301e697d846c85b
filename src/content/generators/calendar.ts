import { DAY } from '../../base/time.js';
import { MONTHS } from '../articles/dates.js';

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const pad = (number: number, width = 2): string => String(number).padStart(width, '0');
const dayOfYear = (date: Date): number => Math.floor((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY) + 1;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date => new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY);

const DIRECTIVES: Record<string, (date: Date) => string | number | undefined> = {
  Y: (date) => pad(date.getUTCFullYear(), 4),
  y: (date) => pad(date.getUTCFullYear() % 100),
  m: (date) => pad(date.getUTCMonth() + 1),
  d: (date) => pad(date.getUTCDate()),
  F: (date) => date.toISOString().slice(0, 10),
  H: (date) => pad(date.getUTCHours()),
  I: (date) => pad(date.getUTCHours() % 12 || 12),
  M: (date) => pad(date.getUTCMinutes()),
  S: (date) => pad(date.getUTCSeconds()),
  s: (date) => Math.floor(date.getTime() / 1000),
  j: (date) => pad(dayOfYear(date), 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  b: (date) => MONTHS[date.getUTCMonth()]?.slice(0, 3),
  A: (date) => WEEKDAYS[date.getUTCDay()],
  a: (date) => WEEKDAYS[date.getUTCDay()]?.slice(0, 3),
  w: (date) => date.getUTCDay(),
  u: (date) => date.getUTCDay() || 7,
  G: (date) => thursdayOf(date).getUTCFullYear(),
  V: (date) => pad(Math.ceil(dayOfYear(thursdayOf(date)) / 7)),
};

/** C's `strftime` in UTC, with `%-d` for no padding. A directive that it lacks is left as it is. */
export const strftime = (format: string, wall: number): string =>
  format.replace(/%(-?)([a-z])/gi, (whole, unpadded: string, letter: string) => {
    const text = String(DIRECTIVES[letter]?.(new Date(wall)) ?? whole);
    return unpadded ? text.replace(/^0+(?=\d)/, '') : text;
  });
