import { expect, test } from 'vitest';
import { mergeBody, newIndexes } from '../../../src/stages/plan/edit-blocks.js';

const text = (words) => ({ type: 'text', text: words });
const PARTS = {
  above: [text('Above')],
  body: [text('Old')],
  between: [text('Between')],
  link: { type: 'link', title: 'Old' },
  below: [text('Below')],
};

test("our body and link are replaced, and the author's blocks keep their order around them", () => {
  const link = { type: 'link', title: 'New' };
  const merged = mergeBody(PARTS, [text('One'), text('Two')], link, new Map());
  expect(merged).toEqual([text('Above'), text('One'), text('Two'), text('Between'), link, text('Below')]);
});

test("an image that Tumblr already has goes in as Tumblr's copy", () => {
  const [known, fresh] = [{ url: 'a' }, { url: 'b' }];
  const body = [known, fresh].map((picture) => ({ type: 'image', media: [picture] }));
  const merged = mergeBody(PARTS, body, PARTS.link, new Map([[known, ['copy']]]));
  expect(merged.flatMap(({ media }) => media ?? [])).toEqual(['copy', fresh]);
});

test.each([
  ['is the same', 0, true, [0, 1, 2, 3, 4]],
  ['is reworded', 0, false, [0, undefined, 2, 3, 4]],
  ['grows', 2, false, [0, undefined, 4, 5, 6]],
])('old blocks are found again when the body %s', (_, added, isBodySame, expected) => {
  expect([0, 1, 2, 3, 4].map(newIndexes(PARTS, added, isBodySame))).toEqual(expected);
});
