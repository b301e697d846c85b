import { createHmac, randomBytes } from 'node:crypto';
import OAuth from 'oauth-1.0a';

export interface Keys {
  consumerKey: string;
  consumerSecret: string;
  token?: string;
  tokenSecret?: string;
}

export interface Signable {
  method: string;
  url: string;
  /** The fields of a form body. JSON and multipart bodies are not signed. */
  form?: Record<string, string>;
}

/**
 * The `Authorization` header of RFC 5849, with HMAC-SHA1.
 * `protocol` adds or replaces `oauth_` parameters, such as the callback.
 */
export function authorization(request: Signable, keys: Keys, protocol: Record<string, string> = {}): string {
  const oauth = new OAuth({
    consumer: { key: keys.consumerKey, secret: keys.consumerSecret },
    signature_method: 'HMAC-SHA1',
    hash_function: (text, key) => createHmac('sha1', key).update(text).digest('base64'),
  });
  const parameters = {
    oauth_consumer_key: keys.consumerKey,
    oauth_nonce: randomBytes(16).toString('hex'),
    oauth_signature_method: 'HMAC-SHA1',
    oauth_timestamp: Math.floor(Date.now() / 1000),
    ...(keys.token ? { oauth_token: keys.token } : {}),
    ...protocol,
  } as OAuth.Data;
  // The library misreads queries and does not normalise, so it gets a bare URL and decoded parameters.
  const url = new URL(request.url);
  const data = { ...Object.fromEntries(url.searchParams), ...request.form };
  const bare = { method: request.method, url: url.origin + url.pathname, data };
  // It also merges the data into the object that it is given.
  const signature = oauth.getSignature(bare, keys.tokenSecret, { ...parameters });
  return oauth.toHeader({ ...parameters, oauth_signature: signature }).Authorization;
}
