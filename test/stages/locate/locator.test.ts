import { describe, expect, test } from 'vitest';
import { articleOf, locatorOf, note, ORIGIN, ROOT } from '../../services/website/support.js';
import { htmlPage, redirect, rssFeed, sitemap, status, Website } from '../../support/website.js';

const blog = (name) => `src/content/blog/${name}.md`;
const OLD = {
  [blog('oats')]: note('Oats', '2023-02-01'),
  [blog('Spelt')]: note('Spelt & emmer', '2023-05-01'),
  [blog('barley')]: note('Pearl barley', '2024-01-01'),
};
const RYE = { [blog('rye')]: note('Rye bread', '2024-03-09') };
const NEW = { isNew: true };

function siteOf(files, options) {
  const site = new Website(ORIGIN, options);
  site.deploy(files);
  return site;
}

describe('finding a page', () => {
  test.each([
    ['a feed', { hasSitemap: false }],
    ['a sitemap', { feedLength: 0 }],
    ['only the links on its home page', { feedLength: 0, hasSitemap: false }],
  ])('a site with %s takes one request for each article', async (_, options) => {
    const site = siteOf(OLD, options);
    const { find } = await locatorOf(site, OLD);
    site.calls = [];
    expect(await Promise.all(Object.keys(OLD).map(find))).toEqual([
      '/writing/oats/',
      '/writing/spelt/',
      '/writing/barley/',
    ]);
    expect(site.calls).toHaveLength(3);
  });

  test('an article that has dropped out of a short feed is found by the pattern', async () => {
    const site = siteOf(OLD, { feedLength: 2, hasSitemap: false });
    site.overrides['/'] = '<title>Home</title>';
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe('/writing/oats/');
  });

  test('a site that lists its articles only on a page below the home page', async () => {
    const site = siteOf(OLD, { feedLength: 0, hasSitemap: false });
    site.overrides = { '/': '<a href=/kitchen>Kitchen</a>', '/kitchen': '<a href=/writing/oats/>Oats</a>' };
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe('/writing/oats/');
  });

  test("a site whose home page has no links is read from its blog's page", async () => {
    const site = siteOf(OLD, { feedLength: 0, hasSitemap: false });
    site.overrides = { '/': '<div id=app></div>', '/blog': '<a href=/writing/oats/>Oats</a>' };
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe('/writing/oats/');
  });

  test('a site that lists nothing at all is tried at the usual addresses', async () => {
    const site = siteOf(OLD, { feedLength: 0, hasSitemap: false, route: (path) => `/posts/${path.slice(17, -3)}` });
    site.overrides['/'] = '<title>Home</title>';
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe('/posts/oats');
  });

  test("a stated address that has no page of its own is found through the host's home page", async () => {
    expect(await (await locatorOf(siteOf(OLD), OLD, {}, `${ROOT}writing/`)).find(blog('oats'))).toBe('/writing/oats/');
  });

  test('an address that no pattern gives comes from the feed', async () => {
    const site = siteOf(OLD, { route: (_, { date }) => `/p/${Date.parse(date) % 997}` });
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe(new URL(site.urlOf(blog('oats'))).pathname);
  });

  test("a feed whose addresses lead nowhere does not hide the page at the article's slug", async () => {
    const files = { [blog('oats')]: note('Oats', '2023-02-01', undefined, 'slug: 2023/02/porridge\n') };
    const site = siteOf(files, { hasSitemap: false, route: (_, { slug }) => `/${slug}` });
    site.overrides = { '/': 'Home', '/rss.xml': rssFeed([{ title: 'Oats', url: `${ROOT}oats/` }]) };
    expect(await (await locatorOf(site, files)).find(blog('oats'))).toBe('/2023/02/porridge');
  });

  test("a translation that nothing names is found below its language's folder", async () => {
    const files = { ...OLD, [blog('fr/oats')]: note('Avoine', '2023-02-01', 'Ce que je sais de cette céréale.') };
    const site = siteOf(OLD);
    site.overrides['/fr/writing/oats/'] = htmlPage('Avoine', files[blog('fr/oats')]);
    expect(await (await locatorOf(site, files)).find(blog('fr/oats'))).toBe('/fr/writing/oats/');
  });

  test("a translation that nothing names is found beside the original, under its file's name", async () => {
    const files = { ...OLD, [blog('oats/index.fr')]: note('Avoine', '2023-02-01', 'Ce que je sais de cette céréale.') };
    const site = siteOf(OLD);
    site.overrides['/writing/oats/index.fr.html'] = htmlPage('Avoine', files[blog('oats/index.fr')]);
    expect(await (await locatorOf(site, files)).find(blog('oats/index.fr'))).toBe('/writing/oats/index.fr.html');
  });

  test('an original and a translation that is still a copy of it each get their own page', async () => {
    const files = { [blog('oats.en')]: note('Oats'), [blog('oats')]: note('Oats') };
    const route = (path) => (path.includes('.en') ? '/en/writing/oats/' : '/writing/oats/');
    const site = siteOf(files, { route, inFeed: /oats.md/ });
    const { find } = await locatorOf(site, files);
    expect(await Promise.all(Object.keys(files).map(find))).toEqual(['/en/writing/oats/', '/writing/oats/']);
  });

  test('a feed that still has the address from before the site got its own domain is understood', async () => {
    const former = 'https://ada.github.io/shore/';
    const site = siteOf(OLD, { hasSitemap: false });
    const feed = rssFeed([{ title: 'Oats', url: `${former}writing/oats/` }]);
    site.overrides = { [former]: redirect(ROOT), '/': 'Home', '/rss.xml': feed };
    expect(await (await locatorOf(site, OLD, {}, former)).find(blog('oats'))).toBe('/writing/oats/');
  });

  test('a sitemap that doubles the sub-path is understood', async () => {
    const site = siteOf(OLD, { route: (path) => `/log/${path.slice(17, -3)}/` });
    site.overrides['/log/sitemap.xml'] = sitemap([`${ROOT}log/log/oats/`]);
    expect(await (await locatorOf(site, OLD, {}, `${ROOT}log/`)).find(blog('oats'))).toBe('/log/oats/');
  });

  test.each([
    ['a redirect', redirect('/grains/oats')],
    ['a page that only refreshes', '<meta http-equiv="refresh" content="0; url=/grains/oats">'],
  ])('the address is where %s ends', async (_, stub) => {
    const site = siteOf(OLD);
    site.overrides = { '/writing/oats/': stub, '/grains/oats': htmlPage('Oats', OLD[blog('oats')]) };
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toBe('/grains/oats');
  });

  test("a translation is found through its original's page, and an untranslated copy is passed over", async () => {
    const french = 'i18n/fr/blog/oats.md';
    const files = { ...OLD, [french]: note('Avoine', '2023-02-01', 'Ce que je sais de cette céréale.') };
    const site = siteOf(OLD);
    site.overrides = {
      '/sitemap.xml': sitemap([`${ROOT}fr/writing/spelt/`, `${ROOT}writing/spelt/`]),
      '/writing/oats/': htmlPage('Oats', OLD[blog('oats')], '<link rel=alternate hreflang=fr href=/fr/writing/oats/>'),
      '/fr/writing/oats/': htmlPage('Avoine', files[french]),
      '/fr/writing/spelt/': htmlPage('Spelt & emmer', OLD[blog('Spelt')]),
    };
    const { find } = await locatorOf(site, files);
    expect([await find(french), await find(blog('Spelt'))]).toEqual(['/fr/writing/oats/', '/writing/spelt/']);
  });
});

