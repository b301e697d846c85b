import type { LinkBlock } from '../../content/npf/blocks.js';
import { hasMedia } from '../../services/tumblr/blocks.js';
import type { Block } from '../../services/tumblr/post.js';
import type { HostedCopies } from './hosted-copies.js';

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
