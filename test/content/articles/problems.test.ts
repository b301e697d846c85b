import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileProblem } from '../../../src/base/errors.js';
import { open } from '../generators/support.js';
import { PATH, problemOf, read, withKeys } from './support.js';

const second = (line) => withKeys(`layout: post\n${line}`);
const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['a date with either part first', second('date: 03/04/2021'), 3, /"03\/04\/2021" could have its day.*year first/],
  ['a day that the calendar lacks', second('date: 2023-02-30'), 3, /is not a date.*year first/],
  ['an hour that the clock lacks', second('date: 2023-02-03 25:00'), 3, /is not a date.*year first/],
  ['a list for a date', second('date: [2023]'), 3, /is not a date.*year first/],
  ['a colon in an unquoted title', second('title: Quince: a life'), 3, /has a colon in it.*in quotes/],
  ['a title in brackets', second('title: [Recipe]'), 3, /reads as a list.*in quotes/],
  ['a title that starts with a star', second('title: *Quince*'), 3, /YAML cannot be read.*in quotes/],
  ['a quote that is never closed', second('title: "Quince'), 3, /YAML cannot be read.*quotes/],
  ['no space after a colon', second('title:Quince'), 3, /no colon and space.*`key: value`/],
  ['a tab for indentation', second('image:\n\tpath: a.png'), 4, /YAML cannot be read.*Indent with spaces/],
  ['a list in place of keys', withKeys('- Quince'), 2, /has no keys.*`key: value`/],
  ['front matter never closed', '\n---\ntitle: Quince\n\nPeel them.\n', 2, /never closed.*line of ---/],
  ['TOML never closed', '+++\ntitle = "Quince"\n---\n', 1, /never closed.*line of \+\+\+/],
  ['JSON never closed', '{\n"title": "Quince"\n\nPeel them.\n', 1, /never closed.*Add a \}/],
  ['text between the keys and a rule', second('\nPeel them.\n'), 4, /no colon and space.*close the front matter/],
  ['unquoted TOML text', '+++\ndraft = false\ntitle = Quince\n+++\n', 3, /TOML cannot be read.*`key = "value"`/],
  ['a comma missing from JSON', '{\n"title": "Quince"\n"draft": true\n}\n', 3, /JSON cannot be read.*Check the/],
  ['two hyphens for a fence', '--\ndraft: true\n--\n', 1, /does not open with three hyphens.*line of ---/],
  ['a dash for a fence', '—\ndraft: true\n—\n', 1, /does not open with three hyphens.*line of ---/],
  ['a comment above the fence', `<!-- a -->\n${second('draft: true')}`, 2, /comment above it.*Move the comment/],
  ['a doubled fence', `---\n${second('draft: true')}`, 2, /opens twice.*Remove this line/],
  ['a mistyped switch', second('draft: ture'), 3, /draft is neither true nor false.*Write true or false/],
  ['a word for tumblr', second('tumblr: queue'), 3, /neither true, false nor a set of keys.*`tumblr: false`/],
  [
    'a mistyped key under tumblr',
    second('tumblr: { stat: draft }'),
    3,
    /unknown key "stat".*mean "state".*format, state, tags/,
  ],
  ['an unknown format', second('tumblr:\n  format: movie'), 4, /cannot be "movie".*link, excerpt, full/],
  ['a canonical_url without a scheme', second('canonical_url: www.a.example'), 3, /not a web address.*https:/],
  ['a Cyrillic code page', bytes(second('title: \xc0\xe9\xe2\xe0')), 3, /neither UTF-8 nor Windows-1252.*as UTF-8/],
  ['damaged UTF-8', bytes(second('title: Gel\xc3\xa9e \xff')), 3, /neither UTF-8 nor Windows-1252.*as UTF-8/],
])('%s is refused with the file, the line, the cause and the remedy', (_, content, line, message) => {
  const problem = problemOf(() => read(content));
  expect(problem).toMatchObject({ path: PATH, line, message: expect.stringMatching(message) });
  expect(problem.message).toContain(`${PATH}, line ${line}: `);
});

test('a broken configuration is named in place of the article', () => {
  const catalog = open({ '_config.yml': 'lang: en\ntitle: Fruit: a blog\n', [PATH]: second('') });
  expect(problemOf(() => catalog.read(PATH))).toMatchObject({ path: '_config.yml', line: 2 });
});

test('a broken file is refused every time it is read', () => {
  const content = second('title: Quince: a life');
  expect(problemOf(() => read(content))).toEqual(problemOf(() => read(content)));
});

test.each(['---js', '--- javascript', '---coffee', '---constructor'])('code below %s is never run', (fence) => {
  const content = `${fence}\n{ title: (globalThis.frontMatterRan = "Quince") }\n---\n`;
  expect(problemOf(() => read(content)).message).toMatch(/line 1: .*never run.*YAML, TOML or JSON/);
  expect(globalThis).not.toHaveProperty('frontMatterRan');
});

test('a key named __proto__ hands nothing down', () => {
  expect(read(withKeys('__proto__: { draft: true }')).hidden).toBeUndefined();
  expect({}).not.toHaveProperty('draft');
});

