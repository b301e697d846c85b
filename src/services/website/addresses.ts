import { unescape } from 'node:querystring';

const LONGEST_ADDRESS = 2000;
const CAMPAIGN = /^utm_/;
const REFERRER = /^((ref|referr?er|source|src|from|via|campaign|medium|rss|feed)(=|$)|(ref|pk|mtm|mc|at)_)/i;

/** A written address as an absolute http(s) one, without a fragment, a password or a campaign's tracking. */
export function absoluteUrl(written: string, base: string): string | undefined {
  const address = written.trim();
  if (!address || address.length > LONGEST_ADDRESS || !URL.canParse(address, base)) return undefined;
  const url = new URL(address, base);
  if (!/^https?:$/.test(url.protocol)) return undefined;
  return withoutParameters(url, CAMPAIGN);
}

/** A link without what tells the site where the reader came from, such as `?ref=rss`. */
export const withoutReferrer = (url: string): string => withoutParameters(new URL(url), REFERRER);

function withoutParameters(url: URL, unwanted: RegExp): string {
  const query = url.search.slice(1).split('&');
  const kept = query.filter((pair) => pair && !unwanted.test(pair)).join('&');
  return url.origin + url.pathname + (kept && `?${kept}`);
}

/** The same path on the site's own origin. A feed that was built for localhost or an old domain still has right paths. */
export function onOrigin(url: string, root: string): string {
  const { pathname, search } = new URL(url);
  return new URL(root).origin + pathname.replace(/\/{2,}/g, '/') + search;
}

/** The address on the site's origin, if it differs from that by no more than the scheme or `www.`. */
export function ifOnSite(url: string, root: string): string | undefined {
  const hostOf = (address: string): string => new URL(address).host.replace(/^www\./, '');
  return hostOf(url) === hostOf(root) ? onOrigin(url, root) : undefined;
}

/** A listed address, and what was meant by it if the list doubles or omits the site's sub-path. */
export function withSubPathMended(url: string, root: string): string[] {
  const { origin, pathname: subPath } = new URL(root);
  if (subPath === '/') return [url];
  if (!url.startsWith(root)) return [root + url.slice(origin.length + 1), url];
  const doubled = root + subPath.slice(1);
  return url.startsWith(doubled) ? [url, root + url.slice(doubled.length)] : [url];
}

/** The decoded path below the root, or below the origin for an address outside the root. */
export function pathBelow(root: string, url: string): string {
  return unescape(url.startsWith(root) ? url.slice(root.length) : new URL(url).pathname.slice(1));
}

/** The parts of that path, without `index.html` or an extension. */
export function segmentsBelow(root: string, url: string): string[] {
  const path = pathBelow(root, url).replace(/(^|\/)index\.html?$|\.(html?|php)$/, '');
  return path.split('/').filter(Boolean);
}
