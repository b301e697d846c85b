import { describe, expect, test } from 'vitest';
import { titleShown } from '../../../src/content/npf/document.js';
import { articleOn, blog, defaults, GENERATORS, withPackages } from './sites.js';
import { problemOf, read, withKeys } from './support.js';

const SECRET = 'The key is under the flowerpot.';
const BY_TAG = 'encrypt:\n  tags:\n    - { name: diary, password: sesame }\n    - { name: open, password: "" }';

describe('passwords', () => {
  test.each(GENERATORS)('on %s, nothing of a locked text is in the article, not even as its title', (generator) => {
    const keys = `password: sesame\ndescription: ${SECRET}\nimage: /flowerpot.png`;
    const article = articleOn(generator, { keys, body: `# ${SECRET}\n\n${SECRET}` });
    expect(article).toMatchObject({ isLocked: true, hidden: 'it is behind a password', url: expect.any(String) });
    expect(JSON.stringify(article)).not.toMatch(/flowerpot|sesame/);
  });

  test.each([
    ['digits', 'jekyll', { keys: 'Password: 0' }],
    ['words that YAML takes for a comment', 'hexo', { keys: 'password: #open sesame' }],
    ['a word that it takes for a tag, on the next line', 'hexo', { keys: 'password :\n  !sesame' }],
    ['a list of passwords', 'other', { keys: 'password: [a, b]' }],
    ['a request for a post', 'jekyll', { keys: 'password: sesame\ntumblr: true' }],
    ['a switch for a password kept elsewhere', 'hexo', { keys: 'encrypt: true' }],
    ['a password under encrypt', 'hexo', { keys: 'encrypt: sesame' }],
    ['settings under encrypt', 'hugo', { keys: 'encrypt: { enable: true }' }],
    ['another name for it', 'jekyll', { keys: 'passPhrase: sesame' }],
    ['the switch protected', 'jekyll', { keys: 'protected: true' }],
    ['its title', 'hexo', { keys: 'title: Jam', config: 'encrypt: { blogs: [{ title: Jam, password: a }] }' }],
    [
      'a tag with a comma',
      'hexo',
      { keys: 'tags: a, b', config: 'encrypt: { tags: [{ name: "a, b", password: c }] }' },
    ],
    ['its only key, without an opening fence', 'hexo', { text: 'password: sesame\n---\nText.' }],
    ['a default', 'jekyll', { config: defaults('password: sesame') }],
    ['params', 'hugo', { keys: 'params: { password: sesame }' }],
    ['a cascade', 'hugo', { files: { 'content/posts/_index.md': withKeys('cascade: { params: { password: a } }') } }],
    ['a data file', 'eleventy', { files: { 'posts/posts.json': '{ "password": "sesame" }' } }],
    ['code', 'eleventy', { files: { 'posts/posts.11tydata.js': 'export default { password: process.env.KEY };' } }],
    ['a layout', 'eleventy', { keys: 'layout: safe', files: { '_includes/safe.njk': withKeys('password: a') } }],
    ['a tag', 'hexo', { keys: 'tags: [jam, diary]', config: BY_TAG }],
    ['a tag, above a password left blank', 'hexo', { keys: 'tags: diary\npassword:', config: BY_TAG }],
    ["Zola's extra", 'other', { text: '+++\n[extra]\npassword = "sesame"\n+++\n' }],
    ["Nikola's header", 'other', { text: '<!--\n.. title: A\n.. password: sesame\n-->\n' }],
  ])('an article is locked by %s', (_, generator, options) => {
    expect(articleOn(generator, options)).toMatchObject({ isLocked: true, hidden: 'it is behind a password' });
  });

  test.each([
    ['an empty password', 'hugo', { keys: 'password: ""' }],
    ['a blank one', 'hugo', { keys: 'password:' }],
    ['switches that are off', 'hexo', { keys: 'password: false\nencrypt: false' }],
    ['settings that are off', 'hexo', { keys: 'encrypt: { enable: false, password: a }\nprotected: false' }],
    ['an empty password over a default', 'jekyll', { keys: 'password: ""', config: defaults('password: a') }],
    ['an empty password over a locked tag', 'hexo', { keys: 'tags: [diary]\npassword: ""', config: BY_TAG }],
    ['a tag whose password is empty', 'hexo', { keys: 'tags: [open]', config: BY_TAG }],
    [
      'a computed data file',
      'eleventy',
      { files: { 'posts/posts.11tydata.js': 'export default load();' }, keys: 'canonical_url: /a/' },
    ],
  ])('an article is not locked by %s', (_, generator, options) => {
    expect(articleOn(generator, options)).toMatchObject({ isLocked: undefined, body: 'Peel them.\n' });
  });

  test.each([
    'password: *flowerpot',
    'password: |flowerpot',
    'password: "\\Uflowerpot"',
    'password: !a!flowerpot b',
    `password: a\n\n${SECRET}\n`,
    `password: a\n\n] ${SECRET}\n`,
  ])('the error for %j does not quote it', (keys) => {
    expect(problemOf(() => read(withKeys(keys))).message).not.toMatch(/flower/);
  });

  test('no variable gives a password', () => {
    const { catalog, article } = blog('hexo', { keys: 'a: { password: sesame }', config: BY_TAG });
    expect(catalog.variable(article, ['site', 'encrypt', 'tags', '0', 'name'])).toBe('diary');
    expect(catalog.variable(article, ['site', 'encrypt', 'tags', '0', 'password'])).toBeUndefined();
    expect(catalog.variable(article, ['page', 'a', 'password'])).toBeUndefined();
  });

  test.each([
    `# Beans %%${SECRET}%%`,
    `# Beans %%${SECRET}\nmore%%`,
    `# Beans <!-- ${SECRET} -->`,
    `# Beans {% encrypt a %}${SECRET}{% endencrypt %}`,
  ])('the heading %j gives a title without what the page hides', (text) => {
    expect(titleShown(articleOn('other', { text, files: { 'content/.obsidian/app.json': '{}' } }))).toBe('Beans');
  });
});

