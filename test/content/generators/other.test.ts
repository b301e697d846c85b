import { describe, expect, test } from 'vitest';
import { fate, open, page, ROOT } from './support.js';

const ASKS = { waitForSiteSeconds: 600 };
const POST = 'content/blog/pools.md';
const pagesUrl = 'https://ada.github.io/shore/';
const rootOf = (files, settings = {}) => open({ ...files, [POST]: page() }, { ...ASKS, ...settings }).rootToAsk(POST);

describe('the address to ask', () => {
  test.each([
    [
      'Astro',
      'astro.config.mjs',
      `// site: 'https://old.test',\nexport default { site: '${ROOT}', base: '/log' };`,
      '/log/',
    ],
    ['Astro', 'astro.config.ts', `site: dev\n  ? 'http://localhost:4321'\n  : '${ROOT}',`, '/'],
    ['Docusaurus', 'docusaurus.config.ts', `const config: Config = {\n url: '${ROOT}',\n baseUrl: '/log/',`, '/log/'],
    ['Gatsby', 'gatsby-config.js', `pathPrefix: '/log', siteMetadata: { siteUrl: \`${ROOT}/log\` }`, '/log/'],
    ['Nuxt', 'nuxt.config.ts', `site: { name: 'Tide', url: process.env.URL || '${ROOT}' }`, '/'],
    ['SvelteKit', 'svelte.config.js', `prerender: { origin: '${ROOT}' }, paths: { base: dev ? '' : '/log' }`, '/log/'],
    ['VitePress', '.vitepress/config.mts', `sitemap: { hostname: '${ROOT}' }`, '/'],
    ['Lume', '_config.ts', `lume({ location: new URL("${ROOT}/log/") })`, '/log/'],
    ['Zola', 'config.toml', `base_url = "${ROOT}"\n[extra]\npermalinks = true`, '/'],
    ['MkDocs', 'mkdocs.yml', `repo_url: https://other.test\nsite_url: ${ROOT} # ours\nx: !!python/name:a.b`, '/'],
    ['Quarto', '_quarto.yml', `website:\n  site-url: "${ROOT}"`, '/'],
    ['Pelican', 'publishconf.py', `SITEURL = '${ROOT}'`, '/'],
    ['Nikola', 'conf.py', `BLOG_TITLE = "Tide"\nSITE_URL = "${ROOT}/"\n# BASE_URL = "https://other.test/"`, '/'],
  ])("%s's is read from %s", (generator, name, text, subPath) => {
    expect(open({ [name]: text, [POST]: page() }, ASKS).sites).toEqual([
      `${generator} in the repository's root: ${ROOT}${subPath}, from ${name}`,
    ]);
  });

  test.each([
    ['src/app/layout.tsx', `authors: [{ url: 'https://other.test' }],\nmetadataBase: new URL("${ROOT}"),`],
    ['data/config.json', JSON.stringify({ author: { url: 'https://other.test' }, url: ROOT }, null, 2)],
    ['data/siteMetadata.js', `siteRepo: 'https://github.com/ada/shore',\nsiteUrl:\n  '${ROOT}',`],
    [
      'src/consts.ts',
      `export const LINKS = [{ url: 'https://other.test' }];\nexport const SITE: Site = { url: '${ROOT}' };`,
    ],
  ])('it may be in %s', (name, text) => {
    const files = { 'package.json': '{ "dependencies": { "next": "^15.0.0" } }', [name]: text };
    expect(rootOf(files)).toEqual({ url: `${ROOT}/`, from: name });
  });

  test.each(['https://example.com', 'https://astro-paper.pages.dev/', 'http://localhost:4321', 'https://${host}'])(
    '%s is not taken for it',
    (url) => expect(rootOf({ 'astro.config.mjs': `site: '${url}'` }, { pagesUrl }).url).toBe(pagesUrl),
  );

  test('a CNAME file goes before the configuration, and the site-url input before both', () => {
    const files = { 'astro.config.mjs': `site: '${ROOT}'`, 'public/CNAME': 'named.test' };
    expect(rootOf(files).url).toBe('https://named.test/');
    expect(rootOf(files, { siteUrl: 'https://in.test' }).url).toBe('https://in.test/');
  });

  test("a starter's sub-path is passed over where the repository is its owner's own site", () => {
    const files = { 'gatsby-config.js': `pathPrefix: '/starter', siteUrl: 'https://ada.github.io'` };
    expect(rootOf(files, { pagesUrl: 'https://ada.github.io/' }).url).toBe('https://ada.github.io/');
    expect(rootOf(files, { pagesUrl }).url).toBe('https://ada.github.io/starter/');
  });

  test('a url-template keeps the root that it had without the configuration', () => {
    const files = { 'astro.config.mjs': `site: '${ROOT}', base: '/log'`, [POST]: page() };
    const catalog = open(files, { ...ASKS, pagesUrl, files: ['content'], urlTemplate: '/{name}' });
    expect(fate(catalog, POST)).toBe(`${pagesUrl}pools`);
  });
});

