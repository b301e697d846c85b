import { describe, expect, test } from 'vitest';
import { fate, open, page, ROOT, type Files } from './support.js';

const POST = '_posts/2021-01-03-Rock-pools.md';
const site = (config: string, files: Files) => open({ '_config.yml': `url: ${ROOT}\n${config}`, ...files });
const fateOf = (config: string, keys = '', path = POST) => fate(site(config, { [path]: page(keys) }), path);
const defaults = (...sets: [scope: string, values: string][]): string =>
  `defaults: [${sets.map(([scope, values]) => `{ scope: { ${scope} }, values: { ${values} } }`).join(', ')}]`;

describe('the permalink', () => {
  test.each([
    ['date', '/sea/2021/01/03/Rock-pools.html'],
    ['pretty', '/sea/2021/01/03/Rock-pools/'],
    ['ordinal', '/sea/2021/003/Rock-pools.html'],
    ['weekdate', '/sea/2021/W53/Sun/Rock-pools.html'],
    ['none', '/sea/Rock-pools.html'],
    [':slug', '/rock-pools'],
    ['/:collection/:name/', '/posts/2021-01-03-rock-pools/'],
    ['/:path/index.html', '/2021-01-03-Rock-pools/index.html'],
    ['/:short_year/:i_month/:i_day/:short_month/:long_month/', '/21/1/3/Jan/January/'],
    ['/:w_year/:week/:w_day/:long_day/', '/2020/53/7/Sunday/'],
    ['/:year_:month/:hour:minute:second/', '/2021_01/000000/'],
  ])('"%s" gives %s', (permalink, url) => {
    expect(fateOf(`permalink: "${permalink}"`, 'category: sea')).toBe(url);
  });

  const inCollection = 'permalink: none\ncollections: { posts: { permalink: /c/:slug/ } }';
  const inDefaults = `${inCollection}\n${defaults(['path: ""', 'permalink: /d/:slug/'])}`;
  test.each([
    ["the collection's beats the site's", inCollection, '', '/c/rock-pools/'],
    ["a default beats the collection's", inDefaults, '', '/d/rock-pools/'],
    ["the article's own beats them all", inDefaults, 'permalink: /:year/mine/', '/2021/mine/'],
    ['the name of a style is only a path in front matter', '', 'permalink: pretty', '/pretty'],
    ['a capitalised key is not read', 'permalink: none', 'Permalink: /mine/', '/Rock-pools.html'],
    [
      'a default for pages is not for posts',
      defaults(['type: pages', 'permalink: /p/']),
      '',
      '/2021/01/03/Rock-pools.html',
    ],
    [
      'the default with the longest path wins, wherever it stands',
      defaults(['path: _posts', 'permalink: /long/'], ['path: ""', 'permalink: /short/']),
      '',
      '/long/',
    ],
    ['the path of a default may be a glob', defaults(['path: "_posts/2021-*"', 'permalink: /g/']), '', '/g/'],
    ['baseurl goes in front, with or without its slashes', 'baseurl: log\npermalink: none', '', '/log/Rock-pools.html'],
  ])('%s', (_, config, keys, url) => {
    expect(fateOf(config, keys)).toBe(url);
  });

  test.each([
    ['Kelp & wrack (2)', '/Kelp-&-wrack-(2)/kelp-wrack-2/'],
    ['ebb -- flow?', '/ebb-flow/ebb-flow/'],
    ['Étoile_de_mer', '/%C3%89toile_de_mer/%C3%A9toile-de-mer/'],
    ['潮', '/%E6%BD%AE/%E6%BD%AE/'],
    ['so...salty', '/so/.salty/so-salty/'],
    ['and-so-on...', '/and-so-on/and-so-on/'],
  ])('a post named "%s" has the :title and :slug %s', (name, url) => {
    expect(fateOf('permalink: /:title/:slug/', 'title: Unused', `_posts/2021-01-03-${name}.md`)).toBe(url);
  });

  test(':path drops the dots at the end of a name', () => {
    expect(fateOf('permalink: /:path/', '', '_posts/2021-01-03-etc..md')).toBe('/2021-01-03-etc/');
  });

  test('a slug takes the place of the name', () => {
    expect(fateOf('permalink: /:title/:slug/', 'slug: Sea Glass')).toBe('/Sea-Glass/sea-glass/');
  });

  test.each([
    ['an unknown placeholder', 'permalink: /:author/:title/', '', /^fails: .*:author.*url-template/],
    ['a translation by a plugin', 'plugins: [jekyll-polyglot]', 'lang: fr', /^fails: .*polyglot.*url-template/],
    ['an unknown time zone', 'timezone: Sea/Atlantis', 'date: 2021-01-03 10:00 +0100', /^fails: _config.yml, line 2/],
    ['a date that is none', '', 'date: soon', /^fails: .*line 2: date "soon"/],
  ])('%s fails, and no URL is guessed', (_, config, keys, message) => {
    expect(fateOf(config, keys)).toMatch(message);
  });
});

