import { describe, expect, test } from 'vitest';
import { MAX_LIST_BYTES } from '../../../src/services/website/limits.js';
import { markdown } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { htmlPage, status, Website } from '../../support/website.js';
import { ASTRO, AstroBlog, entry, oats, OATS_TEXT, OLD, ORIGIN, pathOf, RYE, urlOf } from './support.js';

const OLD_LINKS = ['oats', 'spelt', 'barley'].map(urlOf);
const OATS_GONE = { [pathOf('oats')]: null };
const DELETE = { 'on-remove': 'delete' };
const BY_TITLE = { route: (_, { title }) => `/${title.toLowerCase().replace(/\W+/g, '-')}.html` };
/** Addresses that follow from nothing that we can see, as when a title is transliterated. */
const OPAQUE = { route: (_, { title }) => `/${Buffer.from(title).toString('hex')}/` };

describe('a new article', () => {
  test('is posted with the URL of its page, which is read once, and the log says how', async () => {
    const blog = new AstroBlog();
    const run = await blog.pushAndDeploy(RYE);
    expect(blog.links()).toEqual([urlOf('rye')]);
    expect(blog.website.calls.filter((url) => url.includes('/writing/'))).toEqual([urlOf('rye')]);
    expect(run.log).toContain(`${ORIGIN}/, from astro.config.mjs`);
    expect(run.log).toContain("The articles are the files in src/content/blog/, since the site's feed names them.");
    expect(run.log).toContain('1 through the feed');
    expect((await blog.rerun(run)).writes).toEqual([]);
  });

  test("gets its page's og:image", async () => {
    const blog = new AstroBlog();
    const card = 'https://pictures.test/rye.png';
    await blog.pushAndDeploy(entry('rye', 'Rye bread', '2024-06-15', { card }));
    expect(linkOf(blog.tumblr.posts[0]).poster).toHaveLength(1);
  });

  test('is waited for until the site is deployed', async () => {
    const blog = new AstroBlog();
    const started = blog.time;
    blog.onSleep = () => blog.time > started + 120_000 && blog.deploy();
    const run = await blog.push(RYE);
    expect(blog.links()).toEqual([urlOf('rye')]);
    expect(run.seconds).toBeLessThan(90);
  });

  test('fails with the settings to give if it never appears, and the next push catches up', async () => {
    const blog = new AstroBlog();
    const run = await blog.push({ ...RYE, ...entry('spelt', 'Spelt', '2023-05-01') }, { 'wait-for-site': 30 });
    expect(run).toMatchObject({ outcomes: ['failed', 'created'], seconds: 30 });
    expect(run.results[0].reason).toMatch(/rye\.md.*answers 404.*`wait-for-site`.*`url-template`.*canonical_url/);
    await blog.pushAndDeploy({ 'style.css': '' });
    expect(blog.links()).toEqual([urlOf('spelt'), urlOf('rye')]);
  });

  test('shares one allowance with the wait for a link that a rule gave', async () => {
    const blog = new AstroBlog();
    const stated = entry('corn', 'Corn', '2024-06-15', { canonical_url: urlOf('corn') });
    const run = await blog.push({ ...RYE, ...stated }, { 'wait-for-site': 30 });
    expect(run).toMatchObject({ outcomes: ['failed', 'failed'], seconds: 30 });
  });

  test('gets neither the page nor the post of an older namesake, even one of the same day', async () => {
    const blog = await AstroBlog.posted();
    const namesake = entry('oats-again', 'Oats', '2023-02-01');
    expect(await blog.push(namesake)).toMatchObject({ outcomes: ['failed'], writes: [] });
    await blog.pushAndDeploy({});
    expect(blog.links()).toEqual([...OLD_LINKS, urlOf('oats-again')]);
  });

  test('does not take the post of a page with its title that is no markdown file', async () => {
    const blog = new AstroBlog();
    const recipe = `${ORIGIN}/recipes/rye/`;
    blog.website.overrides['/recipes/rye/'] = htmlPage('Rye bread', 'Flour, water and salt.');
    blog.tumblr.add({ content: [{ type: 'link', url: recipe, title: 'Rye bread' }] });
    await blog.pushAndDeploy(RYE);
    expect(blog.links()).toEqual([recipe, urlOf('rye')]);
  });

  test('is not posted on the word of a site that answers 200 to everything', async () => {
    const blog = new AstroBlog();
    blog.website.missing = () => new Response('<title>Field notes</title><div id="app"></div>');
    expect(await blog.push(RYE)).toMatchObject({ outcomes: ['failed'], writes: [] });
  });

  test('is not waited for if it would get no post anyway', async () => {
    const run = await new AstroBlog().push(RYE, { 'only-tags': 'cakes' });
    expect(run).toMatchObject({ outcomes: ['skipped'], seconds: 0 });
  });

  test('fails at once where the feed is past a limit', async () => {
    const blog = new AstroBlog();
    blog.website.overrides['/rss.xml'] = () => new Response(new Uint8Array(MAX_LIST_BYTES + 1));
    const run = await blog.push(RYE);
    expect(run).toMatchObject({ outcomes: ['failed'], seconds: 0 });
    expect(run.results[0].reason).toContain('rss.xml is larger than the limit of 50 MB');
  });

  test('fails at once, naming site-url, where nothing states the address', async () => {
    const run = await new AstroBlog({ ...OLD, 'astro.config.mjs': '' }).push(RYE);
    expect(run).toMatchObject({ outcomes: ['failed'], seconds: 0 });
    expect(run.results[0].reason).toContain('Set the `site-url` input');
  });
});

