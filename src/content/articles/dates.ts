import { HOUR, MINUTE, SECOND } from '../../base/time.js';
import type { Fields } from './fields.js';
import { isData, lookUp, textOf } from './values.js';

export interface WrittenDate {
  /** Wall-clock time: the day and time as written, counted in milliseconds as if they were UTC. */
  wall: number;
  /** Milliseconds east of UTC, where the date says. */
  offset?: number;
}

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const ZONE_HOURS: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, kst: 9 },
  ...{ msk: 3, hkt: 8, sgt: 8, awst: 8, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};

const WEEKDAY = /(?<=^| )(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?(?: |$)/;
/** What the `date` command prints has its year last. */
const YEAR_LAST = /^([a-z]{3} \d\d?)( \d\d:\d\d:\d\d(?: [ap]m)?(?: \S+)?) (\d{4})$/;
const COMPACT_TIME = /(?<=^\d{8}t)(\d\d)(\d\d)(\d\d)/;
const DAYS = [
  /^(?<year>\d{4})(?:[-/.]|[年년]) ?(?<month>\d\d?)(?:[-/.]|[月월]) ?(?<day>\d\d?)[日일]?/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4})[- /](?<name>[a-z]{3,9})[- /](?<day>\d\d?)/,
  /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- ](?:of )?(?<name>[a-z]{3,9})\.?,?[- ](?<year>\d{4})/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})/,
  /^(?<either>\d\d?)[-/](?<or>\d\d?)[-/](?<year>\d{4})/,
];
const TIME = /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,]\d+)?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?/;
const ZONE = /^ ?(?:(?:utc|gmt|z)? ?([+-])(\d\d?):?(\d\d)?(?: [a-z]{3,5}| \(.*\))?|([a-z]{1,4}))$/;
const CLOCK_AND_OFFSET = /(?<!\d)(\d+:\d+(?::\d\d?)?(?: ?[ap]m)?)\d*(?:\.\d+)?,? ?([+-]\d\d:?\d\d(?!\d))?/i;

/** Unlike `Date.parse`, this never consults the machine's zone and never picks between day and month. */
export function parseDate(written: string): WrittenDate | 'ambiguous' | undefined {
  // Seconds or milliseconds since 1970, as some exporters write them.
  if (/^1\d{9}(\d{3})?$/.test(written)) return { wall: Number(written.padEnd(13, '0')), offset: 0 };
  const spaced = written.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '').trim();
  const text = spaced.replace(YEAR_LAST, '$1 $3$2').replace(COMPACT_TIME, '$1:$2:$3');
  const match = DAYS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match?.groups) return undefined;
  const { year, name, either, or } = match.groups;
  let [month, day] = [Number(match.groups.month), Number(match.groups.day)];
  if (name) month = MONTHS.findIndex((each) => each.toLowerCase().startsWith(name)) + 1;
  if (either) {
    // In 19/03 and 03/19 only the smaller number can be the month.
    month = Math.min(Number(either), Number(or));
    day = Math.max(Number(either), Number(or));
    if (day <= 12 && day !== month) return 'ambiguous';
  }
  const midnight = dayOf(Number(year), month, day);
  const time = parseTime(text.slice(match[0].length));
  return midnight === undefined || !time ? undefined : { ...time, wall: midnight + time.wall };
}

function parseTime(text: string): WrittenDate | undefined {
  const [clock = '', hours = '0', minutes = '0', seconds = '0', half] = TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  if (Number(hours) > 24 || Number(minutes) > 59) return undefined;
  // A popular Gatsby starter writes hundredths of a second in place of the seconds.
  const wall = ((hour * 60 + Number(minutes)) * 60 + Math.min(Number(seconds), 59)) * 1000;
  if (clock === text) return { wall };

  const [, sign, zoneHours, zoneMinutes = '0', name = ''] = ZONE.exec(text.slice(clock.length)) ?? [];
  const east = sign ? Number(`${sign}1`) * (Number(zoneHours) + Number(zoneMinutes) / 60) : ZONE_HOURS[name];
  return east === undefined || Math.abs(east) > 24 ? undefined : { wall, offset: Math.round(east * 3_600_000) };
}

/**
 * A date that starts well and has a slip further on, such as `2024-03-09 09:15::00 -03:00`. Jekyll builds such an
 * article. Like it, we keep the day, the time, and an offset only if that follows the time directly.
 */
function parseDateWithSlip(written: string): WrittenDate | undefined {
  const [, day, rest = ''] = /^(\d{4}-\d\d?-\d\d?)(?!\d)(.*)$/s.exec(written) ?? [];
  if (!day) return undefined;
  const [, clock = '', offset = ''] = CLOCK_AND_OFFSET.exec(rest) ?? [];
  const date = parseDate(`${day} ${clock} ${offset}`);
  return typeof date === 'object' ? date : undefined;
}

/** Midnight of a day, or undefined if the calendar has no such day. */
export function dayOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

const DATE_AT_START = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)(?!\d)/;

/** The date in a file's name or path, and what follows it. A generator that spells it otherwise gives its own pattern. */
export function dateInName(name: string, pattern = DATE_AT_START): (WrittenDate & { rest: string }) | undefined {
  const match = pattern.exec(name);
  const { year = '', month, day, hours = 0, minutes = 0, seconds = 0 } = match?.groups ?? {};
  // Ruby takes a year of two digits for one from 1969 to 2068.
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const midnight = dayOf(century + Number(year), Number(month), Number(day));
  if (!match || midnight === undefined) return undefined;
  const wall = midnight + Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return { wall, rest: name.slice(match.index + match[0].length) };
}

/** A name without the date in front of it, unless it is nothing but a date. */
export const undated = (name: string): string => /^[-_ ]+(.+)/.exec(dateInName(name)?.rest ?? '')?.[1] ?? name;

/** The date under a key, if the key has a value. */
export function readDate(fields: Fields, key: string, value: unknown = fields.get(key)): WrittenDate | undefined {
  // Material for MkDocs has `date: { created, updated }`.
  const text = textOf(isData(value) ? (lookUp(value, 'created') ?? lookUp(value, 'published')) : value);
  const isBlank = value == null || (typeof value === 'string' && text === undefined);
  if (isBlank) return undefined;
  const date = parseDate(text ?? '') ?? parseDateWithSlip(text ?? '');
  if (typeof date === 'object') return date;
  const fault = date === 'ambiguous' ? 'could have its day or its month first' : 'is not a date that Bullhorn can read';
  const shown = text === undefined ? '' : ` "${text.slice(0, 60)}"`;
  throw fields.problem(
    key,
    `${key}${shown} ${fault}`,
    'Write it year first, such as 2024-03-09 or 2024-03-09 14:30 +01:00',
  );
}
