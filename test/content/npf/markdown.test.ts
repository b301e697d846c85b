import { expect, test } from 'vitest';
import { ARTICLE_URL, outline, post, ranges, texts } from './support.js';

test.each<[string, string, string[]]>([
  ['wrapped lines are joined', 'Flour and\nwater.\n\nSalt.', ['Flour and water.', 'Salt.']],
  ['hard breaks stay', 'Flour  \nwater\\\nsalt<br>\nyeast', ['Flour\nwater\nsalt\nyeast']],
  ['headings have two sizes', '# A\n## B\n#### C', ['heading1: A', 'heading2: B', 'heading2: C']],
  ['entities and escapes are decoded', 'Salt &amp; caraway&hellip; \\*', ['Salt & caraway… *']],
  [
    'lists nest',
    '1. Mix\n   - flour\n     - rye\n2. Bake',
    ['ordered-list-item: Mix', 'unordered-list-item>: flour', 'unordered-list-item>>: rye', 'ordered-list-item: Bake'],
  ],
  [
    'an item of two paragraphs has one number',
    '1. Mix\n\n   Gently.\n2. Bake',
    ['ordered-list-item: Mix\n\nGently.', 'ordered-list-item: Bake'],
  ],
  [
    'steps keep their numbers when code interrupts them',
    '1. Mix\n   ```\n   stir\n   ```\n   Then rest.\n2. Bake',
    ['ordered-list-item: Mix', 'chat: stir', 'indented>: Then rest.', '2. Bake'],
  ],
  ['a list that starts at 7 says so', '7. Cool\n8. Slice', ['7. Cool', '8. Slice']],
  ['tasks show their boxes', '- [x] Mix\n- [ ] Bake', ['unordered-list-item: ☑ Mix', 'unordered-list-item: ☐ Bake']],
  [
    'quotes nest, and hold lists',
    '> One\n>> Two\n>\n> - Three',
    ['indented: One', 'indented>: Two', 'unordered-list-item>: Three'],
  ],
  ['code keeps its indentation', '```py\n  if a < b:\n\n\tgo()\n```', ['chat:   if a < b:\n\n\tgo()']],
  ['inline code keeps its backticks', 'Run `a <b> *c*`.', ['Run `a <b> *c*`.']],
  ['a table is a line a row', '| A | B | C |\n|-|-|-|\n| 1 | | 3 |', ['A | B | C\n1 | | 3']],
  ['a row keeps cells beyond the heading', '| A |\n|-|\n| 1 | 2 |', ['A\n1 | 2']],
  ['bold may end at Chinese punctuation', '**黑麦：**面包', ['黑麦：面包']],
  ['a rule is three stars', 'Above\n\n---\n\nBelow', ['Above', '* * *', 'Below']],
  ['footnotes are numbered and come last', 'Old.[^age]\n\n[^age]: Very.\n\nEnd.', ['Old.[1]', 'End.', '[1] Very.']],
  ['a tilde for "about" strikes nothing', 'From ~5 to 7~ hours', ['From ~5 to 7~ hours']],
  ['blank paragraphs leave no block', '&nbsp;\n\n<p> </p>\n\n#\n\n```\n \n```\n\nText', ['Text']],
  [
    'HTML blocks are converted',
    '<h2>A</h2><div>b<p>c</p></div><ul><li>d</ul>',
    ['heading2: A', 'b', 'c', 'unordered-list-item: d'],
  ],
  ['an HTML table is a line a row', '<table><tr><td><p>a</p><td>b<tr><td>c<td>d</table>', ['a | b\nc | d']],
  ['what a browser hides is dropped', 'A<!-- b --><style>c</style><i hidden>d</i>\n\n<script>\ne\n\nf</script>', ['A']],
  ['powers stay powers', '10<sup>-6</sup> on the 1<sup>st</sup>', ['10⁻⁶ on the 1st']],
  ['a frame closed by a slash does not swallow the text', '<iframe src="" />\n\nText', ['Text']],
])('%s', (_, markdown, expected) => {
  expect(outline(post(markdown))).toEqual(expected);
});

test('formatting lands on its words after emoji', () => {
  expect(ranges(post('🍞👨‍🍳 **dark** _sour_ ~~sweet~~ <small>aside</small>'))).toEqual([
    ['dark', 'bold'],
    ['sour', 'italic'],
    ['sweet', 'strikethrough'],
    ['aside', 'small'],
  ]);
});

test('touching ranges of one kind become one', () => {
  expect(ranges(post('<b>a</b><strong>b <b>c</b> *d*</strong>'))).toEqual([
    ['ab c d', 'bold'],
    ['d', 'italic'],
  ]);
});

test('links of every spelling become absolute', () => {
  const markdown =
    '[a](../spelt/) [b](/shop) [c](#crust) [d][] <me@example.org> www.example.net\n\n[d]: //example.org/é';
  expect(ranges(post(markdown)).map(([, url]) => url)).toEqual([
    'https://example.com/blog/2024/spelt/',
    'https://example.com/shop',
    `${ARTICLE_URL}#crust`,
    'https://example.org/%C3%A9',
    'mailto:me@example.org',
    'http://www.example.net/',
  ]);
});

test('a link from the root stays on the site when the canonical URL is elsewhere', () => {
  expect(ranges(post('[a](/shop)', { url: 'https://magazine.example/rye' }))).toEqual([
    ['a', 'https://example.com/shop'],
  ]);
});

test("a link to another article's file leads to its page", () => {
  const linkTarget = (file: string) => (file === 'spelt.md' ? 'https://example.com/spelt/' : undefined);
  expect(ranges(post('[a](spelt.md#top)', { linkTarget }))).toEqual([['a', 'https://example.com/spelt/#top']]);
});

test('a link that is not for the web or mail keeps only its words', () => {
  const result = post('[a](javascript:go()) [b](ftp://example.org) [c](http://)');
  expect([texts(result), ranges(result), result.notices.length]).toEqual([['a b c'], [], 3]);
});

test('a link to a markdown file that is no page keeps only its words', () => {
  const result = post('[a](notes.md) [b](https://example.org/README.md)');
  expect([ranges(result), result.notices.length]).toEqual([[['b', 'https://example.org/README.md']], 1]);
});