describe('refusing a page', () => {
  const BOILERPLATE = 'Join us at the library.\n\nBring a laptop and a friend.\n\nThere will be pizza for everyone.';
  const meetups = {
    [blog('2020/meetup')]: note('March meetup', '2020-03-01', `${BOILERPLATE}\n\nAda speaks.`),
    [blog('2022/meetup')]: note('March meetup', '2022-03-01', `${BOILERPLATE}\n\nGrace speaks.`),
  };

  test("a new article is not given its older namesake's page, though they share most of their text", async () => {
    const site = siteOf({ [blog('2020/meetup')]: meetups[blog('2020/meetup')] }, { route: () => '/meetup/' });
    const { find } = await locatorOf(site, meetups, { [blog('2022/meetup')]: NEW });
    expect(await find(blog('2022/meetup'))).toMatch(/is the page of .*2020\/meetup.md/);
  });

  test('nor when the namesake is no markdown file, and only its date gives it away', async () => {
    const site = siteOf({ [blog('2020/meetup')]: meetups[blog('2020/meetup')] });
    const files = { [blog('2022/meetup')]: meetups[blog('2022/meetup')] };
    const { find } = await locatorOf(site, files, { [blog('2022/meetup')]: NEW });
    expect(await find(blog('2022/meetup'))).toMatch(/has this title, but another text/);
  });

  test('once both are deployed, each has its own', async () => {
    const { find } = await locatorOf(siteOf(meetups), meetups);
    expect(await Promise.all(Object.keys(meetups).map(find))).toEqual([
      '/writing/2020/meetup/',
      '/writing/2022/meetup/',
    ]);
  });

  test('an exact copy of a file does not take the page of the original', async () => {
    const { find } = await locatorOf(
      siteOf(OLD),
      { ...OLD, [blog('copy')]: OLD[blog('oats')] },
      { [blog('copy')]: NEW },
    );
    expect([await find(blog('copy')), await find(blog('oats'))]).toEqual([
      expect.stringMatching(/^absent/),
      '/writing/oats/',
    ]);
  });

  test.each(['/tags/rye/', '/drafts/rye/', '/preview/writing/rye/'])(
    '%s is no article, whatever it shows',
    async (path) => {
      const site = siteOf(OLD);
      site.overrides = { '/sitemap.xml': sitemap([ORIGIN + path]), [path]: htmlPage('Rye bread', RYE[blog('rye')]) };
      expect(await (await locatorOf(site, { ...OLD, ...RYE })).find(blog('rye'))).toMatch(/^absent/);
    },
  );

  test('nor is the home page, where a host answers with it for any address', async () => {
    const site = siteOf(OLD);
    const home = htmlPage('Rye bread', RYE[blog('rye')]);
    Object.assign(site, { overrides: { '/': home }, missing: () => new Response(home) });
    expect(await (await locatorOf(site, { ...OLD, ...RYE })).find(blog('rye'))).toMatch(/shows the home page/);
  });

  test('nor a page at the expected address that shows several articles in full', async () => {
    const site = siteOf(OLD);
    const rye = `<title>Field notes</title><h2>Rye bread</h2>${RYE[blog('rye')]}`;
    const find = async (html) => {
      site.overrides['/writing/rye/'] = html;
      return (await locatorOf(site, { ...OLD, ...RYE })).find(blog('rye'));
    };
    expect(await find(`${rye}<h2>Oats</h2>${OLD[blog('oats')]}`)).toMatch(/shows other articles too/);
    expect(await find(`${rye}<h2>Oats</h2>`)).toBe('/writing/rye/');
  });

  test("the feed's word is not enough", async () => {
    const site = siteOf(OLD);
    site.overrides['/rss.xml'] = rssFeed([{ title: 'Rye bread', url: `${ROOT}writing/oats/` }]);
    expect(await (await locatorOf(site, { ...OLD, ...RYE })).find(blog('rye'))).toMatch(/has another title/);
  });

  test('while the likeliest page is down, no other is taken', async () => {
    const site = siteOf(OLD);
    site.overrides = {
      '/sitemap.xml': sitemap([`${ROOT}fr/oats/`]),
      '/writing/oats/': status(503),
      '/fr/oats/': htmlPage('Oats', OLD[blog('oats')]),
    };
    expect(await (await locatorOf(site, OLD)).find(blog('oats'))).toMatch(/^down/);
  });
});