describe("a script in the site's _plugins", () => {
  const withScript = (ruby: string) => site('', { [POST]: page(), '_plugins/links.rb': ruby });

  test.each([`post.data['permalink'] = short(post)`, `  doc.data["slug"] ||= id`, 'class Jekyll::Drops::UrlDrop'])(
    'makes posts fail if it has %s',
    (ruby) => expect(fate(withScript(ruby), POST)).toMatch(/^fails: .*_plugins\/links.rb.*url-template/),
  );

  test.each([`  # post.data['permalink'] = 1`, `if post.data['slug'] == 'a'`, `self.data['permalink'] = tag`])(
    'leaves posts alone if it has only %s',
    (ruby) => expect(fate(withScript(ruby), POST)).toBe('/2021/01/03/Rock-pools.html'),
  );

  test('can move articles when it changes', () => {
    expect(withScript('').shapes('_plugins/links.rb')).toBe(true);
  });
});

describe('categories', () => {
  test.each([
    ['come from folders above _posts, not below', 'coast/_posts/old/', '', '/coast/'],
    ['add up from folders and both keys', 'coast/_posts/', 'category: c\ncategories: [a, b]', '/coast/a/b/c/'],
    ['split at spaces only', '_posts/', 'categories: crabs, gulls', '/crabs,/gulls/'],
    ['do not split at a no-break space', '_posts/', 'categories: a\u00a0b', '/a%C2%A0b/'],
    ['keep the spaces inside their quotes', '_posts/', 'categories: ["crabs "]', '/crabs%20/'],
    ['stay whole under category', '_posts/', 'category: Salt Marsh', '/salt%20marsh/'],
    ['lose case and repeats, but not symbols', '_posts/', 'categories: [F#, f#, R&D, 2021]', '/f%23/r&d/2021/'],
  ])('%s', (_, folder, keys, url) => {
    expect(fateOf('permalink: /:categories/', keys, `${folder}2021-01-03-a.md`)).toBe(url);
  });

  test('are made plain by :slugified_categories', () => {
    expect(fateOf('permalink: /:slugified_categories/', 'categories: [Salt Marsh, R&D]')).toBe('/salt-marsh/r-d/');
  });

  test("an article's category replaces a default one, and adds to default categories", () => {
    const config = `permalink: /:categories/\n${defaults(['path: ""', 'category: old, categories: [all]'])}`;
    expect(fateOf(config, 'category: new')).toBe('/all/new/');
  });
});

describe('the day in a URL', () => {
  test.each([
    ["is the front matter's before the name's", '', '2022-06-07', '/2022/06/07/'],
    ['is that of UTC where no zone is set', '', '2021-03-01 01:00:00 +0300', '/2021/02/28/'],
    ["is that of the site's zone", 'Pacific/Auckland', '2021-02-28 20:00:00 +0000', '/2021/03/01/'],
    [
      'moves when an unquoted time has seconds, which makes it UTC',
      'America/Lima',
      '2021-03-01 02:00:00',
      '/2021/02/28/',
    ],
    ['stays when that time is quoted', 'America/Lima', '"2021-03-01 02:00:00"', '/2021/03/01/'],
    ['stays when it has no seconds', 'America/Lima', '2021-03-01 02:00', '/2021/03/01/'],
    ['stays when there is no time', 'America/Lima', '2021-03-01', '/2021/03/01/'],
  ])('%s', (_, zone, date, url) => {
    expect(fateOf(`permalink: /:year/:month/:day/\ntimezone: ${zone}`, `date: ${date}`)).toBe(url);
  });
});

