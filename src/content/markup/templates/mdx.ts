import { element } from '../html.js';
import { ATTRIBUTES, BRACES } from '../source/jsx.js';
import {
  FOLD_END,
  onlyTheSiteCanRun,
  readArguments,
  type Expansion,
  type Reader,
  type Scope,
  type Syntax,
} from './tag.js';
import { guessTag, isFoldingTag } from './theme-tags.js';

const STRING_IN_BRACES = /=\{\s{0,9}(?:require\()?(["'`])([^"'`${}]{0,500})\1(?:\)(?:\.default)?)?\s{0,9}\}/g;

/** The attributes with their plain values quoted and the other expressions emptied. An imported file is its path. */
function withPlainValues(attributes: string, scope: Scope): string {
  return attributes
    .replace(STRING_IN_BRACES, '="$2"')
    .replace(/=\{(\w+)(?:\.src)?\}/g, (_, name: string) => `="${scope.imports().get(name) ?? ''}"`)
    .replace(new RegExp(BRACES, 'g'), '""');
}

function component(source: string, { scope }: Reader): Expansion {
  const [, slash, name = '', attributes = ''] = /^<(\/?)([\w.]*)(.*)>$/s.exec(source) ?? [];
  if (!name || slash) return name === 'Link' ? '</a>' : element(isFoldingTag(name) ? FOLD_END : 'span');
  const isPaired = !attributes.endsWith('/');
  const rest = withPlainValues(isPaired ? attributes : attributes.slice(0, -1), scope);
  const { named } = readArguments(rest);
  if (name === 'Link' && isPaired) return `<a href="${(named.href ?? named.to ?? '').replaceAll('"', '%22')}">`;
  const tag = { name, rest, named, words: [], unquoted: [], takeBody: () => '', isPaired: () => isPaired };
  const guess = isPaired && !isFoldingTag(name) ? undefined : guessTag(tag, scope);
  return guess ?? onlyTheSiteCanRun(`The component \`${name}\``);
}

/** An HTML tag whose attributes hold expressions, which the markdown parser would not take for a tag. */
function htmlTag(source: string, { scope, textAfter }: Reader): Expansion {
  // With a blank line after the tag, the markdown inside its element is read as markdown.
  const endsLine = source.includes('\n') || textAfter.startsWith('\n');
  return withPlainValues(source, scope)
    .replace(/\s""/g, ' ')
    .replace(/\s+/g, ' ')
    .concat(endsLine ? '\n' : '');
}

/** It stays a comment, since it may be the one that ends the excerpt. */
const comment = (source: string): Expansion => ({
  type: 'comment',
  value: source.slice(source.indexOf('*') + 1, source.lastIndexOf('*')),
});

function expression(source: string, { scope }: Reader): Expansion {
  const inside = source.slice(1, -1).trim();
  const key = /^front[mM]atter\.([\w.]+)$/.exec(inside)?.[1];
  const value = key ? scope.variable(['page', ...key.split('.')]) : /^(["'])([^"']*)\1$/.exec(inside)?.[2];
  return value ?? onlyTheSiteCanRun('An MDX expression');
}

// Docusaurus and others read `.md` files as MDX too. Where we cannot know that, only the unmistakable forms count.
export const MDX_SYNTAXES: Syntax[] = [
  { pattern: /\{\s{0,9}\/\*(?:(?!\{\s{0,9}\/\*)[^])*?\*\/\s{0,9}\}/, dialects: ['mdx', 'plain'], expand: comment },
  {
    pattern: new RegExp(`<[a-z][a-z\\d]*\\s(?=[^<>{]*style=\\{\\{)${ATTRIBUTES}>`),
    dialects: ['plain'],
    expand: htmlTag,
  },
  { pattern: new RegExp(`</?(?:(?:[A-Z]|[a-z]+\\.[a-zA-Z])${ATTRIBUTES})?>`), dialects: ['mdx'], expand: component },
  { pattern: new RegExp(`<[a-z][a-z\\d]*\\s(?=[^<>{]*\\{)${ATTRIBUTES}>`), dialects: ['mdx'], expand: htmlTag },
  { pattern: new RegExp(`(?<!\\\\)${BRACES}`), dialects: ['mdx'], expand: expression },
];

/** The path of each file that an MDX article imports, by the name that it is given. */
export function importsIn(text: string): Map<string, string> {
  const statements = text.matchAll(/^import (\w+) from ["']([^"'\n]+)["']/gm);
  return new Map(Array.from(statements, ([, name, path]) => [name!, path!]));
}
