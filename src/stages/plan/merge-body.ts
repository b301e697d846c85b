import type { Picture } from '../../content/markup/addresses.js';
import type { Block } from '../../services/tumblr/post.js';
import type { HostedCopies } from './hosted-copies.js';
import type { Parts } from './parts.js';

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
