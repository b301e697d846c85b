import { OBSIDIAN_PLUGIN } from '../../articles/conventions.js';
import type { Fields } from '../../articles/fields.js';
import { flagOf, valueAt } from '../../articles/values.js';
import type { Page } from '../generator.js';

/** Where a markdown renderer's settings are in the configuration. Line breaks and dashes are on until switched off. */
interface Renderer {
  packages: RegExp;
  /** Without it, the renderer never breaks lines. */
  breaks?: string;
  dashes: string;
  disableNunjucks?: string;
}

const MARKED: Renderer = {
  packages: /"hexo-renderer-marked"/,
  breaks: 'marked.breaks',
  dashes: 'marked.smartypants',
  disableNunjucks: 'marked.disableNunjucks',
};
const RENDERERS: Renderer[] = [
  MARKED,
  {
    packages: /"hexo-renderer-(multi-)?markdown-it"/,
    breaks: 'markdown.render.breaks',
    dashes: 'markdown.render.typographer',
    disableNunjucks: 'markdown.disableNunjucks',
  },
  {
    packages: /hexo-renderer-markdown-it-plus"/,
    breaks: 'markdown_it_plus.breaks',
    dashes: 'markdown_it_plus.typographer',
  },
  { packages: /"hexo-renderer-kramed"/, breaks: 'kramed.breaks', dashes: 'kramed.smartypants' },
  { packages: /"hexo-renderer-pandoc"/, dashes: 'pandoc.smart' },
];
const EMOJI_PACKAGES = /"hexo-filter-(github-)?emojis?"|hexo-renderer-markdown-it-plus"/;
const LISTED_EMOJI_PLUGIN = /^[^#\n]*markdown-it-emoji/m;

/** `manifest` is the text of package.json. */
export function renderingOf(config: Fields, manifest: string): Pick<Page, 'markup' | 'dialect'> {
  // Of two renderers, the one that was added to Hexo's own is the one in use.
  const renderer = RENDERERS.findLast(({ packages }) => packages.test(manifest)) ?? MARKED;
  const setting = (key?: string): boolean | undefined => flagOf(key && valueAt(config.data, key.split('.')));
  const hasEmojiPackage = EMOJI_PACKAGES.test(manifest) && setting('githubEmojis.enable') !== false;
  return {
    dialect: setting(renderer.disableNunjucks) ? 'none' : undefined,
    markup: {
      hardWraps: renderer.breaks !== undefined && setting(renderer.breaks) !== false,
      smartDashes: setting(renderer.dashes) !== false,
      emoji: hasEmojiPackage || LISTED_EMOJI_PLUGIN.test(config.source),
      obsidian: OBSIDIAN_PLUGIN.test(manifest),
    },
  };
}

/** In a post, `{{ guest }}` is one of its own keys. */
export function variableOf(config: Fields, own: Fields, names: string[]): unknown {
  const [scope, ...keys] = names;
  return scope === 'site' || scope === 'config' ? valueAt(config.data, keys) : valueAt(own.data, names);
}
