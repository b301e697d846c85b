import { expect, test } from 'vitest';
import { problemOf, withKeys } from '../articles/support.js';
import { open } from './support.js';

const ROOT = 'https://loom.example/';

/** A site with one post. `script` is the body of its configuration function. */
function blog({ script = '', input = '', name = 'twill.md', keys = '', permalink = undefined, files = {} }) {
  const path = `${input}posts/${name}`;
  const catalog = open({
    'eleventy.config.cjs': `module.exports = function (config) { ${script} };`,
    [`${input}_data/site.json`]: JSON.stringify({ url: ROOT }),
    [`${input}posts/posts.json`]: JSON.stringify({ tags: 'posts', permalink }),
    [path]: withKeys(`title: Wärp & Weft\n${keys}`),
    ...files,
  });
  return { catalog, read: () => catalog.read(path) };
}
const dataScript = (data) => ({ files: { 'posts/posts.11tydata.cjs': `module.exports = ${data};` } });
const build = (flags) => ({ 'package.json': JSON.stringify({ scripts: { build: `eleventy ${flags}` } }) });
const computed = (code) => dataScript(`{ eleventyComputed: { permalink: ${code} } }`);
const post = (text) => ({ files: { 'posts/twill.md': text } });
const DRAFTS = 'function drafts() { return (data) => { if (data.draft) return false; return data.permalink; }; }';
const NUNJUCKS = 'return { markdownTemplateEngine: "njk" };';
const BY_DAY = '{{ page.date | date: "%Y/%m/%d" }}/';

test.each([
  ['is its path by default', {}, 'posts/twill/'],
  ['keeps the case, spaces and date of its name', { name: '2021-06-07-Ikat é.md' }, 'posts/2021-06-07-Ikat%20%C3%A9/'],
  ['is its folder for an index', { name: 'ikat/index.md' }, 'posts/ikat/'],
  ['is its folder for a file of the same name', { name: 'ikat/ikat.md' }, 'posts/ikat/'],
  ['ignores a slug', { keys: 'slug: other' }, 'posts/twill/'],
  ['is its own permalink first', { keys: 'permalink: mine/index.html', permalink: '/all/' }, 'mine/'],
  ['has fileSlug without a date', { name: '2021-06-07-Ikat/index.md', permalink: '{{ page.fileSlug }}/' }, 'Ikat/'],
  ['can hold filePathStem', { name: '2021-06-07-a.md', permalink: '{{ page.filePathStem }}.html' }, 'posts/a.html'],
  ['can hold a slugified title', { permalink: '{{ title | slugify }}/' }, 'waerp-and-weft/'],
  ['can use the older slug filter', { permalink: '{{ title | slug }}/' }, 'warp-and-weft/'],
  ['can fall back on another key', { permalink: '{{ slug | default: page.fileSlug | upcase }}/' }, 'TWILL/'],
  ['can hold its date, in UTC', { keys: 'date: 2021-06-07T01:00:00+02:00', permalink: BY_DAY }, '2021/06/06/'],
  ['can hold the date of its name', { name: '2021-06-07-a.md', permalink: BY_DAY }, '2021/06/07/'],
  ['can be Nunjucks', { script: NUNJUCKS, permalink: '{{ page.fileSlug | replace("ll", "n") }}/' }, 'twin/'],
  ['can hold global data', { permalink: '{{ a.b }}/', files: { '_data/a.json': '{ "b": "c" }' } }, 'c/'],
  ['can come from a script', dataScript('{ permalink: "s/{{ page.fileSlug }}/" }'), 's/twill/'],
  ['can come from eleventyComputed', { keys: 'permalink: a/', ...computed('"b/"') }, 'b/'],
  ['can come from a layout', { keys: 'layout: a.njk', files: { '_includes/a.njk': withKeys('permalink: l/') } }, 'l/'],
  ['stays if code only drops drafts', computed('(data) => (data.draft ? false : data.permalink)'), 'posts/twill/'],
  [
    'stays if global code only drops drafts',
    { permalink: 'a/', script: `${DRAFTS} config.addGlobalData("eleventyComputed.permalink", drafts);` },
    'a/',
  ],
  ['takes false for no value', { keys: 'slug: false', permalink: '{{ slug | default: "a" }}/' }, 'a/'],
  ['ignores keys below a blank line, as Eleventy does', post(`\n${withKeys('permalink: a/')}`), 'posts/twill/'],
  ['ignores TOML, as Eleventy does', post('+++\npermalink = "a/"\n+++\n'), 'posts/twill/'],
  ['starts at the input folder', { input: 'src/', script: 'return { dir: { input: "./src" } };' }, 'posts/twill/'],
  ['follows setInputDirectory', { input: 'src/', script: 'config.setInputDirectory("src");' }, 'posts/twill/'],
  ['follows the flags of the build', { input: 'src/', files: build('--input=src --pathprefix=/p/') }, 'p/posts/twill/'],
  ['lies below pathPrefix', { script: 'const pathPrefix = "/p/"; return { pathPrefix };' }, 'p/posts/twill/'],
  ['lies below CNAME', { files: { '_data/site.json': '{}', CNAME: 'loom.example' } }, 'posts/twill/'],
])("a post's address %s", (_, site, address) => {
  expect(blog(site).read().url).toBe(ROOT + address);
});

