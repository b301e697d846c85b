import { LONGEST_URL } from '../markup/html.js';
import { WHOLE_URL, type Scope } from '../markup/templates/tag.js';
import type { Picture, VideoBlock } from './blocks.js';

type Place = Pick<Scope, 'article' | 'surroundings'>;

const YOUTUBE =
  /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:embed\/|v\/|shorts\/|watch\?v=)|youtu\.be\/)([\w-]+)(?:[?&#/]|$)/;
const VIMEO = /^https?:\/\/(?:player\.vimeo\.com\/video|(?:www\.)?vimeo\.com)\/(\d+)(?:\?(?:.*&)?h=(\w+))?/;
const PELICAN_PREFIX = /^(\{|%7B|\||%7C)(static|attach|filename)(\}|%7D|\||%7C)/;
/** What is left of a tag that could not be filled in, or one of Pelican's other prefixes, such as `{tag}`. */
const HOLE = /[\uFDD0\uFDD1]|\{[{%]|%7B%7B|^(\{|%7B)/;

/** An address as its author meant it. Markdown has percent-encoded our own marks along with the rest. */
export function asWritten(address: string): string {
  const decoded = address.replace(/%EF%B7%9[0-2]/g, decodeURIComponent);
  return decoded
    .slice(decoded.lastIndexOf(WHOLE_URL) + 1)
    .trim()
    .replace(PELICAN_PREFIX, '');
}

function absolute(address: string, { article }: Place): string | undefined {
  // A canonical URL may be on another host, but `/about/` is still on this site.
  const base = address.startsWith('/') ? (article.siteRoot ?? article.url) : article.url;
  if (!address || HOLE.test(address) || !URL.canParse(address, base)) return undefined;
  const url = new URL(address, base).href.replaceAll(' ', '%20');
  return url.length <= LONGEST_URL ? url : undefined;
}

export function linkUrl(address: string, place: Place): string | undefined {
  const [, file, fragment = ''] = /^(?!\/\/)([^:?#]+\.(?:md|markdown|mdx|qmd))(#.*)?$/.exec(address) ?? [];
  // A markdown file is not served under its own name.
  const url = file ? place.surroundings.linkTarget(file)?.concat(fragment) : absolute(address, place);
  return url && /^(https?|mailto):./.test(url) ? url : undefined;
}

/** `addsBasePath` is true where the generator puts the site's sub-path before an address that starts with a slash. */
export function picture(written: string, place: Place, addsBasePath: boolean): Picture | undefined {
  const { siteRoot, imageFolder } = place.article;
  const isInFolder = imageFolder !== undefined && written !== '' && !/^([a-z]+:|\/\/)/i.test(written);
  const address = isInFolder ? imageFolder + written.replace(/^\.?\//, '') : written;
  const basePath = new URL(siteRoot ?? 'https://unknown').pathname;
  const lacksBasePath = (addsBasePath || isInFolder) && /^\/(?!\/)/.test(address) && !address.startsWith(basePath);
  const url = absolute(lacksBasePath ? basePath + address.slice(1) : address, place);
  if (!url || !/^https?:/.test(url)) return undefined;
  const file = place.surroundings.imageFile(address);
  return file === undefined ? { url } : { url, file };
}

export function video(url: string): VideoBlock | undefined {
  const [, youtube] = YOUTUBE.exec(url) ?? [];
  if (youtube && youtube !== 'videoseries') {
    return { type: 'video', provider: 'youtube', url: `https://www.youtube.com/watch?v=${youtube}` };
  }
  const [, vimeo, key] = VIMEO.exec(url) ?? [];
  if (!vimeo) return undefined;
  return { type: 'video', provider: 'vimeo', url: `https://vimeo.com/${vimeo}${key ? `/${key}` : ''}` };
}
