import { describe, expect, test } from 'vitest';
import { DAY, png } from '../../support/articles.js';
import { linkOf, Simulation, textOf } from '../../support/simulation.js';
import { failure, hostedAt } from '../../support/tumblr.js';

const FULL = { format: 'full' };
const note = (text) => ({ type: 'text', text });
const imagesOf = (post) => post.content.flatMap(({ media }) => media?.[0].url ?? []);

async function posted(frontMatter, body, inputs = {}, files = {}) {
  const blog = new Simulation();
  const article = blog.article('kelp', 5);
  const run = await blog.push({ ...article.file(frontMatter, body), ...files }, inputs);
  return { blog, article, run, post: blog.tumblr.posts[0] };
}

describe("the author's work on Tumblr", () => {
  test('blocks, rows, tags, state, date, slug and schedule outlast an edit', async () => {
    const { blog, article, post } = await posted({ tags: ['kept', 'dropped'] }, 'One.', FULL);
    const rows = (...blocks) => [{ type: 'rows', display: blocks.map((row) => ({ blocks: row })) }];
    const theirs = { state: 'queue', publishOn: blog.time + DAY, slug: 'chosen', time: article.time + 5000 };
    const photo = { type: 'image', media: [{ url: hostedAt('theirs') }] };
    post.content = [note('Above'), ...post.content, photo, photo];
    Object.assign(post, theirs, { tags: [...post.tags, 'Theirs'], layout: rows([0], [1], [2], [3], [4, 5]) });

    await blog.push(article.file({ tags: ['Kept', 'added'] }, 'One.\n\nTwo.'), FULL);

    expect(post).toMatchObject({
      ...theirs,
      tags: ['Kept', 'Theirs', 'added'],
      layout: rows([0], [1], [2], [3], [4], [5, 6]),
    });
    expect(textOf(post)).toEqual(['Above', 'kelp', 'One.', 'Two.']);
  });

  test('a change of format adds and removes only our body', async () => {
    const { blog, post } = await posted({}, 'One.\n\nTwo.');
    post.content = [{ ...note('Mine'), subtype: 'heading1' }, ...post.content, note('Below')];
    for (const [format, body] of [
      ['full', ['kelp', 'One.', 'Two.']],
      ['excerpt', ['kelp', 'One.']],
      ['link', []],
    ]) {
      await blog.byHand({ format });
      expect(textOf(post)).toEqual(['Mine', ...body, 'Below']);
      expect((await blog.byHand({ format })).writes).toEqual([]);
    }
  });

  test.each([
    ['a post of ours', true],
    ['a post made by hand', false],
  ])("a heading with the title and words of the author's own stay above the link of %s", async (_, hasSource) => {
    const { blog, article, post } = await posted({}, 'One.');
    post.content.unshift({ ...note('kelp'), subtype: 'heading1' }, note('Mine'));
    if (!hasSource) delete post.source;
    for (const tag of ['a', 'b']) await blog.push(article.file({ tags: [tag] }, 'One.'));
    expect([textOf(post), post.tags]).toEqual([['kelp', 'Mine'], ['b']]);
  });

  test('a note between our text and the link stays', async () => {
    const { blog, article, post } = await posted({}, 'One.\n\nTwo.', FULL);
    post.content.splice(-1, 0, note('Mine'));
    expect((await blog.byHand(FULL)).writes).toEqual([]);
    await blog.push(article.file({}, 'One.'), FULL);
    expect(textOf(post)).toEqual(['kelp', 'One.', 'Mine']);
    await blog.byHand();
    expect(textOf(post)).toEqual(['Mine']);
  });

  test('a note that quotes the article stays', async () => {
    const { blog, article, post } = await posted({}, 'One.\n\nKelp grows a foot in a day.', FULL);
    post.content.splice(-1, 0, note('Yes, kelp grows a foot in a day!'));
    await blog.push(article.file({}, 'One.\n\nKelp grows a foot in a day.\n\nThree.'), FULL);
    expect(textOf(post).slice(-2)).toEqual(['Three.', 'Yes, kelp grows a foot in a day!']);
  });

  test('a last paragraph that was cut while the article was unpublished is not taken for a note', async () => {
    const { blog, article, post } = await posted({}, 'One.\n\nCut.', FULL);
    await blog.push(article.file({ published: false }, 'One.'), FULL);
    await blog.push(article.file({}, 'One.'), FULL);
    expect(textOf(post)).toEqual(['kelp', 'One.']);
  });

  test.each([
    ['removed', []],
    ['made plain', [note('kelp')]],
    ['reworded', [{ ...note('Wrack'), subtype: 'heading1' }]],
  ])('a heading that the author %s does not double the text', async (_, heading) => {
    const { blog, article, post } = await posted({}, 'One.', FULL);
    post.content.splice(0, 1, ...heading);
    await blog.push(article.file({}, 'One.\n\nTwo.'), FULL);
    expect(textOf(post)).toEqual(['kelp', 'One.', 'Two.']);
  });

  test('moving the more marker moves the fold, and a fold that the author moved stays', async () => {
    const paragraphs = Array.from({ length: 12 }, (_, n) => `${n} ${'kelp '.repeat(80)}`.trim());
    const body = (at) => paragraphs.toSpliced(at, 0, '<!--more-->').join('\n\n');
    const { blog, article, post } = await posted({}, body(1), FULL);
    await blog.push(article.file({}, body(3)), FULL);
    expect(post.layout[0].truncate_after).toBe(3);
    post.layout[0].truncate_after = 5;
    await blog.push(article.file({ tags: ['x'] }, body(3)), FULL);
    expect(post.layout[0].truncate_after).toBe(5);
  });

  test("a post's date follows the article's, once", async () => {
    const { blog, article, post } = await posted();
    const run = await blog.push(article.file({ date: new Date(article.time + 7_200_000).toISOString() }));
    expect(post.time).toBe(article.time + 7_200_000);
    expect((await blog.rerun(run)).writes).toEqual([]);
  });
});

