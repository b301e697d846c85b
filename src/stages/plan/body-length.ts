import { isImage, isText } from '../../services/tumblr/blocks.js';
import type { Block } from '../../services/tumblr/post.js';
import { NEARLY_ALL, resembles, type KnownText } from './known-text.js';
import type { Rendering } from './rendering.js';
import { showsBody } from './same-body.js';

/** How many of the blocks, which start with our title, are our body. The rest are notes of the author's. */
export function bodyLength(blocks: Block[], versions: Rendering[], known: KnownText): number {
  const wholeLength = lengthOfWholeBody(blocks, versions, known);
  if (wholeLength !== undefined) return wholeLength;

  // Tumblr has changed the body, or an earlier release converted it, so its end is found by its words.
  const lastText = Math.max(
    0,
    blocks.findLastIndex((block) => isText(block) && known.has(block)),
  );
  const isFull = versions.some(({ format }) => format === 'full');
  const isLastText = (block: Block | undefined): boolean => resembles(blocks[lastText]?.text, block?.text);
  const endingThere = known.bodies.filter((body) => isLastText(body.findLast(isText)));

  // If our text stops short of the article's end, what follows is the rest of a version that we do not know.
  const stopsShort = lastText === 0 || (isFull && known.bodies.some((body) => body.some(isLastText)));
  if (endingThere.length === 0 && stopsShort) return blocks.length;

  const imagesAtEnd = Math.max(isFull ? known.imagesAtEndOfSource() : 0, ...endingThere.map(imagesAfterText));
  return lastText + 1 + ownMediaAtStart(blocks.slice(lastText + 1), imagesAtEnd, known);
}

/** If the blocks start with the whole of one version, and nothing after it is the article's, that is our body. */
function lengthOfWholeBody(blocks: Block[], versions: Rendering[], known: KnownText): number | undefined {
  const bodies = versions.map((version) => version.bodyAs(version.format));
  const isWhole = (body: Block[]): boolean =>
    body.length <= blocks.length && showsBody(blocks.slice(0, body.length), body);
  const length = Math.max(0, ...bodies.filter(isWhole).map((body) => body.length));
  return length > 0 && !blocks.slice(length).some((block) => known.has(block, NEARLY_ALL)) ? length : undefined;
}

const imagesAfterText = (body: Block[]): number => body.slice(body.findLastIndex(isText)).filter(isImage).length;

/** An image without alt text says nothing of itself, so as many are taken for ours as the article ends with. */
function ownMediaAtStart(blocks: Block[], imagesAtEnd: number, known: KnownText): number {
  let imagesLeft = imagesAtEnd;
  let count = 0;
  for (const block of blocks) {
    if (!known.has(block) && !(isImage(block) && imagesLeft > 0)) break;
    if (isImage(block)) imagesLeft--;
    count++;
  }
  return count;
}
