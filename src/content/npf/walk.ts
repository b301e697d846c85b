import type { Element, Nodes } from 'hast';
import { attribute } from '../markup/html.js';
import { normalizeComment } from '../markup/source/excerpt-marker.js';
import { PLACEHOLDER, type Templates } from '../markup/templates/expand.js';
import { OMISSION } from '../markup/templates/tag.js';
import { storable } from '../markup/text.js';
import type { BlockBuilder, BlockFormat, Style } from './builder.js';

/** What a node takes from the nodes around it. */
export interface Context {
  builder: BlockBuilder;
  templates: Templates;
  handlers: Map<string, Handler>;
  /** Whether footnotes are shown, and with them the marks that point to them. */
  showsFootnotes: boolean;
  /** Whether inline code keeps its backticks. */
  showsBackticks: boolean;
  /** What the comment that ends the excerpt says. */
  excerptComment?: string;
  style: Style;
  format: BlockFormat;
  /** In a list item or a table, what separates paragraphs that must share a block. */
  separator?: string;
  inCode?: boolean;
  inParagraph?: boolean;
  /** Inside a link without words, the page to which its picture leads. */
  pictureLink?: string;
  /** In a figure, the number of blocks before it, which its caption is not about. */
  figureStart?: number;
}

export type Handler = (node: Element, context: Context) => void;

export function visit(node: Nodes, context: Context): void {
  if (node.type === 'text') write(node.value, context);
  else if (node.type === 'comment') comment(node.value, context);
  else if (node.type === 'root') visitChildren(node, context);
  else if (node.type === 'element' && !isHidden(node)) visitElement(node, context);
}

function visitElement(node: Element, context: Context): void {
  const handler = context.handlers.get(node.tagName) ?? visitChildren;
  if (isFolded(node)) context.builder.whileFolded(() => handler(node, context));
  else handler(node, context);
}

export function visitChildren(node: { children: Nodes[] }, context: Context): void {
  for (const child of node.children) visit(child, context);
}

const isHidden = (node: Element): boolean =>
  Boolean(node.properties.hidden) || /display:\s*none/.test(attribute(node, 'style'));

/** Whether the page shows it only after a click. */
const isFolded = (node: Element): boolean =>
  node.tagName === 'details' || /(^|\s)(spoilers?|collapse|heimu)($|\s)/.test(attribute(node, 'className'));

export function write(text: string, context: Context): void {
  const { builder, style, format, inCode, templates } = context;
  // Splitting gives text and the index of a node in turn.
  for (const [position, part] of text.split(PLACEHOLDER).entries()) {
    const node = position % 2 === 1 ? templates.nodes[Number(part)] : undefined;
    if (node) visit(node, context);
    else if (inCode) builder.writeCode(storable(part), style, format);
    else builder.write(storable(part), style, format);
  }
}

function comment(text: string, context: Context): void {
  // The HTML parser takes a placeholder on a line of its own for a comment.
  if (/^\?\uFDD0\d+\uFDD1\?$/.test(text)) {
    write(` <${text}> `, context);
  } else if (normalizeComment(text) === context.excerptComment) {
    context.builder.endBlock();
    context.builder.excerptEnd ??= context.builder.blocks.length;
  }
}

/** Text for a place that takes no nodes. Tags that were left out of it give their notices. */
export function withoutPlaceholders(
  text: string,
  { templates, builder }: Pick<Context, 'templates' | 'builder'>,
): string {
  return text.replace(PLACEHOLDER, (_, index: string) => {
    const held = templates.nodes[Number(index)];
    if (held?.type === 'element' && held.tagName === OMISSION) builder.notice(attribute(held, 'title'));
    return held?.type === 'text' ? held.value : '';
  });
}
