import { Parser, type Options as AcornOptions } from 'acorn';
import acornJsx from 'acorn-jsx';
import type { ElementContent, Nodes } from 'hast';
import type { Root, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { mdxFromMarkdown, type MdxJsxFlowElement, type MdxJsxTextElement } from 'mdast-util-mdx';
import type { State } from 'mdast-util-to-hast';
import { mdxjs } from 'micromark-extension-mdxjs';
import { element, NOTHING, onlyTheSiteCanRun, text, textIn } from './elements.js';
import { hidingOfPair, isHidden, LOCKED } from './hidden.js';
import { markdownToTree, Unreadable } from './html.js';
import { evaluate } from './liquid.js';
import { gfmOptions, MARK } from './parse.js';
import type { Piece } from './scan.js';
import type { Scope } from './scope.js';
import { guessCall } from './theme-tags.js';

// MDX is read by its own parser, which cannot work a window at a time. These limits keep it to a few seconds.
const MOST_CHARACTERS = 300_000;
const MOST_MARKS_IN_PARAGRAPH = 10_000;
/** It parses a statement anew at each blank line in it, and an expression at each closing brace. */
const MOST_JAVASCRIPT = 1_000_000;

const STRING = /^\s*(?:require\()?(["'`])((?:(?!\1|\$\{)[^]){0,2000})\1(?:\)(?:\.default)?)?\s*$/;

type Jsx = MdxJsxFlowElement | MdxJsxTextElement;

/** A style in JavaScript, such as `{ maxWidth: '2em' }`, spelt nearly as in CSS. */
export const asStyle = (object: string): string =>
  object
    .replace(/["'`{}]/g, '')
    .replaceAll(',', ';')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** MDX as a tree of HTML. It throws an Unreadable if the text is invalid or huge. */
export function mdxToTree(source: string, scope: Scope): Nodes {
  const root = parse(source);
  const imports = new Map(
    Array.from(source.matchAll(/^import (\w+) from ["']([^"'\n]+)["']/gm), ([, name, path]) => [name, path]),
  );

  /** What an expression gives, if it is a string, an imported file or a key of the front matter. */
  function valueOf(expression: string): string | undefined {
    const key = /^\s*front[mM]atter\.([\w.]+)\s*$/.exec(expression)?.[1];
    if (key) return evaluate(`page.${key}`, scope);
    return STRING.exec(expression)?.[2] ?? imports.get(expression.trim().replace(/\.src$/, ''));
  }

  function expression(_: State, { value }: { value: string }): ElementContent {
    const known = /^\/\*\uFDD0/.test(value) ? `{${value}}` : valueOf(value);
    if (known !== undefined) return text(known);
    return /^\s*(\/\/.*\s*)*$/.test(value) ? NOTHING : onlyTheSiteCanRun('An MDX expression');
  }

  function propertiesOf({ attributes }: Jsx): Record<string, string> {
    const entries = attributes.flatMap((one) => {
      if (one.type !== 'mdxJsxAttribute') return [];
      if (typeof one.value !== 'object' || !one.value) return [[one.name, one.value ?? 'true']];
      const code = one.value.value;
      // Of other code, only the words count, which is enough to tell that an element may be hidden.
      if (one.name.startsWith('class')) return [['className', valueOf(code) ?? code.replace(/[^\w:-]+/g, ' ')]];
      const words = /^(style|sx|hidden|open|collapsed?|width|height)$/.test(one.name) ? asStyle(code).trim() : '';
      return [[one.name === 'sx' ? 'style' : one.name, valueOf(code) ?? words]];
    });
    const { class: className, hidden, ...others } = Object.fromEntries(entries) as Record<string, string>;
    return {
      ...(className && { className }),
      ...(hidden !== undefined && hidden !== 'false' && { hidden }),
      ...others,
    };
  }

  function jsx(state: State, node: Jsx): ElementContent[] {
    const [name, named] = [node.name ?? 'span', propertiesOf(node)];
    // MDX puts no paragraph around elements that have a line to themselves.
    const children = (): ElementContent[] => state.all({ ...node, children: node.children.flatMap(unravelled) } as Jsx);
    const asElement = element(/^[a-z][a-z\d]*$/.test(name) ? name : 'span', named);
    const rest = Object.keys(named)
      .map((key) => `${key}=`)
      .join(' ');
    const hiding = node.children.length > 0 ? hidingOfPair(name, rest) : undefined;
    if (hiding === 'locked') scope.notices.add(LOCKED);
    if (hiding) asElement.properties.hidden = true;
    if (asElement.tagName === name || !node.name || isHidden(asElement, new Set()))
      return [{ ...asElement, children: children() }];

    const call = { name, rest, named, words: [], unquoted: new Set<string>(), isPaired: node.children.length > 0 };
    const guess = guessCall(call, scope) ?? onlyTheSiteCanRun(`The component \`${name}\``);
    const nodeOf = (piece: Piece): ElementContent => (typeof piece === 'string' ? text(piece) : piece);
    if (typeof guess === 'string' || (guess.type !== 'around' && guess.type !== 'instead'))
      return [nodeOf(guess), ...children()];
    if (guess.type === 'around') return [nodeOf(guess.before), ...children(), nodeOf(guess.after)];
    const nodes = children();
    return [nodeOf(guess.of({ text: nodes.map(textIn).join(''), nodes: () => nodes }))];
  }

  const handlers = { mdxjsEsm: () => undefined, mdxFlowExpression: expression, mdxTextExpression: expression };
  return markdownToTree(root, scope.article, { ...handlers, mdxJsxFlowElement: jsx, mdxJsxTextElement: jsx });
}

function unravelled(node: RootContent): RootContent[] {
  const isJsx = (child: RootContent): boolean =>
    child.type.startsWith('mdx') || (child.type === 'text' && !child.value.trim());
  return node.type === 'paragraph' && node.children.every(isJsx) ? node.children : [node];
}

function parse(source: string): Root {
  const tooLarge = new Unreadable('its MDX is too large to read');
  const isLong = (paragraph: string): boolean => (paragraph.match(MARK)?.length ?? 0) > MOST_MARKS_IN_PARAGRAPH;
  if (source.length > MOST_CHARACTERS || source.split('\n\n').some(isLong)) throw tooLarge;

  const parser = Parser.extend(acornJsx());
  let room = MOST_JAVASCRIPT;
  function counted(code: string): string {
    room -= code.length;
    if (room < 0) throw tooLarge;
    return code;
  }
  const acorn = {
    parse: (code: string, options: AcornOptions) => parser.parse(counted(code), options),
    parseExpressionAt: (code: string, at: number, options: AcornOptions) =>
      parser.parseExpressionAt(counted(code), at, options),
  };
  const { extensions, mdastExtensions } = gfmOptions();
  try {
    return fromMarkdown(source, {
      extensions: [...extensions!, mdxjs({ acorn })],
      mdastExtensions: [...mdastExtensions!, mdxFromMarkdown()],
    });
  } catch {
    // The parser's message may quote the text, and its line numbers are not the file's.
    throw room < 0 ? tooLarge : new Unreadable('it is not valid MDX');
  }
}
