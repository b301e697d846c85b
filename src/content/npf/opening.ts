// Finds the paragraph with which an article really starts. The card's description and the excerpt both rest on it.
import { foldSpace, widthOf } from '../markup/text.js';
import { isCode, isProse, wordsOf, type ConvertedBlock, type StyledText } from './builder.js';
import type { Document } from './document.js';
import { GREETINGS, isContentsLabel, LATER_REMARKS, WELCOME } from './phrases.js';
import { openingWarning } from './warning.js';

/** A range of blocks. `end` is the index after the last. */
export interface BlockRange {
  start: number;
  end: number;
}

// Lengths are in Latin letters. See `widthOf`.
const SHORT = 40;
const LONGEST_GREETING = 70;
const LONGEST_LINK_LABEL = 24;
const LONGEST_SECOND_PARAGRAPH = 1500;
const MOST_BLOCKS_BETWEEN = 1;
/** A paragraph further down than this many blocks does not open the article. */
const FURTHEST_PARAGRAPH = 12;

const ENDS_SENTENCE = /[.?:…。？：؟।]["'”’»)）」]*$/;

const startsWithGreeting = (words: string): boolean => GREETINGS.some((pattern) => pattern.test(words));

export const endsWithColon = (block?: ConvertedBlock): boolean =>
  block !== undefined && isProse(block) && /[:：]$/.test(wordsOf(block));

/** A link with at most a few words beside it, such as "Source:", or a row of links. */
export function isLoneLink(block: StyledText): boolean {
  const outside = foldSpace(block.runs.map(({ text, style }) => (style.link || style.mark ? '' : text)).join(''));
  const rest = outside.replace(/https?:\/\/\S+/g, '');
  if (rest === wordsOf(block)) return false;
  const labelWidth = widthOf(foldSpace(rest.replace(/[^\p{L}\p{N}]+/gu, ' ')));
  const endsWithLink = Boolean(block.runs.findLast(({ text }) => /\p{L}/u.test(text))?.style.link) || rest !== outside;
  return labelWidth === 0 || (labelWidth <= LONGEST_LINK_LABEL && (endsWithLink || /[:：]/.test(rest)));
}

/** A short line that starts with a greeting and says no more, or that ends with a comma as a letter's first line does. */
function isGreeting(words: string): boolean {
  if (widthOf(words) > LONGEST_GREETING) return false;
  if (/[,，،]$/.test(words)) return true;
  // "Hi all, the mill opens again on Saturday." has news in it.
  const isStatement = widthOf(words) >= SHORT && words.endsWith('.') && !WELCOME.test(words);
  return startsWithGreeting(words) && !isStatement;
}

/** A greeting, a label, a later remark or a lone link, none of which says what the article is about. */
function isFiller(block: StyledText): boolean {
  const words = wordsOf(block);
  const width = widthOf(words);
  const isLabel = (width < SHORT && !ENDS_SENTENCE.test(words)) || isContentsLabel(words);
  const isLaterRemark = LATER_REMARKS.some((pattern) => pattern.test(words));
  return isGreeting(words) || isLabel || isLaterRemark || isLoneLink(block) || !/\p{L}/u.test(words);
}

/** Markdown has no captions, so authors write one in italics on the line below its picture. */
function isCaption(document: Document, index: number, block: StyledText): boolean {
  const isItalic = block.runs.every(({ text, style }) => style.italic || !text.trim());
  return isItalic && document.blocks[index - 1]?.type === 'image' && endOfParagraph(document, index - 1) > index;
}

export interface Opening extends BlockRange {
  /** True if the article has nothing better than a greeting, a link or a label. */
  isFiller: boolean;
}

/** The first paragraph that says something, else such a list item or quote. One above `<!--more-->` comes first. */
export function findOpening(document: Document): Opening | undefined {
  const warning = openingWarning(document);
  const prose = document.blocks.flatMap((block, index) =>
    isProse(block) && !block.isFolded && !warning.includes(block) ? { index, block } : [],
  );
  const informative = prose.filter(({ index, block }) => !isFiller(block) && !isCaption(document, index, block));
  const aboveMarker = informative.filter(({ index }) => index < (document.excerptEnd ?? 0));
  const candidates = [aboveMarker, informative].find((list) => list.length > 0) ?? prose;
  const endOfIntroduction = Math.min(FURTHEST_PARAGRAPH, indexOfCodeAfter(document, informative[0]?.index ?? Infinity));
  const first = candidates.find(({ index, block }) => block.depth === 0 && index < endOfIntroduction) ?? candidates[0];
  if (!first) return undefined;

  let end = endOfParagraph(document, first.index);
  const second = saysLittle(first.block) ? nextFullParagraph(document, end) : undefined;
  if (second !== undefined) end = endOfParagraph(document, second);
  const { excerptEnd = 0 } = document;
  if (excerptEnd > first.index) end = Math.min(end, excerptEnd);
  return { start: first.index, end, isFiller: informative.length === 0 };
}

/** A paragraph below some code is about that code, so a list or a quote above the code makes a better opening. */
function indexOfCodeAfter({ blocks }: Document, start: number): number {
  const found = blocks.findIndex((block, index) => index > start && isCode(block));
  return found < 0 ? Infinity : found;
}

/** A short sentence or an exclamation. In a language that we have no words for, it may well be a greeting. */
function saysLittle(block: StyledText): boolean {
  const words = wordsOf(block);
  return widthOf(words) < (/[!！]$/.test(words) || startsWithGreeting(words) ? LONGEST_GREETING : SHORT);
}

/** The index of the paragraph that goes on from `start`, if only a picture or a short line stands before it. */
function nextFullParagraph({ blocks }: Document, start: number): number | undefined {
  for (const [offset, block] of blocks.slice(start, start + MOST_BLOCKS_BETWEEN + 1).entries()) {
    if (block.type === 'image') continue;
    if (!isProse(block) || block.depth > 0 || block.isFolded) return undefined;
    if (saysLittle(block) || isFiller(block)) continue;
    return widthOf(wordsOf(block)) <= LONGEST_SECOND_PARAGRAPH ? start + offset : undefined;
  }
  return undefined;
}

/** Images divide a paragraph into several blocks. */
function endOfParagraph({ blocks }: Document, index: number): number {
  const { paragraph } = blocks[index]!;
  let end = index + 1;
  while (paragraph !== undefined && blocks[end]?.paragraph === paragraph) end++;
  return end;
}
