import slugify from '@sindresorhus/slugify';
import oldSlugify from 'slugify';
import { parseDate } from '../../articles/dates.js';
import { instantOf } from '../../articles/zones.js';
import { strftime } from '../calendar.js';
import type { Config } from './config.js';

const ARGUMENT = String.raw`"[^"\\]*"|'[^'\\]*'|[a-z_][\w.-]*`;
const ARGUMENTS = String.raw`(?:${ARGUMENT})(?:\s*,\s*(?:${ARGUMENT}))*`;
const FILTER = String.raw`\s*\|\s*(\w+)(?:\s*:\s*(${ARGUMENTS})|\(\s*(${ARGUMENTS})\s*\))?`;
const EXPRESSION = new RegExp(`^(${ARGUMENT})((?:${FILTER})*)$`, 'i');

type Filter = (text: string, ...values: string[]) => string | undefined;

const SHARED: Record<string, Filter> = {
  slugify: (text, options) => (options ? undefined : slugify(text, { decamelize: false })),
  slug: (text, options) => (options ? undefined : oldSlugify(text, { lower: true })),
  replace: (text, from = '', to = '') => text.split(from).join(to),
};
const FILTERS: Record<string, Record<string, Filter>> = {
  njk: { ...SHARED, lower: (text) => text.toLowerCase(), upper: (text) => text.toUpperCase() },
  liquid: {
    ...SHARED,
    downcase: (text) => text.toLowerCase(),
    upcase: (text) => text.toUpperCase(),
    remove: (text, part = '') => text.split(part).join(''),
    append: (text, end = '') => text + end,
    prepend: (text, start = '') => start + text,
    date(text, format, zone) {
      const date = parseDate(text);
      const printed = typeof date === 'object' && format && !zone && strftime(format, instantOf(date));
      return printed && !printed.includes('%') ? printed : undefined;
    },
  },
};

export interface TemplateInputs {
  config: Config;
  /** A variable's value as text, if it has one. `isFormatted` says that the date filter will print it. */
  variable: (name: string, isFormatted: boolean) => string | undefined;
  refuse: (cause: string) => never;
}

/** Fills a permalink that has only variables and Eleventy's own filters, in Liquid or Nunjucks. */
export function fill(template: string, inputs: TemplateInputs): string {
  const { config, refuse } = inputs;
  if (!/\{[{%#]/.test(template)) return template;
  const filters = FILTERS[String(config.engine)];
  if (!filters || /\{[%#]/.test(template)) return refuse('its permalink is a template with logic in it');

  return template.replace(/\{\{([^{}]*)\}\}|\{\{/g, (whole, inside: string = '') => {
    const [, start = '', chain = ''] = EXPRESSION.exec(inside.trim()) ?? refuse(`its permalink computes ${whole}`);
    const valueOf = (word: string): string | undefined =>
      /^["']/.test(word) ? word.slice(1, -1) : inputs.variable(word, /\|\s*date\b/.test(chain));
    const lacking = (): never => refuse(`its permalink has ${whole}, which has no value here`);
    let text = valueOf(start);
    for (const [, name = '', listed, bracketed] of chain.matchAll(new RegExp(FILTER, 'gi'))) {
      const words = (listed ?? bracketed)?.match(new RegExp(ARGUMENT, 'gi')) ?? [];
      if (config.replacesFilter(name)) refuse(`its permalink uses the ${name} filter that ${config.path} sets up`);
      if (name === 'default') {
        text ??= valueOf(words[0] ?? '""');
        continue;
      }
      const filter = Object.hasOwn(filters, name) ? filters[name] : undefined;
      text = filter?.(text ?? lacking(), ...words.map((word) => valueOf(word) ?? lacking()));
      if (text === undefined) refuse(`its permalink computes ${whole}`);
    }
    // Nunjucks escapes these for HTML, unless its options say otherwise.
    if (config.engine === 'njk' && /[&<>"'\\]/.test(text ?? ''))
      refuse(`Nunjucks may escape ${whole} in its permalink`);
    return text ?? lacking();
  });
}
