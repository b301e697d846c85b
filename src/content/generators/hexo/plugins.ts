import { ifPossible } from '../../../base/errors.js';
import type { Fields } from '../../articles/fields.js';
import { taxonomiesOf } from '../../articles/tags.js';
import { dataOf, flagOf, listOf, textOf, textsOf, valueAt } from '../../articles/values.js';
import { isPassword } from '../../articles/visibility.js';
import type { Repository } from '../repository.js';

const REWRITES_URLS = /"(hexo-[\w-]*(?:permalink|pinyin|slug)[\w-]*)"\s*:/;
const SETS_CATEGORIES = /"(hexo-(?:auto|directory)-category)"\s*:/;

/** Hexo runs every file in `scripts`. */
export const isScript = (folder: string, path: string): boolean =>
  path.startsWith(`${folder}scripts/`) && /\.[cm]?js$/.test(path);

/** The plugin or script that has a hand in the posts' URLs, if there is one. */
export function rewriterOf(repository: Repository, folder: string, template: string): string | undefined {
  const manifest = ifPossible(() => repository.text(`${folder}package.json`)) ?? '';
  const plugin = REWRITES_URLS.exec(manifest) ?? (template.includes(':category') && SETS_CATEGORIES.exec(manifest));
  if (plugin) return `the ${plugin[1]} plugin`;
  const scripts = repository.under(`${folder}scripts/`).filter((path) => isScript(folder, path));
  repository.preload(scripts);
  return scripts.find((path) => repository.mentions(path, /register\(\s*["'`]post_permalink/));
}

/** hexo-blog-encrypt locks a post by one of its tags or, in early versions, by its title. `password: ""` opts out. */
export function isLockedByPlugin(config: Fields, own: Fields): boolean {
  if (own.get('password') === '') return false;
  const lockedNames = (list: string, key: string): string[] =>
    listOf(valueAt(config.data, ['encrypt', list]))
      .map(dataOf)
      .filter(({ password }) => isPassword(password))
      .flatMap((entry) => textOf(entry[key])?.toLowerCase() ?? []);
  // Hexo itself does not split a tag at its commas.
  const tags = [...taxonomiesOf(own, {}).tags, ...textsOf(own.get('tags'))];
  const lockedTags = lockedNames('tags', 'name');
  if (tags.some((tag) => lockedTags.includes(tag.toLowerCase()))) return true;
  return lockedNames('blogs', 'title').includes(own.text('title')?.toLowerCase() ?? '');
}

/** hexo-hide-posts lets the site choose another key than `hidden`. */
export function whyHiddenByPlugin(config: Fields, own: Fields): string | undefined {
  const settings = dataOf(config.get('hide_posts'));
  const key = textOf(settings.filter);
  return key && flagOf(settings.enable) !== false && flagOf(own.get(key)) ? `it has ${key}: true` : undefined;
}
