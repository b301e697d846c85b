import { describe, expect, test } from 'vitest';
import { readContents } from '../../../src/services/website/contents.js';
import { MAX_LISTING_TIME, MAX_SEARCH_REQUESTS, MAX_SITEMAPS } from '../../../src/services/website/limits.js';
import { rssFeed, sitemap, sitemapIndex, status, Website } from '../../support/website.js';
import { clientAt, ioFor, ORIGIN, ROOT } from './support.js';

const FEED = rssFeed([{ title: 'Rye', url: `${ROOT}rye/` }]);
const SITEMAP = sitemap([`${ROOT}rye/`]);
const alternate = (href) => `<link rel=alternate type=application/rss+xml href=${href}>`;

async function read(overrides, { root = ROOT, now } = {}) {
  const site = Object.assign(new Website(ORIGIN), { overrides: { '/': 'Home', ...overrides } });
  const io = ioFor(site, now && (() => now(site)));
  return { ...(await readContents(clientAt(root, io), io)), calls: site.calls };
}

test.each([
  ['that the home page declares', { '/': alternate('notes.xml') }, 'notes.xml'],
  ['that it only links to', { '/': '<a href="/straipsniai.xml">RSS</a>' }, 'straipsniai.xml'],
  ['under a usual name, when the declared one leads nowhere', { '/': alternate('gone.xml') }, 'atom.xml'],
  [
    "that the blog's own page declares",
    { '/': '<a href=/blog/>Blog</a>', '/blog/': alternate('all.xml') },
    'blog/all.xml',
  ],
  ["beside the blog's own page", { '/': '<a href="./blog.html">Blog</a>' }, 'blog.xml'],
  ['that nothing links to, below /blog/', {}, 'blog/rss.xml'],
  ['that nothing links to, below /feed/', {}, 'feed/feed.xml'],
  ['that is declared under www and http', { '/': alternate('http://www.tide.test/notes.xml') }, 'notes.xml'],
])('a feed %s is found', async (_, pages, name) => {
  expect((await read({ ...pages, [`/${name}`]: FEED })).feeds).toEqual([ROOT + name]);
});

test('both feeds of a site with two blogs are read', async () => {
  const { feeds } = await read({ '/': alternate('a.xml') + alternate('b.xml'), '/a.xml': FEED, '/b.xml': FEED });
  expect(feeds).toHaveLength(2);
});

test.each([
  ['robots.txt names', { '/robots.txt': 'Sitemap: /map.xml', '/map.xml': SITEMAP }],
  ['has a usual name, when robots.txt leads nowhere', { '/robots.txt': 'Sitemap: /gone.xml', '/sitemap.xml': SITEMAP }],
  ['is plain text', { '/robots.txt': 'Sitemap: /map.txt', '/map.txt': `${ROOT}rye/\r\n\r\nThe end` }],
  ['an index names', { '/sitemap/sitemap-index.xml': sitemapIndex(['/map-0.xml']), '/map-0.xml': SITEMAP }],
])('a sitemap that %s is read', async (_, pages) => {
  expect((await read(pages)).pages).toEqual([`${ROOT}rye/`]);
});

test('an index with a feed for every tag is within the limits, and its sitemap is read', async () => {
  const feeds = Array.from({ length: 300 }, (_, index) => `/categories/${index}.xml`);
  const { calls, pages, limitsPassed } = await read({
    '/robots.txt': 'Sitemap: /sitemapindex.xml',
    '/sitemapindex.xml': sitemapIndex([...feeds, '/sitemap.xml']),
    '/sitemap.xml': SITEMAP,
    ...Object.fromEntries(feeds.map((path) => [path, FEED])),
  });
  expect([pages, limitsPassed, calls.length]).toEqual([[`${ROOT}rye/`], [], 5]);
});

test('no feed or sitemap on another host is requested, and listed pages are looked for on the site itself', async () => {
  const { calls, items } = await read({
    '/': alternate('https://feeds.other.test/a'),
    '/robots.txt': 'Sitemap: https://other.test/sitemap.xml',
    '/sitemap.xml': sitemapIndex(['https://other.test/map-0.xml']),
    '/rss.xml': rssFeed([{ title: 'Rye', url: 'http://localhost:3000//rye/' }]),
  });
  expect(calls.filter((url) => !url.startsWith(ROOT))).toEqual([]);
  expect(items).toMatchObject([{ url: `${ROOT}rye/` }]);
});

test('a feed that is down for now is noted, since files that only it names must not be passed over', async () => {
  expect((await read({ '/rss.xml': status(502) })).partialOutage.why).toBe(`${ROOT}rss.xml answers 502`);
});

describe('limits', () => {
  test('a site full of dead ends gets no more than twenty requests', async () => {
    const many = (make) => Array.from({ length: 30 }, (_, index) => make(index)).join('\n');
    const { calls } = await read({
      '/': many((index) => `${alternate(`a${index}.xml`)}<a href=b${index}.xml></a><a href=/blog/></a>`),
      '/robots.txt': many((index) => `Sitemap: /c${index}.xml`),
    });
    expect(calls).toHaveLength(MAX_SEARCH_REQUESTS);
  });

  test('an index that names itself is read once', async () => {
    const { calls } = await read({ '/sitemap.xml': sitemapIndex(['/sitemap.xml']) });
    expect(calls.filter((url) => url.includes('sitemap'))).toHaveLength(1);
  });

  test('indexes are followed three deep', async () => {
    const chain = [0, 1, 2, 3].map((depth) => [`/${depth}.xml`, sitemapIndex([`/${depth + 1}.xml`])]);
    const { calls, limitsPassed } = await read({ '/robots.txt': 'Sitemap: /0.xml', ...Object.fromEntries(chain) });
    expect(calls.filter((url) => /\d\.xml/.test(url))).toHaveLength(3);
    expect(limitsPassed).toEqual([expect.stringMatching(/more than 3 deep/)]);
  });

  test('a limit that many sitemaps pass is noted once', async () => {
    const deepest = ['/a.xml', '/b.xml', '/c.xml'];
    const { limitsPassed } = await read({
      '/sitemap.xml': sitemapIndex(['/1.xml']),
      '/1.xml': sitemapIndex(deepest),
      ...Object.fromEntries(deepest.map((path) => [path, sitemapIndex(['/3.xml'])])),
    });
    expect(limitsPassed).toEqual([`${ROOT}a.xml is an index of sitemaps more than 3 deep`]);
  });

  const wideIndex = { '/sitemap.xml': sitemapIndex(Array.from({ length: 1000 }, (_, index) => `/${index}.xml`)) };

  test('only so many sitemaps are read, and the feed is still found', async () => {
    const { calls, limitsPassed, feeds } = await read({ ...wideIndex, '/rss.xml': FEED });
    expect(calls.filter((url) => /\d\.xml/.test(url))).toHaveLength(MAX_SITEMAPS);
    expect([limitsPassed, feeds]).toEqual([['it has more than 50 sitemaps'], [`${ROOT}rss.xml`]]);
  });

  test('a slow site is given up on', async () => {
    const { calls, limitsPassed } = await read(wideIndex, {
      now: (site) => (site.calls.length * MAX_LISTING_TIME) / 8,
    });
    expect(calls.length).toBeLessThan(12);
    expect(limitsPassed).toContain('its feeds and sitemaps take more than 120 s to read');
  });
});

test('a link on the home page is kept without its referrer', async () => {
  expect((await read({ '/': '<a href="/a/rye/?ref=home">Rye</a>' })).links).toEqual([
    { url: `${ROOT}a/rye/`, text: 'Rye' },
  ]);
});
