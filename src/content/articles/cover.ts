import type { Article, NamedPicture } from './article.js';
import {
  COVER_KEYS,
  COVER_MAP_KEYS,
  COVER_WORDS,
  FEATURE_FILES,
  META_TAG_KEYS,
  NOT_COVER_WORDS,
  PICTURE_ITEM_KEYS,
  PICTURE_LIST_KEYS,
} from './conventions.js';
import type { Fields } from './fields.js';
import { dataOf, flagOf, isData, listOf, lookUp, singleLine, textOf, textsOf, type Data } from './values.js';

export const IMAGE_EXTENSION = /\.(png|jpe?g|jfif|gif|webp|avif|svg|bmp|tiff?|heic)(?![\w.-])/i;
const NOT_A_PICTURE = /^<.*>$|^(#|data:|[\w-]+\()|\/$|\.(mp4|webm|mov|mp3|pdf|html?)$/i;

/** The address of the cover that the front matter names, under whichever key the theme reads. */
export function coverOf(fields: Fields): string | undefined {
  const covers = COVER_KEYS.flatMap((key) => fields.all(key).flatMap(addressesIn)).filter(isImageAddress);
  // Tumblr takes no SVG, so an article that has one often names another picture for sharing.
  const cover = covers.find((address) => !/\.svg($|[?#])/i.test(address)) ?? covers[0];
  return cover ?? featuredResource(fields) ?? imageInMetaTags(fields) ?? coverUnderUnlistedKey(fields.data);
}

/** A picture under a key such as `main_image` or `header.image_fullwidth`, which some theme may have made up. */
function coverUnderUnlistedKey(data: Data): string | undefined {
  const entries = Object.entries(data).filter(([key]) => !NOT_COVER_WORDS.test(key) && !/^tumblr/i.test(key));
  const nested = entries.flatMap(([, value]) => Object.entries(dataOf(value)));
  return [...entries, ...nested]
    .filter(([key]) => COVER_WORDS.test(key) && !NOT_COVER_WORDS.test(key))
    .flatMap(([, value]) => addressesIn(value))
    .find((address) => IMAGE_EXTENSION.test(address) && isImageAddress(address));
}

/** A cover may be an address, a map that holds one, or a list of either. */
export function addressesIn(value: unknown): string[] {
  // A cover that is `hidden` on its page is still the one to share, but an item of a list is not.
  const items = Array.isArray(value) ? value.flat().filter((item) => !flagOf(dataOf(item).hidden)) : [value];
  const candidates = items.flatMap(candidatesIn);
  const texts = textsOf(candidates).filter((text) => flagOf(text) === undefined);
  // Obsidian writes a file's name as [[cover.png]].
  return texts.map((text) => text.replace(/^!?\[\[([^|\]]*).*\]\]$/, '$1'));
}

function candidatesIn(item: unknown): unknown[] {
  if (!isData(item)) return [item];
  // Beautiful Jekyll has the address as the key, with a caption as its value.
  const addressesAsKeys = Object.keys(item).filter((key) => IMAGE_EXTENSION.test(key));
  const addresses = textsOf(COVER_MAP_KEYS.map((key) => lookUp(item, key)));
  // Beside a picture, `url` may be the photographer's page.
  const pictures = addresses.filter((address) => IMAGE_EXTENSION.test(address));
  return [...pictures, ...addresses, ...addressesAsKeys];
}

/** The same keys also hold colours, words such as `auto`, videos, and the `<image path/url>` of a theme's sample. */
function isImageAddress(text: string): boolean {
  if (NOT_A_PICTURE.test(text)) return false;
  return IMAGE_EXTENSION.test(text) || /^(https?:\/|\.{0,2})\/\S+$/.test(text) || text.includes('{{');
}

/** Hugo lets `resources` give a bundle's file another name, and LoveIt's authors name their cover `featured-image`. */
function featuredResource(fields: Fields): string | undefined {
  const resources = listOf(fields.get('resources')).map(dataOf);
  const featured = resources.find(({ name }) => FEATURE_FILES.some((pattern) => pattern.test(textOf(name) ?? '')));
  const source = textOf(featured?.src);
  return source && IMAGE_EXTENSION.test(source) && !source.includes('*') ? source : undefined;
}

function imageInMetaTags(fields: Fields): string | undefined {
  const tags = META_TAG_KEYS.flatMap((key) => listOf(fields.get(key)).flat()).map(dataOf);
  return textOf(tags.find(({ property, name }) => textOf(property ?? name) === 'og:image')?.content);
}

/** The pictures that the front matter lists, and its `cover`, each with its alt text. */
export function picturesOf(fields: Fields, cover: string | undefined): Article['pictures'] {
  const pictures: Record<string, NamedPicture[]> = {};
  for (const [key, value] of Object.entries(fields.data)) {
    const items = listOf(value);
    const isList = [...PICTURE_LIST_KEYS, 'resources'].includes(key.toLowerCase()) || /gallery/i.test(key);
    const listed = isList || items.some((item) => 'image_path' in dataOf(item)) ? items.flatMap(pictureIn) : [];
    if (listed.length > 0) pictures[key.toLowerCase()] = listed;
  }
  if (cover) {
    const holder = COVER_KEYS.flatMap((key) => fields.all(key)).find((value) => addressesIn(value).includes(cover));
    // Otherwise it is beside the cover, under a key such as `image_alt` or `heroImageAlt`.
    const altKey = Object.keys(fields.data).find((key) => /alt[-_]?(text)?$/i.test(key) && !NOT_COVER_WORDS.test(key));
    const alt = textUnder(dataOf(holder), PICTURE_ITEM_KEYS.alt) ?? (altKey && singleLine(fields.text(altKey)));
    pictures.cover = [{ address: cover, alt }];
  }
  return Object.keys(pictures).length > 0 ? pictures : undefined;
}

const textUnder = (item: Data, keys: string[]): string | undefined =>
  singleLine(textsOf(keys.map((key) => lookUp(item, key)))[0]);

function pictureIn(written: unknown): NamedPicture[] {
  // Hugo's `resources` keep their details under `params`.
  const item = { ...dataOf(dataOf(written).params), ...dataOf(written) };
  const candidates = isData(written) ? PICTURE_ITEM_KEYS.address.map((key) => lookUp(item, key)) : written;
  // Hugo's `resources` may name several files with a glob.
  const address = addressesIn(candidates).find((one) => isImageAddress(one) || one.includes('*'));
  const [alt, caption] = [textUnder(item, PICTURE_ITEM_KEYS.alt), textUnder(item, PICTURE_ITEM_KEYS.caption)];
  return address ? [{ address, alt, caption, isHidden: flagOf(item.hidden) }] : [];
}
