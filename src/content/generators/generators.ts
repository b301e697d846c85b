import { eleventy } from './eleventy/index.js';
import type { Generator } from './generator.js';
import { hexo } from './hexo/index.js';
import { hugo } from './hugo/index.js';
import { jekyll } from './jekyll/index.js';
import { other } from './other.js';

/** Where two share a folder, the earlier wins. Jekyll is last because it needs no configuration at all. */
export const GENERATORS: readonly Generator[] = [hugo, hexo, eleventy, other, jekyll];
