import { describe, expect, test } from 'vitest';
import { filesOf } from '../../support/articles.js';
import { Simulation } from '../../support/simulation.js';
import { failure, hangUp } from '../../support/tumblr.js';

const ALWAYS = { times: Infinity };
const many = (blog, count) => filesOf(Array.from({ length: count }, (_, n) => blog.article(`note${n}`)));
const timesOut = (blog) => () => {
  blog.time += 10_000;
  throw new DOMException('Aborted', 'TimeoutError');
};

describe('a create without a clear answer', () => {
  const unclear = {
    'a hang-up': () => hangUp,
    'a time-out': timesOut,
    'a 504': () => () => failure(504),
    'an id that JSON has rounded': () => () => Response.json({ response: { id: 2 ** 60 } }, { status: 201 }),
  };
  const cases = Object.keys(unclear).flatMap((name) => ['published', 'draft', 'queue'].map((state) => [name, state]));

  test.each(cases)('%s ends with one %s post, whether or not it was made', async (name, state) => {
    for (const [afterActing, daysAgo] of [
      [true, 0],
      [true, 90],
      [false, 0],
    ]) {
      const blog = new Simulation();
      blog.tumblr.fail(/POST/, unclear[name](blog), { afterActing });
      let run = await blog.push(blog.article('kelp', daysAgo).file(), { state });
      // It may yet arrive, so only the next run sends it again.
      if (name === 'a time-out' && !afterActing) {
        expect(run).toMatchObject({ outcomes: ['failed'], writes: [{ method: 'POST' }] });
        run = await blog.push({}, { state });
      }
      expect(blog.tumblr.posts).toHaveLength(1);
      expect(run.results).toMatchObject([{ outcome: 'created', postId: blog.tumblr.posts[0].id }]);
    }
  });

  test('is not repeated when the post takes a few seconds to show', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    blog.tumblr.fail(/POST/, () => {
      const due = blog.time + 3000;
      blog.onSleep = () => blog.time >= due && blog.tumblr.addLink(article.url);
      return failure(504);
    });
    expect(await blog.push(article.file())).toMatchObject({ outcomes: ['created'], writes: [{ method: 'POST' }] });
  });

  test('is not repeated without its images when the look is refused', async () => {
    const blog = new Simulation();
    blog.tumblr.interfere = () =>
      blog.tumblr.writes.length > 0 ? failure(blog.tumblr.calls.at(-1).method === 'GET' ? 400 : 502) : undefined;
    const run = await blog.push(blog.article('kelp').file({ image: '/a.png' }));
    expect(run).toMatchObject({ outcomes: ['failed'], writes: [{ method: 'POST' }] });
  });

  test('is not repeated when the look fails', async () => {
    const blog = new Simulation();
    blog.tumblr.interfere = () => (blog.tumblr.writes.length > 0 ? failure(502) : undefined);
    expect(await blog.push(blog.article('kelp').file())).toMatchObject({
      outcomes: ['failed'],
      writes: [{ method: 'POST' }],
    });
  });
});

test.each([
  ['everything answers 502', /./, () => () => failure(502)],
  ['everything hangs', /./, timesOut],
  ['posting is switched off', /POST/, () => () => failure(503)],
  ['posting hangs', /POST/, timesOut],
])('the run ends within 30 seconds when %s', async (_, pattern, reply) => {
  const blog = new Simulation();
  blog.tumblr.fail(pattern, reply(blog), ALWAYS);
  const run = await blog.push(many(blog, 10));
  expect(new Set(run.outcomes)).toEqual(new Set(['failed']));
  expect(run.seconds).toBeLessThan(30);
});

test.each([
  ['answers 500', () => () => failure(500), 5, ['failed', 'failed', 'created']],
  ['hangs', timesOut, 1, ['failed', 'created', 'created']],
])('articles on which Tumblr %s do not stop those after them', async (_, reply, times, outcomes) => {
  const blog = new Simulation();
  blog.tumblr.fail(/POST/, reply(blog), { times });
  expect((await blog.push(many(blog, 3))).outcomes).toEqual(outcomes);
});

test('Retry-After is heeded', async () => {
  const blog = new Simulation();
  blog.tumblr.fail(/GET/, () => failure(429, 0, { 'retry-after': '12' }));
  const { calls, outcomes } = await blog.push(many(blog, 1));
  expect([outcomes, calls[1].time - calls[0].time]).toEqual([['created'], 12_000]);
});

test.each([
  [() => failure(429, 0, { 'retry-after': '1800' }), /limit.*in 30 minutes/],
  [() => failure(429, 0, { 'x-ratelimit-perday-remaining': '0', 'x-ratelimit-perday-reset': '18000' }), /in 5 hours/],
  [() => failure(403, 8023), /daily limit.*tomorrow/],
])('a spent quota stops all calls and says when to come back (%#)', async (reply, advice) => {
  const blog = new Simulation();
  blog.tumblr.fail(/POST/, reply, ALWAYS);
  const run = await blog.push(many(blog, 3));
  expect(run.writes).toEqual([run.calls.at(-1)]);
  for (const { reason } of run.results) expect(reason).toMatch(advice);
});

test('no minute holds 300 calls', async () => {
  const blog = new Simulation();
  const { calls } = await blog.push(many(blog, 320), { 'max-new-posts': 320 });
  expect(calls.length).toBeGreaterThan(320);
  expect(calls.slice(299).filter(({ time }, index) => time - calls[index].time < 60_000)).toEqual([]);
});
