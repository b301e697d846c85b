import type { Element, ElementContent } from 'hast';
import picomatch from 'picomatch';
import type { NamedPicture } from '../articles/article.js';
import { IMAGE_FOLDERS } from '../articles/conventions.js';
import { element, GALLERY, text } from './elements.js';
import { isPictureAddress } from './icons.js';
import type { Call, Expansion } from './scan.js';
import type { ArticleFacts, Scope, Surroundings } from './scope.js';

/** The names of gallery tags, in lower case. */
const NAMES = [
  // Minimal Mistakes, hugo-easy-gallery, hugo-shortcode-gallery, Blowfish, Hugo Blox, Butterfly, Volantis, Zola's recipe
  /^((image|photo|lightbox)[-_]?)?(gallery|carousel|swiper)$/,
  /^(gp|grouppicture)$/, // NexT
  /^(gi|groupimage)$/, // Fluid
  /^(image_set|aligner)$/, // jekyll-image-set, Type on Strap
];
/** The arguments that hold a folder, a glob, or pictures with commas between them. */
const SOURCE_ARGUMENTS = ['dir', 'folder', 'gallery_path', 'match', 'album', 'images', 'src'];
/** The arguments that say only how the pictures look. */
const LOOKS = /sort|thumb|row|margin|preview|exif|caption|^last|^load/i;

/** What a tag stands for, if it is a gallery whose pictures can be told. */
export function asGallery(name: string, call: Call, scope: Scope): Expansion {
  if (!NAMES.some((pattern) => pattern.test(name))) return undefined;
  const caption = element('figcaption', {}, scope.markdown(call.named.caption ?? ''));
  const images = picturesOf(name, call, scope).map(({ address, alt, caption: own }) =>
    element('figure', {}, [element('img', { src: address, alt }), element('figcaption', {}, [text(own ?? '')])]),
  );
  const gallery = (nodes: ElementContent[]): Element =>
    element(GALLERY, {}, [...nodes, element('figure', {}, [caption])]);
  if (call.isPaired)
    return {
      type: 'instead',
      of: (inside) => gallery(inside.text.trim() || inside.nodes().length > 0 ? inside.nodes() : images),
    };
  return images.length > 0 ? gallery(images) : undefined;
}

function picturesOf(name: string, { named, words, rest }: Call, { article, surroundings }: Scope): NamedPicture[] {
  const key = named.id ?? /\bpage\.(\w+)/.exec(rest)?.[1];
  const source =
    SOURCE_ARGUMENTS.map((one) => named[one]).find(Boolean) ?? (name === 'image_set' ? words[0] : undefined);
  const listed = article.pictures?.[key?.toLowerCase() ?? (source ? '' : 'gallery')];
  if (listed) return listed.filter(({ isHidden }) => !isHidden);
  // With an argument that we do not know, the tag may show any pictures but the bundle's.
  const showsBundle = words.length === 0 && Object.keys(named).every((one) => LOOKS.test(one));
  if (source === undefined) return showsBundle ? picturesOfFolder('', article, surroundings) : [];
  return source
    .split(/[{,}]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .flatMap((part) =>
      isPictureAddress(part) && !part.includes('*')
        ? { address: addressOfImage(part, surroundings) ?? part }
        : picturesOfFolder(part, article, surroundings),
    );
}

/** Hugo's `resources` may describe a bundle's pictures, and keep some out of its album. */
export function picturesOfFolder(folder: string, article: ArticleFacts, surroundings: Surroundings): NamedPicture[] {
  return surroundings.picturesIn(folder).flatMap((address) => {
    const resources = article.pictures?.resources ?? [];
    const matching = resources.filter((one) => picomatch.isMatch(address, one.address, { nocase: true }));
    return matching.some(({ isHidden }) => isHidden) ? [] : { ...matching[0], address };
  });
}

/** A tag may put a folder before a relative address, so such an address is trusted only if it leads to a file. */
export function addressOfImage(written: string, surroundings: Surroundings): string | undefined {
  if (/^(https?:)?\//.test(written)) return written;
  const candidates = [written, ...IMAGE_FOLDERS.map((folder) => `/${folder}${written}`)];
  return candidates.find((address) => surroundings.imageFile(address));
}
