import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_ADDRESSES } from '../../../src/services/website/limits.js';
import { parseList, sitemapsInRobots } from '../../../src/services/website/lists.js';
import { rssFeed, sitemap, sitemapIndex, Website } from '../../support/website.js';
import { locatorOf, note, ORIGIN, ROOT } from './support.js';

const itemsOf = (text) => parseList(text, `${ROOT}feeds/all.xml`).items.map(({ title, url }) => `${title} ${url}`);
const item = (inside) => `<rss><channel><title>Site</title><link>${ROOT}</link><item>${inside}</item></channel></rss>`;

test.each([
  ['RSS', item(`<title>Rye</title><link>${ROOT}rye/</link>`)],
  ['CDATA', item(`<title><![CDATA[Rye]]></title><link>\n  <![CDATA[${ROOT}rye/]]>\n</link>`)],
  ['a relative link', item('<title>Rye</title><link>../rye/</link>')],
  ['a link without a scheme', item('<title>Rye</title><link>tide.test/rye/</link>')],
  ['only a guid', item(`<title>Rye</title><guid>${ROOT}rye/</guid>`)],
  ['a tracking query', item(`<title>Rye</title><link>${ROOT}rye/?utm_source=rss&amp;utm_medium=feed#top</link>`)],
  ['a backspace', item(`<title>Rye</title><description>a\bb</description><link>${ROOT}rye/</link>`)],
  ['unescaped HTML', item(`<description><title>x</title><br></description><title>Rye</title><link>/rye/</link>`)],
  ['no end', `<rss><channel><item><title>Rye</title><link>${ROOT}rye/</link>`],
  ['Atom', '<feed><entry><title>Rye</title><link rel="edit" href="/x"/><link href="/rye/"/></entry></feed>'],
  ['a referrer', item('<title>Rye</title><link>/rye/?ref=rss&amp;pk_campaign=feed</link>')],
  ['prefixes', '<a:feed><a:entry><m:title>x</m:title><a:title>Rye</a:title><a:link href="/rye/"/></a:entry></a:feed>'],
  ['a base', `<feed xml:base="${ROOT}"><entry><title xml:base="/x/">Rye</title><link href="rye/"/></entry></feed>`],
  [
    'nested bases',
    '<feed xml:base="/a/b/"><entry xml:base="../"><title>Rye</title><link xml:base="../" href="rye/"/></entry></feed>',
  ],
  ['RSS 1.0', `<rdf:RDF><item><title>Rye</title><link>${ROOT}rye/</link></item></rdf:RDF>`],
  ['JSON', JSON.stringify({ items: [null, { title: 'Rye', url: '/rye/' }] })],
])('a feed with %s is read', (_, text) => {
  expect(itemsOf(text)).toEqual([`Rye ${ROOT}rye/`]);
});

test('a query that names the page is kept', () => {
  expect(itemsOf(item('<title>A</title><link>/?p=12&amp;ref=rss</link>'))).toEqual([`A ${ROOT}?p=12`]);
});

test('a link with spaces and accents is encoded', () => {
  expect(itemsOf(item('<title>A</title><link>/café noir/</link>'))).toEqual([`A ${ROOT}caf%C3%A9%20noir/`]);
});

test.each([
  '<!doctype html><title>Home</title><item><link>/a</link></item>',
  '{"items": 1',
  '',
  item('<link>data:,a</link>'),
])('%j lists nothing', (text) =>
  expect(parseList(text, ROOT)).toEqual({ items: [], pages: [], sitemaps: [], isCut: false }),
);

test("a sitemap's pictures are not its pages", () => {
  const text = `<urlset><url><loc>${ROOT}a</loc><image:image><image:loc>${ROOT}a.png</image:loc></image:image></url></urlset>`;
  expect(parseList(text, ROOT).pages).toEqual([`${ROOT}a`]);
});

