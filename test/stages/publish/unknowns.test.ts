import { describe, expect, test } from 'vitest';
import { filesOf, png, SITE } from '../../support/articles.js';
import { linkOf, Simulation, textOf } from '../../support/simulation.js';
import { UNKNOWNS } from '../../support/tumblr-unknowns.js';
import { BLOG, failure, hostedAt } from '../../support/tumblr.js';

const FULL = { format: 'full', message: 'Read **{title}**' };
const FILES = { 'a.png': png('a'), 'b.png': png('b'), 'cover.png': png('cover') };
const VIDEO = '<iframe src="https://www.youtube.com/embed/abcDEF12345"></iframe>';
const FRONT_MATTER = { title: 'Kelp '.repeat(30).trim(), description: 'Long. '.repeat(30).trim(), image: '/cover.png' };
const bodyWith = (words) =>
  `${words} **grows fast**.\n\n![](/b.png)\n\n<figure><img src="/a.png" alt="A frond"><figcaption>Dried</figcaption></figure>\n\n\`\`\`\ndry\n\n  --all\n\`\`\`\n\n${VIDEO}`;
const imagesOf = (post) => post.content.flatMap(({ media }) => media?.[0].url ?? []);

function blogWith(...unknowns) {
  const blog = new Simulation(FILES);
  for (const name of unknowns) blog.tumblr.unknowns[name] = true;
  return { blog, article: blog.article('kelp', 5) };
}

test.each([...UNKNOWNS.map((name) => [name, [name]]), ['does all of these', UNKNOWNS]])(
  'a post is made once, follows an edit and then settles if Tumblr %s',
  async (_, unknowns) => {
    const { blog, article } = blogWith(...unknowns);
    const first = await blog.push(article.file(FRONT_MATTER, bodyWith('Kelp')), FULL);
    const [post] = blog.tumblr.posts;
    const size = post.content.length;
    expect([first.outcomes, (await blog.rerun(first)).writes, (await blog.byHand(FULL)).writes]).toEqual([
      ['created'],
      [],
      [],
    ]);

    const edit = await blog.push(article.file(FRONT_MATTER, bodyWith('Wrack')), FULL);
    expect([edit.outcomes, (await blog.rerun(edit)).writes, (await blog.byHand(FULL)).writes]).toEqual([
      ['updated'],
      [],
      [],
    ]);
    expect([blog.tumblr.posts.length, post.content.length, textOf(post)[1]]).toEqual([1, size, 'Wrack grows fast.']);
    expect([imagesOf(post), linkOf(post).poster.length]).toEqual([[hostedAt(png('b')), hostedAt(png('a'))], 1]);
  },
);

test.each([
  ['dropsSource', 'source_url'],
  ['dropsAltTextAndCaptions', 'alt text, captions'],
  ['splitsCodeIntoLines', 'text'],
  ['turnsVideosIntoLinks', 'videos'],
  ['cutsCardsAt140', 'title, description'],
])('if Tumblr %s, the warning names %s', async (unknown, fields) => {
  const { blog, article } = blogWith(unknown);
  const { results } = await blog.push(article.file(FRONT_MATTER, bodyWith('Kelp')), FULL);
  expect(results[0].warnings).toEqual([expect.stringContaining(`(${fields}).`)]);
});

test('a post that reads back as it was sent draws no warning', async () => {
  const { blog, article } = blogWith('splitsRanges');
  expect((await blog.push(article.file(FRONT_MATTER, bodyWith('Kelp')), FULL)).results[0].warnings).toEqual([]);
});

test.each([
  ['alt text', 'Text.\n\n![](/a.png)', 'Text.\n\n![A frond](/a.png)'],
  ['a video', 'Text.', `Text.\n\n${VIDEO}`],
  ['the indent of some code', '```\nif\nx\n```', '```\nif\n  x\n```'],
])('%s that an edit adds is written, although Tumblr might drop it', async (_, before, after) => {
  const { blog, article } = blogWith();
  await blog.push(article.file({ description: 'Kelp' }, before), FULL);
  const edit = await blog.push(article.file({ description: 'Kelp' }, after), FULL);
  expect([edit.outcomes, (await blog.rerun(edit)).writes]).toEqual([['updated'], []]);
});

