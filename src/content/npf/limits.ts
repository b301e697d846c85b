import type { BodyBlock } from './blocks.js';
import type { ConvertedBlock, StyledText } from './builder.js';
import { textBeforeLink, toTextBlocks } from './text-blocks.js';

const LIMITS = ['blocks', 'bytes', 'links', 'images', 'videos'] as const;
type Limit = (typeof LIMITS)[number];
type Amounts = Record<Limit, number>;

// What these two leave of Tumblr's limits is for the card, re-hosted images and what the author adds on Tumblr.
// Each video or piece of music may have to become a link block, of which a post holds ten too.
export const ROOM_FOR_ARTICLE: Amounts = { blocks: 950, bytes: 850_000, links: 85, images: 28, videos: 9 };
export const ROOM_FOR_MESSAGE: Amounts = { blocks: 30, bytes: 50_000, links: 10, images: 0, videos: 0 };

const LIMIT_NAMES: Record<Limit, string> = {
  blocks: '1,000 blocks',
  bytes: '1 MB',
  links: '100 links',
  images: '30 images',
  videos: '10 videos',
};

export interface LimitedBlocks {
  /** For each converted block that was reached, the blocks that it became. */
  groups: BodyBlock[][];
  /** The limit that ended the post early, such as "30 images". */
  limit?: string;
}

/** Splits long texts, and stops before the first block that Tumblr has no room for. */
export function applyLimits(converted: ConvertedBlock[], allRoom = ROOM_FOR_ARTICLE): LimitedBlocks {
  const room = { ...allRoom };
  const groups: BodyBlock[][] = [];
  for (const whole of withRightNumbers(converted)) {
    const group: BodyBlock[] = [];
    groups.push(group);
    for (const block of whole.type === 'styled-text' ? toTextBlocks(whole) : [withoutPlace(whole)]) {
      const cost = costOf(block);
      const exceeded = LIMITS.find((limit) => cost[limit] > room[limit]);
      // A block with more links than any post may hold would otherwise never be shown, even in part.
      if (exceeded === 'links' && cost.links > allRoom.links && block.type === 'text') {
        group.push(...textBeforeLink(block, room.links));
      }
      if (exceeded) return { groups, limit: LIMIT_NAMES[exceeded] };
      for (const limit of LIMITS) room[limit] -= cost[limit];
      group.push(block);
    }
  }
  return { groups };
}

function withoutPlace(converted: ConvertedBlock): BodyBlock {
  const block = { ...converted };
  delete block.isFolded;
  delete block.paragraph;
  delete block.row;
  return block as BodyBlock;
}

function costOf(block: BodyBlock): Amounts {
  // Tumblr may store JSON with everything outside ASCII escaped, which takes up to three times the bytes.
  const stored = JSON.stringify(block).replace(/[^ -~]/g, '\\u0000');
  return {
    blocks: 1,
    bytes: stored.length,
    links: block.type === 'text' ? (block.formatting ?? []).filter((span) => span.type === 'link').length : 0,
    images: Number(block.type === 'image'),
    videos: Number(block.type === 'video' || block.type === 'audio'),
  };
}

/** Tumblr counts from 1 after every interruption. Where it would show the wrong number, the right one is written out. */
function* withRightNumbers(blocks: ConvertedBlock[]): Generator<ConvertedBlock> {
  // For each depth, the last number that Tumblr showed there.
  let counts: number[] = [];
  for (const block of blocks) {
    if (block.type !== 'styled-text') {
      counts = [];
      yield block;
      continue;
    }
    counts = counts.slice(0, block.depth + 1);
    const numberOnTumblr = (counts[block.depth] ?? 0) + 1;
    const isRight = block.number === numberOnTumblr;
    counts[block.depth] = isRight ? numberOnTumblr : 0;
    yield isRight || block.number === undefined ? block : withNumberAsText(block);
  }
}

function withNumberAsText(item: StyledText): StyledText {
  const runs = [{ text: `${item.number}. `, style: {} }, ...item.runs];
  return { ...item, subtype: item.depth > 1 ? 'indented' : undefined, runs };
}
