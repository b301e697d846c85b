import { describe, expect, test } from 'vitest';
import { DAY, filesOf, markdown, png } from '../../support/articles.js';
import { linkOf, Simulation, textOf } from '../../support/simulation.js';
import { failure } from '../../support/tumblr.js';
import { AstroBlog, oats } from '../locate/support.js';

const HOUR = DAY / 24;
const statesOf = (blog) => blog.tumblr.posts.map(({ state }) => state);

async function posted(keys = {}, inputs = {}) {
  const blog = new Simulation();
  const article = blog.article('kelp', 2);
  await blog.push(article.file(keys), inputs);
  return { blog, article, post: blog.tumblr.posts[0] };
}

describe('tumblr.remove', () => {
  test.each([
    [{ tumblr: { remove: 'delete' } }, []],
    [{ 'tumblr.remove': 'private' }, ['private']],
    [{ draft: true, tumblr: { remove: 'delete' } }, []],
    [{ tumblr: false, 'tumblr.remove': 'delete' }, []],
  ])('with %j takes the post down, and no run makes another', async (keys, states) => {
    const { blog, article } = await posted();
    expect((await blog.push(article.file(keys))).results).toMatchObject([{ outcome: 'removed', postState: states[0] }]);
    const later = [await blog.byHand(), await blog.push(article.file(keys, 'Other words.'))];
    expect({ states: statesOf(blog), writes: later.flatMap(({ writes }) => writes) }).toEqual({ states, writes: [] });
  });

  test('works where only the site knows the URL, on an article that became a draft earlier', async () => {
    const blog = await AstroBlog.posted();
    await blog.pushAndDeploy(oats({ draft: true }));
    expect((await blog.push(oats({ draft: true, tumblr: { remove: 'delete' } }))).outcomes).toEqual(['removed']);
  });

  test('gives the article a new post once it is taken out again', async () => {
    const { blog, article } = await posted({ tumblr: { remove: 'delete' } });
    expect((await blog.push(article.file(), { 'post-on-edit': false })).outcomes).toEqual(['created']);
  });

  test('is given as the reason when the file has moved to _drafts', async () => {
    const { blog, article } = await posted();
    const draft = markdown({ title: 'kelp', tumblr: { remove: 'delete' } });
    expect((await blog.push({ ...article.gone, '_drafts/kelp.md': draft })).results).toMatchObject([
      { outcome: 'removed', reason: expect.stringContaining('tumblr.remove') },
    ]);
  });

  test('is held back past the limit, for a manual run', async () => {
    const { blog, article } = await posted();
    expect((await blog.push(article.file({ tumblr: { remove: 'delete' } }), { 'max-new-posts': 0 })).outcomes).toEqual([
      'held',
    ]);
    expect((await blog.byHand()).outcomes).toEqual(['removed']);
  });

  test('fails with a wrong value, even in a draft', async () => {
    const { blog, article } = await posted();
    const { results } = await blog.push(article.file({ draft: true, tumblr: { remove: true } }));
    expect(results).toMatchObject([
      { outcome: 'failed', reason: expect.stringContaining('Use one of private, delete') },
    ]);
  });
});

