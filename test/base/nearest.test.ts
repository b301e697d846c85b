import { expect, test } from 'vitest';
import { didYouMean } from '../../src/base/nearest.js';
import { findMistypedPlaceholder } from '../../src/content/articles/message.js';

const KEYS = ['tags', 'title', 'description', 'image', 'message', 'state', 'format'];

test.each([
  ['titel', 'title'],
  ['Tag', 'tags'],
  ['desc', 'description'],
  ['msg', 'message'],
  ['img', 'image'],
  ['imagee', 'image'],
])('"%s" is taken for "%s"', (word, meant) => {
  expect(didYouMean(word, KEYS)).toBe(`Did you mean "${meant}"? `);
});

test.each(['publish_on', 'caption', 'blog', 'date', 'time', 'unpublished'])('"%s" is no near miss', (word) => {
  expect(didYouMean(word, [...KEYS, 'published'])).toBe('');
});

test('an abbreviated placeholder is taken for the whole one', () => {
  expect(findMistypedPlaceholder('Read {desc}').remedy).toContain('Did you mean {description}?');
});
