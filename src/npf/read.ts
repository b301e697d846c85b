import { Draft, wordsOf, type Passage, type Piece } from './draft.js';
import { HANDLERS } from './handlers.js';
import { opening, within } from './markdown.js';
import { afterTag, Templates } from './templates/expand.js';
import type { Scope } from './templates/tag.js';
import { foldSpace, storable } from './text.js';
import { visit, type Context } from './walk.js';

export interface Reading {
  draft: Draft;
  /** False where the article goes on beyond what was read. */
  isWhole: boolean;
}

export interface Manner extends Pick<Context, 'footnotes' | 'plain'> {
  /** The numbers of characters to read, one after another, until `isEnough`. */
  attempts: number[];
  isEnough?(draft: Draft): boolean;
}

const MOST_MARKS = 100_000;
// The parser's time grows with the square of the quotes and lists that open on one line.
const ENDLESS_NESTING = /^((?: {0,4}(?:>|[-+*] |\d{1,9}[.)] )){100})[-+*>\d.) ]+/gm;

/** Converts as much of the start of an article's text as is needed. */
export function read(article: Scope['article'], surroundings: Scope['surroundings'], manner: Manner): Reading {
  // An image embedded as data cannot be posted, and would use up what is read.
  const body = article.body.replace(/;base64,[\w+/=]{200}[\w+/=]*/g, ';base64,…').replace(ENDLESS_NESTING, '$1');
  const convert = (markdown: string): Draft => {
    const templates = new Templates(article, surroundings);
    const draft = new Draft();
    visit(templates.tree(markdown), {
      ...manner,
      draft,
      templates,
      handlers: HANDLERS,
      style: {},
      shape: { depth: 0 },
    });
    return draft;
  };
  let reading: Reading = { draft: new Draft(), isWhole: false };
  for (const characters of manner.attempts) {
    const { length } = within(body, { characters, marks: Math.min(characters / 2, MOST_MARKS) });
    const isWhole = length === body.length;
    const text = isWhole ? body : opening(body, afterTag(body, length, article.dialect));
    reading = { draft: despiteDepth(convert, storable(text)), isWhole };
    if (isWhole || manner.isEnough?.(reading.draft)) break;
  }
  // Half of a link or an element may be left where the reading stopped.
  const { pieces } = reading.draft;
  if (!reading.isWhole && pieces.slice(0, -1).some(isProse)) pieces.pop();
  return reading;
}

/** Misnested HTML can get past the limit on depth, and overflow the stack of its parser. */
function despiteDepth(convert: (markdown: string) => Draft, markdown: string): Draft {
  try {
    return convert(markdown);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const draft = convert(markdown.replace(/<(?!\/?(?:script|style)\b)\/?[a-z][^<>]*>?/gi, ' '));
    draft.notices.unshift({ text: 'The HTML is nested too deeply, so only its words were kept.', after: -1 });
    return draft;
  }
}

export const isProse = (piece: Piece): piece is Passage =>
  piece.type === 'passage' && !piece.isAside && !/^(heading|chat)/.test(piece.subtype ?? '');

const isParagraph = (piece: Piece): boolean => isProse(piece) && piece.depth === 0;

/** Where the first paragraph starts and ends among the pieces; images in it make it several. */
export function firstParagraph({ pieces, paragraphEnds, more }: Draft): { start: number; end: number } | undefined {
  const start = pieces.findIndex(isParagraph);
  if (start < 0) return undefined;
  const end = paragraphEnds.find((count) => count > start) ?? start + 1;
  return { start, end: more && more > start ? Math.min(end, more) : end };
}

const letters = (text: string): string => foldSpace(text.replace(/[*_`"'‘’“”]/g, '')).toLowerCase();

export function repeatsTitle(piece: Piece, title: string): boolean {
  return piece.type === 'passage' && /^heading/.test(piece.subtype ?? '') && letters(wordsOf(piece)) === letters(title);
}
