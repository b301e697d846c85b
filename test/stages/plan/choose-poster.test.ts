import { expect, test } from 'vitest';
import { choosePoster } from '../../../src/stages/plan/edit-blocks.js';

const picture = { url: 'https://tidewrack.example/cover.png' };
const [plain, covered] = [{}, { poster: [picture] }];
const shown = { type: 'link', poster: ['on Tumblr'] };

test.each([
  ['a new cover is sent', { wanted: covered }, [], [picture], false],
  ['a cover that Tumblr has is not sent again', { wanted: covered }, [[picture, ['copy']]], ['copy'], false],
  ['a cover that the article has lost goes', { earlier: [covered] }, [], undefined, true],
  ['a poster that came from the page stays', {}, [], ['on Tumblr'], false],
  ['an unwanted poster goes wherever it came from', { isUnwanted: true }, [], undefined, true],
  ['a card without a poster loses none', { shown: { type: 'link' }, earlier: [covered] }, [], undefined, false],
])('%s', (_, posters, copies, poster, isRemoved) => {
  const usual = { shown, wanted: plain, earlier: [plain], isUnwanted: false };
  expect(choosePoster({ ...usual, ...posters }, new Map(copies))).toEqual({ poster, isRemoved });
});
