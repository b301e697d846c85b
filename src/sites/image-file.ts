import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Article } from '../articles/article.js';
import type { Snapshot } from '../git/snapshot.js';
import { folderOf, withoutExtension } from './paths.js';

/** Only a file of the snapshot is ever named, so no address leads out of the repository. */
export function findImage(snapshot: Snapshot, served: string[], article: Article, address: string): string | undefined {
  const root = article.siteRoot;
  const local = root && address.startsWith(root) ? address.slice(new URL(root).origin.length) : address;
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(local)) return undefined;

  const path = unescape(local.replace(/[?#].*/s, ''));
  const basePath = unescape(root ? new URL(root).pathname : '/');
  const fromRoot = (absolute: string): string[] => {
    const forms = absolute.startsWith(basePath) ? [absolute.slice(basePath.length), absolute] : [absolute];
    return forms.flatMap((form) => served.map((folder) => posix.join('.', folder, form)));
  };
  const pageFolder = root && article.url?.startsWith(root) && folderOf(unescape(new URL(article.url).pathname));
  const candidates = path.startsWith('/')
    ? fromRoot(path)
    : [
        posix.join(folderOf(article.path), path),
        // Hexo keeps a post's images in a folder of the post's name.
        posix.join(withoutExtension(article.path), path),
        ...(pageFolder ? fromRoot(posix.join(pageFolder, path)) : []),
        ...fromRoot(path),
      ];
  return candidates
    .flatMap((each) => [each, each.normalize(), each.normalize('NFD')])
    .find((each) => snapshot.has(each));
}
