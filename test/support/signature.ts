import { createHmac } from 'node:crypto';

const encode = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** RFC 5849 section 3.4 without the product's library: the request's `oauth_` parameters, if it is rightly signed. */
export function verified(request, form, consumerSecret, tokenSecret) {
  const header = [...(request.headers.get('authorization') ?? '').matchAll(/(\w+)="([^"]*)"/g)];
  const { oauth_signature: given, ...oauth } = Object.fromEntries(
    header.map(([, name, value]) => [name, decodeURIComponent(value)]),
  );
  const url = new URL(request.url);
  const parameters = [...Object.entries(oauth), ...url.searchParams, ...form]
    .map(([name, value]) => `${encode(name)}\0${encode(value)}`)
    .sort()
    .map((pair) => pair.replace('\0', '='));
  const base = [request.method, url.origin + url.pathname, parameters.join('&')].map(encode).join('&');
  const expected = createHmac('sha1', `${encode(consumerSecret)}&${encode(tokenSecret)}`)
    .update(base)
    .digest('base64');
  return given === expected ? oauth : undefined;
}
