import { describe, expect, test } from 'vitest';
import { fate, open, page, ROOT, type Files } from './support.js';

const POST = 'content/posts/pools.md';
const DATED = 'title: Rock Pools\ndate: 2021-02-03T23:30:00-08:00';
const site = (config: string, files: Files) => open({ 'hugo.yaml': `baseURL: ${ROOT}\n${config}`, ...files });
const fateOf = (config: string, keys = DATED, path = POST, files: Files = {}) =>
  fate(site(config, { [path]: page(keys), ...files }), path);
const pattern = (text: string): string => `permalinks: { posts: "${text}" }`;

describe('without a pattern', () => {
  test.each([
    [
      'the path gives the URL, date and all',
      'posts/Old/2020-01-02 Sea Glass.md',
      '',
      '/posts/old/2020-01-02-sea-glass/',
    ],
    ['a bundle is named for its folder', 'posts/nets/index.md', '', '/posts/nets/'],
    ['a slug replaces the name, and is cleaned', 'posts/nets/index.md', 'slug: -Mending Nets!', '/posts/mending-nets/'],
    ['url replaces it all, and is not cleaned', 'posts/a.md', 'url: Sea/Salt Pans', '/Sea/Salt%20Pans/'],
    ['a url with a dot gains no slash', 'posts/a.md', 'url: /v1.2/notes', '/v1.2/notes'],
    ['keys are read in any case', 'posts/a.md', 'Slug: b', '/posts/b/'],
    ['permalink means nothing', 'posts/a.md', 'permalink: /b/', '/posts/a/'],
  ])('%s', (_, path, keys, url) => {
    expect(fateOf('', keys, `content/${path}`)).toBe(url);
  });

  test.each([
    ['uglyURLs: true', '/posts/%C3%A9bb.html'],
    ['uglyURLs: { posts: true }', '/posts/%C3%A9bb.html'],
    ['uglyURLs: { notes: true }', '/posts/%C3%A9bb/'],
    ['disablePathToLower: true', '/posts/%C3%89bb/'],
    ['removePathAccents: true', '/posts/ebb/'],
  ])('"%s" gives %s', (config, url) => {
    expect(fateOf(config, DATED, 'content/posts/Ébb.md')).toBe(url);
  });
});

describe('a pattern', () => {
  test.each([
    ['/:year/:month/:day/:title', '/2021/02/03/rock-pools/'],
    ['/:monthname/:weekdayname/:weekday/:yearday/', '/february/wednesday/3/34/'],
    ['/:06/:Jan/:2/:20060102/', '/21/feb/3/20210203/'],
    ['/:section/:slug.html', '/posts/rock-pools.html/'],
    ['/:filename/:slugorfilename/', '/pools/pools/'],
    ['/:contentbasename/:slugorcontentbasename/', '/pools/pools/'],
    ['/:sections/:slug/', '/posts/shore/rock-pools/'],
    ['/:sections[last]/:sections[:1]/', '/shore/posts/'],
    ['/:sectionslugs/', '/log/the-shore/'],
  ])('%s gives %s', (text, url) => {
    const lists = {
      'content/posts/_index.md': page('slug: log'),
      'content/posts/shore/_index.md': page('title: The Shore'),
    };
    expect(fateOf(pattern(text), DATED, 'content/posts/shore/2021/pools.md', lists)).toBe(url);
  });

  test.each([
    ['What’s in Q&A?', '/whats-in-qa/'],
    ['Ebb - flow -- slack', '/ebb-flow--slack/'],
    ['C++ at sea', '/c-at-sea/'],
    ['Knots 2.0 🪢 etc.', '/knots-2.0-etc./'],
    ['Прилив', '/%D0%BF%D1%80%D0%B8%D0%BB%D0%B8%D0%B2/'],
    ['Buoy #4', '/buoy-%234/'],
  ])('makes of the title "%s" %s', (title, url) => {
    expect(fateOf(pattern('/:title/'), `title: "${title}"`)).toBe(url);
  });

  test.each([
    ['under page', 'permalinks: { page: { posts: /p/:slug }, section: { posts: /s/ } }', '/p/rock-pools/'],
    ['for another section', 'permalinks: { notes: /n/:slug }', '/posts/pools/'],
    [
      'in a list, where the first match wins',
      'permalinks: [{ target: { kind: section }, pattern: /s/ }, { target: { path: /posts/** }, pattern: /p/:slug }, { pattern: /x/ }]',
      '/p/rock-pools/',
    ],
    ['in a cascaded url', 'cascade: { url: /u/:year/:slug }', '/u/2021/rock-pools/'],
  ])('may be written %s', (_, config, url) => {
    expect(fateOf(config)).toBe(url);
  });

  test.each([
    ['an unknown token', pattern('/:author/'), DATED, /:author.*url-template/],
    [
      'a date from git',
      `${pattern('/:year/')}\nenableGitInfo: true\nfrontmatter: { date: [":git"] }`,
      DATED,
      /:git.*url-template/,
    ],
    ['a date that Hugo cannot read', pattern('/:year/'), 'date: 2021-02-03 10:00', /line 2: .*Hugo cannot read/],
    ['a missing title', pattern('/:title/'), '', /empty.*url-template/],
    ["a theme's permalinks", 'permalinks: { _merge: deep }', DATED, /theme.*url-template/],
    ['HTML in another folder', 'outputFormats: { html: { path: web } }', DATED, /outputFormats.*url-template/],
    ['a url on another host', '', 'url: https://other.test/a/', /whole address.*canonical_url/],
  ])('%s fails, and no URL is guessed', (_, config, keys, message) => {
    expect(fateOf(config, keys)).toMatch(message);
  });
});