test('a description that grows past 140 characters is written', async () => {
  const { blog, article } = blogWith();
  await blog.push(article.file({ description: 'k'.repeat(140) }));
  expect((await blog.push(article.file({ description: 'k'.repeat(150) }))).outcomes).toEqual(['updated']);
});

describe('media that Tumblr does not take', () => {
  const DEAD = 'https://images.example/gone.png';
  const BODY = `Text.\n\n![](/a.png)\n\n![](${DEAD})\n\n![](https://images.example/alive.png)\n\n${VIDEO}`;

  test.each([[[]], [['refusesUploadsInEdits']], [['answersBadMediaWith500']], [UNKNOWNS]])(
    'a dead image costs only itself, and is not asked for again (%#)',
    async (unknowns) => {
      const { blog, article } = blogWith(...unknowns);
      blog.tumblr.refusesImage = (source) => source === DEAD;
      const { results } = await blog.push(article.file({}, BODY), { format: 'full' });
      expect(results[0].warnings.filter((text) => text.includes('left out'))).toEqual([expect.stringContaining(DEAD)]);
      expect(blog.tumblr.posts.map((post) => [imagesOf(post).length, post.content.length])).toEqual([[2, 6]]);
      expect((await blog.byHand({ format: 'full' })).writes).toEqual([]);
    },
  );

  test('dead images that draw a 500 do not pass for an outage', async () => {
    const { blog } = blogWith('answersBadMediaWith500');
    blog.tumblr.refusesImage = (source) => source === DEAD;
    const articles = ['one', 'two', 'three', 'four'].map((name) => blog.article(name));
    const { outcomes } = await blog.push(filesOf(articles, {}, BODY), { format: 'full' });
    expect(outcomes).toEqual(Array(4).fill('created'));
  });

  test('an upload that is refused, and then accepted by its address, costs no other image', async () => {
    const { blog, article } = blogWith();
    // The first create, and the first edit, which offers a.png alone.
    const toRefuse = new Set(['POST', 'PUT']);
    blog.tumblr.interfere = async ({ method }) => (toRefuse.delete(method) ? failure(400) : undefined);
    const { results } = await blog.push(article.file({}, 'Text.\n\n![](/a.png)\n\n![](/b.png)'), { format: 'full' });
    expect(results[0].warnings).toEqual([]);
    expect(imagesOf(blog.tumblr.posts[0])).toEqual([hostedAt(`${SITE}/a.png`), hostedAt(png('b'))]);
  });

  test('a video that is gone costs only itself', async () => {
    const { blog, article } = blogWith();
    blog.tumblr.refusesImage = (source) => String(source).includes('youtube');
    const { results } = await blog.push(article.file({}, BODY), FULL);
    expect(results[0].warnings).toEqual([expect.stringMatching(/https:.*abcDEF12345 is posted as a link/)]);
    expect([imagesOf(blog.tumblr.posts[0]).length, (await blog.byHand(FULL)).writes]).toEqual([3, []]);
  });

  test('an edit that may not upload sends the address of a changed image', async () => {
    const { blog, article } = blogWith('refusesUploadsInEdits');
    await blog.push(article.file({}, '![](/a.png)'), FULL);
    const { results } = await blog.push({ 'a.png': png('new') }, FULL);
    expect([results[0].warnings, imagesOf(blog.tumblr.posts[0])]).toEqual([[], [hostedAt(`${SITE}/a.png`)]]);
  });

  test.each(['refusesUploadedPosters', 'dropsUploadedPosters'])('if Tumblr %s, they go by address', async (unknown) => {
    const { blog } = blogWith(unknown);
    await blog.push(filesOf([blog.article('one'), blog.article('two')], { image: '/cover.png' }));
    const posters = blog.tumblr.posts.map((post) => linkOf(post).poster[0].url);
    expect(posters).toEqual(Array(2).fill(hostedAt(`${SITE}/cover.png`)));
  });
});