describe('legacy posts', () => {
  function legacy(blocks, fields = {}) {
    const blog = new Simulation();
    const article = blog.article('kelp', 5);
    const content = [{ type: 'link', url: article.url, title: 'kelp' }, ...blocks];
    return { blog, article, post: blog.tumblr.add({ content, legacy: 'link', time: article.time, ...fields }) };
  }

  test('a link post is edited through its own route, and stays a link post and a draft', async () => {
    const { blog, article, post } = legacy([note('Old words')], { state: 'draft' });
    const run = await blog.push(article.file({ title: 'A <b> & C+', description: '1 < 2' }), FULL);
    expect(post).toMatchObject({
      state: 'draft',
      time: article.time,
      content: [{ title: 'A <b> & C+', description: '1 < 2' }, note('Old words')],
    });
    expect((await blog.rerun(run)).writes).toEqual([]);
  });

  test('words that the author wrote there are not replaced by the opening of the article', async () => {
    const { blog, article, post } = legacy([note('Written on Tumblr')]);
    await blog.push(article.file({ title: 'New' }));
    expect(post.content).toMatchObject([{ title: 'New' }, note('Written on Tumblr')]);
  });

  test('nor by a description that has not changed', async () => {
    const { blog, article, post } = legacy([]);
    await blog.push(article.file({ description: 'Stated' }));
    post.content[1] = note('Written on Tumblr');
    await blog.push(article.file({ title: 'New', description: 'Stated' }));
    expect(post.content).toMatchObject([{ title: 'New' }, note('Written on Tumblr')]);
  });

  test('an excerpt that the author wrote stays until the article states a new description', async () => {
    const { blog, article, post } = legacy([note('Caption')]);
    post.content[0].description = 'Written on Tumblr';
    await blog.push(article.file({ title: 'New' }));
    expect(post.content).toMatchObject([{ title: 'New', description: 'Written on Tumblr' }, note('Caption')]);
    await blog.push(article.file({ title: 'New', description: 'Stated' }));
    expect(post.content).toMatchObject([{ description: 'Stated' }, note('Caption')]);
  });

  test('a description that is in the caption is not repeated on the card, and moves there when it changes', async () => {
    const { blog, article, post } = legacy([note('Stated')]);
    expect((await blog.push(article.file({ description: 'Stated' }))).writes).toEqual([]);
    await blog.push(article.file({ description: 'Restated' }));
    expect(post.content).toMatchObject([{ description: 'Restated' }]);
  });

  test('a caption that the first release wrote with its entities moves to the card', async () => {
    const { blog, article, post } = legacy([note('Cheap &amp; good')]);
    await blog.push(article.file({ description: 'Cheap &amp; good' }));
    expect(post.content).toMatchObject([{ description: 'Cheap & good' }]);
  });

  test('a post of a type that cannot be edited still counts', async () => {
    const { blog, article } = legacy([], { legacy: 'quote' });
    expect(await blog.push(article.file({ title: 'New' }))).toMatchObject({ outcomes: ['unchanged'], writes: [] });
  });
});

