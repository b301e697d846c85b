import { wordPairs, wordsIn } from '../../base/text.js';
import { shortenProse } from '../markup/text.js';
import { isProse, plainTextOf, wordsOf, type ConvertedBlock } from './builder.js';
import { asShown, convert, tidy, type Converted, type Document } from './document.js';
import { endsWithColon, findOpening, isLoneLink, type BlockRange } from './opening.js';

export interface Description {
  /** Empty if the card is to have none. */
  text: string;
  notices: string[];
}

const NONE: Description = { text: '', notices: [] };
const LONGEST_OPENING = 200;
const FIRST_WORDS = 12;
const REPEATED_SHARE = 0.7;
// A stated description is usually plain text, in which `<T>` and `2*3*4` mean just that.
const SURE_MARKUP =
  /\{[{%]|\]\(|\*\*\w|(^|\s)\*\w[^*]*\w\*|(^|\s)_[^\W_][^_]*_(?!\w)|`\S[^`]*`|<(p|div|img|ul)[\s>]|<a href|<\/(details|h\d)>|<!--.*-->/;

/** The card's description. `textAbove` is what the post shows just above the card, which the card does not repeat. */
export function describe(converted: Converted, textAbove: string, isOnlyStated = false): Description {
  const { article, document } = converted;
  if (article.tumblr.description !== undefined) return { text: tidy(article.tumblr.description), notices: [] };
  const isNew = ({ text }: Description): boolean => text !== '' && !repeats(text, textAbove);

  const stated = fromFrontMatter(article.description, converted);
  if (isNew(stated)) return stated;
  const opening: ReturnType<typeof fromOpening> = isOnlyStated ? NONE : fromOpening(document);
  if (isNew(opening) && !opening.isFiller) return opening;
  const subtitle = fromFrontMatter(article.subtitle, converted);
  if (isNew(subtitle)) return subtitle;
  return isNew(opening) ? opening : NONE;
}

/** An excerpt may hold only the start of a description, and that reads as a repetition too. */
function repeats(description: string, textAbove: string): boolean {
  const words = wordsIn(description);
  if (words.length < 2) return textAbove.split('\n').some((line) => line !== '' && wordsIn(line)[0] === words[0]);
  const shown = wordsIn(textAbove);
  return areMostlyIn(shown, words) || areMostlyIn(shown, words.slice(0, FIRST_WORDS));
}

/** A stated description is often the first paragraph with a word or two changed. */
function areMostlyIn(shown: string[], words: string[]): boolean {
  const shownPairs = wordPairs(shown);
  const pairs = [...wordPairs(words)];
  return pairs.filter((pair) => shownPairs.has(pair)).length >= REPEATED_SHARE * pairs.length;
}

function fromFrontMatter(written: string | undefined, { article, surroundings }: Converted): Description {
  if (!written) return NONE;
  const hasMarkup = SURE_MARKUP.test(tidy(written)) || (article.markup.obsidian && written.includes('[['));
  if (!hasMarkup) return { text: asShown(written, article), notices: [] };
  const document = convert(tidy(written), { ...article, markup: { ...article.markup, isHtml: false } }, surroundings);
  const { text, notices } = proseOf(document, { start: -1, end: Infinity });
  return { text: tidy(text), notices };
}

function fromOpening(document: Document): Description & { isFiller?: boolean } {
  const opening = findOpening(document);
  if (!opening) return NONE;
  const first = document.blocks[opening.start]!;
  if (opening.isFiller && isProse(first) && isLoneLink(first) && /https?:/.test(plainTextOf(first))) return NONE;
  const { text, notices } = proseOf(document, { start: opening.start, end: endOfSentence(document, opening.end) });
  return { text: shortenProse(text, LONGEST_OPENING), notices, isFiller: opening.isFiller };
}

/** A colon's sentence goes on in the list, quote or paragraph below it. */
function endOfSentence({ blocks, excerptEnd }: Document, paragraphEnd: number): number {
  if (!endsWithColon(blocks[paragraphEnd - 1])) return paragraphEnd;
  let end = paragraphEnd;
  for (const block of blocks.slice(paragraphEnd)) {
    const isAnnounced = isProse(block) && !isLoneLink(block) && (block.depth > 0 || end === paragraphEnd);
    if (!isAnnounced || end === excerptEnd) break;
    end++;
    if (block.depth === 0) break;
  }
  return end;
}

/** The prose of some blocks on one line, with a notice for each hole in it. */
function proseOf(document: Document, { start, end }: BlockRange): Description {
  let text = '';
  let previous: ConvertedBlock | undefined;
  for (const block of document.blocks.slice(Math.max(0, start), end)) {
    if (!isProse(block) || block.isFolded) continue;
    const followsBareItem = previous?.type === 'styled-text' && previous.depth > 0 && /[\p{L}\p{N})]$/u.test(text);
    text += `${followsBareItem ? '; ' : ' '}${wordsOf(block)}`;
    previous = block;
  }
  const holes = document.notices.filter(
    ({ isHole, blockIndex }) => (isHole ?? true) && start <= blockIndex && blockIndex < end,
  );
  return { text: text.trim(), notices: holes.map((hole) => hole.text) };
}
