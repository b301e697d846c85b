import { describe, expect, test } from 'vitest';
import { articleOn, blog, defaults, withPackages } from '../articles/sites.js';
import { page } from './support.js';

const smartDashes = true;
const VAULT = { 'content/.obsidian/app.json': '{}' };

test.each([
  ['jekyll', {}, { smartDashes }],
  [
    'jekyll',
    { config: 'kramdown: { hard_wrap: true }\nplugins: [jemoji]' },
    { smartDashes, hardWraps: true, emoji: true },
  ],
  ['jekyll', { config: 'kramdown: { hard_wrap: false }\nexcerpt_separator: "\\n\\n"' }, { smartDashes }],
  ['jekyll', { config: 'markdown: GFM\nexcerpt_separator: <!--cut-->' }, { excerptSeparator: '<!--cut-->' }],
  ['jekyll', { config: 'markdown: CommonMark\ncommonmark: { options: [HARDBREAKS] }' }, { hardWraps: true }],
  ['jekyll', { config: 'excerpt_separator: a', keys: 'excerpt_separator: b' }, { smartDashes, excerptSeparator: 'b' }],
  ['jekyll', { files: { Gemfile: 'group :jekyll_plugins do\n  gem "jemoji"\nend' } }, { smartDashes, emoji: true }],
  ['jekyll', { files: { Gemfile: 'group :jekyll_plugins do\n  # gem "jemoji"\nend\ngem "jemoji"' } }, { smartDashes }],
  ['jekyll', { path: '_posts/2023-10-14-quince.html' }, { isHtml: true }],
  ['hugo', { keys: 'excerpt_separator: a', config: 'enableEmoji: false' }, { smartDashes }],
  [
    'hugo',
    { config: 'enableEmoji: true\nmarkup: { goldmark: { extensions: { typographer: false } } }' },
    { emoji: true },
  ],
  ['hugo', { config: 'markup: { goldmark: { extensions: { typographer: { disable: true } } } }' }, {}],
  [
    'hugo',
    { files: { 'config/_default/markup.toml': '[goldmark.renderer]\nhardWraps = true' } },
    { smartDashes, hardWraps: true },
  ],
  ['hexo', {}, { smartDashes, hardWraps: true }],
  ['hexo', { config: 'marked: { breaks: false, smartypants: false }' }, {}],
  [
    'hexo',
    { files: withPackages('hexo-renderer-markdown-it'), config: 'markdown: { render: { breaks: false } }' },
    { smartDashes },
  ],
  ['hexo', { files: withPackages('hexo-renderer-pandoc', 'hexo-filter-github-emojis') }, { smartDashes, emoji: true }],
  ['eleventy', { config: '// markdownIt({ breaks: true })' }, {}],
  ['eleventy', { config: 'markdownIt({ breaks: true, typographer: true })' }, { smartDashes, hardWraps: true }],
  ['eleventy', { config: 'require("markdown-it-container");' }, { containers: true }],
  ['eleventy', { config: 'require("markdown-it-footnote");' }, { inlineNotes: true }],
  [
    'eleventy',
    { config: 'config.setFrontMatterParsingOptions({ excerpt_separator: "CUT" });' },
    { excerptSeparator: 'CUT' },
  ],
  ['eleventy', { keys: 'templateEngineOverride: njk' }, { isHtml: true, tagsRunInCode: true }],
  ['other', {}, {}],
  ['other', { files: VAULT }, { obsidian: true }],
  ['other', { files: { 'quartz.config.ts': '' } }, { obsidian: true }],
  ['other', { files: { 'notes/.obsidian/app.json': '{}' } }, {}],
])('on %s, %j has the markup %j', (generator, options, markup) => {
  expect(articleOn(generator, options).markup).toStrictEqual(markup);
});