describe('files that are no articles', () => {
  test('pages, talks and a broken guide are passed over without a wait', async () => {
    const run = await new AstroBlog().pushAndDeploy({
      'src/pages/about.md': markdown({ title: 'About' }),
      'src/content/talks/rye.md': markdown({ title: 'On rye', date: '2024-06-01' }),
      'docs/guide.mdx': '---\ntitle: [\n---\n',
    });
    expect(run).toMatchObject({ outcomes: [], seconds: 0 });
  });

  test('but a broken article fails', async () => {
    expect((await new AstroBlog().push({ [pathOf('rye')]: '---\ntitle: [\n---\n' })).outcomes).toEqual(['failed']);
  });

  test('a draft that the site builds by accident is still a draft', async () => {
    const blog = new AstroBlog();
    blog.deploy(RYE);
    const run = await blog.push(entry('rye', 'Rye bread', '2024-06-15', { draft: true }));
    expect(run).toMatchObject({ outcomes: ['skipped'], writes: [] });
    expect(blog.website.calls).toEqual([]);
  });

  test.each([
    [/blog|travel/, ['created']],
    [/blog/, ['skipped']],
  ])('the first file of a new folder is an article if the next feed names it: %s', async (inFeed, outcomes) => {
    const blog = new AstroBlog(OLD, { inFeed });
    blog.onSleep = () => blog.deploy();
    const run = await blog.push({ 'src/content/travel/oslo.md': markdown({ title: 'Oslo', date: '2024-06-15' }) });
    expect(run.outcomes).toEqual(outcomes);
  });
});