describe('dates', () => {
  const byDay = pattern('/:year/:month/:day/:slug/');
  const named = `${byDay}\nfrontmatter: { date: [":filename", ":default"] }`;
  test.each([
    ['no zone moves the day that is written', `${byDay}\ntimeZone: Asia/Tokyo`, DATED, '/2021/02/03/rock-pools/'],
    ['publishDate stands in for date', byDay, 'title: A\npublishDate: 2019-04-05', '/2019/04/05/a/'],
    ['the name gives no date unless asked', byDay, 'title: A', '/1/01/01/a/'],
    ['a name that gives the date gives the slug too', named, DATED, '/2020/06/07/nets/'],
    ["the article's own slug still wins", named, 'slug: mine', '/2020/06/07/mine/'],
  ])('%s', (_, config, keys, url) => {
    expect(fateOf(config, keys, 'content/posts/2020-06-07-nets.md')).toBe(url);
  });

  test("an article is due at publishDate and gone at expiryDate, in the site's zone", () => {
    const keys = page('date: 2021-01-01', 'publishDate: 2021-02-01', 'expiryDate: 2021-03-01T00:00:00Z');
    expect(site('timeZone: Asia/Tokyo', { [POST]: keys }).read(POST)).toMatchObject({
      date: Date.parse('2021-01-01T00:00+09:00'),
      dueAt: Date.parse('2021-02-01T00:00+09:00'),
      expiresAt: Date.parse('2021-03-01T00:00Z'),
    });
  });

  test('a cascade that hands down a date is noticed', () => {
    const withCascade = (keys: string) =>
      site('', { [POST]: page(), 'content/posts/_index.md': page(`cascade: { ${keys} }`) });
    expect(withCascade('publishDate: 2030-01-01').inheritsDates).toBe(true);
    expect(withCascade('author: Ada').inheritsDates).toBe(false);
  });
});

describe('languages', () => {
  const TWO = 'languages: { en: { weight: 1 }, fr: { weight: 2 } }';
  const FRENCH = 'content/posts/a.fr.md';
  const french = (keys: string): string => `languages: { en: { weight: 1 }, fr: { weight: 2, ${keys} } }`;
  test.each([
    ['the default one has no prefix', TWO, '', 'content/posts/a.en.md', '/posts/a/'],
    ['unless it is asked for', `${TWO}\ndefaultContentLanguageInSubdir: true`, '', POST, '/en/posts/pools/'],
    ['a suffix names the language', TWO, '', 'content/posts/a/index.fr.md', '/fr/posts/a/'],
    ['a suffix that is no language stays', TWO, '', 'content/posts/a.de.md', '/posts/a.de/'],
    ['a folder names the language', french('contentDir: french'), '', 'french/posts/a.md', '/fr/posts/a/'],
    ['each may have its own pattern', french(pattern('/billets/:filename')), '', FRENCH, '/fr/billets/a/'],
    ['a url from the root escapes the prefix', TWO, 'url: /b/', FRENCH, '/b/'],
    ['any other url gets it', TWO, 'url: b/', FRENCH, '/fr/b/'],
    [
      'a disabled one is not posted',
      `${TWO}\ndisableLanguages: [fr]`,
      '',
      FRENCH,
      'hidden: its language, fr, is disabled',
    ],
    [
      'one with a host of its own has no prefix',
      `languages: { en: { baseURL: "${ROOT}" }, fr: { baseURL: "https://maree.test" } }`,
      '',
      FRENCH,
      'https://maree.test/posts/a/',
    ],
  ])('%s', (_, config, keys, path, url) => {
    expect(fateOf(config, keys, path)).toBe(url);
  });
});

