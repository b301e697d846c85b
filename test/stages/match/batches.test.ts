import { expect, test } from 'vitest';
import { DAY, filesOf, jekyllPost, SITE } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { failure } from '../../support/tumblr.js';

const HOUR = DAY / 24;
const NOW = new Simulation().time;
const own = (blog) => blog.tumblr.posts.filter(({ source }) => source);

function archive(count) {
  const articles = Array.from({ length: count }, (_, n) => jekyllPost(`old-${n}`, NOW - (3 * (count - n) + 5) * DAY));
  return { articles, blog: new Simulation(filesOf(articles)) };
}

test('the few articles that a large run is to post do not wait for the search for all the others', async () => {
  const { blog, articles } = archive(130);
  blog.tumblr.addNoise(2000, 400);
  // The hour's calls are used up as soon as a page from before those articles is asked for.
  const before = ({ path }) => 1000 * Number(/before=(\d+)/.exec(path)?.[1] ?? Infinity);
  blog.tumblr.interfere = (call) =>
    before(call) < articles[100].time ? failure(429, 0, { 'retry-after': '3000' }) : undefined;
  await blog.byHand({ since: new Date(articles[125].time).toISOString().slice(0, 10) });
  expect(own(blog)).toHaveLength(5);
}, 60_000);

test('two articles in different batches that name one former URL each end with a post', async () => {
  const { blog, articles } = archive(130);
  const [first, second] = [articles[3], articles[120]];
  for (const one of articles) if (one !== first && one !== second) blog.tumblr.addLink(one.url, { time: one.time });
  blog.tumblr.addLink(`${SITE}/guide/`, { time: second.time });
  blog.commit(filesOf([first, second], { redirect_from: ['/guide/'], aliases: ['/guide/'] }));
  await blog.byHand();
  const links = blog.tumblr.posts.map((post) => linkOf(post).url);
  expect([first, second].map(({ url }) => links.includes(url))).toEqual([true, true]);
}, 60_000);

test('a move that no run saw is followed by title beside a namesake', async () => {
  const count = 130;
  const { blog, articles } = archive(count);
  const [namesake, moved] = [articles[3], articles.at(-2)];
  blog.commit(filesOf([namesake, moved], { title: 'Weeknotes' }));
  for (const one of articles) {
    const url = one === moved ? `${SITE}/former-place/` : one.url;
    const title = [namesake, moved].includes(one) ? 'Weeknotes' : 'Other';
    blog.tumblr.add({ content: [{ type: 'link', url, title }], time: one.time });
  }
  await blog.byHand({ 'per-day': 3 });
  expect(blog.tumblr.posts).toHaveLength(count);
}, 60_000);

test('a wait for the site between batches leaves no hole in the schedule', async () => {
  const { blog, articles } = archive(130);
  blog.commit(blog.article('new').file({ tumblr: { publish_on: '2024-12-24' } }));
  let misses = 1;
  blog.site = (url) => (url === articles[110].url && misses-- > 0 ? 404 : 200);
  await blog.byHand({ 'per-day': 4 });
  const times = own(blog)
    .filter(({ source }) => source.includes('old-'))
    .map(({ publishOn }) => publishOn);
  expect(new Set(times.slice(1).map((time, index) => (time - times[index]) / HOUR))).toEqual(new Set([6]));
}, 60_000);

test('per-day goes oldest first although the middle years have posts already', async () => {
  const { blog, articles } = archive(260);
  for (const { url, time } of articles.slice(80, 220)) blog.tumblr.addLink(url, { time });
  await blog.byHand({ 'per-day': 4 });
  const queued = blog.tumblr.posts.filter(({ state }) => state === 'queue').sort((a, b) => a.publishOn - b.publishOn);
  expect(queued[0].source).toBe(articles[0].url);
}, 60_000);

function limitNewPosts(blog, left) {
  blog.tumblr.interfere = ({ method, path }) =>
    method === 'POST' && path.endsWith('/posts') && left-- <= 0 ? failure(403, 8023) : undefined;
}

test("an edit is made although the day's new posts run out", async () => {
  const count = 130;
  const { blog } = archive(count);
  const recent = blog.article('recent', 2);
  await blog.push(recent.file({}, 'The gate code is nine.'));
  blog.commit(recent.file({}, 'Nothing to see.'));
  limitNewPosts(blog, 20);
  await blog.byHand({ 'per-day': 4 });
  expect(linkOf(blog.tumblr.posts[0]).description).toBe('Nothing to see.');
}, 60_000);

test('a new article does not wait behind the rest of an unscheduled archive', async () => {
  const { blog, articles } = archive(290);
  for (const { url, time } of articles.slice(0, 250)) blog.tumblr.addLink(url, { time });
  const fresh = blog.article('new');
  blog.commit(fresh.file());
  limitNewPosts(blog, 20);
  await blog.byHand({ 'max-new-posts': 1000 });
  expect(own(blog).map(({ source }) => source)).toContain(fresh.url);
}, 60_000);
