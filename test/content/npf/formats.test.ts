import { expect, test } from 'vitest';
import { ARTICLE_URL, outline, post, ranges, texts } from './support.js';

const LONG = 'Knead the dough. '.repeat(300);

test('a link post is the link block alone', () => {
  expect(post('One.\n\nTwo.', {}, 'link')).toMatchObject({
    body: [],
    link: { type: 'link', url: ARTICLE_URL, title: 'Rye bread', description: 'One.' },
    notices: [],
    hasLockedText: false,
  });
});

test.each<[string, string, string | undefined]>([
  ['is plain text', '**Dark** [rye](/a) &amp; `salt`[^a]{% include b %}\n\n[^a]: Note', 'Dark rye & salt'],
  ['passes over what is not a paragraph', '# A\n\n![b](b.png)\n\n> c\n\n```\nd\n```\n\nText', 'Text'],
  ['falls back on a list', '# A\n\n- One\n- Two', 'One'],
  ['stops at the more marker', 'One <!--more--> two', 'One'],
  ['is missing where there are no words', '![a](a.png)', undefined],
  ['is shortened at a sentence', LONG, LONG.slice(0, 186)],
  ['is shortened at a word', LONG.replaceAll('.', ''), `${LONG.replaceAll('.', '').slice(0, 197)}…`],
  ['is found below a long comment', `<!--\n${LONG}\n\n${LONG}\n-->\n\nText`, 'Text'],
  ['is never half of a long tag', `{% include a text="One\n\nTwo\n\n${LONG}" %}\n\nText`, 'Text'],
  ['knows a reference defined below long code', `[Rye][a]\n\n\`\`\`\n${LONG}\n\`\`\`\n\n[a]: /a`, 'Rye'],
])('the description %s', (_, markdown, expected) => {
  expect(post(markdown, {}, 'link').link.description).toBe(expected);
});

test.each([
  ['Fish & <chips>, 2*3*4', 'Fish & <chips>, 2*3*4'],
  ['On **{{ page.title }}** and [salt](/a){% include b %}', 'On Rye bread and salt'],
  ['<p>One &amp; two</p>', 'One & two'],
])('the stated description %s reads %s', (description, expected) => {
  expect(post('Text', { description }, 'link').link.description).toBe(expected);
});

test.each<[string, string, string[]]>([
  ['is the first paragraph', 'One.\n\nTwo.', ['One.']],
  ['has what is above the first paragraph', '## A\n\n> B\n\nOne.\n\nTwo.', ['heading2: A', 'indented: B', 'One.']],
  ['ends at the more marker', 'One.\n\nTwo.\n<!-- more -->\nThree.', ['One.', 'Two.']],
  ['ignores a marker in code', 'One.\n\n```\n<!--more-->\n```', ['One.']],
  ['has no footnotes', 'One.[^a]\n\n[^a]: Note', ['One.']],
  ['does not repeat the title', '# Rye *Bread*\n\nOne.\n\nTwo.', ['One.']],
  ['of a long list is six items', '- a\n'.repeat(1500), Array(6).fill('unordered-list-item: a')],
  [
    'reaches a distant marker',
    `${`${LONG.slice(0, 900)}\n\n`.repeat(50)}<!--more-->\n\nNo`,
    Array(50).fill(LONG.slice(0, 900)),
  ],
])('an excerpt %s', (_, markdown, expected) => {
  expect(outline(post(markdown, {}, 'excerpt'))).toEqual(expected);
});

test("an excerpt keeps a link that is defined at the article's end", () => {
  const result = post(`[Rye][a] is dark.\n\n${`${LONG}\n\n`.repeat(9)}[a]: /a`, {}, 'excerpt');
  expect([texts(result), ranges(result)]).toEqual([['Rye is dark.'], [['Rye', 'https://example.com/a']]]);
});

test.each<[string, string, number | undefined]>([
  ['a short post does not fold', 'One.\n\nTwo.', undefined],
  ['a long post folds after its first paragraph', `One.\n\n${LONG}`, 1],
  ['a post folds at the more marker', 'One.\n\nTwo.\n\n<!--more-->\n\nThree.', 2],
  ['a marker at the end folds nothing', 'One.\n\n<!--more-->', undefined],
])('%s', (_, markdown, expected) => {
  expect(post(markdown).foldAfter).toBe(expected);
});

test('an empty article is its title and its link', () => {
  expect(post('').body).toEqual([{ type: 'text', subtype: 'heading1', text: 'Rye bread' }]);
});
