import { describe, expect, test } from 'vitest';
import { parseSettings } from '../../../src/settings.js';
import { filesOf, png, SITE } from '../../support/articles.js';
import { linkOf, Simulation, textOf } from '../../support/simulation.js';
import { hostedAt } from '../../support/tumblr.js';

async function posted(frontMatter = {}, inputs = {}) {
  const blog = new Simulation();
  const article = blog.article('kelp', 5);
  await blog.push(article.file(frontMatter), inputs);
  const edit = (changed, more = {}) => blog.push(article.file(changed), { ...inputs, ...more });
  return { blog, edit, post: blog.tumblr.posts[0] };
}

describe('the message', () => {
  const saying = (message, title = 'kelp') => ({ title, tumblr: message === undefined ? {} : { message } });

  test('goes below the link of a new post, and stays when the input or the title changes', async () => {
    const { edit, post } = await posted({ title: '*Kelp*' }, { message: 'New: {title}' });
    await edit({ title: 'Wrack' }, { message: 'Other words' });
    expect(post.content).toMatchObject([{ title: 'Wrack' }, { text: 'New: *Kelp*' }]);
  });

  test.each([
    ['changed', 'One.', 'Two.', ['Two.']],
    ['lengthened', 'One.', 'One.\n\nTwo.', ['One.', 'Two.']],
    ['shortened', 'One.\n\nTwo.', 'One.', ['One.']],
    ['added', undefined, 'Two.', ['Two.']],
    ['removed', 'One.', undefined, ['The input']],
    ['emptied', 'One.', '', []],
  ])("is replaced once when the article's own is %s", async (_, before, after, expected) => {
    const { blog, edit, post } = await posted(saying(before), { message: 'The input' });
    post.content.push({ type: 'text', text: 'Mine' });
    const run = await edit(saying(after));
    expect([textOf(post), (await blog.rerun(run)).writes]).toEqual([[...expected, 'Mine'], []]);
  });

  test("is added above the author's note where there was none", async () => {
    const { blog, edit, post } = await posted();
    post.content.push({ type: 'text', text: 'Mine' });
    const run = await edit(saying('Hello.'));
    expect([textOf(post), (await blog.rerun(run)).writes]).toEqual([['Hello.', 'Mine'], []]);
  });

  test('draws a warning if it quotes text that has since been locked', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp', 5);
    const secret = 'The gate code is seven three nine, so let yourself in.';
    await blog.push(article.file({}, secret), { message: 'New: {description}' });
    const { results } = await blog.push(article.file({}, `{% encrypt "tide" %}${secret}{% endencrypt %}\n\nKelp.`));
    expect(results[0].warnings).toEqual([expect.stringContaining('may quote text that is now locked')]);
  });

  test('is known by a title that the article has since lost', async () => {
    const { edit, post } = await posted(saying('New: {title}', 'Kelp'));
    await edit(saying('New: {title}', 'Wrack'));
    await edit(saying('New: {title}', 'Dulse'));
    await edit(saying('Read {title}', 'Dulse'));
    expect(textOf(post)).toEqual(['Read Dulse']);
  });

  test.each([[[{ type: 'text', text: 'One, as I put it.' }]], [[]]])(
    'stays as the author left it (%#)',
    async (below) => {
      const { edit, post } = await posted(saying('One.'));
      post.content = [linkOf(post), ...below];
      expect((await edit(saying('Two.'))).writes).toEqual([]);
    },
  );

  test('is refused with an unknown placeholder', () => {
    expect(() => parseSettings((name) => (name === 'message' ? '{titel}' : ''), {})).toThrow(/\{titel\}.*\{title\}/);
  });
});

test.each([
  [{ tags: ['Art'] }, 'art, !wip', 'created'],
  [{ tags: ['ink'], categories: ['art'] }, 'ART', 'created'],
  [{ tags: ['art', 'WIP'] }, 'art\n!wip', 'skipped'],
  [{ tags: ['tax'] }, 'art', 'skipped'],
  [{}, '!wip', 'created'],
  [{ hidden: true }, '', 'skipped'],
  [{ hidden: true, tumblr: true }, '', 'created'],
])('an article with %j under only-tags %j is %s', async (frontMatter, onlyTags, outcome) => {
  const blog = new Simulation();
  expect((await blog.push(blog.article('kelp').file(frontMatter), { 'only-tags': onlyTags })).outcomes).toEqual([
    outcome,
  ]);
});

test.each([{ tags: ['tax'] }, { tags: ['art'], hidden: true }])(
  'a post is still edited once its article has %j',
  async (keys) => {
    const { edit, post } = await posted({ tags: ['art'] }, { 'only-tags': 'art', 'on-remove': 'delete' });
    expect([(await edit({ ...keys, title: 'New' })).outcomes, linkOf(post).title]).toEqual([['updated'], 'New']);
  },
);

describe('an article that gets a password', () => {
  const LOCKED = { password: 'tide' };

  test('has its post named in a warning if that stays up', async () => {
    const { blog, edit, post } = await posted();
    for (const run of [await edit(LOCKED), await blog.byHand({ 'on-remove': 'delete' })]) {
      expect(run).toMatchObject({ writes: [], results: [{ warnings: [expect.stringContaining(post.id)] }] });
    }
  });

  test('is warned of, and its post left, if it also says `tumblr: false`', async () => {
    const { edit, post } = await posted({}, { 'on-remove': 'delete' });
    const run = await edit({ ...LOCKED, tumblr: false });
    expect(run).toMatchObject({ writes: [], results: [{ warnings: [expect.stringContaining(post.id)] }] });
  });

  test('has its post removed like that of any unpublished article', async () => {
    const { blog, edit } = await posted({}, { 'on-remove': 'delete' });
    expect([(await edit(LOCKED)).outcomes, blog.tumblr.posts]).toEqual([['removed'], []]);
  });

  test('draws no warning if it never had a post', async () => {
    const { blog, edit } = await posted(LOCKED);
    expect(blog.tumblr.calls).toEqual([]);
    expect((await edit({ ...LOCKED, title: 'New' })).results).toMatchObject([{ outcome: 'skipped' }]);
    expect([blog.tumblr.writes, (await blog.byHand()).results[0].warnings]).toEqual([[], undefined]);
  });
});

test.each([
  ['no picture', {}, hostedAt(`${SITE}/og.png?a&b`)],
  ['a cover', { image: '/cover.png' }, hostedAt(png('cover'))],
  ['image: false', { tumblr: { image: false } }, undefined],
])("the page's og:image serves only where a card lacks a picture: %s", async (_, frontMatter, poster) => {
  const blog = new Simulation({ 'cover.png': png('cover') });
  blog.page = () => '<meta property="og:image" content="/og.png?a&amp;b">';
  await blog.push(filesOf([blog.article('kelp')], frontMatter));
  expect([linkOf(blog.tumblr.posts[0]).poster?.[0].url, (await blog.byHand()).writes]).toEqual([poster, []]);
});