describe('an article keeps its one post', () => {
  test('through a new title that the site does not show yet, without a wait', async () => {
    const blog = await AstroBlog.posted();
    expect(await blog.push(oats({ title: 'Rolled oats' }))).toMatchObject({ outcomes: ['updated'], seconds: 0 });
    expect(linkOf(blog.tumblr.posts[0])).toMatchObject({ url: urlOf('oats'), title: 'Rolled oats' });
  });

  test.each([
    ['a new name', {}, { ...OATS_GONE, ...oats({ name: 'porridge' }) }],
    ['a new name and title', {}, { ...OATS_GONE, ...oats({ name: 'porridge', title: 'Porridge' }) }],
    ['a new slug', {}, oats({ slug: 'porridge' })],
    ['a new title, where titles make the addresses', BY_TITLE, oats({ title: 'Rolled oats' })],
    ['a new title, where no pattern shows', OPAQUE, oats({ title: 'Rolled oats' })],
  ])('through %s, once the site is deployed', async (_, siteOptions, changes) => {
    const blog = await AstroBlog.posted(OLD, siteOptions);
    const [before, ...others] = blog.links();
    blog.onSleep = () => blog.deploy();
    expect((await blog.push(changes, DELETE)).outcomes).toEqual(['updated']);
    expect(blog.links()).toEqual([blog.website.urlOf(Object.keys(changes).at(-1)), ...others]);
    expect(blog.links()).not.toContain(before);
  });

  test('with a warning, if a deploy that may move it does not come', async () => {
    const blog = await AstroBlog.posted(OLD, OPAQUE);
    const run = await blog.push(oats({ title: 'Rolled oats' }));
    expect(run.outcomes).toEqual(['updated']);
    expect(run.log).toMatch(/warning: .*If its next deploy moves the page/);
  });

  test.each(['push', 'byHand'])(
    'and a slug that the site ignores fails only the first run, before a %s',
    async (next) => {
      const blog = await AstroBlog.posted(OLD, { route: (path) => `/writing/${path.slice(17, -3)}/` });
      expect((await blog.pushAndDeploy(oats({ slug: 'porridge' }))).outcomes).toEqual(['failed']);
      expect(new Set((await blog[next]({})).outcomes)).toEqual(new Set(['unchanged']));
    },
  );

  test("when the site's code gives every article another address", async () => {
    const blog = await AstroBlog.posted();
    blog.website.route = (path) => `/notes/${path.slice(17, -3)}`;
    blog.deploy();
    await blog.byHand();
    expect(blog.links()).toEqual(['oats', 'spelt', 'barley'].map((name) => `${ORIGIN}/notes/${name}`));
  });

  test('when the site has a new domain', async () => {
    const blog = await AstroBlog.posted();
    blog.website.origin = 'https://grain.test';
    await blog.pushAndDeploy({ 'astro.config.mjs': "export default { site: 'https://grain.test' };" });
    expect(blog.links()).toEqual(OLD_LINKS.map((url) => url.replace(ORIGIN, 'https://grain.test')));
  });

  test('when the post has the address without .html', async () => {
    const blog = new AstroBlog(OLD, BY_TITLE);
    blog.tumblr.addLink(`${ORIGIN}/oats`, { time: Date.parse('2023-02-01') });
    await blog.push(oats({ tags: ['grain'] }));
    expect(blog.links()).toEqual([`${ORIGIN}/oats.html`]);
  });

  test('and leaves alone the post of an article that lives where the pattern had put it', async () => {
    const route = (path, { title }) =>
      ({ Oats: '/first/', Corn: '/writing/oats/' })[title] ?? `/writing/${path.slice(17, -3)}/`;
    const blog = new AstroBlog({ ...OLD, ...entry('corn', 'Corn', '2023-02-01') }, { route });
    await blog.push(entry('corn', 'Corn', '2023-02-01', { tags: ['grain'] }));
    await blog.pushAndDeploy({ ...OATS_GONE, ...oats({ name: 'porridge' }) });
    expect(blog.tumblr.posts.map(linkOf)).toMatchObject([
      { title: 'Corn', url: urlOf('oats') },
      { title: 'Oats', url: `${ORIGIN}/first/` },
    ]);
  });
});

describe('a removal', () => {
  test.each([
    ['deleted, while the site still shows it', OATS_GONE, 'push'],
    ['deleted, once its page is gone', OATS_GONE, 'pushAndDeploy'],
    ['made a draft', oats({ draft: true }), 'pushAndDeploy'],
  ])('takes the post of an article that is %s', async (_, changes, how) => {
    const blog = await AstroBlog.posted();
    expect(await blog[how](changes, DELETE)).toMatchObject({ outcomes: ['removed'], seconds: 0 });
    expect(blog.links()).toEqual(OLD_LINKS.slice(1));
  });

  test('takes the post of an article whose slug the site ignored', async () => {
    const files = { ...OLD, ...oats({ slug: 'porridge' }) };
    const blog = await AstroBlog.posted(files, { route: (path) => `/writing/${path.slice(17, -3)}/` });
    expect((await blog.pushAndDeploy(OATS_GONE, DELETE)).outcomes).toEqual(['removed']);
  });

  test('leaves the post, with a warning, where the site no longer tells the URL', async () => {
    const blog = await AstroBlog.posted(OLD, OPAQUE);
    const run = await blog.pushAndDeploy(OATS_GONE, DELETE);
    expect(run).toMatchObject({ outcomes: ['skipped'], writes: [] });
    expect(run.log).toContain('If it has a post, remove that on Tumblr');
  });

  test('leaves the post of another article that has taken over the address', async () => {
    const blog = await AstroBlog.posted();
    const takesOver = entry('spelt', 'Spelt & emmer', '2023-05-01', { slug: 'oats' });
    await blog.pushAndDeploy({ ...OATS_GONE, ...takesOver }, DELETE);
    expect(blog.links()).toContain(urlOf('oats'));
  });

  test('that is run again does not take the post of the same article under a new name', async () => {
    const blog = await AstroBlog.posted();
    const removal = await blog.pushAndDeploy(OATS_GONE, DELETE);
    await blog.pushAndDeploy(oats({ name: 'porridge', slug: 'oats' }), DELETE);
    expect((await blog.rerun(removal)).writes).toEqual([]);
  });

  test('for a password never fails the run while on-remove is keep', async () => {
    const blog = await AstroBlog.posted();
    blog.website.outage = 503;
    const run = await blog.push(oats({ password: 'husk' }));
    expect(run).toMatchObject({ outcomes: ['skipped'], seconds: 0 });
    expect(run.log).not.toContain(OATS_TEXT);
  });
});

