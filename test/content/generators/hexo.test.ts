import { expect, test } from 'vitest';
import { problemOf, withKeys } from '../articles/support.js';
import { open } from './support.js';

const ROOT = 'https://kiln.example/';
const DATE = 'date: 2022-08-05 03:04:09';
const manifest = (...plugins) =>
  JSON.stringify({ dependencies: Object.fromEntries(['hexo', ...plugins].map((name) => [name, '*'])) });

/** A site with one post. */
function blog({ config = '', name = 'glaze.md', keys = '', date = DATE, files = {} }) {
  const path = `source/_posts/${name}`;
  const site = {
    'package.json': manifest(),
    '_config.yml': config.includes('url:') ? config : `url: ${ROOT}\n${config}`,
  };
  const catalog = open({ ...site, [path]: withKeys(`title: Salt & Ash\n${date}\n${keys}`), ...files });
  return { catalog, read: () => catalog.read(path) };
}
const post = (text) => ({ files: { 'source/_posts/glaze.md': text } });
const TITLE = 'permalink: :title/\n';
const CATEGORY = 'permalink: :category/:name/\n';
const DATED_NAMES = 'new_post_name: :year-:month-:day-:title.md\n';

test.each([
  ['is its date and name by default', {}, '2022/08/05/glaze/'],
  ['keeps the case, dots and folders of its name', { config: TITLE, name: 'A b/C.d é.md' }, 'A%20b/C.d%20%C3%A9/'],
  ['keeps a date prefix by default', { config: TITLE, name: '2021-01-02-ash.md' }, '2021-01-02-ash/'],
  [
    'takes its date from new_post_name',
    { config: DATED_NAMES, name: '2021-01-02-ash.md', date: '' },
    '2021/01/02/ash/',
  ],
  ['is slugged if the name does not fit', { config: TITLE + DATED_NAMES, name: 'a/Bøl_é 窯.md' }, 'a-Bol-e-%E7%AA%AF/'],
  ['ignores a slug in the front matter', { config: TITLE, keys: 'slug: other' }, 'glaze/'],
  ['is a front matter permalink', { keys: 'permalink: /pots/ash.html' }, 'pots/ash.html'],
  ['ignores permalink: false', { config: TITLE, keys: 'permalink: false' }, 'glaze/'],
  ['keeps a hash that looks like a number', { config: 'permalink: :id/', keys: 'id: 12e45678' }, '12e45678/'],
  ['has a switch as Hexo prints it', { config: CATEGORY, keys: 'category: True' }, 'true/glaze/'],
  ['can hold the time', { config: 'permalink: :i_month/:i_day/:hour:minute:second/' }, '8/5/030409/'],
  ['can hold the title', { config: 'permalink: :post_title.html' }, 'salt-ash.html'],
  ['can hold any key', { config: 'permalink: p/:abbrlink/', keys: 'abbrlink: 3f2a' }, 'p/3f2a/'],
  [
    'falls back on permalink_defaults',
    { config: 'permalink: :lang/:title/\npermalink_defaults: { lang: en }' },
    'en/glaze/',
  ],
  ['holds a chain of categories', { config: CATEGORY, keys: 'categories: [Clay, Raku Ware]' }, 'Clay/Raku-Ware/glaze/'],
  [
    'maps a category',
    { config: `${CATEGORY}category_map: { 陶: Clay }\nfilename_case: 1`, keys: 'category: 陶' },
    'clay/glaze/',
  ],
  ['has a category even without one', { config: CATEGORY }, 'uncategorized/glaze/'],
  ['has the day in UTC of a date in timezone', { config: 'timezone: Asia/Tokyo' }, '2022/08/04/glaze/'],
  ['has the day in UTC of a date with an offset', { date: `${DATE} +09:00` }, '2022/08/04/glaze/'],
  ['drops .html if told to', { config: 'permalink: :title.html\npretty_urls: { trailing_html: false }' }, 'glaze'],
  ['is a folder if it has assets', { config: 'permalink: :title\npost_asset_folder: true' }, 'glaze/'],
  ['lies below the path in url', { config: `${TITLE}url: ${ROOT}notes\nroot: /notes/` }, 'notes/glaze/'],
  [
    'lies below CNAME if url is the placeholder',
    { config: `${TITLE}url: http://example.com`, files: { 'source/CNAME': 'kiln.example' } },
    'glaze/',
  ],
  ['needs no opening fence', post(`${DATE}\n---\nText`), '2022/08/05/glaze/'],
  ['is found in JSON front matter', post('"title": "A",\n"date": "2022/08/05"\n;;;\nText'), '2022/08/05/glaze/'],
  ['is found below keys indented with tabs', { config: CATEGORY, keys: 'categories:\n\t- Clay' }, 'Clay/glaze/'],
])("a post's address %s", (_, site, address) => {
  expect(blog(site).read().url).toBe(ROOT + address);
});

