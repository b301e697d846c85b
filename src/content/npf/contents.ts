// A table of contents is left out, since Tumblr cannot link within a post. Its label has to go with it.
import type { Element } from 'hast';
import { widthOf } from '../markup/text.js';
import { isHeading, plainTextOf, type BlockBuilder } from './builder.js';
import { CONTENTS_LABEL } from './phrases.js';
import type { Context } from './walk.js';

const LONGEST_LABEL = 40;

export const isContentsLabel = (words: string): boolean =>
  widthOf(words) <= LONGEST_LABEL && CONTENTS_LABEL.test(words);

export function tableOfContents(_: Element, { builder }: Context): void {
  const above = builder.blocks.at(-1);
  if (above?.type !== 'styled-text') return;
  const words = plainTextOf(above).trim();
  if (widthOf(words) > LONGEST_LABEL) return;
  const looksLikeLabel = isHeading(above) || /[:：]$/.test(words) || above.runs.every(({ style }) => style.bold);
  if (isContentsLabel(words)) builder.removeLastBlock();
  else if (looksLikeLabel) builder.possibleLabel = above;
}

/** Called before a heading. A label in words that we do not know shows itself by having nothing below it. */
export function dropContentsLabel(builder: BlockBuilder): void {
  if (builder.possibleLabel && builder.possibleLabel === builder.blocks.at(-1)) builder.removeLastBlock();
}
