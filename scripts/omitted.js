// tsconfig.json's `paths` puts this in the bundles in place of two packages that our dependencies load on every run
// and never get to use. Together they took a tenth of the time of a push with no article.

// undici, for @actions/*: requests to GitHub go through our own fetch, which loads the real one only for a proxy.
export class ProxyAgent {}
export const fetch = globalThis.fetch;

// js-yaml, for gray-matter: it is always given an engine of ours.
export function safeLoad() {
  throw new Error('js-yaml is not bundled');
}
export const safeDump = safeLoad;