test('an index names sitemaps, and so does robots.txt', () => {
  expect(parseList(sitemapIndex(['/a.xml']), ROOT).sitemaps).toEqual([`${ROOT}a.xml`]);
  expect(sitemapsInRobots('User-agent: *\r\nSITEMAP: /a.xml\r\n# Sitemap: /b.xml', ROOT)).toEqual([`${ROOT}a.xml`]);
});

describe('a hostile document', () => {
  test("a DTD's entities are not expanded", () => {
    const dtd = '<!DOCTYPE rss [<!ENTITY a "AAAA"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "secret.txt">]>';
    expect(itemsOf(dtd + item('<title>&b;&c;</title><link>/a</link>'))).toEqual([`&b;&c; ${ROOT}a`]);
  });

  test('reading stops where it nests without end', () => {
    const text = item('<title>A</title><link>/a</link>') + '<a>'.repeat(1_000_000) + item('<link>/b</link>');
    expect(itemsOf(text)).toEqual([`A ${ROOT}a`]);
  });

  test('addresses past the limit are left out', () => {
    const list = parseList(`<urlset>${'<url><loc>/a</loc></url>'.repeat(MAX_ADDRESSES + 1)}</urlset>`, ROOT);
    expect([list.pages.length, list.isCut]).toEqual([MAX_ADDRESSES, true]);
  }, 30_000);
});

test('however the feed and the sitemap are mangled, a file gets its own page or none, and no other host is asked', async () => {
  const titles = { oats: 'Oats', '2024/oats': 'Oats', rye: 'Rye & spelt', 'rye-2': 'Rye', millet: 'きび' };
  const files = Object.fromEntries(
    Object.entries(titles).map(([name, title], index) => [
      `src/content/blog/${name}.md`,
      note(title, `202${index}-03-01`),
    ]),
  );
  const scraps = [
    '<',
    '>',
    '&',
    '"',
    '\0',
    '\b',
    '\ud800',
    '%',
    '/',
    '//',
    '..',
    '@',
    '<![CDATA[',
    ']]>',
    '<!--',
    '&#x110000;',
  ];
  const tags = [
    '<item>',
    '</item>',
    '<link>',
    '</link>',
    '</title>',
    '<loc>',
    'https://other.test/',
    '.other.test',
    ':1',
  ];
  const damage = fc.array(
    fc.record({
      at: fc.nat(999),
      cut: fc.nat(60),
      copyFrom: fc.option(fc.nat(999), { freq: 2 }),
      put: fc.constantFrom('', ...scraps, ...tags),
    }),
    { maxLength: 8 },
  );
  const mangle = (text, edits) =>
    edits.reduce((sofar, { at, cut, copyFrom, put }) => {
      const place = (thousandths) => Math.floor((thousandths * sofar.length) / 1000);
      const copied = copyFrom === null ? '' : sofar.slice(place(copyFrom), place(copyFrom) + cut);
      return sofar.slice(0, place(at)) + put + copied + sofar.slice(place(at) + cut);
    }, text);

  let foundCount = 0;
  await fc.assert(
    fc.asyncProperty(damage, damage, async (feedDamage, sitemapDamage) => {
      const site = new Website(ORIGIN);
      site.deploy(files);
      site.overrides = {
        '/': '<title>Home</title>',
        '/rss.xml': mangle(rssFeed(site.pages), feedDamage),
        '/sitemap.xml': mangle(sitemap(site.pages.map(({ url }) => url)), sitemapDamage),
      };
      const { find } = await locatorOf(site, files);
      for (const { file, path } of site.pages) {
        const found = await find(file);
        if (found.startsWith('absent: ')) continue;
        expect(found).toBe(path);
        foundCount++;
      }
      expect(site.calls.filter((url) => !url.startsWith(ROOT))).toEqual([]);
    }),
    { seed: 20_240_309, numRuns: 200 },
  );
  expect(foundCount).toBeGreaterThan(700);
}, 30_000);
