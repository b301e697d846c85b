import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import * as evidence from '../../../src/stages/locate/evidence.js';
import { DAY, markdown } from '../../support/articles.js';
import { linkOf } from '../../support/simulation.js';
import { status } from '../../support/website.js';
import { ASTRO, AstroBlog, pathOf } from './support.js';

// The random histories again, on a blog whose URLs only its site can tell. The site lags, and is sometimes down.

const nameOf = (path) => path.slice(pathOf('').length - 3, -3);
const ROUTES = {
  byName: (path, { slug }) => `/writing/${slug ?? nameOf(path)}/`,
  byDateAndName: (path, { date }) => `/${date.replaceAll('-', '/')}/${nameOf(path)}.html`,
  byDateAndTitle: (_, { date, title }) => `/${date}/${title.toLowerCase().replaceAll(' ', '-')}`,
};
const LISTS = [{}, { feedLength: 2 }, { feedLength: 0 }, { hasSitemap: false }];

const step = fc.record({
  change: fc.constantFrom(
    ...'add namesake retitle rewrite rename prefix suffix shorten reslug redate unpublish republish delete'.split(' '),
  ),
  run: fc.constantFrom('push', 'push', 'push', 'cancelled', 'byHand', 'rerun'),
  pick: fc.nat(20),
  deploy: fc.constantFrom('before', 'whileWaiting', 'after', 'never'),
  outage: fc.constantFrom(...Array(6).fill(undefined), 503, 404, 'unreachable', 'feed'),
});
const histories = fc.record({
  steps: fc.array(step, { minLength: 4, maxLength: 12, size: 'max' }),
  route: fc.constantFrom(...Object.keys(ROUTES)),
  lists: fc.constantFrom(...LISTS),
  inputs: fc.record({
    format: fc.constantFrom('link', 'full'),
    'on-remove': fc.constantFrom('keep', 'private', 'delete'),
    'max-new-posts': fc.constant(100),
    'wait-for-site': fc.constant(4),
  }),
});

/** The model: what the author has written. An article's tag says which it is, whatever else changes. */
class Author {
  articles = [];
  #serial = 0;

  /** The first two articles are never touched, so that the site always shows a pattern. */
  constructor() {
    for (let count = 0; count < 3; count++) this.change('add', 0);
  }

  change(kind, pick) {
    const article = this.articles.slice(2)[pick % (this.articles.length - 2)];
    const serial = ++this.#serial;
    // Each date is the latest so far. A namesake that is no newer than an abandoned post is meant to take it over.
    const date = new Date(Date.parse('2023-01-01') + serial * 10 * DAY).toISOString().slice(0, 10);
    if (kind === 'add' || kind === 'namesake' || !article) {
      const title = kind === 'namesake' && article ? article.title : `Title ${serial}`;
      this.articles.push({ id: `id${serial}`, name: `name${serial}`, title, date, text: serial, draft: false });
    } else if (kind === 'retitle') article.title = `Title ${serial}`;
    else if (kind === 'rewrite') article.text = serial;
    else if (kind === 'rename') article.name = `name${serial}`;
    else if (kind === 'prefix') article.name = `dark-${article.name}`;
    else if (kind === 'suffix') article.name = `${article.name}-loaf`;
    else if (kind === 'shorten') article.name = article.name.replace(/^dark-|-loaf$/, '');
    else if (kind === 'reslug') article.slug = `slug${serial}`;
    else if (kind === 'redate') article.date = date;
    else if (kind === 'delete') this.articles.splice(this.articles.indexOf(article), 1);
    else article.draft = kind === 'unpublish';
  }

  files() {
    const files = this.articles.map(({ id, name, title, date, slug, draft, text }) => {
      const body = `${Array.from({ length: 12 }, (_, n) => `${id}word${n}`).join(' ')}\n\nThis is version ${text} of ${id}.`;
      return [pathOf(name), markdown({ title, date, draft, tags: [id], ...(slug && { slug }) }, body)];
    });
    return Object.fromEntries(files);
  }
}

