import { isHeading, isProse, plainTextOf, wordsOf, type StyledText } from './builder.js';
import type { Document } from './document.js';

// The content warning that a text opens with, such as "CW: blood", or a heading "Content warnings" above a list.

const SHORT_NAME = String.raw`[ct]ws?( ?[/&+] ?[ct]ws?)?`;
const LONG_NAME = String.raw`(content|trigger)( ?(/|&|and) ?(content|trigger))? (warning|note|advisory)(s|\(s\))?`;
/** A box puts its kind first, as in "WARNING: ". */
const START = String.raw`^\W{0,4}(\w+: )?`;
const WITH_TOPICS = new RegExp(
  String.raw`${START}((${SHORT_NAME}|${LONG_NAME})\W{0,3}([:：\n]|//|[-–—] )|${LONG_NAME} for )|^\w+: ${LONG_NAME} `,
  'im',
);
const LABEL = new RegExp(String.raw`${START}(${SHORT_NAME}|${LONG_NAME})\W{0,3}$`, 'i');
/** A title, a chapter's heading or a box's title may stand above it. */
const MOST_BLOCKS_ABOVE = 2;

/** The blocks of the warning, or none. */
export function openingWarning({ blocks }: Document, title = ''): StyledText[] {
  const texts = blocks.filter((block) => block.type === 'styled-text');
  for (const [index, block] of texts.slice(0, MOST_BLOCKS_ABOVE + 1).entries()) {
    const words = wordsOf(block);
    if (isHeading(block) && words === title) continue;
    if (LABEL.test(words)) return [block, ...topicsIn(texts.slice(index + 1))];
    if (WITH_TOPICS.test(plainTextOf(block).slice(0, 60))) return [block];
    if (!isHeading(block) && words.includes(' ')) break;
  }
  return [];
}

/** The list or the one paragraph below a label. Topics that the page folds stay below the cut. */
function topicsIn(below: StyledText[]): StyledText[] {
  const [first] = below;
  if (!first || !isProse(first) || first.isFolded) return [];
  if (!first.subtype?.endsWith('list-item')) return [first];
  const end = below.findIndex(({ subtype, isFolded }) => subtype !== first.subtype || isFolded);
  return end < 0 ? below : below.slice(0, end);
}

/** The warning on one line, for the card. */
export function warningAsLine([first, ...topics]: StyledText[]): string {
  const words = first ? wordsOf(first) : '';
  return topics.length > 0 ? `${words.replace(/[:：]$/, '')}: ${topics.map(wordsOf).join(', ')}` : words;
}