describe('a change that the site does not show yet', () => {
  const { [blog('oats')]: oats, ...others } = OLD;
  const earlier = [articleOf(blog('oats'), oats)];
  const byTitle = { route: (_, { title }) => `/${title.toLowerCase().replace(/\W+/g, '-')}.html` };
  const retitled = { ...OLD, [blog('oats')]: note('Rolled oats', '2023-02-01', 'Altogether new words.') };

  test('a new title and text keep the address', async () => {
    expect(await (await locatorOf(siteOf(OLD), retitled, { [blog('oats')]: { earlier } })).find(blog('oats'))).toBe(
      '/writing/oats/',
    );
  });

  test('but not where addresses are made from titles', async () => {
    const { find } = await locatorOf(siteOf(OLD, byTitle), retitled, { [blog('oats')]: { earlier } });
    expect(await find(blog('oats'))).toMatch(/rolled-oats.html answers 404/);
  });

  test.each([
    [{}, expect.stringMatching(/still has it at its former address/)],
    [byTitle, '/oats.html'],
  ])('a new name moves it only where addresses are made from names', async (options, expected) => {
    const files = { ...others, [blog('porridge')]: oats };
    const { find } = await locatorOf(siteOf(OLD, options), files, { [blog('porridge')]: { earlier } });
    expect(await find(blog('porridge'))).toEqual(expected);
  });
});

