import picomatch from 'picomatch';
import { MultiMap } from '../../base/multi-map.js';
import { perSnapshot, type Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import { FEATURE_FILES, IMAGE_FOLDERS } from '../articles/conventions.js';
import { IMAGE_EXTENSION } from '../articles/cover.js';
import { folderOf, nameOf, subfolder } from './paths.js';

// The pictures that a folder holds: a bundle's cover, an album, or a gallery. A bundle is a folder with one article,
// `index.md`, and that article's pictures.

export const BUNDLE_INDEX = /\/index(\.[\w-]+)?\.\w+$/i;
const PICTURE = /\.(png|jpe?g|gif|webp)$/i;
/** Where themes look for a gallery's folder, if it is not beside the article. */
const GALLERY_FOLDERS = ['', 'media/albums/', ...IMAGE_FOLDERS];

/** Whether a file's name would make it the cover of a bundle. */
export const isFeatureFile = (path: string): boolean =>
  PICTURE.test(path) && FEATURE_FILES.some((pattern) => pattern.test(nameOf(path)));

const namesByFolder = perSnapshot((snapshot) => {
  const names = new MultiMap<string>();
  for (const path of snapshot.paths) if (IMAGE_EXTENSION.test(path)) names.add([folderOf(path)], nameOf(path));
  return names;
});
const namesIn = (folder: string, snapshot: Snapshot): string[] => namesByFolder(snapshot).get(folder);

const asAddress = (path: string): string => path.replace(/[%#?:]/g, encodeURIComponent);

/** The address, from the article, of the picture that its bundle has for a cover. */
export function featureFileOf(snapshot: Snapshot, path: string): string | undefined {
  const names = BUNDLE_INDEX.test(path) ? namesIn(folderOf(path), snapshot).filter(isFeatureFile) : [];
  return FEATURE_FILES.flatMap((pattern) => names.filter((name) => pattern.test(name))).map(asAddress)[0];
}

/** The addresses of the pictures in a folder or a glob, such as `images/*`, in natural order. Empty means the bundle. */
export function picturesIn(written: string, article: Article, snapshot: Snapshot, served: string[]): string[] {
  if (!written && !BUNDLE_INDEX.test(article.path)) return [];
  const [folder, glob] = written.includes('*') ? [folderOf(written), nameOf(written)] : [written, '*'];
  const matches = picomatch(glob, { nocase: true });
  // Each place is the start of an address, and the folder that it stands for.
  const beside = folder.startsWith('/') ? [] : [[subfolder('', folder), subfolder(folderOf(article.path), folder)]];
  const fromRoot = (folder ? GALLERY_FOLDERS : []).flatMap((start) =>
    served.map((root) => [`/${subfolder(start, folder)}`, subfolder(root + start, folder)]),
  );
  const [start, found] =
    [...beside, ...fromRoot].find(([, one]) => namesIn(one!, snapshot).some((name) => matches(name))) ?? [];
  const names =
    found === undefined ? [] : namesIn(found, snapshot).filter((name) => matches(name) && !/^[._]|-thumb\./.test(name));
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => asAddress(start + name));
}
