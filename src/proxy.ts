// By its file, since the bare name leads to scripts/omitted.js.
import { EnvHttpProxyAgent, fetch } from 'undici/index.js';
import type { Io } from './io.js';

/** A fetch that follows `https_proxy`, `http_proxy` and `no_proxy`, in either case. */
export function proxiedFetch(): Io['fetch'] {
  const proxy = (name: string): string | undefined => {
    const value = process.env[name] || process.env[name.toUpperCase()];
    // curl and git take a bare host and port, so people write one.
    return value && !value.includes('://') ? `http://${value}` : value;
  };
  const dispatcher = new EnvHttpProxyAgent({ httpProxy: proxy('http_proxy'), httpsProxy: proxy('https_proxy') });
  return (url, init) => fetch(url, { ...init, dispatcher });
}
