import type { Block } from './post.js';

export const isText = ({ type }: Block): boolean => type === 'text';
export const isImage = ({ type }: Block): boolean => type === 'image';

export const isPlayer = ({ type }: Block): boolean => type === 'video' || type === 'audio';

/** A block holds its image, or its poster, in one of these. */
export const mediaField = (block: Block): 'media' | 'poster' => (block.type === 'image' ? 'media' : 'poster');

export function hasMedia(block: Block): boolean {
  const media = block[mediaField(block)];
  return Array.isArray(media) ? media.length > 0 : Boolean(media);
}

/** For a report: a line for each block. */
export const plainText = (blocks: Block[]): string =>
  blocks
    .map((block) => block.text ?? `[${[block.type, block.alt_text ?? block.url].filter(Boolean).join(': ')}]`)
    .join('\n');

/** The types that a post with a link block can have, besides `link`. */
export const TYPES_BESIDES_LINK = ['photo', 'video', 'quote', 'chat', 'audio', 'answer'];

/** The type by which Tumblr filters a listing: the first that applies. */
export function legacyType(blocks: Block[]): string {
  const count = (kind: string): number => blocks.filter(({ type, subtype }) => (subtype ?? type) === kind).length;
  if (count('video') > 0) return 'video';
  if (count('image') > 0) return 'photo';
  if (count('audio') > 0) return 'audio';
  if (count('quote') > 0) return 'quote';
  if (count('chat') > 1) return 'chat';
  return count('link') > 0 ? 'link' : 'text';
}
