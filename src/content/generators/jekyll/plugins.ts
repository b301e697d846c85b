import { ifPossible } from '../../../base/errors.js';
import { lazily } from '../../../base/lazily.js';
import type { Fields } from '../../articles/fields.js';
import { textOf, textsOf, type Data } from '../../articles/values.js';
import { subfolder } from '../paths.js';
import type { Repository } from '../repository.js';

/** Ruby, outside a comment, that sets a post's permalink or slug, or reopens the class behind the placeholders. */
const REWRITES_URLS =
  /^(?![ \t]*#).*\b(?:(?:post|doc|document)\.data\[.(?:permalink|slug).\] *(?:\|\|)?=[^=~]|class [\w:]*UrlDrop\b)/m;

export interface Plugins {
  /** Whether a file is one of the site's own scripts, or the Gemfile that lists its plugins. */
  has: (path: string) => boolean;
  /** The names of the plugins that the site lists, and the paths of its own scripts. */
  names: () => string[];
  /** The plugin that has a hand in the URL of a post with these keys, if there is one. */
  rewriterOf: (keys: Data) => string | undefined;
}

export function pluginsOf(repository: Repository, folder: string, source: string, { data }: Fields): Plugins {
  const folders = textsOf(data.plugins_dir ?? '_plugins').map((name) => subfolder(source, name));
  const isScript = (path: string): boolean => path.endsWith('.rb') && folders.some((each) => path.startsWith(each));
  const gemfile = `${folder}Gemfile`;
  const scripts = lazily(() => repository.snapshot.paths.filter(isScript));
  const script = lazily(() => {
    repository.preload(scripts());
    return scripts().find((path) => repository.mentions(path, REWRITES_URLS));
  });
  return {
    has: (path) => path === gemfile || isScript(path),
    names: lazily(() => {
      const gems = pluginsInGemfile(ifPossible(() => repository.text(gemfile)) ?? '');
      return [...textsOf([data.plugins, data.gems]), ...gems, ...scripts()];
    }),
    rewriterOf({ lang }) {
      const isTranslation = textOf(lang) && textOf(lang) !== (textOf(data.default_lang) ?? 'en');
      return isTranslation && textsOf(data.plugins).includes('jekyll-polyglot')
        ? 'the jekyll-polyglot plugin'
        : script();
    },
  };
}

/** Jekyll loads the gems in the group `jekyll_plugins` without their being named in its configuration. */
function pluginsInGemfile(text: string): string[] {
  const names: string[] = [];
  let isInGroup = false;
  for (const line of text.split('\n')) {
    const namesGroup = line.includes('jekyll_plugins');
    const gem = /^\s*gem[ (]+["']([\w-]+)/.exec(line)?.[1];
    if (gem && (isInGroup || namesGroup)) names.push(gem);
    if (/^\s*(group|end)\b/.test(line)) isInGroup = namesGroup;
  }
  return names;
}
