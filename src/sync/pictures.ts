import type { Picture } from '../npf/blocks.js';
import type { Block } from '../tumblr/post.js';
import type { Edition } from './edition.js';
import { render, renderEarlier, type Defaults, type Placed, type Rendering } from './rendering.js';
import type { Task } from './triage.js';

/** A block holds its image, or its poster, in one of these. */
export const mediaField = (block: Block): 'media' | 'poster' => (block.type === 'image' ? 'media' : 'poster');

export const labelOf = (block: Block): string | null => (block.type === 'image' ? (block.alt_text ?? '') : null);

/**
 * Tumblr's copy of each picture that need not be sent again.
 * A copy says nothing of its origin, so it is matched by its label and its place among those with that label,
 * and only where no earlier version of the article had something else there.
 */
export function hostedCopies(ours: Block[], now: Rendering, earlier: Rendering[]): Map<Picture, unknown> {
  const copies = new Map<Picture, unknown>();
  const shown = ours.filter((block) => ['image', 'link'].includes(block.type) && hasMedia(block));
  for (const label of new Set(now.pictures.map((placed) => placed.label))) {
    const labelled = ({ pictures }: Rendering): Placed[] => pictures.filter((placed) => placed.label === label);
    // Tumblr may have fetched a poster by itself, which must not pass for the one that the article has just gained.
    if (label === null && earlier.some(({ article }) => article.image !== now.article.image)) continue;
    const wanted = labelled(now);
    const blocks = shown.filter((block) => labelOf(block) === label);
    const histories = earlier.map(labelled).filter((pictures) => pictures.length > 0);
    // Any other number means that Tumblr refused one, or the author removed one, and the places have shifted.
    if (![wanted, ...histories].some((pictures) => pictures.length === blocks.length)) continue;
    wanted.forEach(({ picture, identity }, index) => {
      const block = blocks[index];
      const isSame = histories.every((pictures) => (pictures[index]?.identity ?? identity) === identity);
      if (block && isSame) copies.set(picture, block[mediaField(block)]);
    });
  }
  return copies;
}

export const picturesChanged = (now: Rendering, earlier: Rendering[]): boolean =>
  earlier.some(({ pictures }) => identities(pictures) !== identities(now.pictures));

const identities = (pictures: Placed[]): string => pictures.map(({ identity }) => identity).join('\n');

/** Whether the changed image that an article names is one that its post shows. */
export const showsChangedPicture = (task: Task, defaults: Defaults): boolean =>
  picturesChanged(render(task.version, defaults), renderEarlier(task.earlier, defaults));

export const hasOtherPicturesAt = (tip: Edition, { version }: Task, defaults: Defaults): boolean =>
  picturesChanged(render(version, defaults), [render({ ...version, edition: tip }, defaults)]);

export function hasMedia(block: Block): boolean {
  const media = block[mediaField(block)];
  return Array.isArray(media) ? media.length > 0 : Boolean(media);
}
