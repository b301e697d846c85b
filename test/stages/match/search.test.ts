import { describe, expect, test } from 'vitest';
import { DAY, filesOf } from '../../support/articles.js';
import { Simulation } from '../../support/simulation.js';

const PHOTO = { type: 'image', media: [{ url: 'https://64.media.tumblr.com/p.png' }] };

describe('the post is found', () => {
  const places = {
    'years after its article': (tumblr, { url, time }) => tumblr.addLink(url, { time: time + 300 * DAY }),
    'just under two days before it': (tumblr, { url, time }) => tumblr.addLink(url, { time: time - 2 * DAY + 1000 }),
    'first of seventy in one second': (tumblr, { url, time }) => {
      const post = tumblr.addLink(url, { time });
      for (let n = 0; n < 70; n++) tumblr.addLink(`https://far.example/crowd/${n}`, { time });
      return post;
    },
    'behind a pinned post that is older still': (tumblr, { url, time }) => {
      tumblr.addLink('https://far.example/pinned', { time: time - 90 * DAY, pinned: true });
      return tumblr.addLink(url, { time: time + 100 * DAY });
    },
    'as a photo post, near its date': (tumblr, { url, time }) =>
      tumblr.add({ time, content: [PHOTO, { type: 'link', url }] }),
    'as a photo post far from its date, by its tag': (tumblr, { url, time }) =>
      tumblr.add({
        time: time + 200 * DAY,
        tags: ['Sea & shore'],
        source: url,
        content: [PHOTO, { type: 'link', url }],
      }),
    'behind fifty drafts': (tumblr, { url }) => {
      const post = tumblr.addLink(url, { state: 'draft' });
      tumblr.addNoise(50, 1, { state: 'draft' });
      return post;
    },
    'at the end of a long queue': (tumblr, { url }) => {
      tumblr.addNoise(60, 1, { state: 'queue' });
      return tumblr.addLink(url, { state: 'queue' });
    },
  };

  test.each(Object.keys(places))('%s, with no page read twice', async (place) => {
    const article = new Simulation().article('kelp', 800);
    const blog = new Simulation(article.file({ tags: ['sea & shore'] }));
    blog.tumblr.addNoise(3000, 1000);
    const { id } = places[place](blog.tumblr, article);
    const run = await blog.push(article.file({ title: 'New', tags: ['added', 'sea & shore'] }), { format: 'excerpt' });
    expect(run.results).toMatchObject([{ outcome: 'updated', postId: id }]);
    expect(new Set(run.calls.map(({ path }) => path)).size).toBe(run.calls.length);
  });

  test('when it leaves the queue for the blog in the middle of the look', async () => {
    for (let call = 1; call <= 4; call++) {
      const blog = new Simulation();
      const article = blog.article('kelp');
      const post = blog.tumblr.addLink(article.url, { state: 'queue' });
      blog.tumblr.interfere = () => void (blog.tumblr.calls.length === call && (post.state = 'published'));
      await blog.push(article.file());
      expect(blog.tumblr.posts).toHaveLength(1);
    }
  });
});

test('reblogs, collections of links and posts with another source are never touched', async () => {
  const blog = new Simulation();
  const article = blog.article('kelp');
  const link = { type: 'link', url: article.url };
  blog.tumblr.addLink(article.url, { reblog: true, source: article.url });
  blog.tumblr.addLink(article.url, { source: 'https://far.example/' });
  blog.tumblr.add({ content: [link, { ...link, url: 'https://far.example/' }] });
  expect((await blog.push(article.file())).writes).toMatchObject([{ method: 'POST' }]);
});

test('a listing that ignores paging fails the look-up instead of looping', async () => {
  const blog = new Simulation();
  const page = Array.from({ length: 20 }, (_, n) => ({
    id_string: `${n + 1}`,
    timestamp: blog.time / 1000,
    content: [],
  }));
  blog.tumblr.fail(/posts\?/, () => Response.json({ response: { posts: page } }), { times: Infinity });
  const run = await blog.push(blog.article('kelp').file());
  expect(run).toMatchObject({ outcomes: ['failed'], writes: [] });
  expect(run.calls.length).toBeLessThan(10);
});

describe('calls on a blog of 20,000 posts', () => {
  function busy(daysAgo, havePosts) {
    const articles = daysAgo.map((days, n) => new Simulation().article(`note${n}`, days));
    const blog = new Simulation(havePosts ? filesOf(articles) : {});
    blog.tumblr.addNoise(20_000, 3650);
    blog.tumblr.addNoise(12, 30, { state: 'draft' });
    blog.tumblr.addNoise(5, 1, { state: 'queue' });
    if (havePosts) for (const { url, time } of articles) blog.tumblr.addLink(url, { time: time + 60_000 });
    return { blog, articles };
  }

  test.each([
    ['a new article', [0], false, 6],
    ['eight new articles', Array(8).fill(0), false, 13],
    ['an edit of a seven-year-old article', [2555], true, 4],
  ])('%s', async (_, daysAgo, havePosts, most) => {
    const { blog, articles } = busy(daysAgo, havePosts);
    const run = await blog.push(filesOf(articles, { tags: ['x'] }));
    expect(run.outcomes).toEqual(daysAgo.map(() => (havePosts ? 'updated' : 'created')));
    expect(run.calls.length).toBeLessThanOrEqual(most);
  });

  test.each([{}, { keywords: ['sea'] }])(
    'a backfill of 200 excerpts with %o finds untagged posts of every type in at most 100 calls',
    async (frontMatter) => {
      const { blog, articles } = busy(
        Array.from({ length: 200 }, (_, n) => 18 * n + 1),
        false,
      );
      const code = { type: 'text', subtype: 'chat', text: 'dry' };
      const bodies = [[PHOTO], [{ type: 'video' }], [code, code], [{ ...code, subtype: 'quote' }]];
      for (const [n, body] of bodies.entries()) {
        const { url, time } = articles[100 + n];
        blog.tumblr.add({ time, source: url, content: [...body, { type: 'link', url }] });
      }
      blog.commit(filesOf(articles, frontMatter));
      const run = await blog.byHand({ 'dry-run': true, format: 'excerpt' });
      expect(run.outcomes.filter((outcome) => outcome === 'updated')).toHaveLength(4);
      expect(run.calls.length).toBeLessThanOrEqual(100);
    },
  );

  test.each([true, false])('a run by hand over 200 articles (with posts: %s)', async (havePosts) => {
    const { blog, articles } = busy(
      Array.from({ length: 200 }, (_, n) => 18 * n + 1),
      havePosts,
    );
    blog.commit(filesOf(articles));
    const run = await blog.byHand({ 'dry-run': true });
    expect(new Set(run.outcomes)).toEqual(new Set([havePosts ? 'updated' : 'held']));
    expect(run.calls.length).toBeLessThanOrEqual(havePosts ? 60 : 100);
  });
});

test('a post that leaves the queue during the search is found, since the queue is read before the blog', async () => {
  for (const callsBefore of [0, 1, 2, 3]) {
    const blog = new Simulation();
    const kelp = blog.article('kelp');
    const queued = blog.tumblr.addLink(kelp.url, { state: 'queue' });
    blog.tumblr.interfere = () => {
      if (blog.tumblr.calls.length === callsBefore + 1) Object.assign(queued, { state: 'published', time: blog.time });
    };
    await blog.push(kelp.file());
    expect(blog.tumblr.writes.filter(({ method }) => method === 'POST')).toEqual([]);
  }
});
