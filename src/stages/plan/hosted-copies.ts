import type { Picture } from '../../content/markup/addresses.js';
import { mediaIn, type BodyBlock, type Composition, type LinkBlock } from '../../content/npf/blocks.js';
import { hasMedia, isImage, isPlayer, isText } from '../../services/tumblr/blocks.js';
import type { Block } from '../../services/tumblr/post.js';
import type { Parts } from './parts.js';
import { isNewlyLocked, type Rendering } from './rendering.js';
import { describeText, isCopyOfPlayer } from './same-body.js';

/** For each of the article's pictures and players that need not be sent again, the block of the post that has it. */
export type HostedCopies = Map<Picture, Block>;

/** A picture in a body, with all that it keeps of itself once Tumblr has re-hosted it. */
interface Placed {
  block: Block;
  altText: string;
  /** The number of other blocks above it. */
  position: number;
}

function imagesIn(blocks: Block[]): Placed[] {
  const images: Placed[] = [];
  for (const [index, block] of blocks.entries()) {
    if (isImage(block)) images.push({ block, altText: block.alt_text ?? '', position: index - images.length });
  }
  return images;
}

/**
 * A copy says nothing of its origin but its alt text and its place. Say that the post's second image has the alt text
 * "Crumb". If that was crumb.png with the same bytes in every version that the post may show, the copy stands for
 * crumb.png. If the file has changed in between, the copy may be of either, and the image is sent again.
 */
export function hostedCopies({ body, link }: Parts, now: Rendering, earlier: Rendering[]): HostedCopies {
  const sources = versionsShown(body, now, earlier);
  const hosted = imagesIn(body);
  const byVersion = new Map<string, Block>();
  // The author may have reordered pictures that only their place tells apart, and a locked one must not stay.
  const mayHaveLockedPicture = isNewlyLocked(now, earlier) && hosted.length > imagesIn(now.body).length;
  for (const copy of hosted) {
    if (mayHaveLockedPicture && copy.altText === '') continue;
    const sameAltText = hosted.filter(({ altText }) => altText === copy.altText);
    const lists = sources.map(([version, written]) => ({
      version,
      candidates: candidatesFor(copy, sameAltText, imagesIn(written.body as Block[])),
    }));
    const exact = lists.filter(({ candidates }) => candidates.length === sameAltText.length);
    const versions = (exact.length > 0 ? exact : lists).flatMap(({ version, candidates }) =>
      possibleOriginals(copy, sameAltText, candidates).map(({ block }) => version.versionOf(mediaIn(block)!)),
    );
    if (new Set(versions).size === 1) byVersion.set(versions[0]!, copy.block);
  }

  const copies: HostedCopies = new Map();
  const isIn = (media: Picture, version: Rendering, blocks: (BodyBlock | LinkBlock)[]): boolean =>
    blocks.map(mediaIn).some((one) => one && version.versionOf(one) === now.versionOf(media));
  for (const block of [...now.composition.body, now.composition.link]) {
    const media = mediaIn(block);
    if (!media) continue;
    // Tumblr may have fetched a poster by itself, which must not pass for the one that the article has just gained.
    const wasPoster = sources.every(
      ([version, written]) => written.hasContentWarning || isIn(media, version, [written.link]),
    );
    const asPoster = link && hasMedia(link) && wasPoster ? link : undefined;
    const asPlayer = body.find((old) => isCopyOfPlayer(old, block as Block));
    const withVideo = sources.filter(([, written]) => written.body.some((one) => 'file' in one));
    const isSamePlayer = !media.file || withVideo.every(([version, written]) => isIn(media, version, written.body));
    const copy = isPlayer(block as Block)
      ? isSamePlayer && asPlayer
      : (byVersion.get(now.versionOf(media)) ?? asPoster);
    if (copy) copies.set(media, copy);
  }
  return copies;
}

/** The versions that a post may have been written from, each as it is composed in the format that the post has. */
function versionsShown(shown: Block[], now: Rendering, earlier: Rendering[]): [Rendering, Composition][] {
  const opensAlike = ({ body: [first] }: Composition): boolean =>
    !shown[0] || (first !== undefined && isText(first as Block) === isText(shown[0]));
  // An earlier attempt may have written the present version already.
  const all = [...earlier, now].map((version): [Rendering, Composition] => [
    version,
    [version.composition, version.as('full'), version.as('photo')].find(opensAlike) ?? version.as('link'),
  ]);
  const withThisText = all.filter(([, { body }]) =>
    shown.length > 0 ? describeText(body as Block[]) === describeText(shown) : body.length === 0,
  );
  return withThisText.length > 0 ? withThisText : all;
}

/** More copies without alt text than there were such pictures means that Tumblr drops it. */
function candidatesFor(copy: Placed, sameAltText: Placed[], pictures: Placed[]): Placed[] {
  const candidates = pictures.filter(({ altText }) => altText === copy.altText);
  return copy.altText === '' && sameAltText.length > candidates.length ? pictures : candidates;
}

/** Which of one version's pictures a copy may have been made from. `sameAltText` are the copies with its alt text. */
function possibleOriginals(copy: Placed, sameAltText: Placed[], candidates: Placed[]): Placed[] {
  if (candidates.length === sameAltText.length) return [candidates[sameAltText.indexOf(copy)]!];
  // Tumblr refused one, or the author removed one, so only its place in the text can tell.
  const atSamePlace = candidates.filter(({ position }) => position === copy.position);
  return atSamePlace.length > 0 ? atSamePlace : candidates;
}
