import { posix } from 'node:path';
import type { NamedPicture } from '../articles/article.js';
import { PICTURE_LIST_KEYS } from '../articles/conventions.js';
import type { Picture } from '../markup/addresses.js';
import { picturesOfFolder } from '../markup/galleries.js';
import { hasIconName, isIconAddress } from '../markup/icons.js';
import { pictureNamed } from '../markup/index.js';
import type { BodyBlock } from './blocks.js';
import type { ConvertedBlock, ConvertedImage } from './builder.js';
import { asShown, type Converted } from './document.js';

/** The folders whose files generators copy to the site's root. */
const STATIC_FOLDER = /^(.*?\/)??(static|source|public)\//;
const MAX_GIF_BYTES = 10 * 2 ** 20;

const isSvg = (address: string): boolean => /\.svg($|[?#])/i.test(address);

/** A sentence for the author, if Tumblr is known to refuse the picture. */
export function whyRefused({ url, file }: Picture, { surroundings }: Converted): string | undefined {
  const start = `The picture ${file ?? url} is left out, because Tumblr takes no`;
  if (isSvg(file ?? url)) return `${start} SVG. Export it as a PNG.`;
  const isLargeGif = file !== undefined && /\.gif$/i.test(file) && surroundings.sizeOf(file) > MAX_GIF_BYTES;
  return isLargeGif ? `${start} GIF over 10 MB. Make it smaller, or export it as an MP4.` : undefined;
}

/** An icon or a QR code says nothing about the article. */
export const suitsCard = (address: string): boolean =>
  !isSvg(address) && !/\bqr[-_]?code\b/i.test(address) && !isIconAddress(address);

/** A query after a picture's name only asks for another size or format. */
const keyOf = ({ url, file }: Picture): string =>
  file ?? url.replace(/^([^?#]*\.(?:png|jpe?g|gif|webp|avif))[?#].*/i, '$1');

const imagesIn = (blocks: ConvertedBlock[]): ConvertedImage[] => blocks.filter((block) => block.type === 'image');

/** Whether the text has this name as a whole, so that `1.png` is not found in `page11.png`. */
const isNamedIn = (text: string, name: string): boolean =>
  [name, encodeURI(name)].some((one) =>
    text
      .split(one)
      .slice(0, -1)
      .some((before) => !/[\w.-]$/.test(before)),
  );

const mayBeLocked = (name: string, { article, document }: Converted): boolean =>
  document.hasLockedText && isNamedIn(article.body, name);

/** The pictures under one key of the front matter, without those that the site may hide. */
function listAt(key: string, converted: Converted): NamedPicture[] {
  const { article } = converted;
  // The tag that shows a gallery decides where it stands, and that tag may be locked or commented out.
  if (key === 'gallery' && /\{[{%][<%-]?\s*(include\s+)?gallery\b/.test(article.body)) return [];
  const list = mayBeLocked(`page.${key}`, converted) ? [] : (article.pictures?.[key] ?? []);
  return list.filter(
    ({ address, isHidden }) => !isHidden && !address.includes('*') && !mayBeLocked(address, converted),
  );
}

/** The pictures under these keys of the front matter, and those of an album. */
function listedUnder(keys: string[], converted: Converted, album: NamedPicture[] = []): ConvertedImage[] {
  const lists = [...keys.map((key) => listAt(key, converted)), album];
  return lists.flatMap((list, index) =>
    list.flatMap(({ address, alt, caption }): ConvertedImage[] => {
      const picture = isIconAddress(address) ? undefined : namedPicture(address, converted);
      const [altText, shownCaption] = [alt, caption].map((text) => text && asShown(text, converted.article));
      const row = list === album || keys[index] === 'gallery' ? { id: list, length: 2 } : undefined;
      return picture
        ? [
            {
              type: 'image',
              media: [picture],
              ...(altText && { alt_text: altText }),
              ...(shownCaption && { caption: shownCaption }),
              row,
            },
          ]
        : [];
    }),
  );
}

/** Each picture once, where it first comes, with all that any of its mentions says of it. */
function withoutRepeats(images: ConvertedImage[], shownElsewhere: ConvertedImage[]): ConvertedImage[] {
  const byKey = new Map<string, ConvertedImage>();
  for (const image of images) {
    const first = byKey.get(keyOf(image.media[0]));
    // A cover that is lifted from the middle of a row leaves that row.
    const opensRow = images.find(({ row }) => row?.id === image.row?.id) === image;
    byKey.set(keyOf(image.media[0]), {
      ...image,
      ...first,
      row: first?.row ?? (!first || opensRow ? image.row : undefined),
    });
  }
  for (const { media } of shownElsewhere) byKey.delete(keyOf(media[0]));
  return [...byKey.values()];
}

/** What a `full` post shows above its text. */
export const picturesBesideText = (converted: Converted): ConvertedImage[] =>
  withoutRepeats(listedUnder(['photo', 'photos', 'gallery'], converted), imagesIn(converted.document.blocks));

/** What a `photo` post opens with. Folded pictures stay where they are. */
export function picturesOfPhotoPost(converted: Converted, mayBeAlbum: boolean): ConvertedImage[] {
  const { article, document, surroundings } = converted;
  const inText = imagesIn(document.blocks);
  const listed = listedUnder(['cover', ...PICTURE_LIST_KEYS], converted);
  const hasOnlyCover = inText.length === 0 && withoutRepeats(listed, listedUnder(['cover'], converted)).length === 0;
  // A file that the text names without showing it may be in a comment.
  const isUnnamed = ({ address }: NamedPicture): boolean => !isNamedIn(article.body, address);
  const album =
    mayBeAlbum && hasOnlyCover && !document.hasLockedText
      ? picturesOfFolder('', article, surroundings).filter(isUnnamed)
      : [];
  const all = [...listed, ...listedUnder([], converted, album), ...inText.filter(({ isFolded }) => !isFolded)];
  return withoutRepeats(
    all,
    inText.filter(({ isFolded }) => isFolded),
  );
}

/** The card's picture: the author's choice, else the cover, else the first in the text. Never one that `body` shows. */
export function posterOf(
  converted: Converted,
  body: BodyBlock[],
): { poster?: Picture; notices: string[]; warnings: string[] } {
  const { tumblr, image: cover } = converted.article;
  const [notices, warnings]: [string[], string[]] = [[], []];
  function resolve(address: string | undefined, name: string): Picture | undefined {
    const found = address ? namedPicture(address, converted) : undefined;
    if (address && !found) notices.push(`${name} was left out, because its web address could not be worked out.`);
    const refusal = found && whyRefused(found, converted);
    if (refusal) warnings.push(refusal);
    return refusal ? undefined : found;
  }
  if (tumblr.image === false) return { notices, warnings };
  let poster = resolve(tumblr.image, 'The picture in `tumblr.image`');
  const images = imagesIn(converted.document.blocks);
  // A folded picture may be a spoiler.
  const isFolded = (picture: Picture): boolean =>
    images.some((image) => image.isFolded && keyOf(image.media[0]) === keyOf(picture));
  const ownCover = !poster && cover && suitsCard(cover) ? resolve(cover, "The article's image") : undefined;
  // A bundle's file may be the cover only by its name, and be shown only in a locked passage.
  if (ownCover && !isFolded(ownCover) && !mayBeLocked(cover!, converted)) poster = ownCover;
  const shown = body.flatMap((block) => (block.type === 'image' ? keyOf(block.media[0]) : []));
  // If the post shows any picture, then it shows the first.
  const inText = shown.length > 0 ? [] : images.filter((image) => !image.isFolded);
  poster ??= inText
    .map(({ media }) => media[0])
    .find((one) => suitsCard(one.url) && !hasIconName(one.url) && !whyRefused(one, converted));
  return { poster: poster && !shown.includes(keyOf(poster)) ? poster : undefined, notices, warnings };
}

function namedPicture(address: string, { article, surroundings }: Converted): Picture | undefined {
  const found = pictureNamed(address, article, surroundings);
  // Themes look for a relative cover in folders of their own, so its file says more about its URL than its address.
  const { file } = found ?? {};
  const isRelative = !/^(\/|https?:|\{[{%])/.test(address) && !article.imageFolder;
  // Hugo's themes take a cover that is not in the bundle from the site's root.
  if (found && !file && isRelative && article.dialect === 'hugo')
    return pictureNamed(`/${address}`, article, surroundings);
  const isBesideArticle = file?.startsWith(`${posix.dirname(article.path)}/`);
  if (!file || !isRelative || isBesideArticle || !article.siteRoot) return found;
  const path = file.replace(STATIC_FOLDER, '').split('/').map(encodeURIComponent).join('/');
  return { url: article.siteRoot + path, file };
}
