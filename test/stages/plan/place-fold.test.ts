import { expect, test } from 'vitest';
import { placeFold } from '../../../src/stages/plan/edit-layout.js';

test.each([
  ['a fold that the author moved stays', { shown: 5, kept: 6 }, 6],
  ['a fold that the author removed stays away', {}, undefined],
  ['a new text brings the fold back', { isBodySame: false }, 2],
  ['a fold whose block is gone goes where a new post has it', { shown: 5, isBodySame: false }, 2],
  ['a marker that moved in the article moves the fold', { shown: 5, kept: 5, hasMovedInArticle: true }, 2],
])('%s', (_, folds, expected) => {
  expect(placeFold({ wanted: 2, hasMovedInArticle: false, isBodySame: true, ...folds })).toBe(expected);
});