describe('limits', () => {
  const levels = (count, line) => Array.from({ length: count }, (_, level) => line(level)).join('\n');
  const nested = (count) => withKeys(levels(count, (level) => `${' '.repeat(level)}a:`));
  const multiplied = levels(9, (level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`);

  test.each([
    ['a file over 4 MiB', withKeys('', 'a'.repeat(4 * 2 ** 20)), /limit of 4 MiB/],
    ['front matter over 256 KiB', withKeys(`note: ${'a'.repeat(2 ** 18)}`), /limit of 256 KiB/],
    ['aliases that multiply', withKeys(`a0: &a0 [a]\n${multiplied}`), /1000 YAML aliases/],
    ['an alias inside itself', withKeys('a: &a [*a]'), /limit of 50 levels/],
    ['deep indentation', nested(51), /limit of 50 levels/],
    ['deep brackets', withKeys(`a: ${'['.repeat(50_000)}`), /limit of 50 levels/],
    ['deep TOML tables', `+++\n[${Array(60).fill('a').join('.')}]\n+++\n`, /limit of 50 levels/],
    ['binary data that starts like UTF-16', bytes('\0\x01\x02\x03'), /not text.*as UTF-8/],
    ['a picture', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), /not text.*as UTF-8/],
  ])('%s is refused, and the next article is still read', (_, content, message) => {
    const other = '_posts/2023-10-16-medlar.md';
    const catalog = open({ CNAME: 'orchard.example', [PATH]: content, [other]: withKeys('title: Medlar') });
    expect(problemOf(() => catalog.read(PATH))).toMatchObject({ path: PATH, message: expect.stringMatching(message) });
    expect(catalog.read(other).title).toBe('Medlar');
  });

  test.each([
    ['a text of 3 MiB', withKeys('', 'Peel them.\n'.repeat(300_000))],
    ['50 levels', nested(50)],
    ['an alias used 500 times', withKeys(`a: &a pip\nb: [${Array(500).fill('*a')}]`)],
  ])('an article with %s is read', (_, content) => {
    expect(read(content).title).toBe('Quince');
  });
});

describe('nothing crashes', () => {
  const SITES = {
    [PATH]: { '_config.yml': 'permalink: /:categories/:year/:slug/' },
    'content/posts/a.md': { 'hugo.toml': '[permalinks]\nposts = "/:year/:slug/"' },
    'source/_posts/a.md': { '_config.yml': 'new_post_name: :title.md\npermalink: :category/:year/:post_title/' },
    'posts/a.md': {
      '.eleventy.js': '',
      'posts/posts.json': `{ "tags": "posts", "permalink": "{{ page.date | date: '%Y' }}/{{ title | slugify }}/" }`,
    },
  };
  const KEYS = 'title date tags categories slug permalink url aliases canonical_url image tumblr layout'.split(' ');
  const VALID = [
    withKeys('title: &t "Gelée"\ndate: 2023-10-15 14:30:00 +02:00\ntags: [*t, b]\ntumblr:\n  state: queue'),
    '+++\ntitle = "Gelée"\ndate = 2023-10-15T14:30:00Z\naliases = ["/a/"]\n[tumblr]\ntags = ["a"]\n+++\nPeel.\n',
    '{\n"title": "Gelée",\n"date": "2023-10-15",\n"canonical_url": "https://a.example/b"\n}\nPeel.\n',
  ];
  const piece = fc.oneof(
    fc.constantFrom(...'\n\t :-#&*!|>?%@\\"\'[]{},./09', '---\n', '<<: ', '!!binary ', '!!set ', '\\ud800', '{{', ''),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 4 });
  const splice = (text, [at, cut, added]) => {
    const start = at % text.length;
    return Buffer.concat([text.subarray(0, start), Buffer.from(added), text.subarray(start + cut)]);
  };
  const mutation = fc
    .tuple(fc.constantFrom(...VALID), edits)
    .map(([text, all]) => all.reduce(splice, Buffer.from(text)));
  const anyValues = fc
    .dictionary(fc.constantFrom(...KEYS), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 })
    .map((data) => withKeys(JSON.stringify({ title: 'Quince', date: '2023-10-15', ...data })));

  test.each([
    ['any bytes', fc.uint8Array({ maxLength: 60 })],
    ['any mutation of a valid article', mutation],
    ['any value under a key', anyValues],
  ])('%s: an article, or a problem that names the file', (_, contents) => {
    const property = fc.property(fc.constantFrom(...Object.keys(SITES)), contents, (path, content) => {
      const catalog = open({ ...SITES[path], [path]: content }, { siteUrl: 'https://orchard.example' });
      try {
        const { title, url, date = 0, hidden, optedOut } = catalog.read(path);
        return title !== '' && Number.isFinite(date) && Boolean(hidden || optedOut || URL.canParse(url));
      } catch (error) {
        if (error instanceof FileProblem) return error.path === path;
        throw error;
      }
    });
    fc.assert(property, { seed: 1014, numRuns: 400 });
  });
});
