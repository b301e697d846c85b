import { posix } from 'node:path';
import type { Picture } from '../markup/addresses.js';
import { hasIconName, isIconAddress } from '../markup/icons.js';
import { pictureNamed } from '../markup/index.js';
import type { BodyBlock } from './blocks.js';
import type { Converted, Document } from './document.js';

/** The folders whose files generators copy to the site's root. */
const STATIC_FOLDER = /^(.*?\/)??(static|source|public)\//;

/** The card's picture: the author's choice, else the cover, else the first in the text. Never one that `body` shows. */
export function posterOf(converted: Converted, body: BodyBlock[]): { poster?: Picture; notices: string[] } {
  const { tumblr, image: cover } = converted.article;
  const notices: string[] = [];
  if (tumblr.image === false) return { notices };
  function resolve(address: string | undefined, name: string): Picture | undefined {
    if (!address) return undefined;
    const found = namedPicture(address, converted);
    if (!found) notices.push(`${name} was left out, because its web address could not be worked out.`);
    return found;
  }
  let poster = resolve(tumblr.image, 'The picture in `tumblr.image`');
  if (cover && suitsCard(cover)) poster ??= resolve(cover, "The article's image");
  // If the post shows any picture, then it shows the first.
  if (!body.some((block) => block.type === 'image')) poster ??= firstPictureIn(converted.document);
  return poster && !body.some((block) => shows(block, poster)) ? { poster, notices } : { notices };
}

function shows(block: BodyBlock, { url, file }: Picture): boolean {
  if (block.type !== 'image') return false;
  const [shown] = block.media;
  return withoutResizing(shown.url) === withoutResizing(url) || (file !== undefined && shown.file === file);
}

/** A query after a picture's name only asks for another size or format. */
const withoutResizing = (url: string): string => url.replace(/^([^?#]*\.(?:png|jpe?g|gif|webp|avif))[?#].*/i, '$1');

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

/** A folded picture may be a spoiler. */
function firstPictureIn({ blocks }: Document): Picture | undefined {
  const pictures = blocks.flatMap((block) => (block.type === 'image' && !block.isFolded ? block.media : []));
  return pictures.find(({ url }) => suitsCard(url) && !hasIconName(url));
}

/** Tumblr takes no SVG, and an icon or a QR code says nothing about the article. */
export function suitsCard(address: string): boolean {
  return !/\.svg($|[?#])|\bqr[-_]?code\b/i.test(address) && !isIconAddress(address);
}