describe('images', () => {
  const FILES = { 'a.png': png('a'), 'b.png': png('b'), 'c.png': png('c') };
  const BODY = 'Text.\n\n![](/a.png)\n\n![](/b.png)\n\n![](/c.png)';
  const hosted = (...names) => names.map((name) => hostedAt(png(name)));

  test('neither a repeat nor an edit of the text uploads them again', async () => {
    const { blog, article, run, post } = await posted({}, BODY, FULL, FILES);
    expect((await blog.rerun(run)).writes).toEqual([]);
    expect((await blog.push(article.file({}, `New. ${BODY}`), FULL)).outcomes).toEqual(['updated']);
    expect([imagesOf(post), blog.tumblr.uploads.length]).toEqual([hosted('a', 'b', 'c'), 3]);
  });

  test('a changed image file updates the post, and is the only one sent', async () => {
    const { blog, post } = await posted({}, BODY, FULL, FILES);
    expect((await blog.push({ 'b.png': png('new') }, FULL)).outcomes).toEqual(['updated']);
    expect([imagesOf(post), blog.tumblr.uploads.length]).toEqual([hosted('a', 'new', 'c'), 4]);
  });

  test('a run by hand does not send it again, even after a re-run of that push', async () => {
    const { blog } = await posted({}, BODY, FULL, FILES);
    await blog.rerun(await blog.push({ 'b.png': png('new') }, FULL));
    expect((await blog.byHand(FULL)).writes).toEqual([]);
  });

  test('a changed image that a link post does not show costs no call', async () => {
    const { blog } = await posted({}, BODY, {}, FILES);
    expect(await blog.push({ 'b.png': png('new') })).toMatchObject({ results: [], calls: [] });
  });

  test.each([
    ['reordered', 'Text.\n\n![](/c.png)\n\n![](/b.png)\n\n![](/a.png)', ['c', 'b', 'a']],
    ['removed', 'Text.\n\n![](/b.png)', ['b']],
  ])('%s images end up in their places', async (_, body, names) => {
    const { blog, article, post } = await posted({}, BODY, FULL, FILES);
    await blog.push(article.file({}, body), FULL);
    expect(imagesOf(post)).toEqual(hosted(...names));
  });

  test('a refused image costs only itself; a repeat leaves it, and the next edit tries it again', async () => {
    const blog = new Simulation();
    const article = blog.article('kelp', 5);
    blog.tumblr.refusesImage = (bytes) => png('b').equals(bytes);
    const run = await blog.push({ ...article.file({}, BODY), ...FILES }, FULL);
    expect(run.results).toMatchObject([{ outcome: 'created', warnings: [expect.stringMatching(/b\.png.*8005/)] }]);
    expect(blog.tumblr.posts).toMatchObject([{ time: article.time }]);
    expect([imagesOf(blog.tumblr.posts[0]), blog.tumblr.uploads.length]).toEqual([hosted('a', 'c'), 2]);
    expect((await blog.rerun(run)).writes).toEqual([]);

    blog.tumblr.refusesImage = () => false;
    await blog.push(article.file({ tags: ['x'] }, BODY), FULL);
    expect(imagesOf(blog.tumblr.posts[0])).toEqual(hosted('a', 'b', 'c'));
  });

  test.each([
    ['in a gallery', BODY, 0],
    ['between paragraphs', BODY.replaceAll(')', ')\n\nMore.'), 1],
  ])('an image %s that is still refused changes nothing in a run by hand', async (_, body, attempts) => {
    const blog = new Simulation();
    blog.tumblr.refusesImage = (bytes) => png('b').equals(bytes);
    await blog.push({ ...blog.article('kelp').file({}, body), ...FILES }, FULL);
    const run = await blog.byHand(FULL);
    expect([run.outcomes, run.writes.length, blog.tumblr.uploads.length]).toEqual([['unchanged'], attempts, 2]);
  });

  test('a replacement that was refused is sent by a manual run, once the author has taken the old one out', async () => {
    const { blog, post } = await posted({}, '![](/a.png)', FULL, FILES);
    blog.tumblr.fail(/PUT/, () => failure(400, 8005));
    const { results } = await blog.push({ 'a.png': png('new') }, FULL);
    expect({ images: imagesOf(post), warning: results[0].warnings[0] }).toEqual({
      images: hosted('a'),
      warning: expect.stringContaining('delete it from the post'),
    });
    post.content = post.content.filter(({ type }) => type !== 'image');
    await blog.byHand(FULL);
    expect(imagesOf(post)).toEqual(hosted('new'));
  });

  test.each([
    ['swapped', '![B](/b.png)\n\n![A](/a.png)', ['b', 'a']],
    ['used again', '![A](/a.png)\n\n![B](/b.png)\n\n![A](/a.png)', ['a', 'b', 'a']],
  ])('images that are only %s update the post without an upload', async (_, body, names) => {
    const { blog, article, post } = await posted({}, '![A](/a.png)\n\n![B](/b.png)', FULL, FILES);
    await blog.push(article.file({}, body), FULL);
    expect([imagesOf(post), blog.tumblr.uploads.length]).toEqual([hosted(...names), 2]);
  });

  test('a new image that is refused does not cost those that the post has', async () => {
    const { blog, article, post } = await posted({}, BODY.replace('![](/a.png)', ''), FULL, FILES);
    blog.tumblr.fail(/PUT/, () => failure(403, 8004));
    await blog.push(article.file({}, `New. ${BODY}`), FULL);
    expect([textOf(post)[1], imagesOf(post)]).toEqual(['New. Text.', hosted('b', 'c')]);
  });

  test('once the day has no uploads left, the post is made without them until a run by hand', async () => {
    const blog = new Simulation();
    blog.tumblr.fail(/POST/, () => failure(403, 8004));
    const run = await blog.push({ ...blog.article('kelp').file({}, BODY), ...FILES }, FULL);
    expect([run.outcomes, run.results[0].warnings.length, run.writes.length]).toEqual([['created'], 3, 2]);
    await blog.byHand(FULL);
    expect(imagesOf(blog.tumblr.posts[0])).toEqual(hosted('a', 'b', 'c'));
  });

  test('a file that is no image is never uploaded', async () => {
    const { blog } = await posted({}, '![](/a.png)', FULL, { 'a.png': 'version https://git-lfs.github.com/spec/v1' });
    expect([blog.tumblr.uploads, imagesOf(blog.tumblr.posts[0]).length]).toEqual([[], 1]);
  });

  test('the poster comes, changes and goes with `image`', async () => {
    const { blog, article, post } = await posted({}, 'Text.', {}, FILES);
    for (const name of ['a', 'b', undefined]) {
      await blog.push(article.file(name ? { image: `/${name}.png` } : {}, 'Text.'));
      expect(linkOf(post).poster?.[0].url).toBe(name && hostedAt(png(name)));
    }
  });
});