describe('a post that stays up', () => {
  test.each([
    ['made a draft', (article) => article.file({ draft: true })],
    ['kept off Tumblr', (article) => article.file({ tumblr: false })],
    ['deleted', (article) => article.gone],
  ])('is named in a warning when its article is %s', async (_, change) => {
    const { blog, article, post } = await posted();
    const run = await blog.push(change(article));
    expect(run).toMatchObject({
      writes: [],
      results: [{ warnings: [expect.stringMatching(`${post.id}.*tumblr.remove`)] }],
    });
  });

  test('does not fail the run if Tumblr cannot be asked for it', async () => {
    const { blog, article } = await posted();
    blog.tumblr.fail(/GET/, () => failure(401));
    expect((await blog.push(article.gone)).results).toMatchObject([
      { outcome: 'skipped', warnings: [expect.any(String)] },
    ]);
  });

  test('is named in a notice when tumblr.state changes, and only then', async () => {
    const { blog, article } = await posted();
    const runs = [await blog.push(article.file({ tumblr: { state: 'private' } })), await blog.byHand()];
    expect(runs.map(({ results }) => results[0].notices)).toEqual([[expect.stringContaining('only to new posts')], []]);
  });

  test('is named in a warning if it may show what a force push took back', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    await blog.push(article.file({}, 'Kelp grows fast.\n\nThe gate code is nine.'), { format: 'full' });
    const { results } = await blog.amend(article.file({}, 'Kelp grows fast.'), { format: 'full' });
    expect(textOf(blog.tumblr.posts[0])).toContain('The gate code is nine.');
    expect(results[0].warnings).toEqual([expect.stringContaining(blog.tumblr.posts[0].id)]);
  });
});

test.each([
  ['a text whose format is now link', {}, { tumblr: { format: 'full' } }, {}],
  ['a description in the message', { message: '{description}' }, { description: 'The code is nine.' }, {}],
  ['a picture', { format: 'photo' }, { photos: ['/a.png', '/b.png'] }, { photos: ['/b.png'] }],
  ['a cover', {}, { image: '/a.png' }, { image: '/b.png' }],
  ['the whole article', {}, {}, { published: false }],
])('a warning names the post when a force push takes back %s', async (_, inputs, before, after) => {
  const blog = new Simulation({ 'a.png': png('a'), 'b.png': png('b') });
  const article = blog.article('kelp');
  await blog.push(article.file(before, 'The gate code is nine.'), inputs);
  const { results } = await blog.amend(article.file(after), inputs);
  expect(results[0].warnings).toEqual([expect.stringContaining(blog.tumblr.posts[0].id)]);
});

describe('with post-on-edit false', () => {
  const OFF = { 'post-on-edit': false };

  test('a deleted post stays away when a mistyped key is mended', async () => {
    const { blog, article } = await posted();
    blog.tumblr.posts = [];
    await blog.push(article.file({ tumblr: { tgas: 'sea' } }), OFF);
    expect((await blog.push(article.file({ tumblr: { tags: 'sea' } }), OFF)).outcomes).toEqual(['skipped']);
  });

  test('a post that was deleted on Tumblr stays away, until a manual run', async () => {
    const { blog, article } = await posted();
    blog.tumblr.posts = [];
    expect((await blog.push(article.file({}, 'Mended.'), OFF)).outcomes).toEqual(['skipped']);
    expect((await blog.byHand(OFF)).outcomes).toEqual(['created']);
  });

  test.each([
    ['a draft', { draft: true }, {}],
    ['unlisted', { hidden: true }, {}],
    ['without the wanted tag', {}, { 'only-tags': 'sea' }],
  ])('an article that was %s is posted once it is not', async (_, keys, inputs) => {
    const { blog, article } = await posted(keys, inputs);
    expect((await blog.push(article.file({ tags: ['sea'] }), { ...OFF, ...inputs })).outcomes).toEqual(['created']);
  });

  test('an article is still owed its post after a re-run has left it to a later commit', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    blog.tumblr.fail(/POST/, () => failure(401));
    const failed = await blog.push(article.file(), OFF);
    const before = blog.head;
    blog.commit(article.file({}, 'Mended.'));
    expect((await blog.rerun(failed)).outcomes).toEqual(['skipped']);
    expect((await blog.trigger('push', OFF, before)).outcomes).toEqual(['created']);
  });
});

