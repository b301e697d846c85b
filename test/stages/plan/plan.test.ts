import { describe, expect, test } from 'vitest';
import { filesOf } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';

const several = (blog, count, name) => Array.from({ length: count }, (_, n) => blog.article(`${name}${n}`, 10 + n));

describe('the flood guard', () => {
  test.each([
    { fresh: 2, others: 1, made: 3 },
    { fresh: 2, others: 2, made: 2 },
    { fresh: 4, others: 1, made: 1 },
    { fresh: 4, others: 4, made: 0 },
  ])('with room for 3, $fresh new and $others other articles make $made posts', async ({ fresh, others, made }) => {
    const archive = several(new Simulation(), others, 'old');
    const blog = new Simulation(filesOf(archive));
    const files = { ...filesOf(archive, { layout: 'post' }), ...filesOf(several(blog, fresh, 'new')) };
    const run = await blog.push(files, { 'max-new-posts': 3 });
    expect(blog.tumblr.posts).toHaveLength(made);
    expect(run.outcomes.filter((outcome) => outcome === 'held')).toHaveLength(fresh + others - made);
  });

  test('edits are never held, nor stopped by `since`', async () => {
    const blog = new Simulation();
    const articles = several(blog, 3, 'note');
    await blog.push(filesOf(articles.slice(1)));
    const run = await blog.push(filesOf(articles, { tags: ['x'] }), { 'max-new-posts': 0, since: '2024-06-14' });
    expect(run.outcomes).toEqual(['updated', 'updated', 'skipped']);
  });
});

test("`since` is a day on the author's clock", async () => {
  const blog = new Simulation();
  const files = {
    ...blog.article('east').file({ date: '2024-06-10 00:30 +02:00' }),
    ...blog.article('west').file({ date: '2024-06-09 23:00 -08:00' }),
  };
  expect((await blog.push(files, { since: '2024-06-10' })).outcomes).toEqual(['created', 'skipped']);
});

test('posts are made oldest first, and backdated when over a day old', async () => {
  const blog = new Simulation();
  const [today, old] = [blog.article('today'), blog.article('old', 40)];
  await blog.push(filesOf([today, old]));
  expect(blog.tumblr.posts).toMatchObject([
    { source: old.url, time: old.time },
    { source: today.url, time: blog.time },
  ]);
});

test('a dry run reports the plan, writes nothing and leaves the site alone', async () => {
  const blog = new Simulation();
  const run = await blog.push(blog.article('kelp').file(), { 'dry-run': true });
  expect(run).toMatchObject({ outcomes: ['created'], writes: [], siteCalls: [] });
});

describe('waiting for the site', () => {
  test('a post that appears during the wait is found, for a new article and for an old one', async () => {
    for (const isNew of [true, false]) {
      const article = new Simulation().article('kelp');
      const blog = new Simulation(isNew ? {} : article.file());
      blog.site = () => 404;
      blog.onSleep = () => {
        blog.site = () => 200;
        blog.tumblr.addLink(article.url);
      };
      await blog.push(article.file({ title: 'Kelp' }));
      expect(blog.tumblr.posts.map(linkOf)).toMatchObject([{ title: 'Kelp' }]);
    }
  });

  test('pages that never appear share one allowance, and fail alone', async () => {
    const blog = new Simulation();
    const articles = several(blog, 3, 'note');
    blog.site = (url) => (url === articles[2].url ? 200 : 410);
    const run = await blog.push(filesOf(articles), { 'wait-for-site': 90 });
    expect(run).toMatchObject({ outcomes: ['created', 'failed', 'failed'], seconds: 90 });
    expect(run.results[1].reason).toMatch(/410.*wait-for-site/);
  });

  test('a post is not re-pointed to a page that is not there', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    await blog.push(article.file());
    blog.site = () => 404;
    expect(await blog.push(article.file({ slug: 'moved' }))).toMatchObject({ outcomes: ['failed'], writes: [] });
  });

  test('an edit asks nothing of the site, and any answer but 404 or 410 is only a warning', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    blog.site = () => 403;
    expect(await blog.push(article.file())).toMatchObject({
      outcomes: ['created'],
      log: expect.stringMatching(/warning.*403/),
    });
    expect((await blog.push(article.file({ title: 'New' }))).siteCalls).toEqual([]);
  });
});
