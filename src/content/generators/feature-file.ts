import type { Snapshot } from '../../git/snapshot.js';
import { FEATURE_FILES } from '../articles/conventions.js';
import { folderOf, nameOf } from './paths.js';
import { perSnapshot } from './per-snapshot.js';

// A bundle is a folder with one article, `index.md`, and that article's pictures.

const BUNDLE_INDEX = /\/index(\.[\w-]+)?\.\w+$/i;
const PICTURE = /\.(png|jpe?g|gif|webp)$/i;

/** Whether a file's name would make it the cover of a bundle. */
export const isFeatureFile = (path: string): boolean =>
  PICTURE.test(path) && FEATURE_FILES.some((pattern) => pattern.test(nameOf(path)));

const featureFilesByFolder = perSnapshot((snapshot) => {
  const byFolder = new Map<string, string>();
  const paths = snapshot.paths.filter(isFeatureFile);
  for (const pattern of FEATURE_FILES) {
    for (const path of paths) {
      if (pattern.test(nameOf(path)) && !byFolder.has(folderOf(path))) byFolder.set(folderOf(path), nameOf(path));
    }
  }
  return byFolder;
});

/** The address, from the article, of the picture that its bundle has for a cover. */
export function featureFileOf(snapshot: Snapshot, path: string): string | undefined {
  const name = BUNDLE_INDEX.test(path) ? featureFilesByFolder(snapshot).get(folderOf(path)) : undefined;
  return name?.replace(/[%#?:]/g, encodeURIComponent);
}
