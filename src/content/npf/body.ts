import { foldSpace } from '../markup/text.js';
import type { BodyBlock, Composition } from './blocks.js';
import { isHeading, isRule, plainTextOf, type ConvertedBlock, type StyledText } from './builder.js';
import type { Document } from './document.js';
import { excerptLength } from './excerpt.js';
import { applyLimits } from './limits.js';

export type Body = Pick<Composition, 'body' | 'foldAfter' | 'notices'>;

const LONG_POST = 1500;
/** A picture or a video takes as much of the screen as this many characters. */
const LENGTH_OF_PICTURE = 500;

/** What an `excerpt` or a `full` post shows above its card. It starts with the title. */
export function composeBody(document: Document, titles: [string, ...string[]], isFull: boolean): Body {
  const excerpt = excerptLength(document);
  const blocks = isFull ? document.blocks : document.blocks.slice(0, excerpt).map(withoutFootnotes);
  const firstText = blocks.find((block) => block.type === 'styled-text');
  const isLeftOut = (block: ConvertedBlock): boolean =>
    (block === firstText && repeatsTitle(block, titles)) ||
    (block === blocks[0] && isRule(block)) ||
    (!isFull && block.isFolded === true);
  // An empty text makes no block, and keeps the indexes of the others.
  const shown = blocks.map((block) => (isLeftOut(block) ? largeHeading('') : block));

  const { groups, limit } = applyLimits([largeHeading(titles[0]), ...shown]);
  const body = groups.flat();
  const blocksReached = groups.length - 1;
  const showsAll = blocksReached >= document.blocks.length && document.isWhole && !limit;
  const notices = document.notices
    .filter(({ blockIndex }) => showsAll || blockIndex < blocksReached)
    .map(({ text }) => text);
  if (limit) notices.push(endsEarly(`it has come close to Tumblr's limit of ${limit}`));
  else if (isFull && !document.isWhole) notices.push(endsEarly('the article is too long to convert'));

  const aboveFold = groups.slice(0, excerpt + 1).flat().length;
  const folds = isFull && aboveFold < body.length && (document.excerptEnd !== undefined || isLong(body));
  return { body, ...(folds && { foldAfter: aboveFold - 1 }), notices };
}

function withoutFootnotes(block: ConvertedBlock): ConvertedBlock {
  if (block.type !== 'styled-text') return block;
  return { ...block, runs: block.isFootnote ? [] : block.runs.filter(({ style }) => style.mark !== 'footnote') };
}

export function isLong(body: BodyBlock[]): boolean {
  let length = 0;
  for (const block of body) length += block.type === 'text' ? block.text.length : LENGTH_OF_PICTURE;
  return length > LONG_POST;
}

const endsEarly = (cause: string): string => `The post ends early, because ${cause}. Its link leads to the rest.`;

function largeHeading(text: string): StyledText {
  return { type: 'styled-text', subtype: 'heading1', depth: 0, runs: [{ text, style: {} }] };
}

function repeatsTitle(block: StyledText, titles: string[]): boolean {
  const letters = (text: string): string => foldSpace(text.replace(/[-–—*_`"'‘’“”]/g, '')).toLowerCase();
  return isHeading(block) && titles.some((title) => letters(title) === letters(plainTextOf(block)));
}