describe('the pattern', () => {
  test.each([
    ['/blog/2023/02/01/oats', '/blog/2023/05/01/spelt-wheat', '/blog/2024/03/09/rye-bread'],
    ['/2023-02-01-Oats/', '/2023-05-01-Spelt_wheat/', '/2024-03-09-Rye_bread/'],
    ['/p/on-oats.html', '/p/on-spelt.html', '/p/its-rye.html'],
  ])('of %s and %s gives %s', async (first, second, expected) => {
    const files = {
      'blog/2023-02-01-Oats/index.md': note('On oats', '2023-02-01'),
      'blog/2023-05-01-Spelt_wheat/index.md': note('On spelt', '2023-05-01'),
    };
    const route = (path) => (path.includes('Oats') ? first : second);
    const { predict } = await locatorOf(siteOf(files, { route, inFeed: /./ }), files);
    expect(predict('blog/2024-03-09-Rye_bread/index.md', note("It's rye!", '2024-03-09'))).toBe(expected);
  });

  test('takes a slug before the name', async () => {
    const { predict } = await locatorOf(siteOf(OLD), OLD);
    expect(predict(blog('rye'), note('Rye', '2024-03-09', 'Text.', 'slug: dark-bread\n'))).toBe('/writing/dark-bread/');
  });

  test('is not learnt from one article', async () => {
    expect((await locatorOf(siteOf(RYE), RYE)).predict(blog('oats'), note('Oats'))).toBeUndefined();
  });
});

