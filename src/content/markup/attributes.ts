import type { Element, ElementContent } from 'hast';
import { attribute, ATTRIBUTE_LIST, element, TABLE_OF_CONTENTS } from './elements.js';
import { isHiddenByQuarto } from './hidden.js';
import { readArguments, type Syntax, type Tag } from './scan.js';
import type { Scope } from './scope.js';

// Attribute lists, as kramdown, Hugo and Pandoc write them: `{: .note}`, `{#id}`, `{width=40}`.

/** A list's attributes, on an element that stands for it. */
export function attributesIn(list: string): Element {
  const { named, words } = readArguments(list);
  const classes = words.filter((word) => /^[.#]/.test(word)).flatMap((word) => word.match(/(?<=\.)[^.#]+/g) ?? []);
  const { width = named.w, height = named.h, style } = named;
  const hidden = 'hidden' in named || words.includes('hidden') || isHiddenByQuarto(list) || undefined;
  const id = named.id ?? words.find((word) => word.startsWith('#'))?.slice(1);
  const properties = { width, height, style, hidden, id, className: [named.class ?? '', ...classes].join(' ') };
  return element(ATTRIBUTE_LIST, properties, words.includes('toc') ? [element(TABLE_OF_CONTENTS)] : []);
}

export function attributeList({ source, textBefore }: Tag): Element {
  const list = attributesIn(source.replace(/^\{:?|\}$/g, ''));
  // Below a blank line, it is for the block that follows.
  list.properties.dataIsForNext = /(^|\n[ \t>]*\n)[ \t>]*$/.test(textBefore);
  return list;
}

/** Words in brackets, which may hold a link. */
export const BRACKETS = String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,3000}\]`;
const PANDOC_ATTRIBUTES = String.raw`\{ ?(?:[#.][a-zA-Z]|[\w-]+=|-(?=\}))[^{}\n]*\}`;

export const ATTRIBUTE_SYNTAXES: Syntax[] = [
  // `{:ok, 1}` is a tuple in a programmer's prose.
  { pattern: /\{:(?!\w{1,40},)[^{}\n]*\}/, expand: attributeList },
  { pattern: /(?<!\S)\{ ?(?:[#.][a-zA-Z]|(?:class|id|style)=|hidden\b)[^{}\n]*\}(?= *$)/, expand: attributeList },
  { pattern: /(?<=[*_`])\{\.[a-z][^{}\n]{0,300}\}/, on: ['liquid', 'nunjucks'], expand: attributeList },
  // Those of a link or an image anywhere, and in Pandoc and Python's markdown those of code or a heading too.
  { pattern: /(?<=\]\([^\s()]{1,500}\))\{ ?(?:\.[a-z]|\w{1,20}=)[^{}\n]{0,300}\}/, expand: attributeList },
  {
    pattern: new RegExp(`(?=\\{)(?:(?<=[)\`*])|(?<=^#.{1,200} ))${PANDOC_ATTRIBUTES}`),
    on: ['quarto', 'plain'],
    expand: attributeList,
  },
  // A span such as `[words]{.smallcaps}`.
  {
    pattern: new RegExp(`(?<![\\]!])${BRACKETS}${PANDOC_ATTRIBUTES}`),
    on: ['quarto', 'mdc'],
    expand({ source }: Tag, scope: Scope): Element {
      const end = source.lastIndexOf(']{');
      return element('span', attributesIn(source.slice(end + 2, -1)).properties, scope.markdown(source.slice(1, end)));
    },
  },
];

const isList = (node?: ElementContent): node is Element => node?.type === 'element' && node.tagName === ATTRIBUTE_LIST;
const isBlank = (node: ElementContent): boolean => node.type === 'text' && !node.value.trim();

/**
 * Gives the attributes of each list among an element's children to the span just before it, the block above or below
 * it, or else the `owner` of the line that it starts or ends.
 */
export function applyAttributeLists(children: ElementContent[], parent: Element, owner: Element): ElementContent[] {
  const nodes = children.filter((node) => !isBlank(node));
  for (const [index, list] of nodes.entries()) {
    if (!isList(list)) continue;
    const { dataIsForNext, className, ...properties } = list.properties;
    const isInLine = /^(p|h\d|t[dh])$/.test(parent.tagName) || (parent.tagName === 'li' && index === 0);
    const isOther = (node: ElementContent): boolean => !isList(node);
    const neighbour =
      dataIsForNext && !isInLine ? nodes.slice(index).find(isOther) : nodes.slice(0, index).findLast(isOther);
    const isOfOwner = neighbour?.type === 'text' ? /\s$/.test(neighbour.value) : isInLine;
    const target = neighbour?.type === 'element' ? neighbour : isOfOwner && owner;
    if (!target) continue;
    for (const [name, value] of Object.entries(properties)) target.properties[name] = value ?? target.properties[name];
    target.properties.className = [attribute(target, 'className'), String(className)];
    // kramdown puts the table of contents in the place of the list that has `{:toc}`.
    if (list.children.length > 0) Object.assign(target, list.children[0]);
  }
  return children.filter((node) => !isList(node));
}
