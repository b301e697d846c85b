import { describe, expect, test } from 'vitest';
import { openCatalog } from '../../../src/content/generators/index.js';
import { parseSettings } from '../../../src/settings.js';
import { findChanges } from '../../../src/stages/changes/index.js';
import { markdown } from '../../support/articles.js';
import { memorySnapshot } from '../../support/memory-snapshot.js';
import { Simulation } from '../../support/simulation.js';
import { htmlPage, redirect, Website } from '../../support/website.js';
import { AstroBlog, ORIGIN } from './support.js';

const PAGES = 'https://ada.github.io/shed/';
const DATED = markdown({ title: 'Slip', date: '2024-06-01' });
const hugo = (address = ORIGIN) => ({ '_config.yml': null, 'hugo.toml': `baseURL = "${address}"` });
const deploying = (command, step = 'actions/deploy-pages@v4') => ({
  '.github/workflows/deploy.yml': `on: push\njobs:\n  a:\n    steps:\n      - run: ${command}\n      - uses: ${step}\n`,
});
const FOR_PAGES = deploying('hugo --baseURL "${{ steps.pages.outputs.base_url }}/"');

function rootOf(files) {
  const present = Object.entries({ 'content/posts/slip.md': DATED, ...files }).filter(([, text]) => text !== null);
  const catalog = openCatalog(memorySnapshot(Object.fromEntries(present)), {
    files: [],
    pagesUrl: PAGES,
    waitForSiteSeconds: 1,
  });
  return catalog.rootToAsk('content/posts/slip.md').url;
}

test.each([
  ['a demo address that the workflow overrides', { ...hugo('https://demo.theme.test/'), ...FOR_PAGES }, PAGES],
  ["another owner's Pages address", { ...hugo('https://grace.github.io/'), ...FOR_PAGES }, PAGES],
  [
    'steps that only mention the generator',
    { ...hugo('https://grace.github.io/'), ...deploying('mkdir ~/.local/hugo; command -v hugo && hugo -b "$URL"') },
    PAGES,
  ],
  [
    'builds for Pages that disagree',
    { ...hugo('https://grace.github.io/'), ...deploying('hugo && hugo -b "$URL"') },
    PAGES,
  ],
  [
    'a script that runs a script',
    {
      ...hugo('https://grace.github.io/'),
      'package.json': '{ "scripts": { "build": "npm run _hugo --", "_hugo": "hugo --minify" } }',
      ...deploying('npm install; npm run-script build -- --baseURL "$URL"'),
    },
    PAGES,
  ],
  [
    "an empty sub-path on Jekyll's command line",
    {
      '_config.yml': `url: ${ORIGIN}\nbaseurl: /minima`,
      '_posts/2024-06-01-a.md': DATED,
      ...deploying('jekyll build -b ""', 'other/host@v1'),
    },
    `${ORIGIN}/`,
  ],
  ['a CNAME file beside that', { ...hugo(), ...FOR_PAGES, 'static/CNAME': 'shed.test' }, 'https://shed.test/'],
  [
    'an address on the command line',
    { ...hugo(), ...deploying('hugo -b https://shed.test', 'other/host@v1') },
    'https://shed.test/',
  ],
  [
    'a build of another branch',
    {
      ...hugo(),
      '.github/workflows/a.yml': Object.values(FOR_PAGES)[0].replace('on: push', 'on: { push: { branches: [dev] } }'),
      'static/CNAME': 'shed.test',
    },
    `${ORIGIN}/`,
  ],
  [
    'a second build for a mirror',
    { ...hugo(), ...deploying('hugo && hugo -b https://mirror.test', 'other/host@v1') },
    `${ORIGIN}/`,
  ],
  [
    "another program's flag",
    { ...hugo(), ...deploying('lychee -b https://other.test', 'other/host@v1') },
    `${ORIGIN}/`,
  ],
  ['a build for a link checker', { ...hugo(), ...deploying('hugo --baseURL http://localhost/') }, `${ORIGIN}/`],
  [
    'a demo address, and a secret one',
    { ...hugo('https://demo.test/'), ...deploying('hugo -b "$SITE"', 'other/host@v1') },
    undefined,
  ],
  [
    "a sub-path in a package's script",
    {
      'eleventy.config.js': '',
      '_data/metadata.json': '{ "url": "https://ada.github.io/" }',
      'package.json': '{ "scripts": { "pages": "eleventy --pathprefix=/shed/" } }',
      ...deploying('npm run pages'),
    },
    PAGES,
  ],
  [
    'an address without a scheme',
    { 'svelte.config.js': '', 'src/lib/config.js': "export const siteURL = 'shed.test'" },
    'https://shed.test/',
  ],
  [
    "a file's name in its place",
    { 'svelte.config.js': '', 'src/lib/config.js': "export const siteURL = 'index.html'" },
    PAGES,
  ],
])("with %s, the site's address is right", (_, files, root) => {
  expect(rootOf(files)).toBe(root);
});

test.each([
  ["is the author's own if GitHub Pages redirects to it", redirect(`${ORIGIN}/`), `${ORIGIN}/posts/slip/`],
  ["is a theme's if it does not", 'Home', `${PAGES}posts/slip/`],
])('a configured domain that the workflow overrides %s', async (_, atPages, url) => {
  const blog = new Simulation({ ...hugo(), ...FOR_PAGES });
  const page = htmlPage('Slip', '');
  blog.pagesUrl = PAGES;
  blog.website = Object.assign(new Website(''), {
    overrides: { [PAGES]: atPages, [`${ORIGIN}/`]: 'Home', [url]: page },
  });
  const { results } = await blog.push({ 'content/posts/slip.md': DATED }, { 'dry-run': true });
  expect(results).toMatchObject([{ url }]);
});

