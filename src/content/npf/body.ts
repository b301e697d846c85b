import type { Source } from '../markup/source/index.js';
import type { Surroundings } from '../markup/surroundings.js';
import { foldSpace } from '../markup/text.js';
import type { BodyBlock, Composition } from './blocks.js';
import { isHeading, isRule, plainTextOf, type ConvertedBlock, type StyledText } from './builder.js';
import { convertText } from './convert.js';
import { excerptLength, hasExcerpt } from './excerpt.js';
import { applyLimits } from './limits.js';
import { asShown } from './plain-text.js';

export type Body = Pick<Composition, 'body' | 'foldAfter' | 'notices'>;

// About as many characters as could fill a post.
const MOST_CONVERTED = 1_200_000;
const LONG_POST = 1500;
/** A picture or a video takes as much of the screen as this many characters. */
const LENGTH_OF_PICTURE = 500;

/** What an `excerpt` or a `full` post shows above its card. It starts with the title. */
export function composeBody(source: Source, title: string, isFull: boolean, surroundings: Surroundings): Body {
  const { builder, isWhole } = convertText(source, surroundings, {
    showsFootnotes: isFull,
    showsBackticks: true,
    lengths: isFull ? [MOST_CONVERTED] : [4000, 32_000, MOST_CONVERTED],
    isEnough: (start) => hasExcerpt(start, source.excerptComment !== undefined),
  });
  const excerpt = excerptLength(builder);
  const blocks = isFull ? builder.blocks : builder.blocks.slice(0, excerpt);
  const firstText = blocks.find((block) => block.type === 'styled-text');
  const titles = [title, asShown(source.article.title, source.article)];
  const isLeftOut = (block: ConvertedBlock): boolean =>
    (block === firstText && repeatsTitle(block, titles)) ||
    (block === blocks[0] && isRule(block)) ||
    (!isFull && builder.folded.has(block));
  // An empty text makes no block, and keeps the indexes of the others.
  const shown = blocks.map((block) => (isLeftOut(block) ? largeHeading('') : block));

  const { groups, limit } = applyLimits([largeHeading(title), ...shown]);
  const body = groups.flat();
  const blocksReached = groups.length - 1;
  const showsAll = blocksReached >= builder.blocks.length && isWhole && !limit;
  const notices = builder.notices
    .filter(({ blockIndex }) => showsAll || blockIndex < blocksReached)
    .map(({ text }) => text);
  if (limit) notices.push(endsEarly(`it has come close to Tumblr's limit of ${limit}`));
  else if (isFull && !isWhole) notices.push(endsEarly('the article is too long to convert'));

  const aboveFold = groups.slice(0, excerpt + 1).flat().length;
  const folds = isFull && aboveFold < body.length && (builder.excerptEnd !== undefined || isLong(body));
  return { body, ...(folds && { foldAfter: aboveFold - 1 }), notices };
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
