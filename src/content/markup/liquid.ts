import type { Value } from '../articles/article.js';
import { cutOut } from './hidden.js';
import type { Tag } from './scan.js';
import type { ArticleFacts, Scope } from './scope.js';
import { storable } from './text.js';

// Liquid's and Nunjucks's values and conditions, as far as they can be known without building the site.

type Filter = (value: string, argument: string | undefined) => string | undefined;

const STRING = /^("[^"]*"|'[^']*')$/;
const KEYWORDS = new Map<string, Value>(
  Object.entries({ true: true, false: false, nil: null, null: null, none: null, empty: '', blank: '' }),
);
const PATH = /^[\w-]+(\.[\w-]+|\[(\d+|"[^"]*"|'[^']*')\])*$/;
const ADDRESS_VARIABLES = ['site.url', 'site.baseurl', 'site.github.url'];
/** A chain of filters could otherwise build a value of any length. */
const LONGEST_VALUE = 10_000;

const unchanged: Filter = (value) => value;
const TEXT_FILTERS: Record<string, Filter> = {
  prepend: (value, argument) => argument?.concat(value),
  append: (value, argument) => (argument === undefined ? undefined : value + argument),
  upcase: (value) => value.toUpperCase(),
  upper: (value) => value.toUpperCase(),
  downcase: (value) => value.toLowerCase(),
  lower: (value) => value.toLowerCase(),
  capitalize: (value) => value.charAt(0).toUpperCase() + value.slice(1).toLowerCase(),
  strip: (value) => value.trim(),
  default: (value, argument) => value || argument,
  escape: unchanged,
  xml_escape: unchanged,
  safe: unchanged,
  markdownify: unchanged,
};

/** A URL that markdown reads whole. */
export const inMarkdown = (url: string): string =>
  url.replace(/[ ()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

/** What `{{ expression }}` writes, if that can be known. `next` is the character after it. */
export function evaluate(expression: string, scope: Scope, next = ''): string | undefined {
  const [first = '', ...calls] = (expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? []).map((part) => part.trim());
  const filters = filtersFor(scope);
  let value = printed(first, scope, calls.length === 0 ? next : '');
  for (const call of calls) {
    if (value === undefined || value.length > LONGEST_VALUE) return undefined;
    const [, name = '', term = ''] = /^(\w*)\s*:?\s*(.*)/s.exec(call) ?? [];
    const argument = printed(term, scope, name === 'prepend' ? value : '');
    value = Object.hasOwn(filters, name) ? filters[name]!(value, argument) : undefined;
  }
  return value;
}

function printed(term: string, scope: Scope, textAfter: string): string | undefined {
  const value = valueOf(term, scope);
  // The whole front matter is known, but a theme or a flag of the build may add to the configuration.
  if (value === null) return /^page\b/.test(term) ? '' : undefined;
  if (value === undefined || Array.isArray(value) || String(value).length > scope.roomForValues) return undefined;
  scope.roomForValues -= String(value).length;
  // A path that follows without a slash shows that the configured value ends in one.
  return storable(String(value)) + (ADDRESS_VARIABLES.includes(term) && /^\w/.test(textAfter) ? '/' : '');
}

function valueOf(term: string, scope: Scope): Value | undefined {
  if (STRING.test(term)) return term.slice(1, -1);
  if (/^-?[\d.]+$/.test(term)) return term;
  if (KEYWORDS.has(term)) return KEYWORDS.get(term);
  if (term.length > 200) return undefined;
  const measured = /^([^|]+?)\s*\|\s*(size|length)$/.exec(term)?.[1];
  if (measured) return lengthOf(valueOf(measured, scope));
  if (!PATH.test(term)) return undefined;
  if (ADDRESS_VARIABLES.includes(term)) return builtInValue(term, scope.article);
  const path = term.match(/"[^"]*"|'[^']*'|[\w-]+/g)!.map((key) => key.replace(/^["']|["']$/g, ''));
  if (scope.assigned.has(path[0]!)) return path.length === 1 ? scope.assigned.get(term) : undefined;
  const value = scope.surroundings.variable(path);
  // A lone name that nothing has set is nil.
  return value ?? builtInValue(term, scope.article) ?? (path.length === 1 ? null : value);
}

const lengthOf = (value: Value | undefined): string | undefined =>
  value === undefined || typeof value === 'boolean' ? undefined : String(value?.length ?? 0);

function builtInValue(name: string, article: ArticleFacts): string | undefined {
  if (name === 'jekyll.environment') return 'production';
  if (name === 'eleventy.env.runMode') return 'build';
  if (name === 'page.title') return article.title;
  if (name === 'page.image') return article.image;
  if (article.siteRoot === undefined) return name === 'site.url' ? article.siteUrl : undefined;
  const root = new URL(article.siteRoot);
  const home = root.href.replace(/\/$/, '');
  const host = article.siteUrl ?? root.origin;
  if (name === 'site.url') return host;
  if (name === 'site.baseurl') return home.slice(host.length);
  if (name === 'site.github.url') return home;
  return name === 'page.url' && article.url?.startsWith(root.href) ? article.url.slice(home.length) : undefined;
}

function filtersFor({ article }: Scope): Record<string, Filter> {
  const root = article.siteRoot === undefined ? undefined : new URL(article.siteRoot);
  const under =
    (prefix: string | undefined): Filter =>
    (path) =>
      /^(https?:)?\/\//.test(path) ? path : prefix?.concat(inMarkdown(path.replace(/^\//, '')));
  const relative = under(root?.pathname);
  return { ...TEXT_FILTERS, relative_url: relative, url: relative, absolute_url: under(root?.href) };
}

/** `{% assign a = 1 %}`. The tag itself shows nothing, and a variable that stays unknown gets its notice where it is used. */
export function assign(rest: string, scope: Scope): string {
  const [, name = '', expression = ''] = /^([\w-]+)\s*=\s*(.*)/s.exec(rest) ?? [];
  const [, term = expression, usual] = /^([^|]*?)\s*\|\s*default:\s*([^|]*)$/.exec(expression) ?? [];
  const given = valueOf(term, scope);
  const value = usual && given !== undefined && !given ? valueOf(usual, scope) : given;
  scope.assigned.set(name, value === undefined ? evaluate(expression, scope) : value);
  return '';
}

const COMPARISON = /^((?:"[^"]*"|'[^']*'|[^"'])*?)([=!]==?|[<>]=?| contains | in )(.*)/s;
const COMPARISONS: Record<string, (left: Value, right: Value) => boolean> = {
  '==': (left, right) => String(left) === String(right) || (right === '' && left === null),
  '!=': (left, right) => !COMPARISONS['==']!(left, right),
  '>': (left, right) => left !== null && Number(left) > Number(right),
  '<': (left, right) => left !== null && Number(left) < Number(right),
  '>=': (left, right) => left !== null && Number(left) >= Number(right),
  '<=': (left, right) => left !== null && Number(left) <= Number(right),
  contains: (left, right) => typeof left !== 'boolean' && left !== null && left.includes(String(right)),
  in: (left, right) => COMPARISONS.contains!(right, left),
};

/** Whether a condition holds, or undefined if that cannot be known. As in Liquid, `and` and `or` group from the right. */
function holds(condition: string, scope: Scope): boolean | undefined {
  if (/^\([^()]*\)$/.test(condition)) return holds(condition.slice(1, -1).trim(), scope);
  const [, first, joint, rest = ''] =
    /^((?:"[^"]*"|'[^']*'|[^"'])*?)\s(and|or)\s(.*)/s.exec(condition.slice(0, 500)) ?? [];
  if (first) {
    const [deciding, answers] = [joint === 'or', [holds(first.trim(), scope), holds(rest.trim(), scope)]];
    if (answers.includes(deciding)) return deciding;
    return answers.includes(undefined) ? undefined : !deciding;
  }
  if (condition.startsWith('not ')) return not(holds(condition.slice('not '.length, 500), scope));
  const parts = COMPARISON.exec(condition.slice(0, 500).replace(/ is defined$/, ' != nil'))?.slice(1) ?? [condition];
  const [left = '', operator, right = ''] = parts.map((part) => part.trim());
  const [one, another] = [valueOf(left, scope), valueOf(right, scope)];
  if (one === undefined) return undefined;
  if (operator)
    return another === undefined ? undefined : COMPARISONS[operator.replace(/(?<=[=!]=)=/, '')]!(one, another);
  return one !== false && one !== null && !(scope.article.dialect === 'nunjucks' && (one === '' || one === '0'));
}

const not = (answer: boolean | undefined): boolean | undefined => (answer === undefined ? undefined : !answer);

/** For each tag that starts a branch, whether the branch is taken. `opening` is the tag that the branches belong to. */
const BRANCHES: Record<string, (rest: string, scope: Scope, opening: Tag) => boolean | undefined> = {
  if: holds,
  elsif: holds,
  elif: holds,
  elseif: holds,
  unless: (rest, scope) => not(holds(rest, scope)),
  else: () => true,
  case: () => false,
  when(rest, scope, opening) {
    const values = (rest.match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? []).filter((word) => word !== 'or');
    return holds(values.map((one) => `${opening.rest} == ${one}`).join(' or '), scope);
  },
  for(rest, scope) {
    const [, item = '', list = ''] = /^(\S+) in (\S+)/.exec(rest) ?? [];
    scope.assigned.set(item, undefined);
    const items = valueOf(list, scope);
    return items === null || (Array.isArray(items) && items.length === 0) ? false : undefined;
  },
};
const OPENS_BRANCHES = /^(if|unless|case|for)$/;

/**
 * The tags, with the branches that are not taken cut out. Where a condition cannot be known, its branch is shown, and its
 * tag stays to get a notice. Each condition is evaluated only when the tags above it have been expanded.
 */
export function* inShownBranches(tags: Tag[], source: string, scope: Scope): Generator<Tag> {
  const open: { opening: Tag; isTaken: boolean; wasTaken: boolean }[] = [];
  let hiddenFrom: number | undefined;
  for (const tag of tags) {
    const isLiquid = tag.source.startsWith('{%') && !tag.code;
    const isOpening = isLiquid && tag.role === 'opener' && OPENS_BRANCHES.test(tag.name);
    // Inside a branch that is not taken, none is.
    if (isOpening) open.push({ opening: tag, isTaken: false, wasTaken: hiddenFrom !== undefined });
    const innermost = open.at(-1);
    if (!isLiquid || !innermost || !Object.hasOwn(BRANCHES, tag.name)) {
      if (hiddenFrom === undefined) yield tag;
      continue;
    }
    const answer =
      tag.role === 'opener' && !innermost.wasTaken && BRANCHES[tag.name]!(tag.rest, scope, innermost.opening);
    innermost.isTaken = answer !== false;
    innermost.wasTaken ||= innermost.isTaken;
    if (tag.role === 'closer') open.pop();

    const start = hiddenFrom ?? tag.start;
    hiddenFrom = open.at(-1)?.isTaken === false ? start : undefined;
    if (hiddenFrom !== undefined) continue;
    scope.hasLockedText ||= start < tag.start;
    yield cutOut(start, answer === undefined ? tag.start : tag.end);
    if (answer === undefined) yield tag;
  }
  if (hiddenFrom !== undefined) yield cutOut(hiddenFrom, source.length);
}
