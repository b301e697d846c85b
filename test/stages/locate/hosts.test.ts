import { describe, expect, test } from 'vitest';
import { SiteWait } from '../../../src/services/website/wait.js';
import { markdown, png } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { htmlPage, redirect, sitemap, status, Website } from '../../support/website.js';
import { AstroBlog, entry, oats, OLD, ORIGIN, pathOf, RYE, urlOf } from './support.js';

const BRIEFLY = { 'wait-for-site': 5 };
const withPicture = (name) => `<meta property="og:image" content="/${name}">`;
const HOME = htmlPage('Home', 'Welcome to my notes.', withPicture('home.png'));
const PAGE = htmlPage('rye', 'Words.');

/** A Jekyll blog whose host answers the address of a new article with each of `answers` in turn. */
async function pushTo(answers, { keys = {}, others = {} } = {}) {
  const blog = new Simulation({ '_config.yml': `url: ${ORIGIN}\npermalink: /writing/:title/` });
  const next = () => (answers.length > 1 ? answers.shift() : answers[0]);
  const answer = () => ((one) => (typeof one === 'string' ? new Response(one) : one()))(next());
  blog.website = Object.assign(new Website(ORIGIN), { overrides: { '/': HOME, '/writing/rye/': answer, ...others } });
  const run = await blog.push(blog.article('rye').file(keys), BRIEFLY);
  return { ...run, posters: blog.tumblr.posts.map((post) => linkOf(post).poster?.length ?? 0) };
}

describe("a page at a URL from a generator's rules", () => {
  test.each([
    ['the home page', HOME, 'shows another page'],
    ['a redirect to the home page', redirect('/'), 'shows another page'],
    ['a "not found" page with the status 200', htmlPage('Oops', 'Nothing here.'), 'shows another page'],
    ['a login', redirect('https://host.test/sso-api'), 'is behind a login'],
  ])('is waited for while the host answers with %s', async (_, answer, cause) => {
    expect((await pushTo([answer])).results).toMatchObject([
      { outcome: 'failed', reason: expect.stringContaining(cause) },
    ]);
    expect(await pushTo([answer, PAGE])).toMatchObject({ outcomes: ['created'], posters: [0] });
  });

  test.each([status(503), () => Promise.reject(new TypeError('fetch failed'))])(
    'that was seen to be missing is not linked when the site then stumbles',
    async (stumble) => {
      expect(await pushTo([status(404), stumble])).toMatchObject({ outcomes: ['failed'], writes: [] });
    },
  );

  test('is not the home page, although the article is called as that is', async () => {
    expect((await pushTo([HOME], { keys: { title: 'Home' } })).outcomes).toEqual(['failed']);
  });

  test.each([
    ['403 for every missing file', [status(403)]],
    ['503 once', [status(503), status(404)]],
  ])('is not linked because the host answers %s', async (_, answers) => {
    expect((await pushTo(answers)).outcomes).toEqual(['failed']);
  });

  test('gives the card no picture from localhost', async () => {
    const page = htmlPage('rye', 'Words.', '<meta property="og:image" content="http://localhost:4000/a.png">');
    expect((await pushTo([page])).posters).toEqual([0]);
  });

  test('is linked unchecked behind a bot check, with a warning that names it', async () => {
    const run = await pushTo([() => new Response('', { status: 403, headers: { 'cf-mitigated': 'challenge' } })]);
    expect(run).toMatchObject({ outcomes: ['created'], log: expect.stringMatching(/warning: .*bot check/) });
  });
});

test('a stated URL may be drawn in the browser, but the card does not get the picture of the empty page', async () => {
  const run = await pushTo([HOME], { keys: { canonical_url: urlOf('rye') }, others: { '/home.png': 'Picture' } });
  expect(run).toMatchObject({ outcomes: ['created'], posters: [0] });
});

test.each([
  ['card.png', () => new Response('Picture'), 1],
  ['card.png', status(404), 0],
  ['card.png', () => new Response(HOME, { headers: { 'content-type': 'text/html' } }), 0],
  ['card.svg', () => new Response('Picture'), 0],
  ['icons/me.png', () => new Response('Picture'), 0],
])("the page's picture %s is used only if it suits a card and is there (%#)", async (name, answer, count) => {
  const run = await pushTo([htmlPage('rye', '', withPicture(name))], { others: { [`/${name}`]: answer } });
  expect(run.posters).toEqual([count]);
});

test.each([
  [600, 20_000],
  [5, 5000],
  [1, 3000],
])('with %i s to wait, a reply may take %i ms', (seconds, allowed) => {
  expect(new SiteWait(seconds, { now: () => 0 }).timeForReply()).toBe(allowed);
});

test.each([
  [() => new Response('', { status: 403, headers: { 'cf-mitigated': 'challenge' } }), /bot check.*user agent/],
  [redirect('https://host.test/login'), /login.*Make the site public/],
])('a site that must be asked and lets nobody in fails at once, and says why (%#)', async (answer, reason) => {
  const blog = new AstroBlog();
  blog.website.overrides['/'] = answer;
  expect(await blog.push(RYE)).toMatchObject({ seconds: 0, results: [{ reason: expect.stringMatching(reason) }] });
});