test.each([
  ['eleventy', { keys: 'templateEngineOverride: md' }, 'none'],
  ['eleventy', { keys: 'templateEngineOverride: njk, md' }, 'nunjucks'],
  ['eleventy', { files: { 'posts/posts.json': '{ "templateEngineOverride": "md" }' } }, 'none'],
  ['eleventy', { config: 'return { markdownTemplateEngine: false };' }, 'none'],
  ['hexo', { keys: 'disableNunjucks: true' }, 'none'],
  ['hexo', { config: 'marked: { disableNunjucks: true }' }, 'none'],
  ['hexo', { keys: 'disableNunjucks: false' }, 'nunjucks'],
  ['jekyll', { keys: 'disableNunjucks: true\ntemplateEngineOverride: md' }, 'liquid'],
  ['hugo', { keys: 'render_with_liquid: false' }, 'hugo'],
])('on %s, %j has the dialect %s', (generator, options, dialect) => {
  expect(articleOn(generator, options).dialect).toBe(dialect);
});

test.each([
  ['jekyll', { config: 'author: { name: Ann }' }, 'site.author.name', 'Ann'],
  ['jekyll', { config: 'author: { name: Ann }' }, 'site.author', ['name']],
  ['jekyll', { config: 'title: A' }, 'site.constructor.name', null],
  ['jekyll', { files: { '_data/people/all.yml': 'ann: { age: 40 }' } }, 'site.data.people.all.ann.age', '40'],
  ['jekyll', { keys: 'guests: [Ann, Robin]' }, 'page.guests.1', 'Robin'],
  ['jekyll', { config: defaults('guest: Ann') }, 'page.guest', 'Ann'],
  ['hugo', { config: 'params: { shopName: Pips }' }, 'site.Params.shopName', 'Pips'],
  ['hugo', { config: 'params: { shopName: Pips }' }, 'site.shopName', 'Pips'],
  ['hugo', { keys: 'guest: Ann' }, 'page.Params.guest', 'Ann'],
  ['hexo', { config: 'title: Pips' }, 'config.title', 'Pips'],
  ['hexo', { keys: 'guest: Ann' }, 'guest', 'Ann'],
  ['eleventy', { files: { '_data/site.json': '{ "name": "Pips" }' } }, 'site.name', 'Pips'],
  ['eleventy', { files: { '_data/shop.js': 'export default { name: "Pips", id: make() };' } }, 'shop.name', 'Pips'],
  ['eleventy', { files: { '_data/shop.js': 'export default { name: "Pips", id: make() };' } }, 'shop.id', undefined],
  ['other', { keys: 'guest: Ann' }, 'page.guest', 'Ann'],
])('on %s with %j, the variable %s is %s', (generator, options, name, value) => {
  const { catalog, article } = blog(generator, options);
  expect(catalog.variable(article, name.split('.'))).toEqual(value);
});

test('a change to unrelated configuration leaves an article equal to what it was', () => {
  expect(articleOn('jekyll', { config: 'title: A' })).toStrictEqual(articleOn('jekyll', { config: 'title: B' }));
});

describe("Obsidian's names", () => {
  const notes = {
    'content/trees/Medlar tree.md': page('slug: medlar'),
    'content/a/twin.md': page(),
    'content/b/twin.md': page('slug: twin-b'),
    'content/plans.md': page('draft: true'),
    'content/files/Pasted image.png': '',
  };

  test.each([
    ['medlar tree', 'https://tide.test/medlar/'],
    ['trees/Medlar tree.md#pips', 'https://tide.test/medlar/#pips'],
    ['b/twin', 'https://tide.test/twin-b/'],
    ['twin', undefined],
    ['plans', undefined],
  ])('[[%s]] leads to %s', (name, url) => {
    const { catalog, article } = blog('other', { files: { ...VAULT, ...notes } });
    expect(catalog.linkTarget(article, name)).toBe(url);
  });

  test.each([
    [VAULT, 'content/files/Pasted image.png'],
    [{}, undefined],
  ])('an embed is looked for everywhere only in a vault', (vault, file) => {
    const { catalog, article } = blog('other', { files: { ...vault, ...notes } });
    expect(catalog.imageFile(article, 'Pasted%20image.png')).toBe(file);
  });
});

test("Eleventy's excerpt ends at --- where excerpts are on and no separator is named", () => {
  const config = 'config.setFrontMatterParsingOptions({ excerpt: true });';
  expect(articleOn('eleventy', { config }).markup).toEqual({ excerptSeparator: '---' });
});

test.each(['TODO', 'https://your-canonical-url.com/post'])('the canonical URL %s is a placeholder', (url) => {
  expect(articleOn('hugo', { keys: `canonicalURL: ${url}` }).url).toBe(articleOn('hugo').url);
});
