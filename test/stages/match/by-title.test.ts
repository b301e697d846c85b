import { expect, test } from 'vitest';
import { DAY, SITE } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { AstroBlog, entry, oats, urlOf } from '../locate/support.js';

const TITLE = { title: "Kelp &amp; wrack's ways" };

/** An article that a manual run finds without a post, beside a post that may be its own. */
function scene(link, { title = 'Kelp & wrack’s ways', days = 0, files = () => ({}) } = {}) {
  const article = new Simulation().article('kelp', 30);
  const blog = new Simulation({ ...article.file(TITLE), ...files(new Simulation()) });
  const url = link.replace('PATH', new URL(article.url).pathname);
  const add = (address) =>
    blog.tumblr.add({ time: article.time + days * DAY, content: [{ type: 'link', url: address, title }] });
  return { blog, article, url, add, post: add(url) };
}

test.each([
  ['another page of the site', `${SITE}/old/kelp/`],
  ["a theme's placeholder, as the first release made it", 'https://canonical.url/to/page'],
  ['the same path on another host', 'https://old.examplePATH'],
  ['the same path below the project on github.io', 'https://octo.github.io/blogPATH'],
])('a post with the title and a link to %s follows the article', async (_, link) => {
  const { blog, article, post } = scene(link);
  expect((await blog.byHand()).outcomes).toEqual(['updated']);
  expect([blog.tumblr.posts, linkOf(post).url, (await blog.byHand()).writes]).toEqual([[post], article.url, []]);
});

const namesake = (blog) => blog.article('other', 40).file(TITLE);

test.each([
  ['has another title', `${SITE}/old/`, { title: 'Kelp' }],
  ['links to another site', 'https://far.example/kelp', {}],
  ['is dated before the article', `${SITE}/old/`, { days: -1 }],
  ['fits another article too', `${SITE}/old/`, { files: namesake }],
  [
    'links to a draft',
    `${SITE}/old/`,
    { files: (blog) => blog.article('x').file({ permalink: '/old/', published: false }) },
  ],
  [
    'links to an article outside `files`',
    `${SITE}/old/`,
    { files: (blog) => blog.article('x').file({ permalink: '/old/' }) },
  ],
])('a post that %s is left alone', async (_, link, options) => {
  const { blog, url, post } = scene(link, options);
  const { outcomes } = await blog.byHand({ files: '_posts/*-{kelp,other}.md' });
  expect([outcomes[0], linkOf(post).url]).toEqual(['created', url]);
});

test('of two posts that fit, neither is taken', async () => {
  const { blog, add } = scene(`${SITE}/old/`);
  add(`${SITE}/older/`);
  expect((await blog.byHand()).outcomes).toEqual(['created']);
});

test('a post of another site on the same host is left alone', async () => {
  const { blog } = scene(`${SITE}/enPATH`);
  expect((await blog.byHand({ 'site-url': `${SITE}/de/` })).outcomes).toEqual(['created']);
});

test('where the site gives the URLs, a namesake does not take the post of an article that is now a draft', async () => {
  const blog = await AstroBlog.posted();
  await blog.pushAndDeploy(oats({ draft: true }));
  const run = await blog.pushAndDeploy(entry('porridge', 'Oats', '2023-02-01'));
  expect(run.outcomes).toEqual(['created']);
  expect(blog.links()).toEqual(expect.arrayContaining([urlOf('oats'), urlOf('porridge')]));
});

test('a title that Tumblr has cut still counts', async () => {
  const title = 'Kelp and wrack '.repeat(12).trim();
  const files = (blog) => blog.article('kelp', 30).file({ title });
  const { blog } = scene('https://old.examplePATH', { title: title.slice(0, 140), files });
  expect((await blog.byHand()).outcomes).toEqual(['updated']);
});

test('the post of an article that cannot be read just now is not taken', async () => {
  const files = (blog) => ({ [blog.article('broken', 20).path]: '---\ntitle: [Kelp\n---\n' });
  const { url } = new Simulation().article('broken', 20);
  const { blog, post } = scene(url, { files });
  expect([(await blog.byHand()).outcomes.sort(), linkOf(post).url]).toEqual([['created', 'failed'], url]);
});
