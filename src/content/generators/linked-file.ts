import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Snapshot } from '../../git/snapshot.js';
import { folderOf, foldersAbove, MARKDOWN } from './paths.js';

/** The markdown file that a link names: from the article's folder or, after a slash, from the nearest folder above it. */
export function findLinkedFile(snapshot: Snapshot, from: string, address: string): string | undefined {
  if (!MARKDOWN.test(address)) return undefined;
  const folders = address.startsWith('/') ? foldersAbove(from).reverse() : [folderOf(from)];
  return folders.map((folder) => posix.join('.', folder, unescape(address))).find((path) => snapshot.has(path));
}
