import { expect, test } from 'vitest';
import { outline, post, type Options } from './support.js';

const NEWS = 'The mill opens on Saturday, with forty kinds of flour to taste.';
const LEAD = 'Three things went wrong at the mill this spring, all my own doing:';
const excerpt = (markdown: string, options: Options = {}) => outline(post(markdown, options, 'excerpt'));

test.each<[string, string, string[]]>([
  ['goes beyond a greeting', `Hi all!\n\n${NEWS}\n\n${NEWS}`, ['Hi all!', NEWS]],
  [
    'goes beyond a long greeting in a language that we do not know',
    `Selamat pagi semuanya, para pembaca yang budiman!\n\nApa kabar?\n\n${NEWS}\n\nNo.`,
    ['Selamat pagi semuanya, para pembaca yang budiman!', 'Apa kabar?', NEWS],
  ],
  [
    'goes beyond a short line and a picture',
    `Remember rye?\n\n![](/a.png)\n\n${NEWS}\n\nNo.`,
    ['Remember rye?', 'image: https://example.com/a.png', NEWS],
  ],
  ['goes beyond a lone link', `[Source](/a)\n\n## Mill\n\n${NEWS}\n\nNo.`, ['Source', 'heading2: Mill', NEWS]],
  [
    'keeps the list after a colon',
    `${LEAD}\n\n- a\n- b\n\nNo.`,
    [LEAD, 'unordered-list-item: a', 'unordered-list-item: b'],
  ],
  ['keeps the quote after a colon', `${LEAD}\n\n> a\n>\n> b\n\nNo.`, [LEAD, 'indented: a', 'indented: b']],
  ['keeps the code after a colon', `${LEAD}\n\n\`\`\`\na\n\`\`\`\n\nNo.`, [LEAD, 'chat: a']],
  [
    'keeps the picture after a Chinese colon',
    '如图：\n\n![](/a.png)\n\nNo.',
    ['如图：', 'image: https://example.com/a.png'],
  ],
  ['keeps the section after a colon', `${LEAD}\n\n## Mice\n\nMany.\n\nNo.`, [LEAD, 'heading2: Mice', 'Many.']],
  ['does not end with a heading or a rule', `${NEWS}\n\n***\n\n## Mice\n\n<!--more-->\n\nNo.`, [NEWS]],
  ['does not start with a rule', `***\n\n${NEWS}\n\nNo.`, [NEWS]],
  ['ends at a colon if the author says so', `${LEAD}\n\n<!--more-->\n\n- a`, [LEAD]],
  ['is not empty where only the title is above the marker', `# Rye bread\n\n<!--more-->\n\n${NEWS}\n\nNo.`, [NEWS]],
])('an excerpt %s', (_, markdown, expected) => {
  expect(excerpt(markdown)).toEqual(expected);
});

test.each<[string, Options]>([
  ['<!--cut-->', { markup: { excerptSeparator: '<!--cut-->' } }],
  ['READMORE', { markup: { excerptSeparator: 'READMORE' } }],
  ['---', { markup: { excerptSeparator: '---' } }],
  ['', { markup: { excerptSeparator: '\n\n\n' } }],
  ['<!-- more -->', { markup: { excerptSeparator: '<!--cut-->' } }],
  ['<!-- truncate -->', { dialect: 'plain' }],
  ['<!-- TEASER_END: read on -->', { dialect: 'plain' }],
  ['{/* truncate */}', { dialect: 'mdx' }],
])('%j ends an excerpt and folds a full post with %j', (marker, options) => {
  const markdown = `One.\n\nTwo.\n\n${marker}\n\nThree.`;
  expect([excerpt(markdown, options), post(markdown, options).foldAfter]).toEqual([['One.', 'Two.'], 2]);
});

test("the site's separator comes before the usual one, and does not count in code", () => {
  const markdown = 'One.\n\n<!--more-->\n\n`CUT`\n\nCUT\n\nThree.';
  expect(excerpt(markdown, { markup: { excerptSeparator: 'CUT' } })).toEqual(['One.', '`CUT`']);
});

test("Docusaurus's marker means nothing to Jekyll", () => {
  expect(excerpt('One.\n\nTwo.\n\n<!-- truncate -->\n\nThree.')).toEqual(['One.']);
});