describe('a host that redirects to lower case', () => {
  test("does not hide a post that has the feed's spelling", async () => {
    const blog = new AstroBlog(OLD, { route: (path) => `/Writing/${path.slice(17, -3)}/` });
    for (const { path, title, body } of blog.website.pages) {
      Object.assign(blog.website.overrides, {
        [path]: redirect(path.toLowerCase()),
        [path.toLowerCase()]: htmlPage(title, body),
      });
    }
    blog.tumblr.addLink(`${ORIGIN}/Writing/oats/`, { time: Date.parse('2023-02-01') });
    await blog.byHand();
    expect(blog.links()).toEqual(['oats', 'spelt', 'barley'].map(urlOf));
  });

  test("nor one that has the browser's, where a rule gives capitals", async () => {
    const blog = new Simulation();
    const article = blog.article('Rye', 3);
    blog.tumblr.addLink(article.url.toLowerCase(), { time: article.time });
    expect((await blog.push(article.file())).outcomes).toEqual(['updated']);
  });
});

test.each([
  [
    'robots.txt at the top of the host',
    { '/log/': 'Log', '/robots.txt': 'Sitemap: /map.xml', '/map.xml': sitemap([`${ORIGIN}/log/1/oats/`]) },
  ],
  [
    'a home page that only refreshes',
    { '/log/': '<meta http-equiv=refresh content="0;url=en/">', '/log/en/': '<a href=/log/1/oats/>Oats</a>' },
  ],
])('%s leads to the pages', async (_, overrides) => {
  const blog = new AstroBlog(oats(), { route: () => '/log/1/oats/', feedLength: 0, hasSitemap: false });
  blog.website.overrides = overrides;
  await blog.byHand({ 'site-url': `${ORIGIN}/log/` });
  expect(blog.links()).toEqual([`${ORIGIN}/log/1/oats/`]);
});

test.each([
  ['oats', 'dark-oats', {}],
  ['dark-oats', 'oats', {}],
  ['oats', 'dark-oats', OLD],
])('a rename from %s to %s moves the post (%#)', async (from, to, others) => {
  const blog = await AstroBlog.posted({ ...others, [pathOf('oats')]: null, ...oats({ name: from }) });
  blog.onSleep = () => blog.deploy();
  expect((await blog.push({ [pathOf(from)]: null, ...oats({ name: to }) })).outcomes).toEqual(['updated']);
  expect(blog.links()[0]).toBe(urlOf(to));
});

test("a link to another article's file gets that article's URL, and a repeat writes nothing", async () => {
  const blog = new AstroBlog();
  await blog.pushAndDeploy(entry('rye', 'Rye', '2024-06-15', {}, 'It is heavier than [oats](./oats.md#why).'), {
    format: 'full',
  });
  expect(blog.tumblr.posts[0].content[1].formatting).toMatchObject([{ url: `${urlOf('oats')}#why` }]);
  expect((await blog.byHand({ format: 'full', since: '2024-06-01' })).writes).toEqual([]);
});

test("a replaced picture edits the post, although only the site knows the article's URL", async () => {
  const files = {
    [pathOf('rye')]: markdown({ title: 'Rye', date: '2024-06-01', image: '/rye.png' }),
    'public/rye.png': png('a'),
  };
  const blog = await AstroBlog.posted(files);
  expect((await blog.push({ 'public/rye.png': png('b') })).outcomes).toEqual(['updated']);
});

describe('a note without a title', () => {
  const WORDS = 'The swifts are back over the harbour this evening.';
  const NOTE = { [pathOf('0a7f3')]: markdown({ date: '2024-06-15' }, WORDS) };
  const feed = (path) =>
    `<rss><channel><item><link>${ORIGIN}${path}</link><description>&lt;p>${WORDS}</description></item></channel></rss>`;

  test('is known by its text, at an address that only the feed tells', async () => {
    const blog = new AstroBlog();
    blog.website.overrides = { '/rss.xml': feed('/n/17/'), '/n/17/': `<title>Field notes</title><p>${WORDS}` };
    await blog.push(NOTE, BRIEFLY);
    expect(blog.links()).toEqual([`${ORIGIN}/n/17/`]);
  });

  test('is not given a page with other text', async () => {
    const blog = new AstroBlog();
    blog.website.missing = () => new Response('<title>Field notes</title><p>Nothing here.');
    expect(await blog.push(NOTE, BRIEFLY)).toMatchObject({ outcomes: ['failed'], writes: [] });
  });
});

test('a home page that leads to the latest article does not hide it', async () => {
  const blog = new AstroBlog();
  blog.website.overrides['/'] = redirect('/writing/rye/');
  expect((await blog.pushAndDeploy(RYE)).outcomes).toEqual(['created']);
});
