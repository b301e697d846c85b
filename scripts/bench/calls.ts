import assert from 'node:assert/strict';
import { DAY, filesOf, png } from '../../test/support/articles.js';
import { Simulation } from '../../test/support/simulation.js';
import { failure, hostedAt } from '../../test/support/tumblr.js';
import { printTable } from './measure.js';

/** Ten years of posts, with a page each of drafts and of queue. The articles of `daysAgo` are on the site. */
async function busyBlog(daysAgo = [], { posted = true } = {}) {
  const blog = new Simulation();
  const articles = daysAgo.map((days, n) => blog.article(`old-${n}`, days));
  await blog.push(filesOf(articles), { 'max-new-posts': posted ? articles.length : 0 });
  blog.tumblr.addNoise(20_000 - blog.tumblr.posts.length, 3650);
  blog.tumblr.addNoise(12, 30, { state: 'draft' });
  blog.tumblr.addNoise(5, 1, { state: 'queue' });
  return { blog, articles };
}

async function pushNew(count) {
  const { blog } = await busyBlog();
  return blog.push(filesOf(Array.from({ length: count }, (_, n) => blog.article(`new-${n}`))));
}

async function pushPhotos() {
  const { blog } = await busyBlog();
  const article = blog.article('gallery');
  const pictures = { 'a.png': png('a'), 'b.png': png('b'), 'c.png': png('c') };
  const body = ['Three drawings.', ...Object.keys(pictures).map((name) => `![](/${name})`)].join('\n\n');
  const run = await blog.push({ ...pictures, ...article.file({}, body) }, { format: 'photo' });
  // Only a photo post has its pictures above its words.
  const top = blog.tumblr.posts.find(({ source }) => source === article.url).content.slice(0, 3);
  assert.deepEqual(
    top.map(({ media }) => media?.[0].url),
    Object.values(pictures).map(hostedAt),
  );
  return run;
}

async function editOld() {
  const { blog, articles } = await busyBlog([7 * 365]);
  return blog.push(filesOf(articles, { title: 'Second thoughts' }));
}

async function editOldWithoutPost() {
  const { blog, articles } = await busyBlog([7 * 365], { posted: false });
  return blog.push(filesOf(articles, { title: 'Second thoughts' }));
}

async function byHand(posted, inputs = {}) {
  const overTenYears = Array.from({ length: 200 }, (_, n) => 18 * n + 2);
  return (await busyBlog(overTenYears, { posted })).blog.byHand(inputs);
}

// The fewest possible: a page each of drafts, queue and newest posts before a create; 20 posts a page; a call a write;
// and two calls to check the creates.
const CASES = [
  ['a push with no article', async () => (await busyBlog([30])).blog.push({ 'style.css': '' }), [], 0],
  ['a new article', () => pushNew(1), ['created'], 3 + 1 + 2],
  ['a new photo post', pushPhotos, ['created'], 3 + 1 + 2],
  ['eight new articles', () => pushNew(8), ['created'], 3 + 8 + 2],
  ['an edit of a seven-year-old article', editOld, ['updated'], 1 + 1],
  ['a manual run over 200 articles', () => byHand(true), ['unchanged'], 200 / 20],
  // Showing that there is no post takes the 400 link posts at least.
  ['the same, when none has a post', () => byHand(false), ['held'], 2 + 400 / 20],
  ['the same, in the excerpt format', () => byHand(false, { format: 'excerpt' }), ['held'], 2 + 400 / 20],
  ['an edit of a seven-year-old article without a post', editOldWithoutPost, ['created'], 2 + 280 / 20 + 1 + 2],
];

const [ARCHIVE, CALLS_AN_HOUR] = [600, 1000];

/**
 * Posts an archive of ten years, with a manual run each hour until all is posted. The stand-in does not enforce Tumblr's
 * 250 new posts a day, so this measures what the limit on calls alone allows.
 */
async function backfill(format) {
  const blog = new Simulation();
  const { tumblr } = blog;
  const articles = Array.from({ length: ARCHIVE }, (_, n) => blog.article(`old-${n}`, 3600 - 6 * n));
  blog.commit(filesOf(articles, { tags: ['shore'] }));
  // Two posts in three are pictures, so that a listing by type does not make the search short.
  for (let n = 0; n < 20_000; n++) {
    const block = n % 3 ? { type: 'image', media: [] } : { type: 'text', text: `Aside ${n}` };
    tumblr.add({ content: [block], time: blog.time - 60_000 - (n * 3660 * DAY) / 20_000 });
  }
  const postedUrls = () => tumblr.posts.flatMap(({ source }) => source ?? []);

  const postsAfterRun = [];
  while (postedUrls().length < ARCHIVE) {
    const lastAllowed = tumblr.calls.length + CALLS_AN_HOUR;
    tumblr.interfere = () =>
      tumblr.calls.length > lastAllowed ? failure(429, 0, { 'retry-after': '3000' }) : undefined;
    await blog.byHand({ format, 'wait-for-site': 0, 'max-new-posts': ARCHIVE });
    const count = postedUrls().length;
    assert.ok(count > (postsAfterRun.at(-1) ?? 0), `Run ${postsAfterRun.length + 1} of the backfill posted nothing.`);
    postsAfterRun.push(count);
    blog.time += DAY / 24;
  }
  // This fails if an article has no post, or two.
  assert.deepEqual(postedUrls().sort(), articles.map(({ url }) => url).sort());
  return [format, postsAfterRun.length, postsAfterRun[0], (tumblr.calls.length / ARCHIVE).toFixed(2)];
}

export async function calls() {
  const rows = [['', 'calls', 'fewest possible']];
  for (const [name, run, outcomes, fewest] of CASES) {
    const done = await run();
    assert.deepEqual([...new Set(done.outcomes)], outcomes);
    rows.push([name, done.calls.length, fewest]);
  }
  printTable('Calls to Tumblr, on a blog of 20,000 posts', rows);

  printTable(
    `A backfill of ${ARCHIVE} articles beside 20,000 other posts, with ${CALLS_AN_HOUR.toLocaleString('en')} calls for each run`,
    [
      ['format', 'runs', 'posts of the first run', 'calls for each post'],
      await backfill('link'),
      await backfill('excerpt'),
    ],
  );
}
