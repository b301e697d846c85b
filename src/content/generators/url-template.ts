import { FileProblem, Problem } from '../../base/errors.js';
import { didYouMean } from '../../base/nearest.js';
import { undated } from '../articles/dates.js';
import { strftime } from './calendar.js';
import { bundleName, withoutExtension } from './paths.js';
import { webUrl } from './urls.js';

const DATE_FORMATS: Record<string, string> = { year: '%Y', month: '%m', day: '%d' };
const NAMES = ['year', 'month', 'day', 'slug', 'name', 'path'];
const PLACEHOLDER = /\{([^{}]*)\}/g;
const USE_KNOWN = `The placeholders are ${NAMES.map((name) => `{${name}}`).join(', ')}`;

const badTemplate = (fault: string, remedy: string): Problem =>
  new Problem(`The \`url-template\` input ${fault}`, remedy);

export function checkUrlTemplate(template: string): void {
  const names = [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    throw badTemplate(
      `has the unknown placeholder {${unknown}}`,
      didYouMean(unknown, NAMES, (name) => `{${name}}`) + USE_KNOWN,
    );
  }
  const filled = template.replace(PLACEHOLDER, 'x');
  const lookalike = /[{}]|(?<=^|[/-]):[a-z]+/.exec(filled);
  if (lookalike) throw badTemplate(`has "${lookalike[0]}", which is not a placeholder`, USE_KNOWN);
  if (names.length === 0) throw badTemplate('has no placeholder, so every article would have the same URL', USE_KNOWN);
  if (/^(\w+:|\/\/|www\.)/.test(template) && !webUrl(filled)) {
    throw badTemplate('is neither a path nor a web address', 'Start it with / or https://, as in /blog/{slug}/');
  }
}

export interface TemplateFacts {
  path: string;
  /** The folder from which `{path}` counts. */
  base: string;
  slug?: string;
  /** The date as written. */
  wall?: number;
}

export function fillUrlTemplate(template: string, facts: TemplateFacts, root: () => string): string {
  const name = undated(bundleName(facts.path));
  const path = withoutExtension(facts.path.slice(facts.base.length)).replace(/(^|\/)index$/, '');
  const values: Record<string, string> = { name, path, slug: facts.slug?.replace(/^\/|\/$/g, '') ?? name };

  const filled = template.replace(PLACEHOLDER, (placeholder, key: string) => {
    const value = values[key];
    if (value === '' && key === 'path') {
      const remedy = 'Start the glob in the `files` input at the folder that holds all the articles';
      throw new FileProblem(facts.path, `{path} counts from ${facts.base}, and so is empty for this file`, remedy);
    }
    if (value !== undefined) return encodeURI(value.toWellFormed()).replace(/[#?]/g, encodeURIComponent);
    if (facts.wall !== undefined) return strftime(DATE_FORMATS[key] ?? '', facts.wall);
    const cause = `the \`url-template\` input has ${placeholder}, but this article has no date`;
    throw new FileProblem(facts.path, cause, 'Add a date to its front matter');
  });
  const url = webUrl(/^https?:/i.test(template) ? filled : root() + filled.replace(/\/+/g, '/').replace(/^\//, ''));
  if (url) return url;
  const cause = `the \`url-template\` input gives it the URL "${filled}", which is not a web address`;
  throw new FileProblem(facts.path, cause, 'Start that input with / or https://, as in /blog/{slug}/');
}
