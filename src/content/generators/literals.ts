import type { StatedRoot } from './generator.js';
import {
  PLACEHOLDER_HOST,
  SERVICE_HOST,
  SHARED_ADDRESS_KEYS,
  SHARED_SETTINGS,
  type OtherGenerator,
} from './other-generators.js';
import type { Repository } from './repository.js';
import { isLocal } from './root.js';
import { webUrl } from './urls.js';

const MAX_SHARED_FILES = 20;
/** The `url` of an object that describes the site, as in `const SITE = { title: '…', url: '…' }`. */
const URL_OF_SITE = /(?:site\w{0,12}|config|meta(?:data)?)(?:: ?\w+)?\s*[:=]\s*\{[^{}[\]]{0,1000}?\b(?:url|href)/i;

/** A value that is an address without its scheme, and not the name of a file or a property in code. */
const BARE_ADDRESS =
  /^["'`]((?:[a-z\d-]+\.)+(?!(?:html?|xml|json|[jt]sx?|css|md|txt|png|jpe?g|svg|webp|ico)\b)[a-z]{2,}(?:\/[\w./~-]*)?)["'`]/;

/** The site's address as far as its configuration spells it out. */
export function statedInLiterals(repository: Repository, folder: string, generator?: OtherGenerator): StatedRoot {
  const own = (generator?.files ?? []).map((name) => folder + name).filter((path) => repository.has(path));
  const subPathKey = new RegExp(generator?.subPathKeys?.join('|') ?? '(?!)');
  const subPaths = own.flatMap((path) => repository.valuesUnder(path, subPathKey));
  const basePath = subPaths
    .map((value) => /["'`](\/[\w./-]*)["'`]/.exec(value)?.[1])
    .find((path) => path && path !== '/');
  const isSubPathComputed = !basePath && subPaths.some((value) => !/["'`]\/?["'`]/.test(value));

  const address = findAddress(repository, folder, own, generator?.addressKeys ?? []);
  if (!address) return { basePath };
  const hasSubPath = new URL(address.url).pathname !== '/';
  return { ...address, basePath: hasSubPath ? undefined : basePath, pagesAddsPath: isSubPathComputed };
}

function findAddress(repository: Repository, folder: string, own: string[], ownKeys: string[]) {
  const search = (paths: string[], keys: RegExp[]): { url: string; from: string } | undefined => {
    repository.preload(paths);
    for (const key of keys) {
      for (const path of paths) {
        const url = repository.valuesUnder(path, key).flatMap(publicUrlsIn)[0];
        if (url) return { url, from: path };
      }
    }
    return undefined;
  };
  const shared = (): string[] =>
    repository
      .under(folder)
      .filter((path) => SHARED_SETTINGS.test(path.slice(folder.length)))
      .slice(0, MAX_SHARED_FILES);
  return (
    search(
      own,
      ownKeys.map((key) => new RegExp(key)),
    ) ??
    search(
      [...own, ...shared()],
      [/site_?url|metadataBase/i, URL_OF_SITE, SHARED_ADDRESS_KEYS, /^(export const | {2}")?url/im],
    )
  );
}

function publicUrlsIn(value: string): string[] {
  // An object under the key has keys of its own, such as an author's `url`.
  if (/^[{[]/.test(value)) return [];
  const host = BARE_ADDRESS.exec(value.trim())?.[1];
  const urls = [...(host ? `https://${host}` : value).matchAll(/https?:\/\/[^\s"'`)]+/g)].flatMap(([text]) =>
    /[{}$<]/.test(text) ? [] : (webUrl(text) ?? []),
  );
  return urls.filter((url) => {
    const { hostname } = new URL(url);
    return !isLocal(url) && !PLACEHOLDER_HOST.test(hostname) && !SERVICE_HOST.test(hostname);
  });
}