describe('which files are posts', () => {
  test.each([
    ['a short date and a long extension will do', '', '_posts/21-1-3-a.MARKDOWN', /^\/2021\/01\/03\/a.html$/],
    ['HTML will do', '', '_posts/2021-01-03-a.html', /^\/2021\/01\/03\/a.html$/],
    ['a name needs a date', '', '_posts/a.md', /^hidden: .*date at the start/],
    ['a dated folder is not enough', '', '_posts/2021-01-03-a/index.md', /^hidden/],
    ['drafts wait', '', '_drafts/2021-01-03-a.md', /^hidden: it is a draft/],
    ['folders that start with _ are not read', '', '_old/_posts/2021-01-03-a.md', /^hidden: .*_old/],
    ['exclude takes a prefix', 'exclude: [arch]', 'archive/_posts/2021-01-03-a.md', /^hidden: .*excludes/],
    ['the * of exclude crosses folders', 'exclude: ["*-wip.md"]', '_posts/2021-01-03-a-wip.md', /^hidden: .*excludes/],
    ['a default can unpublish', defaults(['path: _posts', 'published: false']), POST, /^hidden/],
    ['collections_dir is no category', 'collections_dir: all', 'all/_posts/2021-01-03-a.md', /^\/2021/],
    ['collections_dir leaves out the usual _posts', 'collections_dir: all', POST, /^hidden: .*only in all/],
    ['source is no category', 'source: src', 'src/_posts/2021-01-03-a.md', /^\/2021/],
    ["a gem's posts are not ours", '', 'vendor/bundle/x/_posts/2021-01-03-a.md', /^not an article/],
    ['pages are not posts', '', 'about.md', /^not an article/],
  ])('%s', (_, config, path, expected) => {
    expect(fateOf(config, '', path)).toMatch(expected);
  });

  test.each(['draft: true', 'published: false', 'published: "false"'])('"%s" holds a post back', (keys) => {
    expect(fateOf('', keys)).toMatch(/^hidden/);
  });

  test('a post needs neither front matter nor a configuration, and is titled from its name', () => {
    const article = open({ [POST]: 'Text.', CNAME: 'tide.test' }).read(POST);
    expect(article).toMatchObject({ title: 'Rock Pools', url: `${ROOT}/2021/01/03/Rock-pools.html` });
  });

  test.each([
    ['a page', 'permalink: pretty', 'notes/Knots.md', /^\/notes\/Knots\/$/],
    ['a collection', 'collections: { notes: { output: true } }', '_notes/Knots.md', /^\/notes\/Knots.html$/],
    ['a collection without pages', 'collections: { notes: {} }', '_notes/Knots.md', /^fails: .*no pages/],
  ])('files may choose %s', (_, config, path, expected) => {
    const catalog = open({ '_config.yml': `url: ${ROOT}\n${config}`, [path]: page('title: Knots') }, { files: [path] });
    expect(fate(catalog, path)).toMatch(expected);
  });
});

test.each([
  ['2020-05-06-nets', `${ROOT}/nets/`],
  ['old/2020-05-06-nets', `${ROOT}/nets/`],
  ['_posts/old/2020-05-06-nets.md', `${ROOT}/nets/`],
  ['about.md#boat', `${ROOT}/about/#boat`],
  ['/files/chart.pdf', `${ROOT}/files/chart.pdf`],
  ['2020-05-07-secret', undefined],
  ['2020-05-08-missing', undefined],
])('a link tag that names %s leads to %s', (reference, url) => {
  const catalog = site('permalink: /:title/', {
    [POST]: page(),
    '_posts/old/2020-05-06-nets.md': page(),
    '_posts/2020-05-07-secret.md': page('published: false'),
    'about.md': page('title: About'),
    'files/chart.pdf': '',
  });
  expect(catalog.linkTarget(catalog.read(POST), reference)).toBe(url);
});

test('templates get the url as configured, and none run where the article says so', () => {
  const path = '_posts/2021-01-03-pools.md';
  const catalog = open({ '_config.yml': `url: ${ROOT}/log/`, [path]: page('render_with_liquid: false') });
  expect(catalog.read(path)).toMatchObject({ siteUrl: `${ROOT}/log`, dialect: 'none' });
});
