import { expect, test } from 'vitest';
import { composeMessage } from '../../../src/content/npf/message.js';
import { npfProblems } from '../../support/npf-rules.js';
import { post } from './support.js';

const VALUES = { title: '*Rye* <b>&amp; {url}', description: '[a](b)', url: 'https://example.com/a_(b)/' };

test('a message is markdown, and its values are text that is inserted once', () => {
  expect(composeMessage('**New:** {title}\n\n> {description}', VALUES)).toEqual([
    { type: 'text', text: 'New: *Rye* <b>&amp; {url}', formatting: [{ type: 'bold', start: 0, end: 4 }] },
    { type: 'text', subtype: 'indented', text: '[a](b)' },
  ]);
});

test.each([
  ['{url}', VALUES.url, VALUES.url],
  ['[{description}]({url})', '[a](b)', VALUES.url],
  ['[Share](https://example.org/?u={url})', 'Share', 'https://example.org/?u=https%3A%2F%2Fexample.com%2Fa_(b)%2F'],
  ['![A loaf](https://example.org/a.png)', 'A loaf', 'https://example.org/a.png'],
])('%s is a link', (template, text, url) => {
  expect(composeMessage(template, VALUES)).toMatchObject([{ text, formatting: [{ type: 'link', url }] }]);
});

test('other braces, and a placeholder after a backslash, are text', () => {
  expect(composeMessage('\\{title} {% a %} {1}', VALUES)).toEqual([{ type: 'text', text: '{title} {% a %} {1}' }]);
});

test('a missing description leaves no empty block', () => {
  expect(composeMessage('{description}', { title: 'Rye', url: VALUES.url })).toEqual([]);
});

test('the longest post still has room for the longest message and a note from the author', () => {
  const links = '[a](https://example.org/a)\n\n'.repeat(200);
  const { body, link } = post(links);
  const note = composeMessage('[Thanks](https://example.org/b)', VALUES);
  expect(npfProblems([...body, link, ...composeMessage(links, VALUES), ...note], [])).toEqual([]);
});
