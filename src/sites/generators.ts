import type { Generator } from './generator.js';
import { jekyll } from './jekyll/index.js';
import { other } from './other.js';

/** Where two share a folder, the earlier wins. Jekyll is last because it needs no configuration at all. */
export const GENERATORS: readonly Generator[] = [other, jekyll];
