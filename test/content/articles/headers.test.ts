import { expect, test } from 'vitest';
import { titleShown } from '../../../src/content/npf/document.js';
import { open } from '../generators/support.js';
import { articleOn } from './sites.js';
import { problemOf } from './support.js';

const ASKS = { waitForSiteSeconds: 1 };
const BODY = '\nPeel them.\n\n---\n\nBoil them.\n';
const KEYS = ['Title: Quince: a [life]', 'Date: 2023-10-15 10:20', 'Slug: jam', 'Tags: fruit, slow food'];
const NIKOLA = KEYS.map((line) => `.. ${line}`).join('\n');

test.each([
  ["Pelican's header", `${KEYS.join('\n')}\n${BODY}`],
  ["Pelican's header below a blank line", `\n${KEYS.join('\n')}\nSummary:\n${BODY}`],
  ["Pelican's header with a value on two lines", `${KEYS.join('\n').replace(' a [', '\n    a [')}\n${BODY}`],
  ["Pelican's header with semicolons", `${KEYS.join('\n').replace(',', ';')}\n${BODY}`],
  ["Pelican's header between fences", `---\n${KEYS.join('\n')}\n---\n${BODY}`],
  ["Nikola's header", `<!-- \n${NIKOLA}\n.. link: \n-->\n${BODY}`],
  ["Nikola's header on the comment's own lines", `<!-- ${NIKOLA} -->\n${BODY}`],
  ["Nikola's header without a comment", `${NIKOLA}\n${BODY}`],
])('%s gives the keys and leaves the text', (_, text) => {
  expect(articleOn('other', { text })).toMatchObject({
    title: 'Quince: a [life]',
    date: Date.parse('2023-10-15T10:20Z'),
    url: 'https://tide.test/jam/',
    tags: ['fruit', 'slow food'],
    body: BODY,
  });
});

test.each(['Note: they are hard.\n\nPeel them.', 'Status: draft horses are back\n', '<!-- title: a -->\nText.'])(
  '%j is text, not a header',
  (text) => {
    expect(articleOn('other', { text })).toMatchObject({ title: 'quince', body: text, hidden: undefined });
  },
);

const onPelican = (text) => open({ 'pelicanconf.py': '', 'content/quince.md': text }, ASKS).read('content/quince.md');

test.each([
  ['a blank line', `---\ntitle: Quince: a life\nslug: jam\n\n${BODY}`],
  ['a second fence', `---\ntitle: Quince: a life\nslug: jam\n---\n${BODY}`],
])('on Pelican alone, lower-case keys that are not YAML are read from a fence to %s', (_, text) => {
  expect(onPelican(text)).toMatchObject({ title: 'Quince: a life', slug: 'jam', body: BODY });
  expect(problemOf(() => articleOn('other', { text })).message).toMatch(/colon/);
});

test.each(['---\ntitle: Jam\n\nstatus: draft\n\nText.', '---\ntitle: Jam: a life\n\ndraft: true\n---\nText.'])(
  'on Pelican, keys below the blank line of %j are not posted as text',
  (text) => expect(problemOf(() => onPelican(text)).message).toMatch(/never closed|colon/),
);

test('Jekyll shows a header as text', () => {
  expect(articleOn('jekyll', { text: 'Title: Jam\n\nText.' })).toMatchObject({ title: 'Quince' });
});

test('YAML without its opening fence is not taken for a header, so its last keys count', () => {
  expect(articleOn('other', { text: 'title: Jam\n\ndraft: true\n---\nText.' }).hidden).toBe('it is a draft');
});

test("a bad value in Nikola's header is refused with its line", () => {
  const text = '<!--\n.. title: Jam\n.. date: soon\n-->\n';
  expect(problemOf(() => articleOn('other', { text }))).toMatchObject({ line: 3 });
});

test.each([
  ['quince.mdx', "import Jar from './jar';\n\n# Quince jam\n", 'mdx'],
  ['quince.qmd', '---\nformat: html\n---\n<!-- a note -->\n# Quince jam {#top}\n', 'quarto'],
])('%s is an article, titled by its first heading', (name, text, dialect) => {
  const article = articleOn('other', { path: `content/${name}`, text });
  expect({ title: titleShown(article), dialect: article.dialect }).toEqual({ title: 'Quince jam', dialect });
});

test.each([
  'Title: Jam\nSummary: Sweet\nand firm\nStatus: draft\n',
  '<!--\n.. title: Jam\n..tags: a\n.. status: draft\n-->\n',
])('a malformed line in %j is refused, so that the draft is not posted', (text) => {
  const problem = problemOf(() => articleOn('other', { text }));
  expect(problem).toMatchObject({ line: 3, message: expect.stringMatching(/not a key and a value.*indent it/) });
});

test.each([
  ['![](/jar.png)\n\n# Quince jam', 'Quince jam'],
  ['export const jars = {\n  count: 3,\n\n};\n\n# Quince jam', 'Quince jam'],
  ['<h1 align="center">Quince jam</h1>', 'Quince jam'],
  ['# **Quince** _jam_ \\#2, 2*3 of `a*b` in snake_case', 'Quince jam #2, 2*3 of a*b in snake_case'],
])('the text %j gives its heading as the title', (text, title) => {
  expect(titleShown(articleOn('other', { text }))).toBe(title);
});

test.each(['page.mdx', '+page.md'])('a file named %s without a title is called after its folder', (name) => {
  expect(articleOn('other', { path: `content/quince-jam/${name}`, text: 'Text.' }).title).toBe('quince jam');
});
