// In the bundles, this file takes the place of undici (see `paths` in tsconfig.json). @actions/* import it at the top
// of their own files, so it cannot be loaded late, and yet never get to use it: requests to GitHub go through our own
// fetch, which loads the real undici only for a proxy. test/e2e/omitted.test.ts fails if they start to need more of it.

export function fetch() {
  throw new Error('undici is left out of the bundle by scripts/omitted.js, but a dependency has called it.');
}
// @actions/github makes one of these whenever a proxy is set, for that fetch alone.
export class ProxyAgent {}
