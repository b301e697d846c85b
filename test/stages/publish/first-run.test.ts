import { expect, test, vi } from 'vitest';
import { png, pngChunk } from '../../support/articles.js';
import { linkOf, Simulation, textOf } from '../../support/simulation.js';

const conversions = vi.hoisted(() => []);

vi.mock('../../../src/content/npf/document.js', async (original) => {
  const real = await original();
  function convert(text, ...rest) {
    if (text.includes('gremlin')) throw new TypeError('unforeseen');
    conversions.push(text.trim());
    return real.convert(text, ...rest);
  }
  return { ...real, convert };
});

test('each version of an article is converted once, whatever reads it', async () => {
  const blog = new Simulation({ 'a.png': png('a') });
  const [kelp, rope] = [blog.article('kelp'), blog.article('rope')];
  await blog.push({ ...kelp.file({}, 'First.'), ...rope.file({}, 'Rope ![](/a.png)') }, { format: 'excerpt' });
  conversions.length = 0;
  await blog.push({ ...kelp.file({}, 'Second.'), 'a.png': png('b') }, { format: 'full' });
  expect(conversions.toSorted()).toEqual(['First.', 'Rope ![](/a.png)', 'Second.']);
});

test('an unforeseen error fails its article alone, and no longer once the article is mended', async () => {
  const blog = new Simulation();
  const [odd, plain] = [blog.article('odd'), blog.article('plain')];
  await blog.push(odd.file({}, 'Kelp dries on the rope.'), { format: 'full' });
  const { results } = await blog.push({ ...odd.file({}, 'A gremlin.'), ...plain.file() }, { format: 'full' });
  expect(results).toMatchObject([
    { outcome: 'failed', reason: expect.stringMatching(/^_posts\/.*odd\.md: .*unforeseen.*report/) },
    { outcome: 'created' },
  ]);
  expect(await blog.push(odd.file({}, 'Kelp dries in the sun.'), { format: 'full' })).toMatchObject({ failed: false });
  expect(textOf(blog.tumblr.posts[0])).toEqual(['odd', 'Kelp dries in the sun.']);
});

test('a photo is uploaded without its metadata, and a damaged one not at all', async () => {
  const located = png('porch', pngChunk('tEXt', 'Location\0Seven Mill Lane'));
  const blog = new Simulation({ 'porch.png': located, 'torn.png': located.subarray(0, -20) });
  const { results } = await blog.push(blog.article('home').file({}, '![](/porch.png)\n\n![](/torn.png)'), {
    format: 'full',
  });
  expect(blog.tumblr.uploads).toEqual([png('porch')]);
  expect(results[0].warnings).toEqual([expect.stringMatching(/torn\.png.*damaged/)]);
});

test("a post that Tumblr gives its video's address as the source is kept, and found again", async () => {
  const blog = new Simulation();
  const film = blog.article('film');
  blog.tumblr.interfere = async (_, act) => {
    const reply = await act();
    for (const post of blog.tumblr.posts) post.source = 'https://youtu.be/jNQXAC9IVRw';
    return reply;
  };
  await blog.push(film.file({}, '<iframe src="https://www.youtube.com/embed/jNQXAC9IVRw"></iframe>'), {
    format: 'full',
  });
  expect(await blog.byHand({ format: 'full' })).toMatchObject({ outcomes: ['unchanged'], writes: [] });
  expect(blog.tumblr.posts.map((post) => linkOf(post).url)).toEqual([film.url]);
});
