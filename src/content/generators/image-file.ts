import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import { IMAGE_FOLDERS } from '../articles/conventions.js';
import { findInVault } from './obsidian.js';
import { folderOf, foldersAbove, withoutExtension } from './paths.js';

const ON_ANOTHER_SITE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
/** Astro and its like write `~/` or `@/` for the `src/` folder. */
const SOURCE_ALIAS = /^(~\/|@\/?)/;
const PELICAN_PREFIX = /^[{|](static|attach|filename)[}|]/;

/** Only a file of the snapshot is ever named, so no address leads out of the repository. */
export function findImage(snapshot: Snapshot, served: string[], article: Article, address: string): string | undefined {
  const root = article.siteRoot;
  const local = root && address.startsWith(root) ? address.slice(new URL(root).origin.length) : address;
  if (ON_ANOTHER_SITE.test(local)) return undefined;

  const path = unescape(local.replace(/[?#].*/s, '')).replace(PELICAN_PREFIX, '');
  const listed = Object.values(article.pictures ?? {}).flatMap((pictures) => pictures!.map((one) => one.address));
  const isCover = [article.image, article.tumblr.image, ...listed].includes(address);
  const candidates = path.startsWith('/') ? fromRoot(path, served, root) : fromArticle(path, served, article);
  if (isCover) candidates.push(...IMAGE_FOLDERS.flatMap((folder) => fromRoot(folder + path, served, root)));
  candidates.push(...nearArticle(path, article));
  const file = candidates
    .flatMap((each) => [each, each.normalize(), each.normalize('NFD')])
    .find((each) => snapshot.has(each));
  return file ?? (article.markup.obsidian ? findInVault(snapshot, article.path, path) : undefined);
}

/** The files that a path from the site's root may stand for, with or without the site's sub-path. */
function fromRoot(path: string, served: string[], root: string | undefined): string[] {
  const basePath = unescape(root ? new URL(root).pathname : '/');
  const forms = path.startsWith(basePath) ? [path.slice(basePath.length), path] : [path];
  return forms.flatMap((form) => served.map((folder) => posix.join('.', folder, form)));
}

function fromArticle(path: string, served: string[], { path: file, url, siteRoot }: Article): string[] {
  const pageFolder = siteRoot && url?.startsWith(siteRoot) && folderOf(unescape(new URL(url).pathname));
  return [
    posix.join(folderOf(file), path),
    // Hexo keeps a post's images in a folder of the post's name.
    posix.join(withoutExtension(file), path),
    ...(pageFolder ? fromRoot(posix.join(pageFolder, path), served, siteRoot) : []),
    ...fromRoot(path, served, siteRoot),
    ...fromRoot(path.replace(SOURCE_ALIAS, 'src/'), served, siteRoot),
  ];
}

/** Many generators serve a picture from among the articles: below the page's own URL, or from a folder such as `content/`. */
function nearArticle(path: string, { path: file, url }: Article): string[] {
  const pagePath = url && unescape(new URL(url).pathname);
  const inBundle =
    pagePath && path.startsWith(pagePath) ? [posix.join(folderOf(file), path.slice(pagePath.length))] : [];
  const folders = foldersAbove(file).slice(1).reverse();
  return [...inBundle, ...folders.map((folder) => posix.join(folder, path))];
}
