import type { Dialect, Markup } from '../../articles/article.js';
import { OBSIDIAN_PLUGIN } from '../../articles/conventions.js';
import { dataOf, flagOf, isFalse, separatorOf, textOf } from '../../articles/values.js';
import type { Page } from '../generator.js';

/** The dialect of the engine that runs before markdown. */
export function dialectOf(engine: unknown): Dialect {
  if (engine === false || engine === 'md') return 'none';
  return engine === 'liquid' ? 'liquid' : 'nunjucks';
}

/** Eleventy's markdown is set up by code, in which only these literal options and names can be seen. */
export function markupIn(scriptsSay: (pattern: RegExp) => boolean, parsingOptions: unknown): Markup {
  const { excerpt, excerpt_separator: separator } = dataOf(parsingOptions);
  return {
    hardWraps: scriptsSay(/\bbreaks: *true/),
    smartDashes: scriptsSay(/\btypographer: *true/),
    emoji: scriptsSay(/markdown-it-emoji/),
    containers: scriptsSay(/markdown-it-container|@mdit\/plugin-container/),
    inlineNotes: scriptsSay(/markdown-it-footnote|@mdit\/plugin-footnote/),
    excerptSeparator: separatorOf(separator) ?? (flagOf(excerpt) ? '---' : undefined),
    obsidian: scriptsSay(OBSIDIAN_PLUGIN),
  };
}

/** `templateEngineOverride` lists all the engines that a file goes through, as in `njk,md`. `false` means none. */
export function overriddenEngines(value: unknown, markup: Markup): Pick<Page, 'dialect' | 'markup'> {
  const engines = isFalse(value) ? [] : textOf(value)?.split(/\s*,\s*/);
  if (!engines) return {};
  const templateEngine = engines.find((name) => name !== 'md' && name !== 'html') ?? false;
  return { dialect: dialectOf(templateEngine), markup: engines.includes('md') ? markup : { isHtml: true } };
}