async function play({ steps, route, lists, inputs }) {
  const author = new Author();
  const blog = await AstroBlog.posted(author.files(), { route: ROUTES[route], ...lists });
  const { website, tumblr } = blog;
  const runs = [];
  const postsOf = (id) => tumblr.posts.filter(({ tags }) => tags.includes(id));
  /** The article that each address has shown, and the articles that have been taken off the site. */
  const [shown, removed] = [new Map(), new Set()];

  function deploy() {
    blog.deploy();
    for (const { url, tags } of website.pages) shown.set(url, tags[0]);
  }
  function expectNoHarm(idsWithPost) {
    for (const post of tumblr.posts) {
      expect(postsOf(post.tags[0]), 'an article has two posts').toHaveLength(1);
      expect([shown.get(linkOf(post).url)], 'a post has a wrong link').toEqual(post.tags);
    }
    for (const id of idsWithPost.filter((each) => !removed.has(each))) {
      expect(postsOf(id), 'a post was removed').toMatchObject([{ state: 'published' }]);
    }
  }

  deploy();
  for (const { change, run, pick, deploy: when, outage } of steps) {
    const idsWithPost = tumblr.posts.map(({ tags }) => tags[0]);
    website.outage = outage === 'feed' ? undefined : outage;
    website.overrides = outage === 'feed' ? { '/rss.xml': status(503) } : {};
    blog.onSleep = () => when === 'whileWaiting' && deploy();
    if (run === 'rerun' && runs.length > 0) {
      runs.push(await blog.rerun(runs[pick % runs.length]));
    } else {
      const before = [...author.articles];
      author.change(change, pick);
      for (const article of before) if (article.draft || !author.articles.includes(article)) removed.add(article.id);
      const parent = blog.head;
      const nothing = Object.fromEntries(Object.keys(blog.files).map((path) => [path, null]));
      blog.commit({ ...nothing, ...ASTRO, ...author.files() });
      if (when === 'before') deploy();
      if (run === 'cancelled' || run === 'byHand')
        blog.github.addRun(blog.head, { conclusion: 'cancelled' }, blog.time);
      if (run !== 'cancelled')
        runs.push(await (run === 'byHand' ? blog.byHand(inputs) : blog.trigger('push', inputs, parent)));
    }
    if (when !== 'never') deploy();
    expectNoHarm(idsWithPost);
  }

  Object.assign(website, { outage: undefined, overrides: {} });
  deploy();
  const isToldToRunByHand = runs.some(({ log }) => log.includes('start a manual run to update the link'));
  const clean = await (isToldToRunByHand ? blog.byHand(inputs) : blog.push({}, inputs));
  expect(clean.results.filter(({ outcome }) => outcome === 'failed')).toEqual([]);
  expectNoHarm([]);
  for (const { id, name, title } of author.articles.filter(({ draft }) => !draft)) {
    expect(postsOf(id).map(linkOf)).toMatchObject([{ url: website.urlOf(pathOf(name)), title }]);
  }
  expect((await blog.rerun(clean)).writes).toEqual([]);
}

const OPTIONS = { seed: Number(process.env.SEED ?? 20240615), numRuns: Number(process.env.RUNS ?? 40) };

afterEach(() => vi.restoreAllMocks());

test('no post is repeated, wrongly linked or wrongly removed, and one clean run gives each article its post', async () => {
  await fc.assert(fc.asyncProperty(histories, play), OPTIONS);
}, 600_000);

test("the same histories go wrong once a page's text is no longer compared with the article's", async () => {
  vi.spyOn(evidence, 'showsText').mockReturnValue(true);
  vi.spyOn(evidence, 'textFit').mockReturnValue(0);
  const outcome = await fc.check(fc.asyncProperty(histories, play), { ...OPTIONS, endOnFailure: true });
  expect(outcome.errorInstance).toMatchObject({ name: 'AssertionError' });
}, 600_000);