describe('which files are articles', () => {
  const pages = (...paths: string[]): Files => Object.fromEntries(paths.map((path) => [`content/${path}`, page()]));
  const ESSAYS = ['about.md', 'essays/a.md', 'essays/b.md', 'notes/a.md'];
  test.each([
    ['those of mainSections', 'params: { mainSections: [notes] }', [...ESSAYS, 'blog/a.md'], ['notes/a.md']],
    ['else those of posts, post and blog', '', [...ESSAYS, 'blog/a.md', 'post/a.md'], ['blog/a.md', 'post/a.md']],
    ['else those of the largest section', '', ESSAYS, ['essays/a.md', 'essays/b.md']],
    ['no list page or resource', '', ['blog/_index.md', 'blog/a/index.md', 'blog/a/b.md'], ['blog/a/index.md']],
  ])('%s', (_, config, paths, articles) => {
    expect(site(config, pages(...paths)).paths).toEqual(Object.keys(pages(...articles)));
  });

  test.each([
    ['', 'draft: true'],
    ['', 'published: false'],
    ['', 'headless: true'],
    ['', 'build: { render: never }'],
    ['', '_build: { render: link }'],
    ['ignoreFiles: ["pools\\\\.md$"]', ''],
    ['cascade: { draft: true, _target: { path: /posts/** } }', ''],
  ])('an article is held back by %s%s', (config, keys) => {
    expect(fateOf(config, keys)).toMatch(/^hidden/);
  });

  test.each(['.a.md', '#a.md', 'a~/index.md'])("an editor's leftover such as %s is not posted", (name) => {
    expect(fateOf('', '', `content/posts/${name}`)).toMatch(/^hidden: Hugo skips/);
  });

  test("a section's cascade makes drafts of those articles that do not say otherwise", () => {
    const list = { 'content/posts/_index.md': page('draft: false', 'cascade: { draft: true }') };
    expect(fateOf('', '', POST, list)).toBe('hidden: it is a draft');
    expect(fateOf('', 'draft: false', POST, list)).toBe('/posts/pools/');
  });

  test.each([
    ['contentDir: words', 'words/posts/a.md', '/posts/a/'],
    ['module: { mounts: [{ source: diary, target: content/blog }] }', 'diary/a.md', '/blog/a/'],
    ['module: { mounts: [{ source: diary, target: content/blog }] }', POST, 'not an article'],
  ])('with "%s", %s is %s', (config, path, url) => {
    expect(fateOf(config, '', path)).toBe(url);
  });
});

describe('the configuration', () => {
  const base = `baseURL = "${ROOT}"`;
  test.each<[string, Files, string]>([
    [
      'hugo.* is read before config.*',
      { 'hugo.json': `{"baseurl": "${ROOT}/New"}`, 'config.toml': base },
      '/New/posts/pools/',
    ],
    [
      'a file of the folder holds the key that it is named for',
      { 'config/_default/hugo.toml': base, 'config/_default/permalinks.toml': 'posts = "/p/:slug"' },
      '/p/rock-pools/',
    ],
    [
      'production overrides, and other environments do not',
      {
        'config/_default/config.toml': 'baseURL = "/"',
        'config/production/config.toml': base,
        'config/staging/config.toml': 'baseURL = "https://staging.test"',
      },
      '/posts/pools/',
    ],
    ["a theme's has no say", { 'config.toml': base, 'themes/t/config.toml': 'uglyURLs = true' }, '/posts/pools/'],
    ["Zola's is not taken for Hugo's", { 'config.toml': `base_url = "${ROOT}"` }, 'not an article'],
  ])('%s', (_, files, url) => {
    expect(fate(open({ ...files, [POST]: page(DATED) }), POST)).toBe(url);
  });
});

describe('where versions of Hugo differ', () => {
  const workflow = (version: string): Files => ({ '.github/workflows/pages.yml': `env:\n  HUGO_VERSION: ${version}` });
  test.each<[string, Files, string]>([
    ['makes a folder', {}, '/ebb/flow/'],
    ['makes a folder in a version pinned before 0.166', workflow('0.140.2'), '/ebb/flow/'],
    ['becomes a hyphen in a version pinned since', workflow('0.166.0'), '/ebb-flow/'],
    ['becomes a hyphen in the latest', { 'netlify.toml': 'HUGO_VERSION = "latest"' }, '/ebb-flow/'],
  ])('a slash in a title %s', (_, files, url) => {
    expect(fateOf(pattern('/:title/'), 'title: Ebb/flow', POST, files)).toBe(url);
  });

  test("a section's slug does not rename the folder in its articles' URLs", () => {
    expect(fateOf('', '', POST, { 'content/posts/_index.md': page('slug: log') })).toBe('/posts/pools/');
  });

  test('each space in a name is a hyphen, as in the current one', () => {
    expect(fateOf('', '', 'content/posts/ebb - flow.md')).toBe('/posts/ebb---flow/');
  });
});

test.each([
  ['nets.md', `${ROOT}/posts/mending/`],
  ['/about#boat', `${ROOT}/about/#boat`],
  ['knots', `${ROOT}/notes/knots/`],
  ['../notes/knots/index.md', `${ROOT}/notes/knots/`],
  ['#tides', `${ROOT}/posts/pools/#tides`],
  ['secret.md', undefined],
  ['missing.md', undefined],
])('a ref to %s leads to %s', (reference, url) => {
  const catalog = site('', {
    [POST]: page(),
    'content/posts/nets.md': page('slug: mending'),
    'content/posts/secret.md': page('draft: true'),
    'content/notes/knots/index.md': page(),
    'content/about.md': page(),
  });
  expect(catalog.linkTarget(catalog.read(POST), reference)).toBe(url);
});
