import { describe, expect, test } from 'vitest';
import type { SiteSettings } from '../../../src/content/generators/catalog.js';
import { checkUrlTemplate } from '../../../src/content/generators/url-template.js';
import { fate, open, page, ROOT, type Files } from './support.js';

const POST = '_posts/2021-01-03-pools.md';
const CONFIG = `url: ${ROOT}\npermalink: /:title/`;
const HUGO = `baseURL = "${ROOT}"`;
const pagesUrl = 'https://ada.github.io/shore/';

describe('the root', () => {
  const CNAME = 'named.test\n';
  const config = (text: string): Files => ({ '_config.yml': text });
  test.each<[string, Files, Partial<SiteSettings>, string]>([
    [
      'site-url comes first, and includes the sub-path',
      config(`${CONFIG}\nbaseurl: /b`),
      { siteUrl: 'https://in.test/a' },
      'https://in.test/a/, from the `site-url` input',
    ],
    ['then the configuration', { ...config(CONFIG), CNAME }, {}, `${ROOT}/, from _config.yml`],
    ['then CNAME', { ...config('baseurl: /b'), CNAME }, {}, 'https://named.test/b/, from CNAME'],
    ['then GitHub Pages', {}, {}, `${pagesUrl}, from the repository's GitHub Pages address`],
    [
      'localhost is no address',
      { ...config('url: http://localhost:4000'), CNAME },
      {},
      'https://named.test/, from CNAME',
    ],
    ['nor is a placeholder', { ...config('url: http://yourdomain.com'), CNAME }, {}, 'https://named.test/, from CNAME'],
    ['a bare host is on https', config('url: tide.test'), {}, `${ROOT}/, from`],
    ["GitHub Pages adds a project's sub-path", config('url: https://ada.github.io'), {}, `${pagesUrl}, from`],
    [
      'but not to a site that has an empty one',
      config('url: https://ada.github.io\nbaseurl: ""'),
      {},
      'https://ada.github.io/, from',
    ],
  ])('%s', (_, files, settings, line) => {
    expect(open({ ...files, [POST]: page() }, { pagesUrl, ...settings }).sites).toEqual([
      expect.stringContaining(`Jekyll in the repository's root: ${line}`),
    ]);
  });

  test.each(['/', 'https://example.org/', 'http://localhost:1313/'])(
    "Hugo's baseURL %s gives way to static/CNAME",
    (url) => {
      const catalog = open({ 'hugo.toml': `baseURL = "${url}"`, 'static/CNAME': CNAME, 'content/posts/a.md': page() });
      expect(fate(catalog, 'content/posts/a.md')).toBe('https://named.test/posts/a/');
    },
  );

  test.each<[string, Files, string?]>([
    ['nothing states it', {}],
    ['the site is hosted elsewhere', { 'netlify.toml': '' }, pagesUrl],
    ['its sub-path is not that of GitHub Pages', config('baseurl: /other'), pagesUrl],
    ['the build fills it in', config('url: "${SITE_URL}"'), pagesUrl],
  ])('the article asks for site-url when %s', (_, files, pagesUrl) => {
    expect(fate(open({ ...files, [POST]: page() }, { pagesUrl }), POST)).toMatch(/^fails: .*Set the `site-url` input/);
  });
});

describe('sites', () => {
  test('each article follows the configuration nearest above it', () => {
    const catalog = open({
      '_config.yml': CONFIG,
      [POST]: page(),
      'boat/_config.yml': 'url: https://boat.test',
      [`boat/${POST}`]: page(),
      'web/hugo.toml': 'baseURL = "https://web.test"',
      'web/content/posts/a.md': page(),
    });
    expect(catalog.paths.map((path) => fate(catalog, path))).toEqual([
      '/pools/',
      'https://boat.test/2021/01/03/pools.html',
      'https://web.test/posts/a/',
    ]);
    expect(catalog.sites).toHaveLength(3);
  });

  test('docs/ is the site, not a category, even with no configuration', () => {
    expect(fate(open({ [`docs/${POST}`]: page() }, { pagesUrl }), `docs/${POST}`)).toBe(
      `${pagesUrl}2021/01/03/pools.html`,
    );
  });

  test('two sites in folders cannot both be at the Pages address', () => {
    const files = { 'a/_config.yml': '', [`a/${POST}`]: page(), 'b/_config.yml': '', [`b/${POST}`]: page() };
    expect(fate(open(files, { pagesUrl }), `a/${POST}`)).toMatch(/several sites.*site-url/);
  });

  test("a theme's example and an installed package hold no articles, and we say where we looked", () => {
    const catalog = open({
      'themes/t/exampleSite/hugo.toml': HUGO,
      'themes/t/exampleSite/content/posts/a.md': page(),
      'node_modules/t/_config.yml': CONFIG,
      [`node_modules/t/${POST}`]: page(),
    });
    expect(catalog.paths).toEqual([]);
    expect(catalog.searched).toMatch(/Hugo's.*Jekyll's _posts/);
  });

  test("a Next site's _posts are not given Jekyll's URLs", () => {
    const catalog = open({ 'next.config.js': '', [POST]: page() }, { files: ['_posts'], siteUrl: ROOT });
    expect(fate(catalog, POST)).toMatch(/^fails: .*url-template/);
  });

  test.each<[string, Files]>([
    ['source', { 'site/_config.yml': `${CONFIG}\nsource: ../..` }],
    ['collections_dir', { 'site/_config.yml': `${CONFIG}\ncollections_dir: ../../site` }],
    ['contentDir', { 'site/hugo.toml': `${HUGO}\ncontentDir = "../../content"` }],
    ['a mount', { 'site/hugo.toml': `${HUGO}\nmodule.mounts = [{ source = "/content", target = "content" }]` }],
  ])('%s that leads out of the repository publishes nothing', (name, files) => {
    const post = /Dir|mount/.test(name) ? 'content/posts/a.md' : `site/${POST}`;
    expect(fate(open({ ...files, [post]: page() }), post)).toMatch(/^hidden|^not an article/);
  });
});

