import { posix } from 'node:path';
import type { WrittenDate } from '../../articles/dates.js';
import { CODE } from '../../articles/script.js';
import { flagOf, isFalse, printedOf, textOf, UnquotedValue } from '../../articles/values.js';
import { instantOf } from '../../articles/zones.js';
import { folderOf, nameOf, withoutExtension } from '../paths.js';
import type { Lookup } from './cascade.js';
import type { Config } from './config.js';
import { fill } from './template.js';

/** How many computed keys may lead to one another. */
const LONGEST_CHAIN = 3;

export interface PermalinkInputs {
  path: string;
  config: Config;
  lookup: Lookup;
  /** Undefined if the date is not known until the site is built. */
  date: () => WrittenDate | undefined;
  /** Throws the error for a URL that cannot be known. */
  refuse: (cause: string) => never;
}

/** Eleventy drops a date anywhere in a name, with all that comes before it. */
const afterDate = (name: string): string => /\d{4}-\d\d-\d\d-(.*)/.exec(name)?.[1] ?? name;
const isTimestamp = (value: unknown): boolean =>
  value instanceof UnquotedValue && /^\d{4}-\d\d-\d\d($|[T ]\d)/.test(value.text);

export const permalinkOf = (lookup: Lookup): unknown => lookup('eleventyComputed', 'permalink') ?? lookup('permalink');

/** The file's folder and its name without the extension, counted from the input folder. */
function placeOf({ path, config }: PermalinkInputs): { folder: string; name: string } {
  const relative = path.slice(config.input.length);
  return { folder: folderOf(relative), name: withoutExtension(nameOf(relative)) };
}

/** The path of a page below the site's root. */
export function addressOf(inputs: PermalinkInputs): string {
  const { path, config, lookup, refuse } = inputs;
  if (!config.knowsInput) refuse(`its input folder is computed by code in ${config.path}`);
  if (!path.startsWith(config.input) || !path.endsWith('.md')) refuse('it is not a page of the Eleventy site');
  if (config.changesUrls()) refuse(`its URL is transformed by code in ${config.path}`);

  const permalink = permalinkOf(lookup);
  if (permalink == null || permalink === '') {
    const { folder, name } = placeOf(inputs);
    const standsForFolder = name === 'index' || name === posix.basename(folder);
    return standsForFolder ? folder : `${folder}${name}/`;
  }
  const template = textOf(permalink) ?? refuse('its permalink is computed by code');
  const link = isFalse(lookup('dynamicPermalink')) ? template : render(template, ['permalink'], inputs);
  if (!/\/$|\.\w+$/.test(link) && !flagOf(lookup('eleventyAllowMissingExtension'))) {
    refuse(`its permalink "${link}" ends in neither / nor an extension, which Eleventy refuses`);
  }
  return posix.join('/', link).replace(/\/index(\.html)?$/, '/');
}

/** `chain` has the computed keys whose templates led here, so that a key which is defined by itself is refused. */
function render(template: string, chain: string[], inputs: PermalinkInputs): string {
  const { config, lookup, refuse } = inputs;
  function variable(key: string, isFormatted: boolean): string | undefined {
    const computed = lookup('eleventyComputed', ...key.split('.'));
    const goesInCircles = chain.includes(key) || chain.length > LONGEST_CHAIN;
    if (computed === CODE || goesInCircles) refuse(`its permalink has ${key}, which is computed`);
    if (computed === undefined) return plainVariable(key, isFormatted, inputs);
    return render(printedOf(computed) ?? '', [...chain, key], inputs);
  }
  return fill(template, { config, refuse, variable });
}

function plainVariable(key: string, isFormatted: boolean, inputs: PermalinkInputs): string | undefined {
  const { config, lookup, refuse } = inputs;
  const { folder, name } = placeOf(inputs);
  if (key === 'page.fileSlug') return afterDate(afterDate(name) === 'index' ? posix.basename(folder) : name);
  if (key === 'page.filePathStem') return `/${folder}${afterDate(name)}`;

  const keys = key.split('.');
  const value = lookup(...keys);
  const isDate = key === 'page.date' || isTimestamp(value);
  if (isDate && !isFormatted) {
    refuse(`its permalink has ${key} without the date filter, so its spelling is not known until the site is built`);
  }
  if (key === 'page.date') {
    const date = config.calls('addDateParsing').length === 0 ? inputs.date() : undefined;
    if (!date) return refuse('its permalink has a date that is not known until the site is built');
    return new Date(instantOf(date)).toISOString();
  }
  if (value === CODE || keys[0] === 'page' || key === 'tags') refuse(`its permalink has ${key}, which is computed`);
  return isFalse(value) ? undefined : printedOf(value);
}
