import type { Dialect } from '../articles/article.js';
import { codeBlock, element, NOTHING, omission, onlyTheSiteCanRun, text } from './elements.js';
import { WHOLE_URL } from './expand.js';
import { isPictureAddress } from './icons.js';
import { assign, evaluate, inMarkdown } from './liquid.js';
import {
  drop,
  readArguments,
  type Call,
  type Expansion,
  type Inside,
  type Piece,
  type Syntax,
  type Tag,
  type TagParts,
} from './scan.js';
import type { Scope } from './scope.js';
import { storable } from './text.js';
import { guessCall } from './theme-tags.js';

// What a generator runs before it reads the markdown: Liquid, Nunjucks, and the shortcodes of Hugo, Quarto and Zola.

type Handlers = Record<string, (call: Call, scope: Scope) => Expansion>;

const code = (isLiteral: boolean) => (): Expansion => ({
  type: 'instead',
  of: ({ text }) => codeBlock(text),
  isLiteral,
});

function linkTo(reference: string, { article, surroundings }: Scope): Piece {
  const [page = '', fragment] = reference.replace(/^["']|["']$/g, '').split('#');
  const url = page || !fragment ? surroundings.linkTarget(page) : article.url;
  if (!url)
    return omission(`The link to \`${reference}\` was left out, because that page's address could not be worked out.`);
  return WHOLE_URL + inMarkdown(fragment ? `${url}#${fragment}` : url);
}

function capture({ words: [name = ''] }: Call, scope: Scope): Expansion {
  scope.assigned.set(name, undefined);
  function keep({ text }: Inside): Piece {
    // A value with a node in it would lose that node when it is printed.
    if (text === storable(text)) scope.assigned.set(name, text);
    return '';
  }
  return { type: 'instead', of: keep };
}

const LIQUID_TAGS: Handlers = {
  capture,
  assign: ({ rest }, scope) => assign(rest, scope),
  '#': () => '',
  highlight: code(false),
  codeblock: code(true),
  post_url: ({ rest }, scope) => linkTo(rest, scope),
  // Jekyll's tag names a file. On Eleventy, an author's own tag of this name takes an address.
  link: (call, scope) => (call.rest.includes('://') ? guessCall(call, scope) : linkTo(call.rest, scope)),
};

function quote(source: string): Expansion {
  return { type: 'around', before: '\n<blockquote>\n\n', after: `\n\n${source && `— ${source}`}\n\n</blockquote>\n` };
}

/** `[classes] address [width] [height] [title [alt]]` */
function image({ words }: Call): Expansion {
  const at = words.findIndex((word) => /[./]/.test(word));
  const caption = words.slice(at + 1).filter((word) => !/^\d+$/.test(word));
  const alt = caption.join(' ');
  return at < 0 ? undefined : element('img', { src: words[at], alt: /["']([^"']*)["']$/.exec(alt)?.[1] ?? alt });
}

const labelOf = (words: string[]): string => words.filter((word) => !/^(true|false)$/.test(word)).join(' ');
const anchor = (href: string, label: string): Expansion => element('a', { href }, [text(label || href)]);

function postLink({ words: [slug = '', ...label] }: Call, scope: Scope): Expansion {
  const target = linkTo(slug, scope);
  const words = labelOf(label) || slug;
  return typeof target === 'object' ? element('span', {}, [text(words), target]) : anchor(target, words);
}

/** `text address`. Some themes put commas between them instead. */
function hexoLink({ words }: Call): Expansion {
  const parts = words.flatMap((word) => word.split(/,(?=https?:)/));
  const at = parts.findIndex((part) => /^(https?:)?\//.test(part));
  if (at < 0) return undefined;
  return anchor(parts[at]!.replace(/,(https?:.*)?$/, ''), parts.slice(0, at).join(' ').replace(/,$/, ''));
}

const HEXO_TAGS: Handlers = {
  ...LIQUID_TAGS,
  set: (call, scope) => (call.rest.includes('=') ? assign(call.rest, scope) : capture(call, scope)),
  macro: () => ({ type: 'instead', of: () => '', isLiteral: true }),
  blockquote: ({ rest }) => quote(rest),
  quote: ({ rest }) => quote(rest),
  pullquote: () => quote(''),
  img: image,
  asset_img: image,
  asset_path: ({ words }) => inMarkdown(words[0] ?? ''),
  asset_link: ({ words: [file = '', ...label] }) => anchor(file, labelOf(label)),
  post_link: postLink,
  post_path: ({ rest }, scope) => linkTo(rest, scope),
  iframe: ({ words }) => element('iframe', { src: words[0] }),
  link: hexoLink,
  // Butterfly puts a colour after the words, and NexT a kind before them.
  label: ({ rest }) => rest.replace(/^\w*\s?@| (default|blue|pink|red|purple|orange|green)$/g, ''),
};

const ref = ({ named, words }: Call, scope: Scope): Expansion =>
  named.lang || named.outputFormat ? undefined : linkTo(named.path ?? words[0] ?? '', scope);

function figure({ named, words }: Call, scope: Scope): Expansion {
  const { alt, title, caption, attr, attrlink, link, width } = named;
  // In Beautiful Hugo's galleries, a figure has only the link to its picture.
  const src = named.src ?? words[0] ?? (link && isPictureAddress(link) ? link : undefined);
  if (!src) return undefined;
  const credit = attr && attrlink ? `[${attr}](<${attrlink}>)` : attr;
  const image = element('img', { src, alt, width });
  return element('figure', { className: named.class }, [
    link ? element('a', { href: link }, [image]) : image,
    element('figcaption', {}, [text(`${title ?? ''} `), ...scope.markdown(`${caption ?? ''} ${credit ?? ''}`)]),
  ]);
}

/** A value from the front matter, else from the site's parameters. */
const parameter = ({ words: [name] }: Call, scope: Scope): Expansion =>
  evaluate(`page.${name}`, scope) || evaluate(`site.params.${name}`, scope);

const SHORTCODES: Handlers = {
  figure,
  ref,
  relref: ref,
  highlight: ({ rest }) =>
    rest.includes('hl_inline=true')
      ? { type: 'instead', of: (inside) => element('code', {}, [text(inside.text)]) }
      : code(false)(),
  param: parameter,
  // Quarto's name for it.
  meta: parameter,
};

/** A tag without its braces, of which there are `width` characters on each side. */
const inside = (source: string, width: number): string =>
  source
    .slice(width, -width)
    .replace(/^[-~]|[-~]$/g, '')
    .trim();

function readTag(inner: string, closerSign: RegExp, maySelfClose = false): TagParts {
  const isCloser = closerSign.test(inner);
  const [, name = '', rest = ''] = /^(#|[\w./-]{0,60})\s*(.*)/s.exec(inner.replace(closerSign, '')) ?? [];
  if (maySelfClose && /(^|[\s"])\/$/.test(rest.slice(-2))) return { name, rest: rest.slice(0, -1) };
  return { name, rest, role: isCloser ? 'closer' : 'opener' };
}

function readLiquidTag(source: string): TagParts {
  const parts = readTag(inside(source, 2), /^end[_-]?/);
  return parts.name === 'comment' ? { ...parts, hiding: 'comment' } : parts;
}

/** Zola writes a shortcode as a call, `{{ youtube(id="a") }}`, and ends a pair with `{% end %}`. */
function readZolaTag(source: string): TagParts {
  const parts = readTag(inside(source, 2).replace('(', ' ').replace(/\)$/, ''), /^end$/);
  return { ...parts, role: source.startsWith('{%') ? parts.role : undefined, pairedBy: '' };
}

const callingOneOf =
  (handlersOf: (scope: Scope) => Handlers) =>
  ({ name, rest, role, closer }: Tag, scope: Scope): Expansion => {
    if (role === 'closer') return NOTHING;
    const handlers = handlersOf(scope);
    const handler = Object.hasOwn(handlers, name) ? handlers[name]! : guessCall;
    return handler({ name, rest, isPaired: closer !== undefined, ...readArguments(rest) }, scope);
  };

/** A notice quotes no string, since that may be locked text or a password, as in `"…" | encrypt: "…"`. */
function output({ source, textAfter }: Tag, scope: Scope): Expansion {
  const expression = inside(source, 2);
  const quoted = expression
    .replace(/"[^"]*"?|'[^']*'?/g, '…')
    .replace(/\s+/g, ' ')
    .slice(0, 60);
  return evaluate(expression, scope, textAfter) ?? onlyTheSiteCanRun(`The template tag \`{{ ${quoted} }}\``);
}

const WITH_SHORTCODES: Dialect[] = ['hugo', 'quarto', 'liquid', 'nunjucks', 'plain'];
const WITH_LIQUID: Dialect[] = ['liquid', 'nunjucks', 'plain'];
const LIQUID_RUNS_IN_CODE: Syntax['runsInCode'] = ['liquid', 'tagsRunInCode'];

export const TEMPLATE_SYNTAXES: Syntax[] = [
  // Hugo's way to show a shortcode, then Quarto's.
  {
    pattern: /\{\{[<%]\/\*(?:(?!\{\{[<%]\/)[^])*?\*\/[>%]\}\}/,
    on: WITH_SHORTCODES,
    runsInCode: ['hugo'],
    expand: ({ source }) => text(source.slice(0, 3) + source.slice(5, -5) + source.slice(-3)),
  },
  {
    pattern: /\{\{\{<[^{}]*>\}\}\}/,
    on: ['quarto'],
    runsInCode: ['quarto'],
    expand: ({ source }) => text(source.slice(1, -1)),
  },
  {
    pattern: /\{\{[<%](?:(?!\{\{[<%])[^])*?[>%]\}\}/,
    on: WITH_SHORTCODES,
    runsInCode: ['hugo', 'quarto'],
    read: (source) => readTag(inside(source, 3), /^\/\s*/, true),
    expand: callingOneOf(() => SHORTCODES),
  },
  {
    pattern: /\{%-?\s{0,99}(?:raw|verbatim)\s{0,99}-?%\}/,
    until: /\{%-?\s{0,99}end(?:raw|verbatim)\s{0,99}-?%\}/,
    on: WITH_LIQUID,
    runsInCode: LIQUID_RUNS_IN_CODE,
    expand: ({ source }) => source.slice(source.indexOf('%}') + 2, source.lastIndexOf('{%')),
  },
  {
    pattern: /\{% ?(?:\w{1,60}\([^{}]{0,2000}\)|end) ?%\}|\{\{ ?\w{1,40}\([^{}]*\) ?\}\}/,
    on: ['plain'],
    runsInCode: ['tagsRunInCode'],
    read: readZolaTag,
    expand: callingOneOf(() => ({})),
  },
  {
    pattern: /\{%(?:(?!\{%)[^])*?%\}/,
    on: WITH_LIQUID,
    runsInCode: LIQUID_RUNS_IN_CODE,
    read: readLiquidTag,
    expand: callingOneOf(({ article }) => (article.dialect === 'nunjucks' ? HEXO_TAGS : LIQUID_TAGS)),
  },
  {
    // Quoting an opener is a way to show a tag.
    pattern: /\{\{(?: ?["']\{[{%])?(?:(?!\{[{%])[^])*?\}\}/,
    on: ['liquid', 'nunjucks'],
    runsInCode: LIQUID_RUNS_IN_CODE,
    expand: output,
  },
  // Elsewhere doubled braces are shown as written, unless they are plainly a variable or left over from Jekyll.
  { pattern: /\{\{-?\s*(?:site\.|page\.|["'])[^{}]*\}\}/, on: ['plain'], expand: output },
  { pattern: /(?<=\]\(|="|\}\})\{\{ ?site\.(?:base)?url ?\}\}/, on: ['hugo'], expand: output },
  // A comment. `{#id}` is a heading's id instead.
  { pattern: /\{#(?![\w-]+\})/, until: /#\}/, on: ['nunjucks'], expand: drop },
];
