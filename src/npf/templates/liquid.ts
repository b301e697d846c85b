import { element, text } from '../html.js';
import { codeBlock, inMarkdown, linkTo, skipBody, VIDEO_TAGS } from './tag.js';
import type { Expansion, Scope, Tag, TagHandlers } from './tag.js';

const dropWithBody = (tag: Tag): Expansion => void tag.takeBody();
const literalBody = (tag: Tag): Expansion => tag.takeBody();
const literalCode = (tag: Tag): Expansion => codeBlock(tag.takeBody());
const link = ({ rest }: Tag, scope: Scope): Expansion => linkTo(rest.replace(/^["']|["']$/g, ''), scope);

export const LIQUID_TAGS: TagHandlers = {
  ...VIDEO_TAGS,
  raw: literalBody,
  verbatim: literalBody,
  comment: skipBody,
  capture: dropWithBody,
  // A condition cannot be known, so its first branch stands for it, unless it is there only to hide that branch.
  if: (tag) => (/^(false|nil|null)$/.test(tag.rest) ? skipBody(tag) : undefined),
  elsif: dropWithBody,
  else: dropWithBody,
  '#': () => '',
  highlight: (tag, scope) => codeBlock(scope.code(tag.takeBody())),
  codeblock: literalCode,
  post_url: link,
  link,
};

function quote(tag: Tag, scope: Scope): Expansion {
  const source = tag.rest ? `\n\n— ${tag.rest}` : '';
  return element('blockquote', {}, scope.markdown(tag.takeBody() + source));
}

/** `[classes] address [width] [height] [title [alt]]` */
function image({ words }: Tag): Expansion {
  const at = words.findIndex((word) => /[./]/.test(word));
  const caption = words.slice(at + 1).filter((word) => !/^\d+$/.test(word));
  const alt = caption.join(' ');
  return at < 0 ? undefined : element('img', { src: words[at], alt: /["']([^"']*)["']$/.exec(alt)?.[1] ?? alt });
}

const labelOf = (words: string[]): string => words.filter((word) => !/^(true|false)$/.test(word)).join(' ');
const anchor = (href: string, label: string): Expansion => element('a', { href }, [text(label || href)]);

function postLink({ words: [slug = '', ...label] }: Tag, scope: Scope): Expansion {
  const target = linkTo(slug, scope);
  const words = labelOf(label) || slug;
  return typeof target === 'object' ? element('span', {}, [text(words), target]) : anchor(target ?? '', words);
}

export const HEXO_TAGS: TagHandlers = {
  ...LIQUID_TAGS,
  code: literalCode,
  blockquote: quote,
  quote,
  pullquote: (tag, scope) => quote({ ...tag, rest: '' }, scope),
  img: image,
  asset_img: image,
  asset_path: ({ words }) => inMarkdown(words[0] ?? ''),
  asset_link: ({ words: [file = '', ...label] }) => anchor(file, labelOf(label)),
  post_link: postLink,
  post_path: link,
  iframe: ({ words }) => element('iframe', { src: words[0] }),
  link({ words }) {
    const at = words.findIndex((word) => /^(https?:)?\//.test(word));
    return at < 0 ? undefined : anchor(words[at] ?? '', words.slice(0, at).join(' '));
  },
};

/** The value of `{{ expression }}`, where it follows from what is known of the article. `next` comes after it. */
export function evaluate(expression: string, { article }: Scope, next: string): string | undefined {
  const root = article.siteRoot === undefined ? undefined : new URL(article.siteRoot);
  const base = root?.pathname.replace(/\/$/, '');
  const home = root?.href.replace(/\/$/, '');
  const host = article.siteUrl ?? root?.origin;
  const variables = new Map([
    ['site.url', host],
    ['site.baseurl', host && home?.slice(host.length)],
    ['site.github.url', home],
    ['page.title', article.title],
    ['page.image', article.image],
    ['page.url', root && article.url.startsWith(root.href) ? article.url.slice(root.href.length - 1) : undefined],
  ]);
  const valueOf = (term: string, after = ''): string | undefined => {
    if (/^("[^"]*"|'[^']*')$/.test(term)) return term.slice(1, -1);
    // A path that follows without a slash shows that the configured value ends in one.
    return variables.get(term)?.concat(term.startsWith('site.') && /^\w/.test(after) ? '/' : '');
  };
  const under = (prefix: string | undefined, path: string): string | undefined =>
    /^(https?:)?\/\//.test(path) ? path : prefix?.concat('/', inMarkdown(path.replace(/^\//, '')));

  const [first = '', ...filters] = (expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? []).map((part) => part.trim());
  let value = valueOf(first, filters.length === 0 ? next : '');
  for (const filter of filters) {
    const [, name, term = ''] = /^(\w*)\s*:?\s*(.*)/s.exec(filter) ?? [];
    const argument = valueOf(term, name === 'prepend' ? value : '');
    if (value === undefined) break;
    else if (name === 'relative_url' || name === 'url') value = under(base, value);
    else if (name === 'absolute_url') value = under(home, value);
    else if (name === 'prepend') value = argument?.concat(value);
    else if (name === 'append' && argument !== undefined) value += argument;
    else if (name !== 'escape') value = undefined;
  }
  return value;
}
