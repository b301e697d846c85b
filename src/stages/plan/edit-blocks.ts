import { urlKey } from '../../base/url-key.js';
import type { Picture } from '../../content/markup/addresses.js';
import type { LinkBlock } from '../../content/npf/blocks.js';
import { hasMedia, imagesIn, mediaField, plainText } from '../../services/tumblr/blocks.js';
import { foldOf, relayout } from '../../services/tumblr/layout.js';
import { mayBeUploaded } from '../../services/tumblr/media.js';
import type { Block } from '../../services/tumblr/post.js';
import { differenceOnCard, type Edit, type PlannedEdit } from './differences.js';
import { hostedCopies, type HostedCopies } from './hosted-copies.js';
import type { Parts } from './parts.js';
import { newMediaIn, type Rendering } from './rendering.js';
import { isBodyUpToDate, showsBody } from './same-body.js';
import { differenceIn } from './step.js';

/** The new blocks and layout of a post in Tumblr's Neue Post Format. */
export function editBlocks(edit: Edit): PlannedEdit {
  const { post, parts, now, earlier } = edit;
  const wanted = now.composition.link;
  const body = now.bodyAs(now.format);
  const copies = hostedCopies(parts, now, earlier);
  const posters = {
    shown: parts.link,
    wanted,
    earlier: earlier.map(({ composition }) => composition.link),
    isUnwanted: now.article.tumblr.image === false || imagesIn(body).length > 0,
  };
  const { poster, isRemoved: losesPoster } = choosePoster(posters, copies);
  const content = mergeBody(parts, body, { ...keptOfLink(parts.link, wanted.url), ...wanted, poster }, copies);
  const { layout, differences: foldDifferences } = layoutAfterMerge(edit, content.length);

  const { newPictures, videos } = newMediaIn(content, now);
  const keepsOldPictures = mediaIn(post.content) === mediaIn(content.filter((_, index) => !newPictures.has(index)));
  const newNames = [...newPictures.values()].map(({ file, url }) => file ?? url).join(', ');
  const pictureChange = newNames || (keepsOldPictures || losesPoster ? '' : 'in other places');
  const earlierBodies = earlier.map((version) => version.bodyAs(version.format));
  const textDifference = { field: 'text', before: plainText(parts.body), after: plainText(body) };
  return {
    fields: { ...post, content, layout },
    newPictures,
    videos,
    isOnlyPictures: keepsOldPictures,
    differences: [
      ...differenceOnCard('description', edit),
      ...(isBodyUpToDate(parts.body, body, earlierBodies) ? [] : [textDifference]),
      ...foldDifferences,
      ...(picturesJustifyEdit(edit, copies) ? differenceIn('images', '', pictureChange) : []),
      ...(losesPoster ? differenceIn('poster', 'an image', '') : []),
    ],
  };
}

function layoutAfterMerge({ post, parts, now, earlier }: Edit, blockCount: number) {
  const { foldAfter } = now.composition;
  const isBodySame = showsBody(parts.body, now.bodyAs(now.format));
  const addedBlocks = blockCount - post.content.length;
  const newIndex = newIndexes(parts, addedBlocks, isBodySame);
  const shown = foldOf(post.layout);
  const fold = placeFold({
    shown,
    kept: shown === undefined ? undefined : newIndex(shown),
    wanted: foldAfter === undefined ? undefined : parts.above.length + foldAfter,
    hasMovedInArticle: earlier.some(({ composition }) => composition.foldAfter !== foldAfter),
    isBodySame,
  });
  // Once other blocks come or go, the fold's index changes without the fold having moved.
  const isComparable = isBodySame && addedBlocks === 0;
  return {
    layout: relayout(post.layout, newIndex, blockCount, fold),
    differences: isComparable ? differenceIn('keep reading', describeFold(shown), describeFold(fold)) : [],
  };
}

/** What Tumblr or the author put on the card, and we never do. */
function keptOfLink(link: Block | undefined, url: string): Partial<Block> {
  const isSamePage = urlKey(link?.url ?? '') === urlKey(url);
  return { author: link?.author, site_name: isSamePage ? link?.site_name : undefined };
}

