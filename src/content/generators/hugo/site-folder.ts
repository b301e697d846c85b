import { ifPossible } from '../../../base/errors.js';
import { OTHER_CONFIGURATION } from '../other.js';
import { folderOf, nameOf } from '../paths.js';
import type { Repository } from '../repository.js';

const HUGO_KEYS = /(^|[{,])\W*(baseurl|languagecode|defaultcontentlanguage|permalinks|contentdir|module\.mounts)\b/im;

/** The folder of the site that a configuration file belongs to, if the file is Hugo's. */
export function siteFolderOf(repository: Repository, path: string): string | undefined {
  const [, above, environment] = /^(.*\/|)config\/(_default|production)\//.exec(path) ?? [];
  // The settings for production only add to the default ones.
  if (environment) return environment === '_default' ? above : undefined;
  return isHugoConfig(repository, path) ? folderOf(path) : undefined;
}

/** Many programs have a `config.toml`, Zola among them. */
function isHugoConfig(repository: Repository, path: string): boolean {
  const folder = folderOf(path);
  const has = (name: string): boolean => repository.hasFolder(folder + name);
  const hasContent = has('content/') || repository.mentions(path, /contentdir|mounts/i);
  if (!hasContent) return false;
  if (nameOf(path).startsWith('hugo.') || has('archetypes/') || has('layouts/_default/')) return true;

  const neighbours = repository.under(folder).filter((each) => folderOf(each) === folder);
  const isZola = repository.mentions(path, /^base_url\b/m);
  if (isZola || neighbours.some((each) => OTHER_CONFIGURATION.test(each))) return false;
  // An unreadable file counts, so that its author hears what is wrong with it.
  const isUnreadable = ifPossible(() => repository.text(path)) === undefined;
  return isUnreadable || repository.mentions(path, HUGO_KEYS);
}