describe('tumblr.publish_on', () => {
  const at = (day) => ({ tumblr: { publish_on: `2024-06-${day}T09:00:00+02:00` } });

  test('schedules the post, moves it while it waits, and publishes it for a time that has passed', async () => {
    const { blog, article, post } = await posted(at(20));
    expect(post).toMatchObject({ state: 'queue', publishOn: Date.parse('2024-06-20T07:00Z') });
    await blog.push(article.file(at(22)));
    expect(post.publishOn).toBe(Date.parse('2024-06-22T07:00Z'));
    await blog.push(article.file(at(14)));
    expect(post).toMatchObject({ state: 'published', time: blog.time });
    expect((await blog.push(article.file(at(25)))).writes).toEqual([]);
  });

  test.each(['draft', 'private'])('does not publish what the state input makes a %s', async (state) => {
    expect((await posted(at(20), { state })).post.state).toBe(state);
  });

  test.each([
    ['a force push', (blog, file) => blog.amend(file)],
    ['a dry run', (blog, file) => blog.push(file, { 'dry-run': true }).then(() => blog.byHand())],
  ])('moves the post although the change came with %s', async (_, change) => {
    const { blog, article, post } = await posted(at(20));
    await change(blog, article.file(at(22)));
    expect(post.publishOn).toBe(Date.parse('2024-06-22T07:00Z'));
  });

  test('leaves a time that the author has changed on Tumblr', async () => {
    const { blog, article, post } = await posted(at(20));
    post.publishOn += DAY;
    await blog.push(article.file(at(20), 'Mended.'));
    expect(post.publishOn).toBe(Date.parse('2024-06-21T07:00Z'));
  });
});

