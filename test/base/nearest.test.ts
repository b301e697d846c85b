import { expect, test } from 'vitest';
import { nearest } from '../../src/base/nearest.js';
import { findMistypedPlaceholder } from '../../src/content/articles/message.js';

test.each([
  ['titel', 'title'],
  ['Tag', 'tags'],
  ['desc', 'description'],
  ['msg', 'message'],
  ['img', 'image'],
  ['imagee', 'image'],
])('"%s" is taken for "%s"', (word, meant) => {
  expect(nearest(word, ['tags', 'title', 'description', 'image', 'message', 'state', 'format'])).toBe(meant);
});

test('an abbreviated placeholder is taken for the whole one', () => {
  expect(findMistypedPlaceholder('Read {desc}').remedy).toContain('Did you mean {description}?');
});
