import { describe, expect, test } from 'vitest';
import { titleShown } from '../../../src/content/npf/document.js';
import { open } from '../generators/support.js';
import { PATH, read, withKeys } from './support.js';

const BODY = 'It’s a crème — for €3.\n\n---\n\nPeel them.\n';
const KEYS = 'title: Pâte de coing\ndate: 2023-10-15\ntags: [fruit, slow food]';
const CLEAN = withKeys(KEYS, BODY);
const TOML = 'title = "Pâte de coing"\ndate = 2023-10-15\ntags = ["fruit", "slow food"]';
const JSON_KEYS = '"title": "Pâte de coing",\n"date": "2023-10-15",\n"tags": ["fruit", "slow food"]';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replace('’', '\x92').replace('—', '\x97').replace('€', '\x80'), 'latin1');

const SAVINGS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': windows1252,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'a blank line above': (text) => `\n \n${text}`,
};

test('a clean file gives its title, date, tags, text and address', () => {
  expect(read(CLEAN)).toMatchObject({
    path: PATH,
    title: 'Pâte de coing',
    date: Date.parse('2023-10-15'),
    tags: ['fruit', 'slow food'],
    body: BODY,
    url: 'https://orchard.example/2023/10/15/quince.html',
    hidden: undefined,
    optedOut: false,
  });
});

test.each(
  Object.entries({
    ...Object.fromEntries(Object.entries(SAVINGS).map(([name, save]) => [name, save(CLEAN)])),
    'spaces after the fences': `--- \n${KEYS}\n---\t \n${BODY}`,
    'a closing ...': `---\n${KEYS}\n...\n${BODY}`,
    'longer fences': `-----\n${KEYS}\n-----\n${BODY}`,
    'no opening fence': `${KEYS}\n---\n${BODY}`,
    'capitalised keys': CLEAN.replace('title', 'Title').replace('tags', 'TAGS'),
    'a repeated key': withKeys(`title: Old\n${KEYS}`, BODY),
    'comments among the keys': withKeys(`# To do\n${KEYS} # more?\n`, BODY),
    'a quoted title that goes on at the margin': CLEAN.replace('Pâte de coing', '"Pâte\nde coing"'),
    'a folded title': CLEAN.replace('Pâte de coing', '>\n  Pâte\n  de coing'),
    'decomposed accents in the title': withKeys(KEYS.normalize('NFD'), BODY),
    'keys merged from an anchor': withKeys(`base: &base\n  ${KEYS.replaceAll('\n', '\n  ')}\n<<: *base`, BODY),
    TOML: `+++\n${TOML}\n+++\n${BODY}`,
    'TOML named on the fence': `---toml\n${TOML}\n---\n${BODY}`,
    'a rule inside a TOML value': `+++\nnote = '''\n---\n+++ more\n'''\n${TOML}\n+++\n${BODY}`,
    'a TOML table named excerpt_separator': `+++\n${TOML}\n[excerpt_separator]\n+++\n${BODY}`,
    'JSON without fences': `{\n${JSON_KEYS}\n}\n${BODY}`,
    'JSON named on the fence': `---json\n{${JSON_KEYS}}\n---\n${BODY}`,
    'JSON between semicolons': `;;;\n${JSON_KEYS}\n;;;\n${BODY}`,
  }),
)('a file with %s is the same article as a clean one', (_, content) => {
  expect(read(content)).toEqual(read(CLEAN));
});

test.each(Object.entries(SAVINGS))('a configuration file and a CNAME with %s give the same address', (_, save) => {
  const files = { '_config.yml': save('permalink: /été/:title/\n'), CNAME: save('orchard.example\n'), [PATH]: CLEAN };
  expect(open(files).read(PATH).url).toBe('https://orchard.example/%C3%A9t%C3%A9/quince/');
});

test('a capitalised Date dates the post, while the address follows the generator, which ignores it', () => {
  expect(read(withKeys('Date: 2023-11-01'))).toMatchObject({
    date: Date.parse('2023-11-01'),
    url: 'https://orchard.example/2023/10/14/quince.html',
  });
});

test.each([
  ['quince jelly', 'quince-jelly'],
  ['gelée', 'gel%C3%A9e'],
  ['айва', '%D0%B0%D0%B9%D0%B2%D0%B0'],
  ['榅桲', '%E6%A6%85%E6%A1%B2'],
])('a file named "%s" has an address that a browser can follow', (name, slug) => {
  expect(read(CLEAN, `_posts/2023-10-14-${name}.md`).url).toBe(`https://orchard.example/2023/10/15/${slug}.html`);
});

describe('titles', () => {
  test.each(['1984', '1.10', '007', '1e3', 'No', 'true', '2023-10-15', '12:30'])('%s stays as written', (title) => {
    expect(read(withKeys(`title: ${title}`)).title).toBe(title);
  });

  test.each([
    ['# A *fine* [fruit](/a) #\n', 'A fine fruit'],
    ['A fruit\n=======\n', 'A fruit'],
    ['Note: not a key\n---\n', 'quince jelly'],
  ])('%j, without front matter, is called "%s"', (text, title) => {
    const path = 'notes/quince-jelly.md';
    const catalog = open({ [path]: text }, { files: [path], urlTemplate: 'https://orchard.example/{name}/' });
    expect({ title: titleShown(catalog.read(path)), body: catalog.read(path).body }).toEqual({ title, body: text });
  });
});

test.each([
  ['tags:\n  - fruit\n  - slow food', ['fruit', 'slow food']],
  ['tags: fruit, slow food', ['fruit', 'slow food']],
  ['tags: fruit jam', ['fruit', 'jam']],
  ['tags: "#fruit #jam"', ['fruit', 'jam']],
  ['tags: 水果，果酱', ['水果', '果酱']],
  ['tags: [slow\u00a0food]', ['slow food']],
  ['tag: slow food', ['slow food']],
  ['tags: [2023, 1.10, no]', ['2023', '1.10', 'no']],
  ['tags: [Jam, jam, "", null]', ['Jam']],
  ['tags:', []],
  ['taxonomies: { tags: [jam] }', ['jam']],
  ['tags: [fruit]\ntumblr: { tags: [slow food] }', ['slow food']],
  ['tags: [fruit]\ntumblr: { tags: [] }', []],
])('%j gives the tags %j', (keys, tags) => {
  expect(read(withKeys(keys)).tags).toEqual(tags);
});

test.each([
  ['summary: "Sweet\\n and firm"', { description: 'Sweet and firm' }],
  ['description: ""\nexcerpt: Sweet', { description: 'Sweet' }],
  ['excerpt: false', { description: undefined }],
  ['image: /a.png', { image: '/a.png' }],
  ['image: { path: /a.png, alt: A quince }', { image: '/a.png' }],
  ['image: false', { image: undefined }],
  ['draft: true', { hidden: 'it is a draft' }],
  ['Draft: "yes"', { hidden: 'it is a draft' }],
  ['published: no', { hidden: 'it is marked published: false' }],
  ['draft: false\npublished: 2023-10-15', { hidden: undefined }],
  ['draft: true\ndate: someday\ntitle: [to do]', { hidden: 'it is a draft' }],
  ['tumblr: false\ndate: someday', { optedOut: true }],
  ['tumblr: { Format: Full, state: queue }', { format: 'full', state: 'queue' }],
])('%j is read as %j', (keys, expected) => {
  expect(read(withKeys(keys))).toMatchObject(expected);
});