describe('which files may be articles', () => {
  const ASTRO = { 'astro.config.mjs': `site: '${ROOT}'` };
  const NONE = [
    'README.md',
    'TODO.md',
    '.github/a.md',
    'node_modules/a/b.md',
    'content/blog/index.md',
    'content/blog/_index.md',
  ];
  const pages = (paths) => Object.fromEntries(paths.map((path) => [path, page()]));

  test("any markdown but the repository's own and a folder's index", () => {
    const catalog = open({ ...ASTRO, ...pages([...NONE, POST, 'notes/a/index.mdx']) }, ASKS);
    expect(catalog.paths).toEqual([POST, 'notes/a/index.mdx']);
    expect(catalog.areGuesses).toBe(true);
    expect(catalog.read(POST)).toMatchObject({ url: undefined, siteRoot: `${ROOT}/` });
  });

  test("an article whose folder is named like a blog or a theme, but not a theme's own sample", () => {
    const articles = ['posts/my-new-blog/index.md', 'posts/themes/index.md'];
    const theme = { 'theme/docs/pelicanconf.py': '', ...pages(['theme/docs/content/a.md', 'themes/a/posts/b.md']) };
    expect(open({ ...ASTRO, ...theme, ...pages(articles) }, ASKS).paths).toEqual(articles);
  });

  test('none if the site may not be asked', () => {
    expect(open({ ...ASTRO, ...pages([POST]) }, { waitForSiteSeconds: 0 }).paths).toEqual([]);
  });

  test('none beside the blog of a generator whose rules are known', () => {
    const jekyll = { '_config.yml': `url: ${ROOT}`, '_posts/2021-01-03-a.md': page() };
    const catalog = open({ ...jekyll, 'app/astro.config.mjs': '', ...pages([POST, `app/${POST}`]) }, ASKS);
    expect(catalog.paths).toEqual(['_posts/2021-01-03-a.md']);
    expect(open({ '_config.yml': `url: ${ROOT}`, ...pages([POST]) }, ASKS).paths).toEqual([]);
  });

  test('but not the copies in a built site that is committed', () => {
    const built = { 'docs/index.html': '', 'docs/sitemap.xml': '', ...pages(['docs/blog/pools/index.md']) };
    expect(open({ ...ASTRO, ...built, ...pages([POST]) }, ASKS).paths).toEqual([POST]);
  });

  test("Nikola's .meta file beside an article holds its title, and can make it a draft", () => {
    const meta = '.. title: Rock pools\n.. status: draft\n';
    const catalog = open({ 'conf.py': 'BLOG_TITLE = "Shore"', 'posts/a.md': 'Text.', 'posts/a.meta': meta }, ASKS);
    expect(catalog.read('posts/a.md')).toMatchObject({ title: 'Rock pools', hidden: 'it is marked status: draft' });
    expect(catalog.shapes('posts/a.meta')).toBe(true);
  });

  test('what the files input names is no guess', () => {
    const catalog = open({ ...ASTRO, ...pages([POST, 'notes/a.md']) }, { ...ASKS, files: ['notes'] });
    expect([catalog.paths, catalog.areGuesses]).toEqual([['notes/a.md'], false]);
  });

  test.each([
    ['src/content/blog/baking/rye/index.md', 'src/content/blog/'],
    ['app/(blog)/rye/page.mdx', 'app/(blog)/'],
    ['notes/2024/03/rye.md', 'notes/'],
    ['notes/rye/rye.md', 'notes/'],
    ['content/talks/rye.md', 'content/talks/'],
  ])('%s is one of the files of %s', (path, folder) => {
    expect(open(ASTRO, ASKS).collectionOf(path)).toBe(folder);
  });

  test("Pelican's categories are one blog, and its pages are not part of it", () => {
    const { collectionOf } = open({ 'pelicanconf.py': '' }, ASKS);
    expect(['content/baking/rye.md', 'content/pages/me.md'].map(collectionOf)).toEqual(['content/', 'content/pages/']);
  });
});
