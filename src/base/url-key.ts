/** The address behind the redirects that Tumblr wraps links in. */
export function unwrap(url: string): string {
  const direct = /^https?:\/\/href\.li\/\?(https?:.+)$/is.exec(url)?.[1];
  if (direct) return unwrap(direct);
  const isRedirect = /^https?:\/\/t\.umblr\.com\/redirect\?/i.test(url);
  const target = isRedirect && new URL(url).searchParams.get('z');
  return target ? unwrap(target) : url;
}

/** Equal for two spellings of one page's address, and different for different pages. */
export function urlKey(address: string): string {
  const plain = unwrap(address.trim());
  if (!/^https?:/i.test(plain) || !URL.canParse(plain)) return plain;
  const url = new URL(plain);
  const path = url.pathname
    .split('/')
    .map(respell)
    .join('/')
    .replace(/(\/index\.html)?\/*$/, '');
  const query = url.search
    .slice(1)
    .split('&')
    .map((pair) => pair.replaceAll('+', ' ').split('=').map(respell).join('='))
    .filter((pair) => pair && !/^utm_/i.test(pair));
  return `${url.host.replace(/^www\./, '')}${path}${query.length > 0 ? `?${query.join('&')}` : ''}`;
}

/** Equal for two addresses on one host. */
export const hostKey = (address: string): string => urlKey(address).split('/')[0]!;

/** One spelling for each choice of what to percent-encode. */
function respell(part: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(part.replace(/%(?![0-9a-f]{2})/gi, '%25')).normalize('NFC'));
  } catch {
    // Not UTF-8, so only the case of its escapes can differ.
    return part.replace(/%[0-9a-f]{2}/gi, (escape) => escape.toUpperCase());
  }
}
