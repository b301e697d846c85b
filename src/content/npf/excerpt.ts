import { isHeading, isProse, isRule, type ConvertedBlock } from './builder.js';
import type { Document } from './document.js';
import { endsWithColon, findOpening } from './opening.js';

/** The length of an excerpt whose article does not open with a paragraph. */
const USUAL_BLOCKS = 6;
const MOST_BLOCKS = 20;
const MOST_ANNOUNCED_PICTURES = 3;

/** The number of blocks in the excerpt: those above the author's marker, else those up to the end of the opening. */
export function excerptLength(document: Document): number {
  const { blocks, excerptEnd = 0 } = document;
  const marked = withoutLooseEnd(blocks, excerptEnd, isHeadingOrRule);
  if (marked > 0) return marked;

  let end = Math.min(endOfOpening(document), blocks.length);
  while (end < Math.min(blocks.length, MOST_BLOCKS) && isUnfinished(blocks[end - 1]!))
    end = endOfAnnounced(blocks, end);
  // A colon at the very end of the article announces nothing that we could add.
  const finished = withoutLooseEnd(blocks, end, end < blocks.length ? isUnfinished : isHeadingOrRule);
  return finished || withoutLooseEnd(blocks, end, isHeadingOrRule);
}

function endOfOpening(document: Document): number {
  const opening = findOpening(document);
  if (!opening || opening.start >= MOST_BLOCKS) return USUAL_BLOCKS;
  const isInListOrQuote = depthOf(document.blocks[opening.start]) > 0;
  return isInListOrQuote
    ? Math.max(opening.end, endOfNested(document.blocks, opening.start, USUAL_BLOCKS))
    : opening.end;
}

/** The end of the list, quote, pictures or single block that starts at `start`. */
function endOfAnnounced(blocks: ConvertedBlock[], start: number): number {
  if (depthOf(blocks[start]) > 0) return endOfNested(blocks, start, MOST_BLOCKS);
  let end = start + 1;
  const isPicture = (index: number): boolean => blocks[index]?.type === 'image';
  while (isPicture(start) && isPicture(end) && end < start + MOST_ANNOUNCED_PICTURES) end++;
  return end;
}

function endOfNested(blocks: ConvertedBlock[], start: number, limit: number): number {
  let end = start + 1;
  while (end < limit && depthOf(blocks[end]) > 0) end++;
  return end;
}

function withoutLooseEnd(
  blocks: ConvertedBlock[],
  length: number,
  isLoose: (block: ConvertedBlock) => boolean,
): number {
  return blocks.slice(0, length).findLastIndex((block) => !isLoose(block)) + 1;
}

const depthOf = (block?: ConvertedBlock): number => (block && isProse(block) ? block.depth : 0);
const isHeadingOrRule = (block: ConvertedBlock): boolean => isHeading(block) || isRule(block);
const isUnfinished = (block: ConvertedBlock): boolean => isHeadingOrRule(block) || endsWithColon(block);
