import { Problem } from '../../base/errors.js';
import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { API_CONSOLE, type Credentials } from '../../settings.js';
import { authorization, type Keys } from './sign.js';

// The three legs of OAuth 1.0a. `apiUrl` stands in for both of Tumblr's hosts.

const OAUTH_ORIGIN = 'https://www.tumblr.com';
const TIMEOUT = 20 * SECOND;

export interface RequestToken {
  temporary: Credentials;
  /** Where the author allows access. */
  address: string;
  /** False if Tumblr will send the browser to the application's registered callback instead. */
  usesCallback: boolean;
}

export async function requestToken(
  application: Keys,
  callback: string,
  apiUrl: string | undefined,
  io: Io,
): Promise<RequestToken> {
  const url = `${apiUrl ?? OAUTH_ORIGIN}/oauth/request_token`;
  let reply = await send('POST', url, application, { oauth_callback: callback }, io);
  // Tumblr is reported to answer 400 to any callback but the registered one. With none, it uses that one.
  const usesCallback = reply.status !== 400;
  if (!usesCallback) reply = await send('POST', url, application, {}, io);
  const temporary = withTokenFrom(reply, application);
  if (usesCallback && reply.fields.get('oauth_callback_confirmed') !== 'true') {
    throw new Problem('Tumblr did not confirm the callback', 'Give the application a default callback URL');
  }
  const address = `${apiUrl ?? OAUTH_ORIGIN}/oauth/authorize?oauth_token=${encodeURIComponent(temporary.token)}`;
  return { temporary, address, usesCallback };
}

export async function accessToken(
  temporary: Keys,
  verifier: string,
  apiUrl: string | undefined,
  io: Io,
): Promise<Credentials> {
  const url = `${apiUrl ?? OAUTH_ORIGIN}/oauth/access_token`;
  return withTokenFrom(await send('GET', url, temporary, { oauth_verifier: verifier }, io), temporary);
}

async function send(method: string, url: string, keys: Keys, protocol: Record<string, string>, io: Io) {
  const headers = { 'user-agent': USER_AGENT, authorization: authorization({ method, url }, keys, protocol) };
  try {
    const response = await io.fetch(url, { method, headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) });
    return { status: response.status, fields: new URLSearchParams(await response.text()) };
  } catch (error) {
    throw new Problem(`Tumblr gave no answer (${networkTrouble(error)})`, 'Check the connection and try again');
  }
}

function withTokenFrom({ status, fields }: { status: number; fields: URLSearchParams }, keys: Keys): Credentials {
  const [token, tokenSecret] = [fields.get('oauth_token'), fields.get('oauth_token_secret')];
  if (status === 200 && token && tokenSecret) return { ...keys, token, tokenSecret };
  const remedies: Record<number, string> = {
    400: `Check that the application has a default callback URL, or copy the secrets from ${API_CONSOLE}`,
    401: "Check the consumer key and secret, and this machine's clock, then try again",
  };
  throw new Problem(`Tumblr answered ${status} and gave no token`, remedies[status] ?? 'Try again later');
}
