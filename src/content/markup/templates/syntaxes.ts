import { element, text } from '../html.js';
import { isLockingName } from '../source/locked.js';
import { findLiquidCloser, HEXO_TAGS, LIQUID_TAGS } from './liquid.js';
import { SHORTCODES } from './shortcodes.js';
import {
  FOLD_END,
  onlyTheSiteCanRun,
  readArguments,
  type CloserFinder,
  type Expansion,
  type Reader,
  type Syntax,
  type Tag,
  type TagHandlers,
} from './tag.js';
import { guessTag, isFoldingTag } from './theme-tags.js';
import { evaluate } from './variables.js';

interface TagLanguage {
  handlers: TagHandlers;
  closerOf: (name: string) => CloserFinder;
  /** Whether a final slash closes a tag. */
  maySelfClose?: boolean;
}

const leftOut = (name: string): Expansion => onlyTheSiteCanRun(`The template tag \`${name}\``);

/** A tag without its braces, of which there are `width` characters on each side. */
function inside(source: string, width: number): string {
  return source
    .slice(width, -width)
    .replace(/^[-~]|[-~]$/g, '')
    .trim();
}

/** Gives what a tag stands for. A closing tag shows nothing, but may end a fold. */
function expandTag(inner: string, { handlers, closerOf, maySelfClose }: TagLanguage, reader: Reader): Expansion {
  const closedName = /^(?:\/\s*|end)([\w./-]{0,60})/.exec(inner)?.[1];
  if (closedName !== undefined) return element(isFoldingTag(closedName) ? FOLD_END : 'span');
  const name = /^(#|[\w./-]{0,60})/.exec(inner)?.[0] ?? '';
  const rest = inner.slice(name.length).trim();
  const isSelfClosing = maySelfClose && /(^|[\s"])\/$/.test(rest.slice(-2));
  const tag: Tag = {
    name,
    rest,
    ...readArguments(isSelfClosing ? rest.slice(0, -1) : rest),
    isPaired: () => !isSelfClosing && reader.scope.closedTags().has(name),
    takeBody: () => (isSelfClosing ? '' : reader.takeUntil(closerOf(name))),
  };
  const handler = Object.hasOwn(handlers, name) ? handlers[name]! : guessTag;
  return handler(tag, reader.scope) ?? leftOut(name);
}

function findShortcodeCloser(name: string): CloserFinder {
  return (textAfter) => new RegExp(String.raw`\{\{[<%]\s*/\s*${name}\s*[>%]\}\}`).exec(textAfter);
}

function shortcode(source: string, reader: Reader): Expansion {
  return expandTag(
    inside(source, 3),
    { handlers: SHORTCODES, closerOf: findShortcodeCloser, maySelfClose: true },
    reader,
  );
}

function liquidTag(source: string, reader: Reader): Expansion {
  const handlers = reader.scope.article.dialect === 'nunjucks' ? HEXO_TAGS : LIQUID_TAGS;
  return expandTag(inside(source, 2), { handlers, closerOf: findLiquidCloser }, reader);
}

/** Zola writes a shortcode as a call: `{{ youtube(id="a") }}`. */
function zolaShortcode(source: string, reader: Reader): Expansion {
  return expandTag(
    inside(source, 2).replace('(', ' ').slice(0, -1),
    { handlers: {}, closerOf: findLiquidCloser },
    reader,
  );
}

function output(source: string, { scope, textAfter }: Reader): Expansion {
  const expression = inside(source, 2);
  const value = evaluate(expression, scope, textAfter.charAt(0));
  return value ?? leftOut(`{{ ${forNotice(expression)} }}`);
}

/** What a filter such as `encrypt` is given is locked text or a password, so a notice names only the filter. */
function forNotice(expression: string): string {
  const filters = Array.from(expression.matchAll(/\|\s{0,9}(\w{1,60})/g), ([, name]) => name!);
  const lockingFilter = filters.find(isLockingName);
  return lockingFilter ? `… | ${lockingFilter}` : expression.replace(/\s+/g, ' ').slice(0, 60);
}

/** What a generator runs before it reads the markdown. Where two match at one place, the earlier wins. */
export const TEMPLATE_SYNTAXES: Syntax[] = [
  // Hugo's way to show a shortcode, then Quarto's.
  {
    pattern: /\{\{[<%]\/\*(?:(?!\{\{[<%]\/)[^])*?\*\/[>%]\}\}/,
    dialects: ['hugo', 'liquid', 'nunjucks', 'plain'],
    runsInCode: 'hugo',
    expand: (source) => text(source.slice(0, 3) + source.slice(5, -5) + source.slice(-3)),
  },
  {
    pattern: /\{\{\{<[^{}]*>\}\}\}/,
    dialects: ['quarto'],
    runsInCode: 'quarto',
    expand: (all) => text(all.slice(1, -1)),
  },
  {
    pattern: /\{\{[<%](?:(?!\{\{[<%])[^])*?[>%]\}\}/,
    dialects: ['hugo', 'quarto', 'liquid', 'nunjucks', 'plain'],
    runsInCode: 'hugo',
    expand: shortcode,
  },
  {
    pattern: /\{%(?:(?!\{%)[^])*?%\}/,
    dialects: ['liquid', 'nunjucks', 'plain'],
    runsInCode: 'liquid',
    expand: liquidTag,
  },
  {
    // Quoting the opener is a way to show a tag.
    pattern: /\{\{(?: ?["']\{\{)?(?:(?!\{\{)[^])*?\}\}/,
    dialects: ['liquid', 'nunjucks'],
    runsInCode: 'liquid',
    expand: output,
  },
  // Elsewhere doubled braces are shown as written, unless they are plainly a variable or left over from Jekyll.
  { pattern: /\{\{-?\s*(?:site\.|page\.|["'])[^{}]*\}\}/, dialects: ['plain'], expand: output },
  { pattern: /(?<=\]\(|="|\}\})\{\{ ?site\.(?:base)?url ?\}\}/, dialects: ['hugo'], expand: output },
  { pattern: /\{\{ ?\w{1,40}\([^{}]*\) ?\}\}/, dialects: ['plain'], expand: zolaShortcode },
  // A comment. `{#id}` is a heading's id instead.
  { pattern: /\{#(?![\w-]+\})(?:(?!\{#)[^])*?#\}/, dialects: ['nunjucks'], expand: () => '' },
];

/** The names of the tags and shortcodes that have a closing tag somewhere in a text. */
export function closedTagsIn(source: string): Set<string> {
  const closers = source.matchAll(/(?:\{\{[<%]\s{0,9}\/\s{0,9}|\{%-?\s{0,9}end)([\w./-]{1,60})/g);
  return new Set(Array.from(closers, ([, name]) => name!));
}
