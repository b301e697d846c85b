import type { Markup } from '../../articles/article.js';
import { flagOf, valueAt, type Data } from '../../articles/values.js';

export function markupOf(settings: Data): Markup {
  const goldmark = (...keys: string[]): boolean | undefined =>
    flagOf(valueAt(settings, ['markup', 'goldmark', ...keys]));
  return {
    hardWraps: goldmark('renderer', 'hardwraps'),
    // `typographer` was a switch before it became a map.
    smartDashes: goldmark('extensions', 'typographer') ?? !goldmark('extensions', 'typographer', 'disable'),
    emoji: flagOf(settings.enableemoji),
  };
}

/** `site.author` is looked for among the settings, and then among their `params`. */
export function siteVariable(settings: Data, [scope, ...keys]: string[]): unknown {
  return scope === 'site' ? (valueAt(settings, keys) ?? valueAt(settings.params, keys)) : undefined;
}
