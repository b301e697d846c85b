import { asWritten, picture } from './addresses.js';
import type { LinkBlock, Picture, Surroundings } from './blocks.js';
import { wordsOf, type Draft, type Piece } from './draft.js';
import { firstParagraph, isProse, read } from './read.js';
import { Templates } from './templates/expand.js';
import type { Scope } from './templates/tag.js';
import { foldSpace, LONGEST_TEXT, shorten, storable } from './text.js';

type Placed = Scope['article'];

const LONGEST_OPENING = 200;
const NOWHERE: Surroundings = { imageFile: () => undefined, linkTarget: () => undefined };
const PLAIN = { footnotes: false, plain: true };
// A stated description is usually plain text, in which `<T>` and `2*3*4` mean just that.
const SURE_MARKUP = /\{[{%]|\]\(|\*\*\w|`\S[^`]*`|<p>|<a href|<br ?\/?>/;

const tidy = (text: string): string => shorten(foldSpace(storable(text)), LONGEST_TEXT);
const plainText = (pieces: Piece[]): string => foldSpace(pieces.filter(isProse).map(wordsOf).join(' '));

export function linkBlock(article: Placed): LinkBlock {
  const description = statedDescription(article) || openingWords(article);
  return {
    type: 'link',
    url: article.url,
    title: tidy(article.title) || article.url,
    ...(description && { description }),
  };
}

function statedDescription(article: Placed): string {
  const body = tidy(article.description ?? '');
  if (!SURE_MARKUP.test(body)) return body;
  return tidy(plainText(read({ ...article, body }, NOWHERE, { ...PLAIN, attempts: [Infinity] }).draft.pieces));
}

/** The first paragraph, else the first list item or quote. */
function openingWords(article: Placed): string {
  const isEnough = (draft: Draft): boolean => (firstParagraph(draft)?.end ?? Infinity) < draft.pieces.length;
  const { draft } = read(article, NOWHERE, { ...PLAIN, attempts: [1000, 8000, 64_000], isEnough });
  const { start = Infinity, end } = firstParagraph(draft) ?? {};
  const isAboveMore = start < (draft.more || Infinity);
  const pieces = isAboveMore ? draft.pieces.slice(start, end) : draft.pieces.filter(isProse).slice(0, 1);
  return shorten(plainText(pieces), LONGEST_OPENING);
}

export function poster(article: Placed, surroundings: Surroundings): Picture | undefined {
  if (!article.image) return undefined;
  const templates = new Templates(article, surroundings);
  return picture(asWritten(templates.expand(storable(article.image))), templates, true);
}
