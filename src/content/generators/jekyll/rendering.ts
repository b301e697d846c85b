import { ifPossible } from '../../../base/errors.js';
import type { Markup } from '../../articles/article.js';
import { IMAGE_FOLDER_KEYS, OBSIDIAN_PLUGIN } from '../../articles/conventions.js';
import { IMAGE_EXTENSION } from '../../articles/cover.js';
import type { Fields } from '../../articles/fields.js';
import { flagOf, separatorOf, textOf, textsOf, valueAt } from '../../articles/values.js';
import { subfolder } from '../paths.js';
import type { Repository } from '../repository.js';
import type { Plugins } from './plugins.js';

const DATA_EXTENSIONS = ['.yml', '.yaml', '.json'];

export function markupOf(config: Fields, plugins: Plugins): Markup {
  const isKramdown = !/commonmark|gfm/i.test(config.text('markdown') ?? '');
  const options = textsOf(valueAt(config.data, ['commonmark', 'options'])).map((option) => option.toUpperCase());
  return {
    hardWraps: isKramdown ? flagOf(valueAt(config.data, ['kramdown', 'hard_wrap'])) : options.includes('HARDBREAKS'),
    smartDashes: isKramdown || options.includes('SMART'),
    emoji: plugins.names().includes('jemoji'),
    obsidian: plugins.names().some((name) => OBSIDIAN_PLUGIN.test(name)),
    excerptSeparator: separatorOf(config.get('excerpt_separator')),
  };
}

/** Chirpy puts the site's `cdn`, and then a folder from the front matter, before the path of each image. */
export function imageFolderOf(config: Fields, fields: Fields): string | undefined {
  const isChirpy = /chirpy/i.test(config.text('theme', 'remote_theme') ?? '');
  const cdn = isChirpy ? config.text('cdn', 'img_cdn') : undefined;
  const folder = fields.text(...IMAGE_FOLDER_KEYS);
  // Other themes keep one picture under `img_path`.
  if (!(cdn ?? folder) || IMAGE_EXTENSION.test(folder ?? '')) return undefined;
  const joined = !cdn && folder?.includes('://') ? `${folder}/` : `${cdn ?? ''}/${folder ?? ''}/`;
  return joined.replace(/(?<!:)\/{2,}/g, '/');
}

/** `site.title` is in the configuration, and `site.data.people.ann` is `ann` in `_data/people.yml`. */
export function siteVariable(repository: Repository, source: string, config: Fields, names: string[]): unknown {
  const [scope, ...keys] = names;
  if (scope !== 'site') return undefined;
  if (keys[0] !== 'data') return valueAt(config.data, keys);
  const folder = subfolder(source, textOf(config.data.data_dir) ?? '_data');
  for (let end = 2; end <= keys.length; end++) {
    const stem = folder + keys.slice(1, end).join('/');
    const path = DATA_EXTENSIONS.map((extension) => stem + extension).find((each) => repository.has(each));
    if (path) return valueAt(ifPossible(() => repository.fields(path))?.data, keys.slice(end));
  }
  return undefined;
}