test.each([
  ['the permalink is a function', dataScript('{ permalink: (data) => data.title + "/" }'), /computed by code/],
  ['code moves drafts', computed('(data) => (data.draft ? "/wip/" : data.permalink)'), /computed by code/],
  ['code changes the permalink', computed('(data) => { data.permalink += "a/"; return data.permalink; }'), /by code/],
  ['code gives another permalink', computed('(data) => other.permalink'), /computed by code/],
  [
    'a date is not formatted',
    { keys: 'date: 2021-06-07', permalink: '{{ date | slugify }}/' },
    /without the date filter/,
  ],
  ['the permalink has the merged tags', { keys: 'tags: wool', permalink: '{{ tags }}/' }, /tags, which is computed/],
  ['the permalink has logic', { permalink: '{% if a %}b{% endif %}/' }, /logic/],
  ['a filter is unknown', { permalink: '{{ title | weave }}/' }, /computes \{\{ title \| weave/],
  ['a filter is replaced', { permalink: '{{ title | slug }}/', script: 'config.addFilter("slug", f);' }, /slug filter/],
  ['a key is missing', { permalink: '{{ topic }}/' }, /has no value/],
  [
    'the date is that of the build',
    { keys: 'date: git Created', permalink: BY_DAY },
    /not known until the site is built/,
  ],
  ['the permalink has no ending', { permalink: '/a' }, /neither \/ nor an extension/],
  ['the input folder is computed', { script: 'return { dir: { input: process.env.IN } };' }, /input folder/],
  ['code moves pages', { script: 'for (const page of pages) page.outputPath = f(page);' }, /transformed by code/],
  ['addresses are transformed', { script: 'config.addUrlTransform(f);' }, /transformed by code/],
])('no address is guessed where %s', (_, site, cause) => {
  const { message } = problemOf(blog(site).read);
  expect(message).toMatch(cause);
  expect(message).toContain('Set the `url-template` input');
});

test.each([
  ['pathPrefix is computed', { script: 'return { pathPrefix: process.env.PREFIX };' }, /pathPrefix.*site-url/],
  [
    'the root is computed',
    { files: { '_data/metadata.js': 'export default { url: f() };' } },
    /metadata\.js.*site-url/,
  ],
  [
    'its address needs keys that Eleventy does not read',
    { permalink: '{{ title }}/', ...post(`\n${withKeys('title: A')}`) },
    /line 1: .*very first line/,
  ],
  ['the configuration is broken', { script: '\nreturn {{' }, /^eleventy\.config\.cjs, line 2: /],
  ['a data file is broken', { files: { 'posts/posts.json': '{\n"tags": "posts' } }, /^posts\/posts\.json, line 2: /],
])('a post stays an article, and fails, where %s', (_, site, message) => {
  const { catalog, read } = blog(site);
  expect(catalog.paths).toEqual(['posts/twill.md']);
  expect(problemOf(read).message).toMatch(message);
});

test.each([
  ['its permalink is false', { keys: 'permalink: false' }],
  ['its folder is a draft', dataScript('{ draft: true }')],
  ['.eleventyignore names it', { files: { '.eleventyignore': '# Later\nposts/t*.md' } }],
  ['.gitignore names its folder', { name: 'wip/a.md', files: { '.gitignore': 'posts/wip/' } }],
  ['the configuration ignores it', { script: 'config.ignores.add("./posts/twill.md");' }],
  ['it lists other pages', { keys: 'pagination: { data: collections.all, size: 9 }' }],
])('a post is held back if %s', (_, site) => {
  expect(blog(site).read().hidden).toBeTruthy();
});

test('the articles are the markdown files in folders tagged posts or post', () => {
  const files = { 'notes/notes.json': '{ "tags": ["post"] }', 'notes/a/b.md': '', 'about.md': '', 'blog/c.md': '' };
  expect(blog({ files }).catalog.paths).toEqual(['notes/a/b.md', 'posts/twill.md']);
});

test('without a tagged folder, the usual ones hold the articles', () => {
  const files = { 'posts/posts.json': '{}', 'blog/index.md': '', 'blog/a.md': '', 'about.md': '' };
  expect(blog({ files }).catalog.paths).toEqual(['blog/a.md', 'posts/twill.md']);
});

test('the tag that makes an article a post does not go to Tumblr', () => {
  expect(blog({ keys: 'tags: [posts, wool]' }).read().tags).toEqual(['wool']);
});

test('the configuration is read, never run', () => {
  const files = { 'eleventy.config.cjs': 'globalThis.configurationRan = true; module.exports = {};' };
  expect(blog({ files }).read().url).toBe(`${ROOT}posts/twill/`);
  expect(globalThis).not.toHaveProperty('configurationRan');
});

test('a change to the configuration or to data has every post looked at again', () => {
  const paths = ['eleventy.config.cjs', 'posts/posts.json', '_data/site.json', 'posts/a.png', 'js/menu.js'];
  expect(paths.filter(blog({}).catalog.shapes)).toEqual(paths.slice(0, 3));
});

test('code that only reads an output path leaves the address alone', () => {
  const script = 'if (page.outputPath === "a") this.outputPath = b;\n// page.outputPath = c;\n';
  expect(blog({ script }).read().url).toBe(blog({}).read().url);
});