function picturesJustifyEdit({ parts, now, earlier, retries }: Edit, copies: HostedCopies): boolean {
  const versionsIn = ({ pictures }: Rendering): string => pictures.map(({ version }) => version).join('\n');
  if (earlier.some((rendering) => versionsIn(rendering) !== versionsIn(now))) return true;
  if (retries === 'none') return false;
  // The first release gave a poster to fewer cards.
  if (now.composition.link.poster && !(parts.link && hasMedia(parts.link))) return true;
  // A retry that cannot tell which images the post has would send them all, every time.
  const known = [...copies.values()];
  const knowsEveryImage = imagesIn(parts.body).every(({ block }) => known.includes(block.media));
  // A file may have met the daily limit of uploads. An address that Tumblr could not use is likely to stay dead.
  const lacksFile = now.pictures.some(({ picture }) => !copies.has(picture) && mayBeUploaded(picture.file));
  return retries === 'poster-and-uploads' && knowsEveryImage && lacksFile;
}

const mediaIn = (blocks: Block[]): string => JSON.stringify(blocks.flatMap((block) => block[mediaField(block)] ?? []));

const describeFold = (index: number | undefined): string => (index === undefined ? '' : `after block ${index + 1}`);

/** The post's blocks with our new body and link in place of the old, and the author's blocks where they were. */
export function mergeBody(parts: Parts, body: Block[], link: Block, copies: HostedCopies): Block[] {
  const withCopy = (block: Block): Block => {
    const copy = block.type === 'image' ? copies.get((block.media as [Picture])[0]) : undefined;
    return copy ? { ...block, media: copy } : block;
  };
  return [...parts.above, ...body.map(withCopy), ...parts.between, link, ...parts.below];
}

/** Each old block's index after the merge. A block of our body keeps its place only if the body is as it was. */
export type NewIndex = (oldIndex: number) => number | undefined;

export function newIndexes(parts: Parts, addedBlocks: number, isBodySame: boolean): NewIndex {
  const bodyEnd = parts.above.length + parts.body.length;
  return (index) => {
    if (index < parts.above.length) return index;
    if (index >= bodyEnd) return index + addedBlocks;
    return isBodySame && addedBlocks === 0 ? index : undefined;
  };
}

export interface Posters {
  /** The card before the edit. */
  shown?: Block;
  wanted: LinkBlock;
  /** The cards of the article's earlier versions. */
  earlier: LinkBlock[];
  /** Whether the author wants no picture on the card, or the text above it has pictures that the card could repeat. */
  isUnwanted: boolean;
}

/** The picture on the link card after an edit. */
export function choosePoster(
  { shown, wanted, earlier, isUnwanted }: Posters,
  copies: HostedCopies,
): { poster: unknown; isRemoved: boolean } {
  if (wanted.poster) return { poster: copies.get(wanted.poster[0]) ?? wanted.poster, isRemoved: false };
  // A poster that no version of the article asked for came from the page, through us or through Tumblr.
  const wasAskedFor = earlier.some(({ poster }) => poster);
  const isRemoved = shown !== undefined && hasMedia(shown) && (wasAskedFor || isUnwanted);
  return { poster: isRemoved ? undefined : shown?.poster, isRemoved };
}

/** A fold is the index of the last block above "Keep reading". Undefined means that there is none. */
type Fold = number | undefined;

export interface Folds {
  /** The post's fold before the edit. */
  shown: Fold;
  /** The same place after the edit, if that block is still there. */
  kept: Fold;
  /** Where a new post would fold. */
  wanted: Fold;
  /** Whether an earlier version of the article folded elsewhere. */
  hasMovedInArticle: boolean;
  isBodySame: boolean;
}

/** The author may have added, moved or removed the fold on Tumblr. That stands for as long as it can. */
export function placeFold({ shown, kept, wanted, hasMovedInArticle, isBodySame }: Folds): Fold {
  if (hasMovedInArticle) return wanted;
  if (shown === undefined) return isBodySame ? undefined : wanted;
  return kept ?? wanted;
}
