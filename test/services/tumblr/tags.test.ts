import { expect, test } from 'vitest';
import { mergeTags, tidyTags } from '../../../src/services/tumblr/tags.js';

const numbered = (count) => Array.from({ length: count }, (_, n) => `t${n}`);

test('tags are sent as Tumblr will keep them', () => {
  expect(tidyTags(['#Kelp', 'kelp', 'sea, shore', ' ', '🦀'.repeat(150)])).toEqual([
    'Kelp',
    'sea shore',
    '🦀'.repeat(140),
  ]);
  expect(tidyTags(numbered(40))).toEqual(numbered(30));
});

test("ours never push the author's off a full post", () => {
  expect(mergeTags(numbered(29), ['a', 'b'], [])).toEqual([...numbered(29), 'a']);
});

test('a tag that the author respelt on Tumblr stays so', () => {
  expect(mergeTags(['KELP'], ['kelp'], ['kelp'])).toEqual(['KELP']);
});