describe('per-day', () => {
  const PACED = { 'per-day': 4, 'max-new-posts': 2 };
  function archive(count, keys = {}) {
    const articles = Array.from({ length: count }, (_, n) => new Simulation().article(`old-${n}`, 2000 - 6 * n));
    return { articles, blog: new Simulation({ ...filesOf(articles, keys), 'a.png': png('a') }) };
  }
  const own = (blog) => blog.tumblr.posts.filter(({ source }) => source);
  const gapsOf = (posts) => new Set(posts.slice(1).map(({ publishOn }, index) => publishOn - posts[index].publishOn));

  test("schedules the archive evenly and oldest first, whatever the author's own scheduled posts", async () => {
    const { blog, articles } = archive(130);
    blog.tumblr.addLink('https://far.example/', { state: 'queue', publishOn: blog.time + 90 * DAY });
    await blog.byHand(PACED);
    expect(own(blog).map((post) => linkOf(post).url)).toEqual(articles.map(({ url }) => url));
    expect({ gaps: gapsOf(own(blog)), start: own(blog)[0].publishOn < blog.time + DAY }).toEqual({
      gaps: new Set([6 * HOUR]),
      start: true,
    });
    expect((await blog.byHand(PACED)).writes).toEqual([]);
  });

  test('schedules a whole import, in batches', async () => {
    const blog = new Simulation();
    blog.commit(filesOf(archive(105).articles));
    await blog.byHand({ 'per-day': 4 });
    expect(gapsOf(own(blog))).toEqual(new Set([6 * HOUR]));
  });

  test('starts with the oldest, although a later article was posted by hand and a new one has its own time', async () => {
    const { blog, articles } = archive(210);
    blog.tumblr.addLink(articles[199].url, { time: articles[199].time });
    blog.commit(blog.article('new').file({ tumblr: { publish_on: '2024-12-24' } }));
    await blog.byHand(PACED);
    const paced = own(blog).filter(({ source, publishOn }) => publishOn && source.includes('old-'));
    expect({ first: paced[0].source, gaps: gapsOf(paced) }).toEqual({
      first: articles[0].url,
      gaps: new Set([6 * HOUR]),
    });
  });

  test('leaves to max-new-posts the posts that it does not schedule', async () => {
    const { blog } = archive(130);
    expect((await blog.byHand({ ...PACED, state: 'private', 'max-new-posts': 100 })).writes).toEqual([]);
  });

  test.each([
    ['an edit', {}, 1],
    ['a removal', { tumblr: { remove: 'delete' } }, 0],
  ])('%s finds an untagged photo post that left the queue long after its date', async (_, keys, count) => {
    const { blog, articles } = archive(1, { image: '/a.png' });
    blog.tumblr.addNoise(1500, 800);
    await blog.byHand({ ...PACED, format: 'photo' });
    Object.assign(own(blog)[0], { state: 'published', publishOn: undefined });
    blog.time += 300 * DAY;
    blog.tumblr.addNoise(1100, 290);
    await blog.push(articles[0].file({ image: '/a.png', ...keys }, 'Mended.'), { format: 'photo' });
    expect(own(blog)).toHaveLength(count);
  });

  test('does not hold up a new article', async () => {
    const { blog } = archive(3);
    blog.commit(blog.article('new').file());
    await blog.byHand(PACED);
    expect(statesOf(blog)).toEqual(['queue', 'queue', 'queue', 'published']);
  });

  test.each([
    ['the uploads of the day', (tumblr) => (tumblr.uploadsLeft = 2), /tomorrow/],
    ['a queue that fills up', (tumblr) => (tumblr.roomInQueue = 2), /run again/],
    [
      'a queue that is nearly full',
      (tumblr) => tumblr.addNoise(998, 1, { state: 'queue' }),
      /Run again around 2024-07-10/,
    ],
  ])('stops at %s, and goes on from there', async (_, limit, advice) => {
    const { blog } = archive(5, { image: '/a.png' });
    limit(blog.tumblr);
    const run = await blog.byHand(PACED);
    expect(run.outcomes.filter((outcome) => outcome === 'created')).toHaveLength(2);
    expect(run.results.at(-1).reason).toMatch(advice);
    expect(run.writes.length).toBeLessThanOrEqual(3);
    Object.assign(blog.tumblr, { uploadsLeft: 9, roomInQueue: 9, posts: own(blog) });
    await blog.byHand(PACED);
    expect({ gaps: gapsOf(own(blog)), posters: own(blog).filter((post) => linkOf(post).poster).length }).toEqual({
      gaps: new Set([6 * HOUR]),
      posters: 5,
    });
  });

  test('a backfill on a busy blog makes progress in every hour, and posts nothing twice', async () => {
    const { blog, articles } = archive(320, { image: '/a.png' });
    for (let n = 0; n < 6000; n++)
      blog.tumblr.add({ content: [{ type: 'image', media: [] }], time: blog.time - n * 8 * HOUR });
    const counts = [];
    while (counts.at(-1) !== articles.length && counts.length < 5) {
      const allowed = blog.tumblr.calls.length + 400;
      blog.tumblr.interfere = () =>
        blog.tumblr.calls.length > allowed ? failure(429, 0, { 'retry-after': '3000' }) : undefined;
      await blog.byHand({ format: 'photo', 'max-new-posts': 320, 'wait-for-site': 0 });
      expect(own(blog).length).toBeGreaterThan(counts.at(-1) ?? 0);
      counts.push(own(blog).length);
    }
    expect(
      own(blog)
        .map(({ source }) => source)
        .sort(),
    ).toEqual(articles.map(({ url }) => url).sort());
  }, 120_000);

  test('a large run without it starts once the latest articles show that it fits the limit', async () => {
    const { blog, articles } = archive(305);
    for (const { url, time } of articles.slice(300)) blog.tumblr.addLink(url, { time });
    await blog.byHand({ 'max-new-posts': 300, 'wait-for-site': 0 });
    expect(
      own(blog)
        .slice(5)
        .map(({ source }) => source),
    ).toEqual(articles.slice(0, 300).map(({ url }) => url));
  }, 60_000);

  test('a large run without it is still held whole', async () => {
    const { blog } = archive(130);
    expect(await blog.byHand({ 'max-new-posts': 120 })).toMatchObject({
      writes: [],
      results: expect.arrayContaining([expect.objectContaining({ reason: expect.stringContaining('`per-day`') })]),
    });
  });
});
