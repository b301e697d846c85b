import { describe, expect, test } from 'vitest';
import { articleOn, blog } from '../articles/sites.js';

const quartz = (settings) => ({ 'quartz.config.ts': `export default {\n${settings}\n};` });

describe('Quartz', () => {
  const IGNORES = quartz('ignorePatterns: ["private", "**/*.wip.md"],');

  test.each([
    ['content/private/diary.md', IGNORES, true],
    ['content/notes/jam.wip.md', IGNORES, true],
    ['content/privateers.md', IGNORES, false],
    ['content/private/diary.md', { 'quartz.config.yaml': 'configuration:\n  ignorePatterns:\n    - private\n' }, true],
  ])('%s is left out as its ignorePatterns say', (path, files, isHidden) => {
    expect(articleOn('other', { path, files }).hidden !== undefined).toBe(isHidden);
  });

  test('with ExplicitPublish, only a note that says publish: true is published', () => {
    const files = quartz('filters: [Plugin.ExplicitPublish()],');
    expect(articleOn('other', { files }).hidden).toBe('it is marked publish: false');
    expect(articleOn('other', { files, keys: 'publish: true' }).hidden).toBeUndefined();
  });

  test('a filter that is commented out changes nothing', () => {
    const files = quartz('filters: [], // Plugin.ExplicitPublish()');
    expect(articleOn('other', { files }).hidden).toBeUndefined();
  });
});

test('a password for a whole MkDocs site locks its articles', () => {
  const files = { 'mkdocs.yml': 'plugins:\n  - encryptcontent:\n      global_password: sesame\n' };
  expect(articleOn('other', { files })).toMatchObject({ isLocked: true, body: '' });
});

test.each(['_metadata.yml', '.meta.yml', '_data.yml'])('%s hands its keys down to the articles below it', (name) => {
  const files = { [`content/${name}`]: 'draft: true\ncategories: [fruit]\n' };
  const { article, catalog } = blog('other', { files });
  expect(article).toMatchObject({ hidden: 'it is a draft', tags: ['fruit'] });
  expect(catalog.shapes(`content/${name}`)).toBe(true);
  expect(articleOn('other', { files, keys: 'draft: false' }).hidden).toBeUndefined();
});

test.each([
  ['_quarto.yml', 'project: {}', { smartDashes: true }],
  ['docusaurus.config.js', '', { emoji: true }],
  ['nuxt.config.ts', '', { mdc: true }],
  ['astro.config.mjs', 'remarkPlugins: [remarkBreaks, remarkWikiLink]', { hardWraps: true, obsidian: true }],
  [
    'config.toml',
    'base_url = "/"\nrender_emoji = true\nsmart_punctuation = false',
    { emoji: true, tagsRunInCode: true },
  ],
  ['mkdocs.yml', 'markdown_extensions:\n  - smarty\n  # - nl2br', { smartDashes: true }],
])('%s with %j changes how the text is shown', (name, text, markup) => {
  expect(articleOn('other', { files: { [name]: text } }).markup).toEqual(markup);
});

test.each([
  ['', 'mdx'],
  ["markdown: { format: 'detect' }", 'plain'],
])('with %j in the configuration of Docusaurus, a .md file is read as %s', (text, dialect) => {
  expect(articleOn('other', { files: { 'docusaurus.config.js': text } }).dialect).toBe(dialect);
});

describe("an MDX article's exported keys", () => {
  const exporting = (object) =>
    articleOn('other', { path: 'content/jam/page.mdx', text: `export const metadata = ${object};\n\nText.` });

  test('count as its front matter, unless they are code', () => {
    const article = exporting("{\n  title: 'It\\'s jam',\n  date: new Date(),\n  tags: [`fruit`],\n}");
    expect(article).toMatchObject({ title: "It's jam", date: undefined, tags: ['fruit'] });
  });

  test('can make it a draft', () => {
    expect(exporting('{ draft: true }').hidden).toBe('it is a draft');
  });
});

test.each(['../jam%20jar.md', '/jam jar.md'])('the link %s leads to the article in that file', (address) => {
  const files = { 'content/jam jar.md': '---\nslug: jam\n---\n' };
  const { article, catalog } = blog('other', { path: 'content/fruit/quince.md', files });
  expect(catalog.linkTarget(article, address)).toBe('https://tide.test/jam/');
});