describe('a site that is down', () => {
  test.each([503, 404, 403, 'unreachable'])('(%s) makes no write, and the next push catches up', async (outage) => {
    const blog = await AstroBlog.posted();
    blog.website.outage = outage;
    const changes = { ...RYE, ...OATS_GONE, ...entry('spelt', 'Spelt', '2023-05-01') };
    const run = await blog.pushAndDeploy(changes, DELETE);
    expect(run).toMatchObject({ outcomes: ['failed', 'failed', 'failed'], writes: [] });
    blog.website.outage = undefined;
    expect((await blog.push({}, DELETE)).outcomes).toEqual(['removed', 'created', 'updated']);
  });

  test('is waited for', async () => {
    const blog = new AstroBlog();
    blog.website.outage = 502;
    blog.onSleep = () => (blog.website.outage = undefined);
    expect((await blog.pushAndDeploy(RYE)).outcomes).toEqual(['created']);
  });

  test('in its feed alone does not lose an article whose folder only the feed names', async () => {
    const travel = (name) => ({ [`src/content/travel/${name}.md`]: markdown({ title: name, date: '2024-06-15' }) });
    const blog = new AstroBlog({ ...OLD, ...travel('oslo') }, { inFeed: /./ });
    blog.website.overrides['/rss.xml'] = status(503);
    expect((await blog.pushAndDeploy(travel('bergen'))).outcomes).toEqual(['failed']);
    blog.website.overrides = {};
    expect((await blog.push({})).outcomes).toEqual(['created']);
  });

  test("at a post's former address neither moves nor repeats the post", async () => {
    const blog = await AstroBlog.posted();
    blog.website.overrides['/writing/oats/'] = status(503);
    const run = await blog.pushAndDeploy({ ...OATS_GONE, ...oats({ name: 'porridge' }) });
    expect(run).toMatchObject({ outcomes: ['failed'], writes: [] });
  });
});

describe('the site is not asked', () => {
  test.each([
    ['on a push without markdown', { 'style.css': '', 'astro.config.mjs': `${ASTRO['astro.config.mjs']}\n` }, {}],
    ['when wait-for-site is 0', RYE, { 'wait-for-site': 0 }],
    ['when wait-for-site is 0 and the files are named', RYE, { 'wait-for-site': 0, files: 'src/content/blog' }],
  ])('%s', async (_, changes, inputs) => {
    const blog = new AstroBlog();
    expect((await blog.pushAndDeploy(changes, inputs)).writes).toEqual([]);
    expect(blog.website.calls).toEqual([]);
  });

  test.each([
    ['url-template', RYE, { 'url-template': '/writing/{name}/' }],
    ['canonical_url', entry('rye', 'Rye', '2024-06-15', { canonical_url: urlOf('rye') }), {}],
  ])('for a URL that %s gives, but only whether it is live', async (_, changes, inputs) => {
    const blog = new AstroBlog();
    await blog.pushAndDeploy(changes, { files: 'src/content/blog', 'site-url': ORIGIN, ...inputs });
    expect([blog.links(), blog.website.calls]).toEqual([[urlOf('rye')], [urlOf('rye')]]);
  });

  test("for a URL that Jekyll's rules give", async () => {
    const blog = new Simulation({ '_config.yml': `url: ${ORIGIN}\npermalink: /writing/:title/` });
    blog.website = new Website(ORIGIN);
    blog.website.deploy(RYE);
    await blog.push({ [blog.article('rye').path]: Object.values(RYE)[0] });
    expect(blog.website.calls).toEqual([urlOf('rye')]);
  });
});
