import { describe, expect, test } from 'vitest';
import { filesOf } from '../../support/articles.js';
import { Simulation } from '../../support/simulation.js';
import { failure, hangUp } from '../../support/tumblr.js';

const threeArticles = (blog) => filesOf([0, 40, 400].map((days) => blog.article(`note${days}`, days)));

describe('the first new post is read back', () => {
  function forgetsLinks(tumblr, answerToDelete?) {
    tumblr.interfere = ({ path }) => {
      for (const post of tumblr.posts) Object.assign(post, { source: undefined, content: [] });
      return path.endsWith('/delete') ? answerToDelete?.() : undefined;
    };
  }

  test('before the second is made', async () => {
    const blog = new Simulation();
    const { calls } = await blog.push(threeArticles(blog));
    const from = calls.findIndex(({ method }) => method === 'POST');
    expect(calls.slice(from, from + 4).map(({ method }) => method)).toEqual(['POST', 'GET', 'POST', 'POST']);
    expect(calls[from + 1].path).toMatch(`/posts/${blog.tumblr.posts[0].id}`);
  });

  test('and deleted if later runs could not find it, after which nothing more is made', async () => {
    const blog = new Simulation();
    forgetsLinks(blog.tumblr);
    const { outcomes, writes } = await blog.push(threeArticles(blog));
    expect([outcomes, writes.length, blog.tumblr.posts]).toEqual([Array(3).fill('failed'), 2, []]);
  });

  test('and named if it cannot be deleted', async () => {
    const blog = new Simulation();
    forgetsLinks(blog.tumblr, () => failure(400));
    const { results } = await blog.push(blog.article('kelp').file());
    expect(results[0].reason).toMatch(new RegExp(`delete it yourself at .*${blog.tumblr.posts[0].id}`));
  });

  test('and kept, with warnings, if Tumblr does not show it yet', async () => {
    const blog = new Simulation();
    blog.tumblr.interfere = ({ method, path }) => {
      if (method === 'POST') return undefined;
      return /\d$/.test(path) ? failure(404) : Response.json({ response: { posts: [] } });
    };
    const { results } = await blog.push(blog.article('kelp').file());
    const warnings = [expect.stringContaining('could not be read back'), expect.stringContaining('does not list')];
    expect([results, blog.tumblr.posts.length]).toMatchObject([[{ outcome: 'created', warnings }], 1]);
  });
});

describe('two runs at once', () => {
  test.each(['published', 'private', 'draft', 'queue'])('leave the earlier %s post of each article', async (state) => {
    const blog = new Simulation();
    blog.tumblr.unknowns = { listsNewPostsLate: true, filtersOutPrivatePosts: true };
    const runs = await blog.pushToTwoRuns(threeArticles(blog), { state });
    const results = runs.flatMap((run) => run.results);
    const creates = blog.tumblr.writes.filter(({ path }) => path.endsWith('/posts'));
    expect([creates.length, blog.tumblr.posts.length]).toEqual([6, 3]);
    expect(results.map(({ outcome }) => outcome).sort()).toEqual([
      ...Array(3).fill('created'),
      ...Array(3).fill('unchanged'),
    ]);
    expect(new Set(results.map(({ postId }) => postId))).toEqual(new Set(blog.tumblr.posts.map(({ id }) => id)));
  });

  test('leave one post when the answer to either create is lost', async () => {
    for (const lost of [1, 2]) {
      const blog = new Simulation();
      let creates = 0;
      blog.tumblr.interfere = async ({ method, path }, act) => {
        if (method !== 'POST' || !path.endsWith('/posts') || ++creates !== lost) return undefined;
        await act();
        return hangUp();
      };
      await blog.pushToTwoRuns(blog.article('kelp').file());
      expect([creates, blog.tumblr.posts.length]).toEqual([2, 1]);
    }
  });
});

test('duplicates that the run did not make are named and left', async () => {
  const blog = new Simulation();
  const article = blog.article('kelp', 3);
  const [first, second] = [1, 2].map(() => blog.tumblr.addLink(article.url));
  const { results } = await blog.push(article.file());
  expect(results).toMatchObject([{ postId: first.id, warnings: [expect.stringContaining(second.id)] }]);
  expect(blog.tumblr.posts).toEqual([first, second]);
});