describe.each([
  ['_config.yml', `${CONFIG}\n`, POST],
  ['config.toml', `${HUGO}\n[permalinks]\nposts = "/:filename/"\n`, 'content/posts/pools.md'],
  ['CNAME', 'tide.test\n', POST],
])('%s', (name, text, post) => {
  const files = { [post]: page(name === 'CNAME' ? 'permalink: /pools/' : '') };
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(`# café\n${text}`, 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('reads the same with %s', (_, bytes) => {
    expect(fate(open({ ...files, [name]: bytes }), post)).toBe('/pools/');
  });

  test('fails its articles when it is broken, so that they do not look deleted', () => {
    expect(fate(open({ ...files, [name]: `[{\n${text}` }), post)).toMatch(new RegExp(`^fails: .*${name}`));
  });
});

describe('files', () => {
  const ALL = [POST, 'node_modules/x/a.md', 'notes/[old]/c.md', 'notes/a.md', 'notes/b.mdx', 'notes/map.png'];
  test.each([
    [['notes/*.md'], ['notes/a.md']],
    [['./notes/*.{md,mdx}'], ['notes/a.md', 'notes/b.mdx']],
    [['notes/'], ['notes/[old]/c.md', 'notes/a.md', 'notes/b.mdx']],
    [['notes/[old]/c.md'], ['notes/[old]/c.md']],
    [['!notes', '**'], [POST]],
    [['!**/*-pools.md'], []],
  ])('%j chooses %j', (files, paths) => {
    expect(open(Object.fromEntries(ALL.map((path) => [path, page()])), { files }).paths).toEqual(paths);
  });
});

describe('url-template', () => {
  test.each([
    ['/{year}/{month}/{day}/{name}/', '2021-01-03-Pools.md', '', '/2021/01/03/Pools/'],
    ['/{year}/{day}/{name}', 'pools/index.mdx', 'pubDate: 2020-12-31T23:00:00-05:00', '/2020/31/pools'],
    ['{slug}.html', 'pools.md', '', '/pools.html'],
    ['/{slug}/{name}/', 'pools.md', 'slug: /mine/', '/mine/pools/'],
    ['/log/{path}/', 'old/2021-01-03-pools/index.md', '', '/log/old/2021-01-03-pools/'],
    ['/?p={name}', 'née #1.md', '', '/?p=n%C3%A9e%20%231'],
    ['https://other.test/{name}', 'pools.md', '', 'https://other.test/pools'],
    ['/{year}/{name}', 'pools.md', '', expect.stringMatching(/^fails: .*no date/)],
  ])('%s makes of %s, with "%s", %s', (urlTemplate, name, keys, url) => {
    const path = `src/blog/${name}`;
    expect(fate(open({ [path]: page(keys) }, { files: ['src/blog/**'], urlTemplate, siteUrl: ROOT }), path)).toEqual(
      url,
    );
  });

  test('never makes the home page of an article that `files` names alone', () => {
    const path = 'blog/pools/index.md';
    const catalog = open({ [path]: page() }, { files: [path], urlTemplate: '/{path}/', siteUrl: ROOT });
    expect(fate(catalog, path)).toMatch(/^fails: .*\{path\}.*empty/);
  });

  test('works below a folder whose name is in parentheses', () => {
    const files = { 'app/(blog)/pools.mdx': page(), 'app/blog/other.mdx': page() };
    const catalog = open(files, { files: ['app/(blog)/**'], urlTemplate: '/{path}', siteUrl: ROOT });
    expect(catalog.paths.map((path) => fate(catalog, path))).toEqual(['/pools']);
  });

  test("beats the generator's rules, under the generator's root", () => {
    const catalog = open({ '_config.yml': `${CONFIG}\nbaseurl: /b`, [POST]: page() }, { urlTemplate: '/{path}' });
    expect(fate(catalog, POST)).toBe('/b/2021-01-03-pools');
  });

  test.each([
    ['/{title}/', /unknown placeholder \{title\}/],
    ['/:year/{slug}', /":year", which is not a placeholder/],
    ['/{slug', /"\{", which is not a placeholder/],
    ['/blog/', /same URL/],
    ['www.tide.test/{slug}', /neither a path nor a web address/],
  ])('%s is refused', (template, message) => {
    expect(() => checkUrlTemplate(template)).toThrow(message);
  });
});

describe("an article's own addresses", () => {
  const blog = (keys: string, files: Files = {}, settings: Partial<SiteSettings> = {}) =>
    open({ '_config.yml': `${CONFIG}\nbaseurl: /log`, [POST]: page(keys), ...files }, settings);

  test.each([
    ['canonical_url: https://other.test/a?b=1', 'https://other.test/a?b=1'],
    ['canonicalURL: //other.test/a', 'https://other.test/a'],
    ['canonical: /a/', '/log/a/'],
    ['canonical: /log/a/', '/log/a/'],
    ['canonical_url:', '/log/t/pools'],
    ['canonical: true', '/log/t/pools'],
    ['canonical_url: other.test/a', expect.stringMatching(/^fails: .*line 2.*https/)],
    ['canonical_url: "{{ site.url }}/a"', expect.stringMatching(/^fails/)],
    ['canonical_url: "javascript:alert(1)"', expect.stringMatching(/^fails/)],
  ])('"%s", beside a url-template, gives %s', (keys, url) => {
    expect(fate(blog(keys, {}, { urlTemplate: '/t/{name}' }), POST)).toEqual(url);
  });

  test.each([
    ['redirect_from: old.html', ['/log/old.html']],
    ['aliases: [/a/, b/, "https://tide.test/c"]', ['/log/a/', '/log/b/', '/c']],
    ['redirect_from: [/, /pools/]', []],
  ])('"%s" gives the former URLs %j', (keys, paths) => {
    expect(blog(keys).read(POST).formerUrls).toEqual(paths.map((path) => ROOT + path));
  });

  test('a draft needs no URL, and may be unfinished', () => {
    expect(fate(open({ [POST]: page('draft: true', 'date: soon') }), POST)).toBe('hidden: it is a draft');
  });

  test.each([
    ['/img/sea glass.png', 'img/sea glass.png'],
    ['/log/img/sea%20glass.png?v=2', 'img/sea glass.png'],
    [`${ROOT}/log/img/sea%20glass.png`, 'img/sea glass.png'],
    ['../img/sea glass.png', 'img/sea glass.png'],
    ['beside.png', '_posts/beside.png'],
    ['https://other.test/img/sea glass.png', undefined],
    ['../../../etc/passwd', undefined],
    ['/missing.png', undefined],
  ])('the image %s is the file %s', (address, file) => {
    const catalog = blog('', { 'img/sea glass.png': '', '_posts/beside.png': '' });
    expect(catalog.imageFile(catalog.read(POST), address)).toBe(file);
  });

  test("Hugo's images are in static/", () => {
    const catalog = open({ 'hugo.toml': HUGO, 'content/posts/a.md': page(), 'static/a.png': '' });
    expect(catalog.imageFile(catalog.read('content/posts/a.md'), '/a.png')).toBe('static/a.png');
  });
});

test.each([
  ['CNAME', true],
  ['netlify.toml', true],
  ['log/_config.yml', true],
  ['web/config/production/permalinks.toml', true],
  ['web/content/posts/_index.md', true],
  ['web/content/posts/with-notes/index.md', true],
  ['web/content/posts/alone/index.md', false],
  [`log/${POST}`, false],
  ['README.md', false],
])('whether a change to %s can move other articles: %s', (path, shapes) => {
  const pages = ['_index.md', 'with-notes/index.md', 'with-notes/notes.md', 'alone/index.md'];
  const catalog = open({
    'log/_config.yml': CONFIG,
    [`log/${POST}`]: page(),
    'web/hugo.toml': HUGO,
    ...Object.fromEntries(pages.map((name) => [`web/content/posts/${name}`, page()])),
  });
  expect(catalog.shapes(path)).toBe(shapes);
});
