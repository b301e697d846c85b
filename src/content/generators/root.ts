import { ifPossible } from '../../base/errors.js';
import type { Root, SiteSettings } from './catalog.js';
import type { StatedRoot } from './generator.js';
import { nameOf } from './paths.js';
import type { Repository } from './repository.js';
import { webUrl } from './urls.js';

/** Where a site lies in the repository. */
export interface SitePlace {
  repository: Repository;
  settings: SiteSettings;
  folder: string;
  servedFolders: string[];
  /** Whether the repository's own CNAME and Pages address can be taken for this site's. */
  isMainSite: boolean;
}

/** Each of these suggests that the site is hosted somewhere other than GitHub Pages. */
const HOSTING_FILES = [
  'netlify.toml',
  'vercel.json',
  'firebase.json',
  'wrangler.toml',
  'wrangler.jsonc',
  '.gitlab-ci.yml',
];
const LOCAL_HOST = /^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;

export const isLocal = (url: string): boolean => LOCAL_HOST.test(new URL(url).hostname);

export const shapesRoot = (path: string): boolean => nameOf(path) === 'CNAME' || HOSTING_FILES.includes(nameOf(path));

/** The first of: the site-url input, the configuration, a CNAME file, and the GitHub Pages address. */
export function findRoot(stated: StatedRoot, place: SitePlace): Root {
  if (stated.isApart) return rootOfLanguage(stated);
  if (place.settings.siteUrl) return rootAt(place.settings.siteUrl, '', 'the `site-url` input');
  if (stated.unknown) return { unknown: stated.unknown };

  const url = stated.url ?? '';
  const isPathOnly = /^\.?(\/(?!\/)|$)/.test(url);
  if (!isPathOnly) {
    const configured = rootAt(url, stated.basePath, stated.from ?? 'the configuration');
    if (configured.url === undefined) return configured;
    if (!isLocal(configured.url)) return withProjectPath(configured.url, stated, place) ?? configured;
  }
  const basePath = stated.basePath ?? (isPathOnly ? url.replace(/^\./, '') : '');
  return fromCname(basePath, place) ?? fromPages(basePath, place);
}

/** The same for an address that was only spotted in code. That is less sure than a CNAME file, so the file goes first. */
export function findRootFromLiterals(stated: StatedRoot, place: SitePlace): Root {
  const root = findRoot(hasLeftoverSubPath(stated, place) ? { ...stated, basePath: undefined } : stated, place);
  const cname = place.settings.siteUrl || !stated.url ? undefined : fromCname('', place);
  const hostOf = (url: string): string => new URL(url).hostname.replace(/^www\./, '');
  return cname?.url && root.url && hostOf(cname.url) !== hostOf(root.url) ? cname : root;
}

/** The repository `OWNER.github.io` is served at the top of its host, whatever sub-path a starter came with. */
function hasLeftoverSubPath({ url }: StatedRoot, { folder, settings: { pagesUrl } }: SitePlace): boolean {
  if (folder !== '' || !pagesUrl) return false;
  const pages = new URL(pagesUrl);
  return pages.pathname === '/' && (url === undefined || new URL(url).hostname === pages.hostname);
}

function rootOfLanguage({ url = '', from = 'the configuration' }: StatedRoot): Root {
  const root = rootAt(url, '', from);
  const isPublic = root.url !== undefined && webUrl(url) !== undefined && !isLocal(root.url);
  return isPublic ? root : { unknown: `${from} gives this language no public address` };
}

export function rootAt(address: string, basePath: string | undefined, from: string): Root {
  const url = webUrl(/^\w+:\/\//.test(address) ? address : `https://${address.replace(/^\/\//, '')}`);
  if (!url || /[{}$]/.test(address)) return { unknown: `"${address}" in ${from} is not a web address` };
  const root = new URL(new URL(url).origin);
  root.pathname = `${new URL(url).pathname}/${basePath ?? ''}/`.replace(/\/+/g, '/');
  return { url: root.href, from };
}

/** GitHub Pages adds a project's sub-path to a Jekyll site that names only the owner's host. */
function withProjectPath(configured: string, stated: StatedRoot, place: SitePlace): Root | undefined {
  if (!stated.pagesAddsPath || !place.settings.pagesUrl) return undefined;
  const { hostname, pathname } = new URL(configured);
  const pages = fromCname('', place) ?? fromPages('', place);
  const isOwnersHost = pathname === '/' && pages.url !== undefined && new URL(pages.url).hostname === hostname;
  return isOwnersHost ? pages : undefined;
}

export function fromCname(
  basePath: string,
  { repository, folder, servedFolders, isMainSite }: SitePlace,
): Root | undefined {
  const folders = [...servedFolders, folder, ...(isMainSite ? ['', 'docs/'] : [])];
  const path = folders.map((each) => `${each}CNAME`).find((each) => repository.has(each));
  if (!path) return undefined;
  const text = ifPossible(() => repository.text(path));
  if (text === undefined) return { unknown: `${path} cannot be read` };
  const host = /^[ \t]*([^\s#].*)/m.exec(text)?.[1]?.trim();
  return host ? rootAt(host, basePath, path) : undefined;
}

function fromPages(basePath: string, { repository, settings, folder, isMainSite }: SitePlace): Root {
  const unstated = 'it has no CNAME file, and its configuration has no address, or only a placeholder or localhost';
  if (!settings.pagesUrl) return { unknown: unstated };
  if (!isMainSite) return { unknown: `${unstated}; also, the repository holds several sites` };
  const pages = rootAt(settings.pagesUrl, '', "the repository's GitHub Pages address");
  if (!pages.url) return pages;

  const hostingFile = HOSTING_FILES.flatMap((name) => [folder + name, name]).find((path) => repository.has(path));
  if (hostingFile) return { unknown: `${unstated}; also, ${hostingFile} suggests that it is not on GitHub Pages` };

  const { origin, pathname } = new URL(pages.url);
  const hasSubPath = /[^/]/.test(basePath);
  if (hasSubPath && rootAt(origin, basePath, '').url?.toLowerCase() !== pages.url.toLowerCase()) {
    return { unknown: `${unstated}; also, its sub-path ${basePath} differs from ${pathname}, which GitHub Pages uses` };
  }
  return pages;
}