describe('which files are articles', () => {
  const FILES = {
    ...OLD,
    'src/content/talks/oats.md': note('Oats', '2023-06-01', 'Slides of a talk.'),
    'src/content/talks/rye.md': note('Rye', '2023-07-01'),
    'src/content/travel/oslo.md': note('Oslo', '2024-07-01'),
    'src/pages/about.md': note('About', ''),
  };

  test('those in the folders whose files the feed names, even past the end of the feed', async () => {
    const { rules, verdictOn } = await locatorOf(siteOf(FILES, { feedLength: 1 }), FILES);
    expect(rules.chosen).toEqual(['src/content/blog/']);
    expect([blog('oats'), 'src/content/travel/oslo.md', 'src/pages/about.md'].map(verdictOn)).toEqual([
      'yes',
      'if-in-feed',
      'no',
    ]);
  });

  test('a talk with the title of an article does not make its folder one of them', async () => {
    expect((await locatorOf(siteOf(FILES), FILES)).verdictOn('src/content/talks/oats.md')).toBe('no');
  });

  test("a feed of everything does not make the site's own pages articles, unless there are no others", async () => {
    const pages = { 'src/content/pages/me.md': note('Me'), 'src/content/pages/now.md': note('Now') };
    const verdictIn = async (files) =>
      (await locatorOf(siteOf(files, { inFeed: /./ }), files)).verdictOn('src/content/pages/me.md');
    expect([await verdictIn({ ...OLD, ...pages }), await verdictIn(pages)]).toEqual(['no', 'yes']);
  });

  test('nor is a CV in a folder whose name starts with underscores', async () => {
    const files = { ...OLD, 'src/content/__about/cv.md': note('CV') };
    expect((await locatorOf(siteOf(files, { inFeed: /./ }), files)).verdictOn('src/content/__about/cv.md')).toBe('no');
  });

  test('the home page is none, though the feed names it', async () => {
    const files = { 'docs/oats.md': note('Oats', ''), 'docs/rye.md': note('Rye', ''), 'docs/index.md': note('Hi', '') };
    const site = siteOf(files, { route: (path) => path.slice(4, -3).replace('index', ''), inFeed: /./ });
    expect((await locatorOf(site, files)).verdictOn('docs/index.md')).toBe('no');
  });

  test("a file without a date is one if the feed names it, even under the menu's title", async () => {
    const site = siteOf({ ...OLD, [blog('rye')]: note('Rye') });
    const files = { ...OLD, [blog('rye')]: note('How I came to bake rye', '') };
    expect((await locatorOf(site, files)).verdictOn(blog('rye'))).toBe('yes');
  });

  test("the index of a section is none, unless it has a date like a series' first part", async () => {
    const parts = { [blog('bread/rye')]: note('Rye'), [blog('bread/wheat')]: note('Wheat') };
    const site = siteOf({ ...parts, [blog('bread/index')]: note('Bread') });
    const verdictFor = async (date) =>
      (await locatorOf(site, { ...parts, [blog('bread/index')]: note('Bread', date) })).verdictOn(blog('bread/index'));
    expect([await verdictFor(''), await verdictFor('2023-02-01')]).toEqual(['no', 'yes']);
  });

  test("nor is the text of a category's page", async () => {
    const files = { ...OLD, [blog('category/bread')]: note('Bread', '') };
    expect((await locatorOf(siteOf(files, { feedLength: 0 }), files)).verdictOn(blog('category/bread'))).toBe('no');
  });

  test('a folder of any name counts if the feed names it', async () => {
    const { rules } = await locatorOf(siteOf(FILES, { inFeed: /talks/ }), { ...FILES, [blog('oats')]: note('Other') });
    expect(rules.chosen).toEqual(['src/content/talks/']);
  });

  test('a folder for each subject counts even after its last article has left the feed', async () => {
    const days = { bread: '2024-03-01', cakes: '2024-02-01', jams: '2020-01-01', talks: '2020-01-01' };
    const files = Object.fromEntries(
      Object.entries(days).map(([name, day]) => [`src/content/${name}/first.md`, note(name, day)]),
    );
    const { rules } = await locatorOf(siteOf(files, { inFeed: /./, feedLength: 2 }), files);
    expect(rules.chosen).toEqual(['src/content/bread/', 'src/content/cakes/', 'src/content/jams/']);
  });

  test("translations, and files in another article's folder, count only if they have a page", async () => {
    const others = { [blog('oats/examples/notes')]: note('Notes'), 'src/content/blog_fr/oats.md': note('Avoine') };
    const { verdictOn } = await locatorOf(siteOf(OLD), { ...OLD, ...others });
    expect(Object.keys(others).map(verdictOn)).toEqual(['if-published', 'if-published']);
  });

  test('pages without a date are told from the articles beside them', async () => {
    const files = { 'docs/oats.md': note('Oats'), 'docs/rye.md': note('Rye'), 'docs/now.md': note('Now', '') };
    const { verdictOn } = await locatorOf(siteOf(files, { route: (path) => `/${path}`, inFeed: /./ }), files);
    expect(Object.keys(files).map(verdictOn)).toEqual(['yes', 'yes', 'no']);
  });

  test('without a feed, a folder with a usual name, or else folders of dated files', async () => {
    const chosen = async (files) => (await locatorOf(siteOf({}, { feedLength: 0 }), files)).rules.chosen;
    expect(await chosen(FILES)).toEqual(['src/content/blog/']);
    const subjects = { 'essay/a.md': note('A'), 'travel/b.md': note('B'), 'travel/c.md': note('C') };
    expect(await chosen(subjects)).toEqual(['essay/', 'travel/']);
    expect(await chosen({ 'baking/a.md': note('A'), 'projects/b.md': note('B'), 'docs/c.md': note('C', '') })).toEqual([
      'baking/',
    ]);
  });
});
