import { FileProblem } from '../../../src/base/errors.js';
import type { Catalog, SiteSettings } from '../../../src/content/generators/catalog.js';
import { openCatalog } from '../../../src/content/generators/index.js';
import { memorySnapshot } from '../../support/memory-snapshot.js';

export type Files = Record<string, string | Uint8Array>;

export const ROOT = 'https://tide.test';

/** A markdown file with these lines of YAML front matter. */
export const page = (...lines: string[]): string => ['---', ...lines, '---', 'Low water at noon.', ''].join('\n');

export const open = (files: Files, settings: Partial<SiteSettings> = {}): Catalog =>
  openCatalog(memorySnapshot(files), { files: [], ...settings });

/** What an author is told of a file: its URL (without `ROOT`), why it is hidden, or why it fails. */
export function fate(catalog: Catalog, path: string): string | undefined {
  if (!catalog.paths.includes(path)) return 'not an article';
  try {
    const { hidden, url } = catalog.read(path);
    return hidden ? `hidden: ${hidden}` : url?.replace(ROOT, '');
  } catch (error) {
    if (error instanceof FileProblem) return `fails: ${error.message}`;
    throw error;
  }
}
