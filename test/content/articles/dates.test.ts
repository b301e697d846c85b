import { expect, test } from 'vitest';
import { open } from '../generators/support.js';
import { articleOn, GENERATORS } from './sites.js';
import { PATH, read, withKeys } from './support.js';

const SPELLINGS = {
  '2023-10-15T00:00Z': [
    ...['2023-10-15', '"2023-10-15"', '2023/10/15', '2023.10.15', '20231015', '2023年10月15日', '2023-Oct-15'],
    ...['October 15, 2023', 'Oct. 15th 2023', '15 October 2023', 'Sunday, 15th of October 2023', '15-Oct-2023'],
    ...['15.10.2023', '15/10/2023', '10/15/2023'],
    ...['1697328000', '1697328000000', '{ created: 2023-10-15, updated: 2024-01-01 }'],
  ],
  '2023-04-04T00:00Z': ['2023-4-4', '04/04/2023'],
  '2023-10-15T14:30:59Z': ['2023-10-15 14:30:76'],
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

// The instants are those that Ruby's Time.parse gives, which is what Jekyll calls.
test.each([
  ['2023-10-15 23:15::00 -03:00', '2023-10-15T23:15Z'],
  ['2023-10-15 23:05:40 2023 -0800', '2023-10-15T23:05:40Z'],
  ['2023-10-15 23:15:00 +0800 +0800', '2023-10-15T15:15Z'],
  ['2023-10-15 23:15:000 +0800', '2023-10-15T15:15Z'],
  ['2023-10-15 23:15:00 Europe/Paris', '2023-10-15T23:15Z'],
  ['2023-10-15-23:15', '2023-10-15T23:15Z'],
  ['2023-10-15 9.15', '2023-10-15T00:00Z'],
])('the slip in date: %s is forgiven as Jekyll forgives it', (written, instant) => {
  const article = read(withKeys(`date: ${written}`));
  expect(article).toMatchObject({ date: Date.parse(instant), url: expect.stringContaining('/2023/10/15/') });
});

test.each([
  { keys: 'date: { created: 2023-10-15, updated: 2024-01-01 }' },
  { keys: 'createdDate: 2023-10-15' },
  { keys: 'published: 2023-10-15' },
  { keys: 'created: by hand\nuploaded: 2023-10-15' },
  { keys: 'created: 2020-01-01', path: 'content/2023-10-15-quince.md' },
  { path: 'content/2023/10/15/quince.md' },
  { path: 'content/2023-10-15-fruit/quince.md' },
])('on another generator, %j gives the date', (options) => {
  expect(articleOn('other', options).date).toBe(Date.parse('2023-10-15'));
});

test.each(GENERATORS)('on %s, a later date under published schedules the article', (generator) => {
  const article = articleOn(generator, { keys: 'date: 2023-10-15\npublished: 2099-01-01' });
  expect(article).toMatchObject({ date: Date.parse('2023-10-15'), dueAt: Date.parse('2099-01-01') });
});

test('Quarto reads a date with slashes month first', () => {
  expect(articleOn('other', { path: 'content/a.qmd', keys: 'date: 03/04/2024' }).date).toBe(Date.parse('2024-03-04'));
});

test.each(['today', 'last-modified', 'git created'])('date: %s, which the build fills in, is no date', (word) => {
  expect(articleOn('other', { keys: `date: ${word}` }).date).toBeUndefined();
});
