import { asWritten, picture } from './addresses.js';
import type { LinkBlock, Picture, Surroundings } from './blocks.js';
import { Draft, wordsOf } from './draft.js';
import { isParagraph, isProse, read } from './read.js';
import { Templates } from './templates/expand.js';
import type { Scope } from './templates/tag.js';
import { foldSpace, LONGEST_TEXT, shorten, storable } from './text.js';
import { withoutPlaceholders } from './walk.js';

type Placed = Scope['article'];

const LONGEST_OPENING = 200;
const NOWHERE: Surroundings = { imageFile: () => undefined, linkTarget: () => undefined };

const tidy = (text: string): string => shorten(foldSpace(storable(text)), LONGEST_TEXT);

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
  const stated = tidy(article.description ?? '');
  if (!/\{[{%]/.test(stated)) return stated;
  const templates = new Templates({ ...article, dialect: 'liquid' }, NOWHERE);
  return tidy(withoutPlaceholders(templates.expand(stated), { templates, draft: new Draft() }));
}

/** The first paragraph, else the first list item or quote. Reads further only while it has not found one. */
function openingWords(article: Placed): string {
  for (let characters = 1000; ; characters *= 8) {
    const extent = { characters, marks: characters / 2 };
    const { draft, isWhole } = read(article, NOWHERE, extent, { footnotes: false, plain: true });
    const isLastTry = isWhole || characters > 50_000;
    // The last piece may have been cut in the middle of its markup.
    const pieces = isLastTry ? draft.pieces : draft.pieces.slice(0, -1);
    const first = pieces.slice(0, draft.more).find(isParagraph) ?? pieces.find(isProse);
    if (!isLastTry && !(first && isParagraph(first))) continue;
    if (!first) return '';
    const start = pieces.indexOf(first);
    const end = isParagraph(first) ? draft.paragraphEnds.find((count) => count > start) : undefined;
    const parts = pieces.slice(start, end ?? start + 1).filter(isProse);
    return shorten(foldSpace(parts.map(wordsOf).join(' ')), LONGEST_OPENING);
  }
}

export function poster(article: Placed, surroundings: Surroundings): Picture | undefined {
  if (!article.image) return undefined;
  const templates = new Templates(article, surroundings);
  return picture(asWritten(templates.expand(storable(article.image))), templates, true);
}
