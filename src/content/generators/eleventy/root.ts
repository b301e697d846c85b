import { posix } from 'node:path';
import { ifPossible } from '../../../base/errors.js';
import { CODE } from '../../articles/script.js';
import { dataOf, textOf } from '../../articles/values.js';
import type { StatedRoot } from '../generator.js';
import { subfolder } from '../paths.js';
import type { Cascade } from './cascade.js';
import { valueUnder, type Config } from './config.js';

/** Eleventy has no setting for the site's address, but its starters keep one in these global data files. */
const SITE_DATA = ['metadata', 'site', 'meta'];

/** `{ 'src/assets/img': 'img' }` serves from `src/assets`. A plain copy keeps its path below the input folder. */
export function servedFoldersOf(config: Config, folder: string): string[] {
  const copies = config.calls('addPassthroughCopy').flatMap(([copy]) => Object.entries(dataOf(copy)));
  const mapped = copies.flatMap(([from, to]) => {
    const [source, target] = [subfolder(folder, from), subfolder('', textOf(to))];
    const keepsItsPath = typeof to === 'string' && `/${source}`.endsWith(`/${target}`);
    return keepsItsPath ? source.slice(0, source.length - target.length) : [];
  });
  return [...mapped, config.input, folder];
}

export function rootOf(cascade: Cascade, servedFolders: string[]): StatedRoot {
  const { config, repository } = cascade;
  if (config.pathPrefix === CODE) return { unknown: `pathPrefix may be computed by code in ${config.path}` };
  const basePath = textOf(config.pathPrefix);
  const hasCname = servedFolders.some((each) => repository.has(`${each}CNAME`));
  for (const from of SITE_DATA.flatMap((name) => cascade.globalFiles(name))) {
    const stated = valueUnder(ifPossible(() => cascade.dataIn(from)) ?? CODE, ['url']);
    if (stated === CODE && !hasCname) return { unknown: `url in ${from} cannot be read without running it` };
    const url = textOf(stated);
    if (!url || /^https?:\/\/(www\.)?example\.com(\/|$)/.test(url)) continue;
    const hasPrefix = `${url}/`.replace(/\/+$/, '/').endsWith(posix.join('/', basePath ?? '', '/'));
    return { url, basePath: hasPrefix ? undefined : basePath, from };
  }
  return { basePath };
}
