import { expect, test } from 'vitest';
import { open } from '../sites/support.js';
import { PATH, read, withKeys } from './support.js';

const SPELLINGS = {
  '2023-10-15T00:00Z': [
    ...['2023-10-15', '"2023-10-15"', '2023/10/15', '2023.10.15', '20231015', '2023年10月15日', '2023-Oct-15'],
    ...['October 15, 2023', 'Oct. 15th 2023', '15 October 2023', 'Sunday, 15th of October 2023', '15-Oct-2023'],
    ...['15.10.2023', '15/10/2023', '10/15/2023'],
  ],
  '2023-04-04T00:00Z': ['2023-4-4', '04/04/2023'],
  '2023-10-15T14:30Z': [
    ...['2023-10-15 14:30', '2023-10-15T14:30:00.000Z', '20231015T143000Z', 'Oct 15, 2023 at 2:30 p.m.'],
    ...['2023-10-15 16:30:00 +0200', '2023-10-15T20:00+05:30', '2023-10-15 9:30 -5', '2023-10-15 07:30 PDT'],
    ...['Sun, 15 Oct 2023 14:30:00 GMT', 'Sun Oct 15 16:30:00 CEST 2023', 'Sun Oct 15 2023 16:30:00 GMT+0200 (CEST)'],
  ],
};

test.each(Object.entries(SPELLINGS).flatMap(([instant, all]) => all.map((written) => [written, instant])))(
  'date: %s is %s',
  (written, instant) => {
    expect(read(withKeys(`date: ${written}`)).date).toBe(Date.parse(instant));
  },
);

test('a TOML date keeps its offset', () => {
  expect(read('+++\ndate = 2023-10-15T16:30:00+02:00\n+++\n').date).toBe(Date.parse('2023-10-15T14:30Z'));
});

test('an empty date leaves the one in the file name', () => {
  expect(read(withKeys('date:')).date).toBe(Date.parse('2023-10-14'));
});

test.each([
  ['in winter', '2023-01-15 12:00', '2023-01-15T11:00Z'],
  ['in summer', '2023-07-15 12:00', '2023-07-15T10:00Z'],
  ['in the hour that the clocks skip', '2023-03-26 02:30', '2023-03-26T01:30Z'],
  ['unless it has an offset', '2023-07-15 12:00 +00:00', '2023-07-15T12:00Z'],
])("a date is in the site's time zone %s", (_, written, instant) => {
  const config = 'url: https://orchard.example\ntimezone: Europe/Paris\n';
  const catalog = open({ '_config.yml': config, [PATH]: withKeys(`date: ${written}`) });
  expect(catalog.read(PATH).date).toBe(Date.parse(instant));
});