describe('on Quartz', () => {
  const note = (name, keys = {}) => ({
    [`content/${name}.md`]: markdown({ title: name, ...keys }, `All about ${name}.`),
  });
  const QUARTZ = { 'astro.config.mjs': null, 'quartz.config.ts': "baseUrl: 'field-notes.test'" };

  test('every note is an article, in any folder and with or without a date, but About is none', async () => {
    const notes = {
      ...note('kiln', { date: '2024-03-01' }),
      ...note('slip'),
      ...note('tools/ribs'),
      ...note('About'),
      ...note('uses'),
    };
    const blog = new AstroBlog({ ...QUARTZ, ...notes }, { route: (path) => path.slice(7, -3), inFeed: /kiln|About/ });
    await blog.byHand();
    expect(blog.links().sort()).toEqual(['kiln', 'slip', 'tools/ribs', 'uses'].map((path) => `${ORIGIN}/${path}`));
  });
});

test('an undated page of a manual beside the blog gets no post, unless it asks for one', async () => {
  const blog = new Simulation({
    '_config.yml': null,
    'blog/hugo.toml': `baseURL = "${ORIGIN}"`,
    'blog/content/posts/slip.md': DATED,
    'manual/hugo.toml': 'baseURL = "https://manual.test"',
  });
  const pages = {
    'manual/content/docs/a.md': markdown({ title: 'A' }),
    'manual/content/docs/b.md': markdown({ title: 'B', tumblr: true }),
  };
  expect((await blog.push(pages, { 'wait-for-site': 0 })).outcomes).toEqual(['skipped', 'created']);
});

test("a manual is not Hugo's main section, however large it is", async () => {
  const blog = new Simulation({ ...hugo(), 'content/docs/a.md': DATED, 'content/news/a.md': DATED });
  expect((await blog.push({ 'content/docs/b.md': DATED })).outcomes).toEqual([]);
});

test('an article in a folder called writing is no index of the blog', async () => {
  const blog = await AstroBlog.posted();
  expect(
    (await blog.pushAndDeploy({ 'src/content/blog/writing/index.md': DATED }, { 'wait-for-site': 5 })).results,
  ).toMatchObject([{ path: 'src/content/blog/writing/index.md' }]);
});

describe('a new file that is not taken for an article', () => {
  const noticesOf = ({ log }) => log.split('\n').filter((line) => line.startsWith('notice:'));
  const onHugo = () => new Simulation({ ...hugo(), 'content/blog/hello.md': DATED });

  test.each([
    ["in another of Hugo's sections", onHugo, 'content/comic/1.md', {}],
    ['outside the files input', onHugo, 'content/comic/1.md', { files: 'content/blog' }],
    ['in a language that is not markdown', onHugo, 'content/blog/slip.adoc', {}],
    ['named like a file about the repository', onHugo, 'content/notes/changelog.md', {}],
    ['among talks', () => new AstroBlog(), 'src/content/talks/slip.md', {}],
  ])('is named if it has a date: %s', async (_, open, path, inputs) => {
    const run = await open().push({ [path]: DATED }, inputs);
    expect(noticesOf(run)).toEqual([expect.stringMatching(`${path}.*\`files\` input`)]);
  });

  test.each([
    ['has no date', markdown({ title: 'Flags' }), {}],
    ['is a draft', markdown({ title: 'Slip', date: '2024-06-01', draft: true }), {}],
    ['is left out by name', DATED, { files: '!content/comic' }],
  ])('is not named if it %s', async (_, text, inputs) => {
    expect(noticesOf(await onHugo().push({ 'content/comic/1.md': text }, inputs))).toEqual([]);
  });

  test('is named if it cannot be read', async () => {
    const run = await onHugo().push({ 'content/comic/1.md': '---\ntitle: [Slip\n---\n' });
    expect(noticesOf(run)).toHaveLength(1);
  });

  test('is named once it is no longer a draft', async () => {
    const blog = onHugo();
    await blog.push({ 'content/comic/1.md': markdown({ title: 'Slip', date: '2024-06-01', draft: true }) });
    expect(noticesOf(await blog.push({ 'content/comic/1.md': DATED }))).toHaveLength(1);
    expect(noticesOf(await blog.push({ 'content/comic/1.md': `${DATED}More.` }))).toEqual([]);
  });

  test('and the log names the folders that were chosen', async () => {
    const { log } = await new Simulation(hugo()).push(
      { 'content/comic/one/1/index.md': DATED },
      { 'wait-for-site': 0 },
    );
    expect(log).toContain('The articles are the files in content/comic/.');
  });
});

test('what the first stages find is plain data', async () => {
  const [before, head] = [DATED, `${DATED}More.`].map((text) =>
    memorySnapshot({ 'hugo.toml': `baseURL = "${ORIGIN}"`, 'content/posts/slip.md': text }),
  );
  const earlierCommits = async () => [{ id: 'base', files: () => before, isSinceBase: true }];
  const settings = { ...parseSettings(() => '', {}), time: Date.now() };
  const { changes } = await findChanges({ head, base: { id: 'base', time: Date.now() }, earlierCommits }, settings);
  expect(changes).toMatchObject([{ kind: 'edited', earlier: [{ commit: 'base' }] }]);
  expect(JSON.parse(JSON.stringify(changes))).toEqual(changes);
});
