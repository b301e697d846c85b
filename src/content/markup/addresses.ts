import type { Element, ElementContent } from 'hast';
import { attribute, element, OMISSION } from './elements.js';
import { WHOLE_URL, withoutPlaceholders } from './expand.js';
import { LONGEST_URL } from './html.js';
import { isIcon, isVideoFile } from './icons.js';
import type { Scope } from './scope.js';
import { foldSpace, shorten, storable } from './text.js';

/** An image before it is sent: its public address and, if it is in the repository, the file to upload instead. */
export interface Picture {
  url: string;
  file?: string;
}

const PELICAN_PREFIX = /^(\{|%7B|\||%7C)(static|attach|filename)(\}|%7D|\||%7C)/;
/** What is left of a tag that could not be filled in, or one of Pelican's other prefixes, such as `{tag}`. */
const HOLE = /[\uFDD0\uFDD1]|\{[{%]|%7B%7B|^(\{|%7B)/;
/** Scripts that a service gives out to embed a page, each with that page's address in its group. */
const EMBEDDING_SCRIPT =
  /^(?:https?:)?(\/\/(?:gist\.github\.com|asciinema\.org|gitlab\.com|jsfiddle\.net)\/[\w/-]+?)(?:\.js\b|\/embed\b)/;

/** The elements that lead somewhere, with what a notice calls them and the attributes that may hold the address. */
const ADDRESSED: Record<string, [what: string, ...attributes: string[]]> = {
  a: ['link to', 'href'],
  img: ['image', 'dataSrc', 'data-src', 'src'],
  ...Object.fromEntries(
    ['iframe', 'video', 'audio', 'source', 'embed', 'object'].map((name) => [name, ['embed', 'src', 'data']]),
  ),
};

/** An address as its author meant it. Markdown has percent-encoded our own marks along with the rest. */
export function asMeant(address: string): string {
  const decoded = address.replace(/%EF%B7%9[0-2]/g, decodeURIComponent);
  return decoded
    .slice(decoded.lastIndexOf(WHOLE_URL) + 1)
    .trim()
    .replace(PELICAN_PREFIX, '');
}

function absolute(address: string, { article }: Scope): string | undefined {
  // A canonical URL may be on another host, but `/about/` is still on this site.
  const base = address.startsWith('/') ? (article.siteRoot ?? article.url) : article.url;
  if (!address || HOLE.test(address) || !URL.canParse(address, base)) return undefined;
  const url = new URL(address, base).href.replaceAll(' ', '%20');
  return url.length <= LONGEST_URL ? url : undefined;
}

function linkUrl(address: string, scope: Scope): string | undefined {
  const [, file, fragment = ''] = /^(?!\/\/)([^:?#]+\.(?:md|markdown|mdx|qmd))(#.*)?$/.exec(address) ?? [];
  // A markdown file is not served under its own name.
  const url = file ? scope.surroundings.linkTarget(file)?.concat(fragment) : absolute(address, scope);
  return url && /^(https?|mailto):./.test(url) ? url : undefined;
}

/** `addsBasePath` is true where the generator puts the site's sub-path before an address that starts with a slash. */
export function pictureAt(written: string, scope: Scope, addsBasePath: boolean): Picture | undefined {
  const { siteRoot, imageFolder } = scope.article;
  const isInFolder = imageFolder !== undefined && written !== '' && !/^([a-z]+:|\/\/)/i.test(written);
  const address = isInFolder ? imageFolder + written.replace(/^\.?\//, '') : written;
  const basePath = new URL(siteRoot ?? 'https://unknown').pathname;
  const lacksBasePath = (addsBasePath || isInFolder) && /^\/(?!\/)/.test(address) && !address.startsWith(basePath);
  const url = absolute(lacksBasePath ? basePath + address.slice(1) : address, scope);
  if (!url || !/^https?:/.test(url)) return undefined;
  const file = scope.surroundings.imageFile(address);
  return file === undefined ? { url } : { url, file };
}

/**
 * Makes an element's address absolute, under `href`, and names an image's file under `file`.
 * It gives the element, after a notice if its address is of no use.
 */
export function withAbsoluteAddress(node: Element, scope: Scope): ElementContent[] {
  const embedded = node.tagName === 'script' && EMBEDDING_SCRIPT.exec(attribute(node, 'src'))?.[1];
  if (embedded) return [element('iframe', { href: `https:${embedded}` })];
  const light = node.tagName === 'picture' ? forLightTheme(node) : undefined;
  if (light) return withAbsoluteAddress(light, scope);
  const [what, ...names] = Object.hasOwn(ADDRESSED, node.tagName) ? ADDRESSED[node.tagName]! : [];
  if (!what) return [node];

  const written = asMeant(names.map((name) => attribute(node, name)).find(Boolean) ?? '');
  const held = ['alt', 'title'].map((name) => withoutPlaceholders(attribute(node, name), scope));
  const [alt, title] = held.map((nodes) =>
    foldSpace(nodes.map((one) => (one.type === 'text' ? one.value : '')).join('')),
  );
  const picture = what === 'image' ? pictureAt(written, scope, scope.article.dialect === 'nunjucks') : undefined;
  const href = what === 'image' ? picture?.url : linkUrl(written, scope);
  const file = what === 'embed' && isVideoFile(written) ? scope.surroundings.imageFile(written) : picture?.file;
  const resolved = { ...node, properties: { ...node.properties, alt, title, href, file, written } };

  const dropped = [...withoutPlaceholders(written, scope), ...held.flat()].filter((one) => one.type === 'element');
  const reasons = dropped.filter(({ tagName }) => tagName === OMISSION).map((one) => attribute(one, 'title'));
  if (!href && written && reasons.length === 0 && !isIcon(resolved)) {
    reasons.push(
      `The ${what} \`${shorten(storable(written), 60)}\` was left out, because its web address could not be worked out.`,
    );
  }
  return [...reasons.map((title) => element(OMISSION, { title, isAside: true })), resolved];
}

/** The image of a `<picture>` that has a source for a light theme. */
function forLightTheme(picture: Element): Element | undefined {
  const parts = picture.children.filter((child) => child.type === 'element');
  const source = parts.find((part) => /color-scheme: ?light/.test(attribute(part, 'media')));
  const image = parts.find(({ tagName }) => tagName === 'img');
  return source && image && element('img', { ...image.properties, src: attribute(source, 'srcSet').split(/[\s,]/)[0] });
}
