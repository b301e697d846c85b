import type { Picture } from '../../content/markup/addresses.js';
import { hasMedia, imagesIn } from '../../services/tumblr/blocks.js';
import type { Parts } from './parts.js';
import type { PictureInPost, Rendering } from './rendering.js';
import { showsBody } from './same-body.js';

/** Tumblr's own copy of each picture that need not be sent again, as a block's `media` or `poster`. */
export type HostedCopies = Map<Picture, unknown>;

type Hosted = Pick<PictureInPost, 'altText' | 'position'> & { media: unknown };

/**
 * A copy says nothing of its origin but its alt text and its place. Say that the post's second image has the alt text
 * "Crumb". If that was crumb.png with the same bytes in every version that the post may show, the copy stands for
 * crumb.png. If the file has changed in between, the copy may be of either, and the image is sent again.
 */
export function hostedCopies(parts: Parts, now: Rendering, earlier: Rendering[]): HostedCopies {
  const hosted = hostedIn(parts, now, earlier);
  const showsPresentBody = showsBody(parts.body, now.bodyAs(now.format));
  const mediaByVersion = new Map<string, unknown>();
  for (const copy of hosted) {
    const sameAltText = withAltTextOf(copy, hosted);
    const inEarlier = earlier.flatMap(({ pictures }) => possibleOriginals(copy, sameAltText, pictures));
    // An earlier attempt may have written the present version already.
    const mayBePresent =
      candidatesFor(copy, sameAltText, now.pictures).length === sameAltText.length ||
      (inEarlier.length === 0 && showsPresentBody);
    const originals = [...inEarlier, ...(mayBePresent ? possibleOriginals(copy, sameAltText, now.pictures) : [])];
    const versions = new Set(originals.map(({ version }) => version));
    if (versions.size === 1) mediaByVersion.set(originals[0]!.version, copy.media);
  }

  const copies: HostedCopies = new Map();
  for (const { picture, version } of now.pictures) {
    if (mediaByVersion.has(version)) copies.set(picture, mediaByVersion.get(version));
  }
  return copies;
}

function hostedIn({ body, link }: Parts, now: Rendering, earlier: Rendering[]): Hosted[] {
  const images = imagesIn(body).map(({ block, position }) => ({
    media: block.media,
    altText: block.alt_text ?? '',
    position,
  }));
  // Tumblr may have fetched a poster by itself, which must not pass for the one that the article has just gained.
  const posterOf = ({ composition }: Rendering): string | undefined => composition.link.poster?.[0].url;
  const hasOurPoster = link && hasMedia(link) && earlier.every((version) => posterOf(version) === posterOf(now));
  return hasOurPoster ? [...images, { media: link.poster, altText: null, position: 0 }] : images;
}

const withAltTextOf = <T extends Pick<Hosted, 'altText'>>(copy: Hosted, pictures: T[]): T[] =>
  pictures.filter(({ altText }) => altText === copy.altText);

/** More copies without alt text than there were such pictures means that Tumblr drops it. */
function candidatesFor(copy: Hosted, sameAltText: Hosted[], pictures: PictureInPost[]): PictureInPost[] {
  const candidates = withAltTextOf(copy, pictures);
  const isAltTextDropped = copy.altText === '' && sameAltText.length > candidates.length;
  return isAltTextDropped ? pictures.filter(({ altText }) => altText !== null) : candidates;
}

/** Which of one version's pictures a copy may have been made from. `sameAltText` are the copies with its alt text. */
function possibleOriginals(copy: Hosted, sameAltText: Hosted[], pictures: PictureInPost[]): PictureInPost[] {
  const candidates = candidatesFor(copy, sameAltText, pictures);
  if (candidates.length === sameAltText.length) return [candidates[sameAltText.indexOf(copy)]!];
  // Tumblr refused one, or the author removed one, so only its place in the text can tell.
  const atSamePlace = candidates.filter(({ position }) => position === copy.position);
  return atSamePlace.length > 0 ? atSamePlace : candidates;
}
