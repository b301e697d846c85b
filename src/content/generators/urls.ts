import { CANONICAL_KEYS, PLACEHOLDER_URLS } from '../articles/conventions.js';
import type { Fields } from '../articles/fields.js';
import { flagOf, textsOf } from '../articles/values.js';

/** The address in its normal, percent-encoded form, if it is an absolute http(s) one. */
export function webUrl(text: string): string | undefined {
  return /^https?:\/\/[^/]/i.test(text) && URL.canParse(text) ? new URL(text).href : undefined;
}

/** Escapes that are already there stay; `#` and `?` are part of the path. */
const encodePath = (path: string): string =>
  encodeURI(path.toWellFormed())
    .replace(/%25(?=[\da-f]{2})/gi, '%')
    .replace(/[#?]/g, encodeURIComponent);

/** For text that goes into a path as it is, such as a file's name. */
export const literally = (text: string): string => text.replaceAll('%', '%25');

export const underRoot = (root: string, path: string): string =>
  new URL(root + encodePath(path.replace(/\/+/g, '/').replace(/^\//, ''))).href;

export const canonicalKeyIn = (fields: Fields): string | undefined =>
  CANONICAL_KEYS.find((key) => isAddress(fields.text(key)));

export function canonicalUrl(fields: Fields, root: () => string): string | undefined {
  const key = canonicalKeyIn(fields);
  const text = key && fields.text(key);
  if (!key || !text) return undefined;

  const lacksScheme = /^(www\.|[\w-]+(\.[\w-]+)*\.[a-z]{2,}\/|[\w-]+\.(com|org|net|io|dev)$)/i.test(text);
  const url = lacksScheme || /\{[{%]/.test(text) ? undefined : absolute(text, root);
  if (url) return url;
  throw fields.problem(key, `${key} "${text}" is not a web address`, 'Write it in full, starting with https://');
}

/** Some themes use a canonical key as a switch, and their sample articles have a made-up address in it. */
const isAddress = (text: string | undefined): boolean =>
  text !== undefined && flagOf(text) === undefined && !PLACEHOLDER_URLS.some((pattern) => pattern.test(text));

function absolute(text: string, root: () => string): string | undefined {
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return webUrl(text);
  if (text.startsWith('//')) return webUrl(`https:${text}`);
  const { origin, pathname } = new URL(root());
  return webUrl(text.startsWith(pathname) ? origin + text : root() + text.replace(/^\//, ''));
}

/** `aliases` and `redirect_from`. `aliasPrefix` goes before an alias that starts with `/`. */
export function formerUrlsOf(
  own: Fields,
  root: string | undefined,
  url: string | undefined,
  aliasPrefix = '',
): string[] {
  const fromRoot = (path: string): string | undefined => webUrl(path) ?? (root && underRoot(root, path));
  // An alias without a leading slash lies beside the page, as in Hugo.
  const beside = (path: string): string | undefined =>
    webUrl(path) ?? (url && underRoot(new URL(url.endsWith('/') ? '..' : '.', url).href, path));
  const aliases = textsOf(own.get('aliases')).map((path) =>
    path.startsWith('/') ? fromRoot(aliasPrefix + path) : beside(path),
  );
  const all = [...aliases, ...textsOf(own.get('redirect_from')).map(fromRoot)];
  // A post that links to the home page is not this article's.
  return [...new Set(all)].filter((each): each is string => !!each && each !== url && each !== root);
}