describe('unlisted articles', () => {
  const section = (keys) => ({ 'content/posts/_index.md': withKeys(keys) });

  test.each([
    ['jekyll', { keys: 'hidden: true' }, 'hidden: true'],
    ['jekyll', { config: defaults('hidden: true, tumblr: { state: queue }') }, 'hidden: true'],
    ['jekyll', { keys: 'hide: true' }, 'hide: true'],
    ['hugo', { keys: 'private: true' }, 'private: true'],
    ['eleventy', { keys: 'visibility: unlisted' }, 'visibility: unlisted'],
    ['other', { text: '.. title: Jam\n.. tags: fruit, private\n' }, 'status: private'],
    ['other', { keys: 'unlisted: yes' }, 'unlisted: true'],
    ['other', { text: 'Title: Quince\nStatus: Hidden\n\nText.' }, 'status: Hidden'],
    ['hexo', { keys: 'hidden: true', files: withPackages('hexo-hide-posts') }, 'hidden: true'],
    ['hexo', { keys: 'quiet: true', config: 'hide_posts: { filter: quiet }' }, 'quiet: true'],
    ['hugo', { keys: '_build: { list: never }' }, 'build.list: never'],
    ['hugo', { keys: 'build: { list: false }' }, 'build.list: false'],
    ['hugo', { files: section('cascade: { build: { list: never } }') }, 'build.list: never'],
    ['hugo', { config: 'cascade: [{ _build: { list: never } }]' }, 'build.list: never'],
    ['eleventy', { keys: 'eleventyExcludeFromCollections: true' }, 'eleventyExcludeFromCollections: true'],
    ['eleventy', { keys: 'eleventyExcludeFromCollections: [posts]' }, 'eleventyExcludeFromCollections: posts'],
  ])('on %s, %j is unlisted but published', (generator, options, mark) => {
    expect(articleOn(generator, options)).toMatchObject({ unlisted: `it has ${mark}`, hidden: undefined });
  });

  test.each([
    ['jekyll', { keys: 'hidden: false\nunlisted: no' }],
    ['jekyll', { keys: 'hidden: false', config: defaults('hidden: true') }],
    ['jekyll', { keys: '_build: { list: never }\neleventyExcludeFromCollections: true\nstatus: hidden' }],
    ['hugo', { keys: 'build: { list: always }', files: section('cascade: { build: { list: never } }') }],
    ['hugo', { keys: 'build: { list: local }\nstatus: draft' }],
    ['hugo', { files: section('build: { list: never }') }],
    ['eleventy', { keys: 'eleventyExcludeFromCollections: [featured]' }],
    ['other', { keys: 'hide: [toc]\nstatus: published' }],
  ])('on %s, %j is listed', (generator, options) => {
    expect(articleOn(generator, options)).toMatchObject({ unlisted: undefined, hidden: undefined });
  });

  test.each(['tumblr: true', 'tumblr: { state: queue }', 'tumblr.message: Look'])('%s asks for a post', (keys) => {
    expect(read(withKeys(`hidden: true\n${keys}`)).unlisted).toBeUndefined();
  });

  test('an imported article names its post, which is no request for another', () => {
    const tumblrUrl = 'https://orchard.tumblr.com/post/1/quince';
    const article = read(withKeys(`hidden: true\ntumblr_url: ${tumblrUrl}`));
    expect(article).toMatchObject({ tumblrUrl, unlisted: 'it has hidden: true' });
  });
});

