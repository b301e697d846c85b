import { expect, test } from 'vitest';
import { checkMessage } from '../../../src/content/articles/message.js';
import { articleOn, defaults } from './sites.js';
import { problemOf, read, withKeys } from './support.js';

test.each([
  ['YAML', withKeys('tumblr.state: draft')],
  ['YAML, in capitals', withKeys('Tumblr.State: draft')],
  ['YAML, beside a map', withKeys('tumblr: { format: full }\ntumblr.state: draft')],
  ['TOML', '+++\ntumblr.state = "draft"\n+++\n'],
  ['TOML, in quotes', '+++\n"tumblr.state" = "draft"\n+++\n'],
  ['JSON', '{ "tumblr.state": "draft" }\n'],
  ["Pelican's header", 'Title: Quince\nTumblr.state: draft\n\nText.'],
  ["Nikola's header", '<!--\n.. title: Quince\n.. tumblr.state: draft\n-->\n'],
])('a dotted key is read in %s', (_, text) => {
  expect(articleOn('other', { text }).state).toBe('draft');
});

test.each([
  ['jekyll', { config: defaults('tumblr.state: draft') }],
  ['jekyll', { config: defaults('tumblr: { state: draft, format: link }') }],
  ['hugo', { config: 'cascade: { params: { tumblr.state: draft } }' }],
  ['eleventy', { files: { 'posts/posts.json': '{ "tumblr.state": "draft" }' } }],
])("on %s, an article's own options add to those of %j", (generator, options) => {
  const article = articleOn(generator, { ...options, keys: 'tumblr: { format: full }' });
  expect(article).toMatchObject({ state: 'draft', format: 'full' });
});

test.each([
  ['', true],
  ['tumblr:', true],
  ['tumblr: true', false],
  ['tumblr.state: queue', false],
  ['tumblr: false\ntumblr.state: queue', true],
])('where the default is tumblr: false, %j opts out: %s', (keys, optedOut) => {
  expect(articleOn('jekyll', { keys, config: defaults('tumblr: false') }).optedOut).toBe(optedOut);
});

test.each([
  [
    'tumblr: { title: 1.10, description: "a\\nb", image: a.png }',
    { title: '1.10', description: 'a b', image: 'a.png' },
  ],
  ['tumblr.image: false', { image: false }],
  ['tumblr.image: none', { image: false }],
  ['tumblr: { title: false, description: true, message: true }', {}],
  ['tumblr.message: "**New**\\n\\n{title}"', { message: '**New**\n\n{title}' }],
  ['tumblr: { message: false, description: "" }', { message: '', description: '' }],
  ['tumblr: { message: , title: "" }', {}],
])('%j gives the choices %j', (keys, choices) => {
  expect(read(withKeys(keys)).tumblr).toEqual(choices);
});

test.each([
  ['tumblr.titel: A', 3, /unknown key "titel".*mean "title"/],
  ['tumblr:\n  state: draft\n  mesage: A', 5, /unknown key "mesage".*mean "message"/],
  ['tumblr.(: A', 3, /unknown key "\("/],
  ['tumblr.state: darft', 3, /cannot be "darft".*mean "draft"/],
  ['tumblr.message: New {titel}', 3, /unknown placeholder \{titel\}.*mean \{title\}/],
  ['tumblr.message: {title}', 3, /reads as a list or a map.*in quotes/],
  ['tumblr_state: draft', 3, /"tumblr_state" looks mistyped.*mean "tumblr.state"/],
  ['tumbler: false', 3, /"tumbler" looks mistyped.*mean "tumblr"/],
  ['tumbr.state: draft', 3, /"tumbr.state" looks mistyped/],
])('%j is refused with the nearest right spelling', (keys, line, message) => {
  const problem = problemOf(() => read(withKeys(`title: Quince\n${keys}`)));
  expect(problem).toMatchObject({ line, message: expect.stringMatching(message) });
});

test("false means none in Pelican's header too", () => {
  const text =
    'Title: Quince\nTags: jam\nTumblr.tags: false\nTumblr.description: False\nTumblr.message: false\n\nText.';
  expect(articleOn('other', { text })).toMatchObject({ tags: [], tumblr: { description: '', message: '' } });
});

test("an importer's keys are left alone", () => {
  expect(read(withKeys('tumblr_url: https://a.tumblr.com/post/1\ntumblr_state: draft')).state).toBeUndefined();
});

test('a key that only sounds like tumblr is left alone', () => {
  expect(read(withKeys('tumbler: stoneware')).optedOut).toBe(false);
});

test.each([
  ['New: {titel}', /`message` input.*\{titel\}.*mean \{title\}/],
  ['{URL}', /mean \{url\}/],
  ['{{ description }}', /mean \{description\}/],
])('the message %j is refused', (message, error) => {
  expect(() => checkMessage(message)).toThrow(error);
});

test.each(['{title}: {description} {url}', 'a set {1, 2} and {}', '\\{braces}'])(
  'the message %j is fine',
  (message) => {
    expect(() => checkMessage(message)).not.toThrow();
  },
);
