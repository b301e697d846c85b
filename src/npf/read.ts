import { Draft, wordsOf, type Passage, type Piece } from './draft.js';
import { HANDLERS } from './handlers.js';
import { opening, type Extent } from './markdown.js';
import { Templates } from './templates/expand.js';
import type { Scope } from './templates/tag.js';
import { foldSpace, storable } from './text.js';
import { visit, type Context } from './walk.js';

export interface Reading {
  draft: Draft;
  /** False where the article goes on beyond the extent that was read. */
  isWhole: boolean;
}

type Manner = Pick<Context, 'footnotes' | 'plain'>;

/** Converts the start of an article's text. */
export function read(
  article: Scope['article'],
  surroundings: Scope['surroundings'],
  extent: Extent,
  manner: Manner,
): Reading {
  // An image embedded as data cannot be posted, and would use up the extent.
  const body = article.body.replace(/(?<=;base64,)[\w+/=]{200,}/g, '…');
  const { text, isWhole } = opening(body, extent);
  const templates = new Templates(article, surroundings);
  const draft = new Draft();
  visit(templates.tree(storable(text)), {
    ...manner,
    draft,
    templates,
    handlers: HANDLERS,
    style: {},
    shape: { depth: 0 },
  });
  return { draft, isWhole };
}

export const isProse = (piece: Piece): piece is Passage =>
  piece.type === 'passage' && !piece.isAside && !/^(heading|chat)/.test(piece.subtype ?? '');

export const isParagraph = (piece: Piece): piece is Passage => isProse(piece) && piece.depth === 0;

const letters = (text: string): string => foldSpace(text.replace(/[*_`"'‘’“”]/g, '')).toLowerCase();

export function repeatsTitle(piece: Piece | undefined, title: string): boolean {
  return (
    piece?.type === 'passage' && /^heading/.test(piece.subtype ?? '') && letters(wordsOf(piece)) === letters(title)
  );
}
