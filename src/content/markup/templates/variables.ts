import { inMarkdown, type Scope } from './tag.js';

type Filter = (value: string, argument: string | undefined) => string | undefined;

const STRING = /^("[^"]*"|'[^']*')$/;
const KEYWORD = /^(true|false|nil|null)$/;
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
  default: unchanged,
  escape: unchanged,
  xml_escape: unchanged,
  safe: unchanged,
  markdownify: unchanged,
};

/** The value of `{{ expression }}`, if it can be known without building the site. `next` is the character after it. */
export function evaluate(expression: string, scope: Scope, next = ''): string | undefined {
  const [first = '', ...calls] = (expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? []).map((part) => part.trim());
  const filters = filtersFor(scope);
  let value = valueOf(first, scope, calls.length === 0 ? next : '');
  for (const call of calls) {
    if (value === undefined || value.length > LONGEST_VALUE) return undefined;
    const [, name = '', term = ''] = /^(\w*)\s*:?\s*(.*)/s.exec(call) ?? [];
    const argument = valueOf(term, scope, name === 'prepend' ? value : '');
    value = Object.hasOwn(filters, name) ? filters[name]!(value, argument) : undefined;
  }
  return value;
}

/** Whether the condition of an `if` holds. Only a plain value or a comparison of two can be known. */
export function evaluateCondition(condition: string, scope: Scope): boolean | undefined {
  const [left = '', operator, right = '', ...others] = condition.split(/([=!]=)/).map((part) => part.trim());
  const [one, another] = [left, right].map((term) => (KEYWORD.test(term) ? term : valueOf(term, scope, '')));
  if (one === undefined || others.length > 0) return undefined;
  if (!operator) return !/^(false|nil|null)$/.test(one);
  return another === undefined ? undefined : (one === another) === (operator === '==');
}

function valueOf(term: string, scope: Scope, textAfter: string): string | undefined {
  if (STRING.test(term)) return term.slice(1, -1);
  if (term.length > 200 || !PATH.test(term)) return undefined;
  if (ADDRESS_VARIABLES.includes(term)) {
    // A path that follows without a slash shows that the configured value ends in one.
    return builtInValue(term, scope)?.concat(/^\w/.test(textAfter) ? '/' : '');
  }
  const path = term.match(/"[^"]*"|'[^']*'|[\w-]+/g)!.map((key) => key.replace(/^["']|["']$/g, ''));
  return scope.variable(path) ?? builtInValue(term, scope);
}

function builtInValue(name: string, { article }: Scope): string | undefined {
  if (name === 'jekyll.environment') return 'production';
  if (name === 'page.title') return article.title;
  if (name === 'page.image') return article.image;
  if (article.siteRoot === undefined) return name === 'site.url' ? article.siteUrl : undefined;
  const root = new URL(article.siteRoot);
  const home = root.href.replace(/\/$/, '');
  const host = article.siteUrl ?? root.origin;
  if (name === 'site.url') return host;
  if (name === 'site.baseurl') return home.slice(host.length);
  if (name === 'site.github.url') return home;
  return name === 'page.url' && article.url.startsWith(root.href) ? article.url.slice(home.length) : undefined;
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
