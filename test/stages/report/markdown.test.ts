import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { Problem } from '../../../src/base/errors.js';
import { descend } from '../../../src/content/markup/elements.js';
import { MAX_COMMENT_BYTES } from '../../../src/services/github/comment.js';
import { failedWith } from '../../../src/stages/plan/step.js';
import { renderReport } from '../../../src/stages/report/markdown/index.js';
import { filesOf, png } from '../../support/articles.js';
import { Simulation } from '../../support/simulation.js';

const render = (results) =>
  renderReport(
    { results, whyDry: { kind: 'read-only', because: 'this is a pull request' }, notes: [] },
    MAX_COMMENT_BYTES,
  );
const nodesOf = (markdown) => [
  ...descend(fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] })),
];

test('it opens with the totals, and shows each post, each changed field and each remedy', async () => {
  const blog = new Simulation();
  const [rye, spelt, oat] = [blog.article('rye', 3), blog.article('spelt'), blog.article('oat')];
  await blog.push(rye.file({ tags: ['bread'] }));
  const files = { ...rye.file({ tags: ['sour'] }), ...spelt.file({ tags: ['old grain'] }), [oat.path]: '---\na: 1' };
  const report = render((await blog.push(files, { 'dry-run': true, state: 'draft' })).results);

  expect(report.split('\n')[0]).toContain('3 articles: 1 to create, 1 to update, 1 failed.');
  const shown = [spelt.url, 'say about spelt', 'Tags: `old grain` · State: draft', '| tags | bread | sour |'];
  for (const words of [...shown, `/post/${blog.tumblr.posts[0].id}`, 'Add a line of ---']) {
    expect(report).toContain(words);
  }
});

test('a long post is previewed in a fold', async () => {
  const blog = new Simulation();
  const files = blog.article('rye').file({}, `**Pour** it.\n\n${'Then wait. '.repeat(100)}`);
  const { results } = await blog.push(files, { 'dry-run': true, format: 'full' });
  expect(render(results)).toMatch(/<details>[^]*<b>Pour<\/b> it\.[^]*<\/details>/);
});

test('a list is previewed with the numbers that Tumblr shows', async () => {
  const blog = new Simulation();
  const files = blog.article('rye').file({}, '1. Mix\n   1. Flour\n   - Salt\n2. Bake\n\nThen:\n\n1. Eat');
  const { results } = await blog.push(files, { 'dry-run': true, format: 'full' });
  const items = render(results).match(/(?<=^> )(&emsp;|\d).*/gm);
  expect(items).toEqual(['1\\. Mix', '&emsp;1\\. Flour', '&emsp;• Salt', '2\\. Bake', '1\\. Eat']);
});

test("900 articles fit GitHub's limit, with their totals and their remedy", async () => {
  const blog = new Simulation();
  const articles = Array.from({ length: 900 }, (_, n) => blog.article(`note-${n}`, n));
  const report = render((await blog.push(filesOf(articles, { title: '黒パン'.repeat(50) }))).results);
  expect(Buffer.byteLength(report)).toBeLessThan(MAX_COMMENT_BYTES);
  expect(report).toMatch(/900 articles: 900 held[^]*set the `per-day` input[^]*and \d+ more/);
});

test('a picture in the repository is shown from GitHub, and any other is only named', async () => {
  const blog = new Simulation();
  const article = blog.article('rye').file({}, '![A loaf](/loaf.png)\n\n![A chart](https://cdn.example/chart.png)');
  const { results } = await blog.push({ ...article, 'loaf.png': png('loaf') }, { 'dry-run': true, format: 'full' });
  const report = renderReport({ results, notes: [] }, MAX_COMMENT_BYTES, (path) => `https://github.example/${path}`);
  const images = nodesOf(report).filter(({ type }) => type === 'image');
  expect(images).toMatchObject([{ url: 'https://github.example/loaf.png', alt: 'A loaf' }]);
  expect(report).toContain('`https://cdn.example/chart.png` A chart');
});

test('the message is shown below the card', async () => {
  const blog = new Simulation();
  const { results } = await blog.push(blog.article('rye').file(), { 'dry-run': true, message: 'New: **{title}**' });
  expect(render(results)).toMatch(/🔗[^]*New: <b>rye<\/b>/);
});

const resultFor = (name, more) => ({ path: `${name}.md`, url: `https://example.com/${name}/`, title: name, ...more });

test('a predicted URL is marked as expected', () => {
  expect(render([resultFor('rye', { outcome: 'created', isUrlExpected: true })])).toContain('/rye/` (expected)');
});

test('one cause that fails eight articles is explained once, and each article is listed', () => {
  const names = [...'abcdefgh'];
  const report = render(names.map((name) => failedWith(resultFor(name), new Problem('It is down', 'Try later'))));
  expect(report.match(/Try later/g)).toHaveLength(1);
  expect(report.match(/(?<=`)\w(?=\.md`)/g)).toEqual(names);
});

test("a table's cell keeps a URL whole, and is cut only between words", () => {
  const url = 'https://example.com/rye_bread/';
  const differences = [{ field: 'text', before: url, after: 'sourdough loaves '.repeat(50) }];
  const report = render([resultFor('rye', { outcome: 'updated', differences })]);
  expect(report).toContain(`| \`${url}\` |`);
  expect(report).toMatch(/ (sourdough|loaves)… \|/);
});

const PIECES = [
  ...['@octo', '#12', 'GH-3', 'octo/blog#4', ':tada:', 'www.example.com', 'https://example.com', 'me@example.com'],
  ...['<img src=x>', '</details>', '<!--', '![a](b)', '[a]: b', '&lt;', '```', '1. ', '- ', '# ', '> ', '---', '    '],
  ...'*_`~|\\[]()!$\n\r a',
];
const reportWith = (words) => {
  const link = { url: 'https://example.com/rye/', title: words, description: words };
  const body = [undefined, 'heading2', 'indented', 'chat'].map((subtype) => ({ type: 'text', subtype, text: words }));
  const preview = {
    composition: { body, link, rows: [], format: 'full' },
    message: body,
    tags: [words],
    state: 'draft',
  };
  const differences = [{ field: 'title', before: words, after: words }];
  const result = { path: words, url: link.url, title: words, outcome: 'updated', reason: words, preview, differences };
  return nodesOf(render([{ ...result, notices: [words] }]));
};
const structure = (nodes) =>
  nodes
    .filter(({ type, value }) => !['text', 'inlineCode'].includes(type) && !(type === 'html' && value === '<br>'))
    .map(({ type, value }) => (type === 'html' ? value : type));

test("an author's words never become markup, a mention or a reference", () => {
  const plain = structure(reportWith('a'));
  const words = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => `${pieces.join('')}a`);
  fc.assert(
    fc.property(words, (text) => {
      const nodes = reportWith(text);
      expect(structure(nodes)).toEqual(plain);
      expect(nodes.filter(({ type, value }) => type === 'text' && /@\w|#\d|GH-\d|:tada:/.test(value))).toEqual([]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
