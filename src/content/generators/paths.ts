import { posix } from 'node:path';

// A folder is written from the repository's root with a final slash. The root itself is ''.

export const MARKDOWN = /\.(md|markdown|mdown|mkdn?|mkdown|mdx|qmd)$/i;

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');

/** The file's name without its extension or, for an `index` file, its folder's. */
export function bundleName(path: string): string {
  const name = withoutExtension(nameOf(path));
  return name === 'index' && folderOf(path) ? posix.basename(folderOf(path)) : name;
}

/** Every folder above a path, from the root down. */
export const foldersAbove = (path: string): string[] => [
  '',
  ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
];

/** A configured folder. One that leads out of the repository keeps its `../`, and so holds none of its files. */
export const subfolder = (folder: string, relative = ''): string =>
  posix.join('.', folder, relative.replaceAll('\\', '/'), '/').replace(/^\.\/$/, '');