test('a post that Tumblr leaves public is not said to be removed', async () => {
  const { blog, article } = blogWith('keepsPublishedPostsPublic');
  await blog.push(article.file());
  const { results } = await blog.push(article.gone, { 'on-remove': 'private' });
  expect(results).toMatchObject([{ outcome: 'unchanged', warnings: [expect.stringContaining('stays up')] }]);
});

test('a backfill finds private posts although listings by type leave them out', async () => {
  const { blog } = blogWith('filtersOutPrivatePosts');
  const inputs = { state: 'private', 'max-new-posts': 60 };
  await blog.push(filesOf(Array.from({ length: 60 }, (_, n) => blog.article(`note${n}`, 30 * n + 2))), inputs);
  blog.tumblr.addNoise(3000, 2000);
  expect((await blog.byHand(inputs)).writes).toEqual([]);
});

test('a tag with quotes stays one tag', async () => {
  const { blog, article } = blogWith();
  const run = await blog.push(article.file({ tags: ['the "real" tide', '12" single'] }));
  expect([blog.tumblr.posts[0].tags, (await blog.rerun(run)).writes]).toEqual([['the “real” tide', '12” single'], []]);
});

test('a new post on a blog without a theme has its address inside Tumblr', async () => {
  const { blog, article } = blogWith();
  blog.tumblr.hasTheme = false;
  const [{ postId, postUrl }] = (await blog.push(article.file())).results;
  expect(postUrl).toBe(`https://www.tumblr.com/blog/view/${BLOG}/${postId}`);
});

test("an article's own post that is malformed is neither edited nor made again", async () => {
  const { blog, article } = blogWith();
  blog.tumblr.add({ content: [{ type: 'link', url: article.url, title: 7 }] });
  expect(await blog.push(article.file())).toMatchObject({ outcomes: ['failed'], writes: [] });
});

test("the front server's 403 is blamed on neither the post nor the secrets", async () => {
  for (const method of [/GET/, /POST/]) {
    const { blog, article } = blogWith();
    blog.tumblr.fail(method, () => new Response('<html>Forbidden</html>', { status: 403 }));
    const [{ reason }] = (await blog.push(article.file())).results;
    expect(reason).toContain('re-run later');
    expect(reason).not.toMatch(/secret|tumblr: false|tumblr-blog/);
  }
  const { blog, article } = blogWith();
  blog.tumblr.fail(/GET/, () => failure(403));
  expect((await blog.push(article.file())).results[0].reason).toContain('secrets');
});

test('a post without its source is still known by its heading, below another and beside a second link', async () => {
  const { blog, article } = blogWith('dropsSource');
  await blog.push(article.file(), FULL);
  const [post] = blog.tumblr.posts;
  const heading = { type: 'text', subtype: 'heading1', text: 'Look!' };
  post.content = [heading, ...post.content, { type: 'link', url: 'https://far.example/', title: 'See also' }];
  expect((await blog.byHand(FULL)).outcomes).toEqual(['unchanged']);
});

test('a post that Tumblr shows only after a moment is still read back before the next is made', async () => {
  const { blog } = blogWith('cutsCardsAt140');
  let isShown = false;
  blog.onSleep = () => (isShown = true);
  blog.tumblr.interfere = async ({ method, path }) =>
    method === 'GET' && /posts\/\d+/.test(path) && !isShown ? failure(404) : undefined;
  const { results } = await blog.push(blog.article('kelp').file(FRONT_MATTER));
  expect(results[0].warnings).toEqual([expect.stringContaining('(title, description)')]);
});
