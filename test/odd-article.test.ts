import { expect, test, vi } from 'vitest';
import { AstroBlog } from './stages/locate/support.js';
import { markdown } from './support/articles.js';
import { Simulation } from './support/simulation.js';

// Stands for any bug in the converter.
vi.mock('../src/content/markup/index.js', async (original) => {
  const real = await original();
  function readText(text, ...rest) {
    if (text.includes('KABOOM')) throw new TypeError('unforeseen');
    return real.readText(text, ...rest);
  }
  return { ...real, readText };
});

function blogWithTitledPages() {
  const blog = new Simulation();
  blog.page = (url) => `<title>${/(\w+)\.html/.exec(url)?.[1] ?? 'Home'}</title>`;
  return blog;
}

const ODD = [
  ['text', {}, 'KABOOM in the text.'],
  ['title', { title: 'KABOOM & co' }, undefined],
];

test.each(ODD)("an error in converting a new article's %s fails it alone", async (_, keys, body) => {
  const blog = blogWithTitledPages();
  const run = await blog.push({ ...blog.article('good').file(), ...blog.article('odd').file(keys, body) });
  expect(run.outcomes.sort()).toEqual(['created', 'failed']);
});

test.each(ODD)('a bad earlier %s does not stop the run that mends it', async (_, keys, body) => {
  const blog = blogWithTitledPages();
  blog.github.addRun(blog.commit(blog.article('odd').file(keys, body)), { conclusion: 'failure' }, blog.time);
  expect((await blog.push(blog.article('odd').file())).outcomes).toEqual(['created']);
});

test('an error in converting a note without a title fails it alone where the site gives the URLs', async () => {
  const blog = await AstroBlog.posted();
  const run = await blog.pushAndDeploy({
    'src/content/blog/good.md': markdown({ title: 'good', date: '2024-06-15' }),
    'src/content/blog/odd.md': markdown({ date: '2024-06-15' }, 'KABOOM in the text.'),
  });
  expect(run.outcomes).toContain('created');
});

test('an error in converting a heading that serves as the title fails it alone, and the report does not quote it', async () => {
  const blog = new Simulation({ 'hugo.toml': 'baseURL = "https://ada.example/"' });
  const { results } = await blog.push(
    {
      'content/posts/good.md': markdown({ title: 'good', date: '2024-06-15' }),
      'content/posts/odd.md': markdown({ date: '2024-06-15' }, '# KABOOM & co\n\nWords.'),
    },
    { 'wait-for-site': 0 },
  );
  expect(results).toMatchObject([
    { title: 'good', outcome: 'created' },
    { title: 'content/posts/odd.md', outcome: 'failed' },
  ]);
});
