import { describe, expect, test } from 'vitest';
import { png } from '../../support/articles.js';
import { Simulation, textOf } from '../../support/simulation.js';
import { hostedAt } from '../../support/tumblr.js';

const OPENING = 'Kelp grows half a metre on a good day.';
const LATER = 'Dry it on a line, and keep it in a jar.';
const BODY = `${OPENING}\n\n${LATER}`;
const text = (words, subtype) => ({ type: 'text', text: words, ...(subtype && { subtype }) });
const TITLE = text('kelp', 'heading1');
const PHOTO = { type: 'image', media: [{ url: hostedAt('photo') }] };

function withPost(blocks, { body = BODY, frontMatter = {}, hasSource = true } = {}) {
  const article = new Simulation().article('kelp', 5);
  const blog = new Simulation({ ...article.file(frontMatter, body), 'a.png': png('a') });
  const link = { type: 'link', url: article.url, title: 'kelp' };
  const source = hasSource ? article.url : undefined;
  return { blog, article, post: blog.tumblr.add({ time: article.time, source, content: [...blocks, link] }) };
}

describe("blocks that resemble the article are still the author's", () => {
  test.each([
    ['the title and a quote, in a post made by hand', [TITLE, text(OPENING, 'indented'), text('For Gran.')], false],
    ['the title and the opening, in a post made by hand', [TITLE, text(OPENING), PHOTO], false],
    ['the title and a quote, above our link', [TITLE, text(LATER, 'indented')], true],
    ['the title as a small heading', [text('kelp', 'heading2'), text(OPENING)], true],
    ['a heading of their own and the opening', [text('New post!', 'heading1'), text(OPENING)], true],
  ])('%s', async (_, blocks, hasSource) => {
    const { blog, post } = withPost(blocks, { hasSource });
    await blog.byHand();
    expect(post.content.slice(0, -1)).toMatchObject(blocks);
  });

  test('a note with a little over half of its words from the article, below a body that Tumblr has changed', async () => {
    const note = 'Dry it on a line, and keep it well away from hungry goats.';
    const { blog, article, post } = withPost([TITLE, text(OPENING.replace('half', '½')), text(LATER), text(note)]);
    await blog.push(article.file({}, `Wrack is slower. ${BODY}`), { format: 'full' });
    expect(textOf(post)).toEqual(['kelp', `Wrack is slower. ${OPENING}`, LATER, note]);
  });

  test('a quote from further down, below our excerpt', async () => {
    const notes = [text('The best bit:'), text(LATER, 'indented')];
    const { blog, article, post } = withPost([TITLE, text(OPENING), ...notes]);
    await blog.push(article.file({}, `Wrack is slower. ${BODY}`), { format: 'excerpt' });
    expect(textOf(post)).toEqual(['kelp', `Wrack is slower. ${OPENING}`, 'The best bit:', LATER]);
  });
});

test("a re-run of the push that made a post keeps the author's note above the card", async () => {
  const blog = new Simulation();
  const run = await blog.push(blog.article('kelp').file({}, BODY), { format: 'full' });
  blog.tumblr.posts[0].content.splice(-1, 0, text('A note.'));
  expect((await blog.rerun(run)).writes).toEqual([]);
});

test("a second manual run keeps the author's note above the card of a post that the first made", async () => {
  const blog = new Simulation(new Simulation().article('kelp', 5).file({}, BODY));
  await blog.byHand({ format: 'full' });
  blog.tumblr.posts[0].content.splice(-1, 0, text('A note.'));
  expect((await blog.byHand({ format: 'full' })).writes).toEqual([]);
});

describe('what an earlier converter left at the end of a body is replaced, and a note below it stays', () => {
  const LOCKED = '{% encrypt "tide" %}\nThe gate code is seven three nine.\n\n![](/a.png)\n{% endencrypt %}';

  test.each([
    ['a short line with a hole', 'full', 'Thanks, {{ page.guest }}!', [text('Thanks, !')], ['Thanks, Robin!']],
    ['a locked image', 'full', LOCKED, [text('The gate code is seven three nine.'), PHOTO], []],
    ['a heading at the end of an excerpt', 'excerpt', `## Next\n<!--more-->\n${LATER}`, [text('Next', 'heading2')], []],
  ])('%s', async (_, format, ending, old, expected) => {
    const body = `${OPENING}\n\n${ending}`;
    const frontMatter = { guest: 'Robin' };
    const { blog, article, post } = withPost([TITLE, text(OPENING), ...old, text('Mine.')], { body, frontMatter });
    await blog.push(article.file({ ...frontMatter, tags: ['sea'] }, body), { format });
    expect(post.content.slice(0, -1)).toMatchObject(['kelp', OPENING, ...expected, 'Mine.'].map((one) => text(one)));
  });
});
