import { expect, test } from 'vitest';
import type { Dialect } from '../../../src/content/articles/article.js';
import { post, ranges, textBlocks, texts } from './support.js';

const times = (count: number, make: (n: number) => string): string[] =>
  Array.from({ length: count }, (_, n) => make(n));

test('a long paragraph is split between words, and its formatting goes on', () => {
  const words = times(3000, (n) => `w${n}🍞,`).join(' ');
  const result = post(`**${words}**`);
  expect(texts(result).join(' ')).toBe(words);
  expect(ranges(result)).toEqual(texts(result).map((text) => [text, 'bold']));
});

test('text without spaces is split between characters as a reader counts them', () => {
  const cooks = '👨‍🍳'.repeat(2000);
  expect(texts(post(cooks))).toEqual(['👨‍🍳'.repeat(1365), '👨‍🍳'.repeat(635)]);
});

test('long code is split between lines, and keeps its indentation', () => {
  const code = times(3000, (n) => `    go(${n});`).join('\n');
  const blocks = textBlocks(post(`\`\`\`\n${code}\n\`\`\``));
  expect(blocks.map(({ text }) => text).join('\n')).toBe(code);
  expect(new Set(blocks.map(({ subtype }) => subtype))).toEqual(new Set(['chat']));
});

test('a long table keeps every row', () => {
  const rows = times(2000, (n) => `${n} | rye`).join('\n');
  expect(texts(post(`A | B\n--|--\n${rows}`)).join('\n')).toBe(`A | B\n${rows}`);
});

test('a long item has one bullet', () => {
  const blocks = textBlocks(post(`- ${'word '.repeat(1000)}`));
  expect(blocks.map(({ subtype }) => subtype)).toEqual(['unordered-list-item', 'indented']);
});

test('a long numbered list counts on', () => {
  const blocks = textBlocks(post(times(900, () => '1. *a*, b').join('\n')));
  expect(blocks.filter(({ subtype, text }) => subtype === 'ordered-list-item' && text === 'a, b')).toHaveLength(900);
});

test.each<[string, (n: number) => string, number, number]>([
  ['1,000 blocks', (n) => `P${n}`, 1200, 949],
  ['100 links', (n) => `[a](/${n}) [b](/b)`, 60, 42],
  ['30 images', (n) => `![](/${n}.png)`, 31, 28],
  ['10 videos', (n) => `{% vimeo ${n} %}`, 11, 9],
  ['1 MB', () => '麦'.repeat(4000), 40, 35],
])('a post ends with the last block that leaves some room within %s, and says so', (limit, make, count, kept) => {
  const { body, notices } = post(times(count, make).join('\n\n'));
  expect([body.length - 1, notices]).toEqual([kept, [expect.stringContaining(limit)]]);
});

test('a post that just fits has no notice', () => {
  expect(post(times(85, (n) => `[a](/${n})`).join('\n\n')).notices).toEqual([]);
});

test('one paragraph of too many links is shown up to the limit', () => {
  const result = post(times(150, (n) => `[L${n}](/${n})`).join(' '));
  expect(texts(result)).toEqual([times(85, (n) => `L${n}`).join(' ')]);
  expect(result.notices).toEqual([expect.stringContaining('100 links')]);
});

test('an overlong title, alt text or address does not cost the post', () => {
  const long = 'long '.repeat(2000);
  const result = post(`![${long}](/a.png) [a][b]\n\n[b]: /${'b'.repeat(3000)}`, { title: long });
  expect(result.body).toMatchObject([{ text: result.link.title }, { type: 'image' }, { text: 'a' }]);
  expect(ranges(result)).toEqual([]);
});

test.each([
  ['quotes', `${'>'.repeat(5000)} deep`],
  ['lists', `${'1. '.repeat(5000)}deep`],
  ['emphasis', `${'*'.repeat(900)}deep${'*'.repeat(900)}`],
  ['elements', `${'<div>'.repeat(400)}deep`],
])('%s nested without end keep their words', (_, markdown) => {
  expect(texts(post(markdown)).join('')).toContain('deep');
});

test.each<[string, string, Dialect, string]>([
  ['elements nested without end', `${'<div>'.repeat(5000)}deep`, 'liquid', 'nested too deeply'],
  ['misnested elements', `${'<dd><li>'.repeat(5000)}deep`, 'liquid', 'nested too deeply'],
  ['invalid MDX', 'Deep <Open> and {a b}', 'mdx', 'not valid MDX'],
  ['a very long export', `export const a = [\n${'  { b: 1 },\n\n'.repeat(5000)}]\n\nDeep.`, 'mdx', 'too large'],
])('an article with %s gets a card without its text, and a notice', (_, markdown, dialect, why) => {
  const { body, link, notices } = post(markdown, { dialect });
  expect({ blocks: body.length, description: link.description, notices }).toEqual({
    blocks: 1,
    notices: [expect.stringContaining(why)],
  });
});
