import type { Picture } from '../npf/blocks.js';
import type { Block } from '../tumblr/post.js';
import { imagesIn, showsBody, type Parts } from './body.js';
import type { Edition } from './edition.js';
import { render, renderEarlier, type Defaults, type Placed, type Rendering } from './rendering.js';
import type { Task } from './triage.js';

/** A block holds its image, or its poster, in one of these. */
export const mediaField = (block: Block): 'media' | 'poster' => (block.type === 'image' ? 'media' : 'poster');

/**
 * Tumblr's copy of each picture that need not be sent again.
 * A copy says nothing of its origin, so it is used only where every version of the article agrees on what it is.
 */
export function hostedCopies({ body, link }: Parts, now: Rendering, earlier: Rendering[]): Map<Picture, unknown> {
  // Tumblr may have fetched a poster by itself, which must not pass for the one that the article has just gained.
  const hasPoster = link && hasMedia(link) && earlier.every(({ article }) => article.image === now.article.image);
  const shown = [
    ...imagesIn(body).map(({ block, position }) => ({ media: block.media, label: block.alt_text ?? '', position })),
    ...(hasPoster ? [{ media: link.poster, label: null, position: 0 }] : []),
  ];
  const copies = new Map<string, unknown>();
  for (const copy of shown) {
    const alike = shown.filter(({ label }) => label === copy.label);
    const labelled = ({ pictures }: Rendering): Placed[] => pictures.filter(({ label }) => label === copy.label);
    const candidatesIn = (pictures: Placed[]): Placed[] => {
      if (pictures.length === alike.length) return [pictures[alike.indexOf(copy)]!];
      // Tumblr refused one, or the author removed one, so only its place in the text can tell.
      const here = pictures.filter(({ position }) => position === copy.position);
      return here.length > 0 ? here : pictures;
    };
    const before = earlier.map(labelled).flatMap(candidatesIn);
    // An earlier attempt may have written the present version already.
    const mayBePresent =
      labelled(now).length === alike.length || (before.length === 0 && showsBody(body, now.bodyAs(now.format)));
    const [first, ...others] = [...before, ...(mayBePresent ? candidatesIn(labelled(now)) : [])];
    if (first && others.every(({ identity }) => identity === first.identity)) copies.set(first.identity, copy.media);
  }
  return new Map(
    now.pictures.flatMap(({ picture, identity }) => (copies.has(identity) ? [[picture, copies.get(identity)]] : [])),
  );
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