test.each([
  ['it has no date', { date: '' }, /has none that Hexo can read.*url-template/],
  ['only Date is there, which Hexo ignores', { date: 'Date: 2022-08-05' }, /has none that Hexo can read/],
  ['Hexo would swap its day and month', { date: 'date: 05.08.2022' }, /line 3: .*has none that Hexo can read/],
  ['Hexo does not read its front matter', post('+++\ndate = 2022-08-05\n+++\n'), /Write the front matter in YAML/],
  ['the permalink has a random id', { config: 'permalink: :id/' }, /has :id.*url-template/],
  ['the permalink has a key that it lacks', { config: 'permalink: :abbrlink/' }, /has no abbrlink.*url-template/],
  ['it is in separate categories', { config: CATEGORY, keys: 'categories: [[A], [B]]' }, /several.*url-template/],
  ['a plugin rewrites it', { files: { 'package.json': manifest('hexo-permalink-pinyin') } }, /pinyin plugin/],
  ['a script rewrites it', { files: { 'scripts/a.js': "filter.register('post_permalink', f)" } }, /scripts\/a\.js/],
  ['url and root disagree', { config: 'root: /notes/' }, /does not end in its root.*site-url/],
  ['the time zone is unknown', { config: 'timezone: Asia/Kiln' }, /_config\.yml, line 2: .*not known/],
  ['the configuration is broken', { config: 'title: Kiln: a blog' }, /_config\.yml, line 2: .*colon/],
])('no address is guessed where %s', (_, site, message) => {
  expect(problemOf(blog(site).read).message).toMatch(message);
});

test.each([
  ['\n---\npermalink: mine/\n---\n', 'mine/'],
  ['---\npermalink: mine/\n----- \n', 'mine/'],
  ['--- \npermalink: mine/\n---\n', 'glaze/'],
  ['\n\n---\npermalink: mine/\n---\n', 'glaze/'],
  ['----\npermalink: mine/\n---\n', 'glaze/'],
  ['---\npermalink: mine/\n...\n', 'glaze/'],
])('front matter counts for the address only where Hexo reads it: %j is at %s', (text, address) => {
  expect(blog({ config: TITLE, ...post(text) }).read().url).toBe(ROOT + address);
});

test.each([
  ['its name starts with _', { name: '_ideas/glaze.md' }],
  ['it says published: false', { keys: 'published: false' }],
  ['skip_render names it', { config: 'skip_render: _posts/g*.md' }],
  ['it is an asset of another', { config: 'post_asset_folder: true', name: 'glaze/notes.markdown' }],
  ['it has a password', { keys: 'password: clay', files: { 'package.json': manifest('hexo-blog-encrypt') } }],
])('a post is held back if %s', (_, site) => {
  expect(blog(site).read().hidden).toBeTruthy();
});

test('the articles are the posts and drafts in source_dir, not the pages', () => {
  const files = { 'text/_posts/a.md': '', 'text/_drafts/b.md': '', 'text/about/index.md': '' };
  const { catalog } = blog({ config: 'source_dir: text', files });
  expect(catalog.paths).toEqual(['text/_drafts/b.md', 'text/_posts/a.md']);
  expect(catalog.read('text/_drafts/b.md').hidden).toBe('it is a draft');
});

test("a post is dated in the site's time zone, and spaces do not split its tag", () => {
  expect(blog({ config: 'timezone: Asia/Tokyo', keys: 'tags: wood firing' }).read()).toMatchObject({
    date: Date.parse('2022-08-04T18:04:09Z'),
    tags: ['wood firing'],
  });
});

test.each(['glaze', 'Salt & Ash'])('post_link finds a post as "%s"', (reference) => {
  const { catalog, read } = blog({});
  expect(catalog.linkTarget(read(), reference)).toBe(read().url);
});

test('a change to the configuration or a script has every post looked at again', () => {
  const paths = ['_config.yml', 'package.json', 'scripts/a.js', 'source/a.png', 'themes/a/_config.yml'];
  expect(paths.filter(blog({}).catalog.shapes)).toEqual(paths.slice(0, 3));
});