describe('drafts on other generators', () => {
  test.each([
    [{ keys: 'status: Draft' }, 'it is marked status: Draft'],
    [{ text: '.. title: Jam\n.. tags: draft\n' }, 'it is marked status: draft'],
    [{ keys: 'tags: [draft, beer]' }, undefined],
    [{ keys: 'isDraft: true' }, 'it is marked is_draft: true'],
    [{ path: 'content/drafts/quince.md' }, 'it is in a folder of drafts'],
    [{ path: 'content/_quince.md' }, 'its name starts with _'],
    [{ path: 'content/_quince/index.md' }, 'its name starts with _'],
    [{ path: 'content/_index.md' }, 'it is a list page'],
    [{ path: 'content/_index.fr.md' }, 'it is a list page'],
    [{ path: '_posts/quince.md' }, undefined],
    [{ path: 'content/first-drafts/quince.md' }, undefined],
  ])('%j is held back because %s', (options, reason) => {
    expect(articleOn('other', options).hidden).toBe(reason);
  });

  const LOADER = { 'src/content.config.ts': "loader: glob({ pattern: '**/*.md' })" };

  test.each([
    ['src/content/blog/_wip/quince.md', {}, true],
    ['src/content/blog/_wip/quince.md', LOADER, false],
    ['src/pages/_wip/2024/quince.md', LOADER, true],
    ['src/content/blog/half_done/quince.md', {}, false],
  ])('whether Astro leaves out %s, beside %j: %s', (path, files, isHidden) => {
    expect(articleOn('other', { path, files }).hidden !== undefined).toBe(isHidden);
  });

  test('Hugo publishes what is in a folder named drafts', () => {
    expect(articleOn('hugo', { path: 'content/posts/drafts/_quince.md' }).hidden).toBeUndefined();
  });
});

test.each([
  'https://canonical.url/to/page',
  'https://example.org/my-article-was-already-posted-here',
  'https://yourdomain.com/post',
])('the sample canonical URL %s is passed over', (url) => {
  expect(articleOn('hugo', { keys: `canonicalURL: ${url}` }).url).toBe('https://tide.test/posts/quince/');
});

test.each(['!sesame', '&sesame', '#sesame', '{sesame}', '!', '" "', '!sesame # the usual one', '|\nlayout: post'])(
  'the password %j locks its article, although YAML reads it as empty',
  (password) =>
    expect(articleOn('jekyll', { text: `---\ntitle: Diary\npassword: ${password}\n---\n` }).isLocked).toBe(true),
);

test.each(['', '""', '# Leave this empty for none', '~'])('the password %j locks nothing', (password) => {
  expect(articleOn('jekyll', { text: `---\ntitle: Diary\npassword: ${password}\n---\n` }).isLocked).toBeUndefined();
});
