import { isText } from '../../services/tumblr/blocks.js';
import { isWholeOrCut, type Block } from '../../services/tumblr/post.js';
import type { KnownText } from './known-text.js';

export interface Evidence {
  cardTitle?: string;
  /** Whether the format gives the post a body. If not, it has one only where the format has changed. */
  expectsBody: boolean;
  /** A post made by hand has no source, though one of ours may have lost it. */
  hasSource: boolean;
}

type Case = (block: Block, index: number) => boolean;

/**
 * The index at which our body starts among the blocks above the card, or their number if there is none.
 * It starts with the title, unless the author has changed that on Tumblr.
 */
export function bodyStart(blocks: Block[], known: KnownText, { cardTitle, expectsBody, hasSource }: Evidence): number {
  const titles = known.bodies.map(([heading]) => heading?.text);
  const openings = known.bodies.map(([, opening]) => opening?.text);
  const hasNoText = known.bodies.every((body) => !body.slice(1).some(isText));
  const textBelow = (index: number): Block[] => blocks.slice(index + 1).filter(isText);
  const isHeading = ({ subtype }: Block): boolean => subtype === 'heading1';
  const isOurs = (block?: Block): boolean => block !== undefined && known.has(block);
  const isOpening = (block?: Block): boolean => block?.text !== undefined && openings.includes(block.text);
  const isTitle = ({ text }: Block): boolean =>
    text !== undefined && (titles.includes(text) || (cardTitle !== undefined && isWholeOrCut(cardTitle, text)));
  const isTitleHeading = (block: Block): boolean => isTitle(block) && isHeading(block);

  const headingJustAboveOurText: Case = (block, index) => isTitleHeading(block) && isOurs(textBelow(index)[0]);
  const headingOfArticleWithoutText: Case = (block, index) =>
    isTitleHeading(block) && hasNoText && textBelow(index).length === 0;
  const titleFurtherAboveOurText: Case = (block, index) => isTitle(block) && textBelow(index).some(isOurs);
  const rewordedHeading: Case = (block, index) => isHeading(block) && isOpening(blocks[index + 1]);

  // The less reason there is to expect a body of ours, the more the blocks must look like one.
  const cases: Case[] = [];
  if (expectsBody || hasSource) cases.push(headingJustAboveOurText, headingOfArticleWithoutText);
  if (expectsBody) cases.push(titleFurtherAboveOurText);
  if (expectsBody && hasSource) cases.push(isTitleHeading, rewordedHeading, isOpening);

  for (const applies of cases) {
    const index = blocks.findIndex(applies);
    if (index >= 0) return index;
  }
  return blocks.length;
}
