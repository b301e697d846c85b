import type { Element } from 'hast';
import { attribute, textOf } from '../markup/html.js';
import { FOLD_END, FOLD_START, OMISSION, TABLE_OF_CONTENTS } from '../markup/templates/tag.js';
import type { Style } from './builder.js';
import { dropContentsLabel, tableOfContents } from './contents.js';
import { link } from './links.js';
import { caption, embed, image } from './media.js';
import { visit, visitChildren, withoutPlaceholders, write, type Context, type Handler } from './walk.js';

const ignore: Handler = () => undefined;

const styled =
  (style: Style): Handler =>
  (node, context) =>
    visitChildren(node, { ...context, style: { ...context.style, ...style } });

const bold = styled({ bold: true });

function block(node: Element, context: Context): void {
  const { builder, separator } = context;
  const edge = (): void => (separator ? builder.separate(separator) : builder.endBlock());
  edge();
  visitChildren(node, context);
  edge();
}

function paragraph(node: Element, context: Context): void {
  const { builder } = context;
  const start = builder.blocks.length;
  block(node, { ...context, inParagraph: true });
  if (builder.blocks.length > start) builder.paragraphs.push({ start, end: builder.blocks.length });
}

function startFold(node: Element, context: Context): void {
  context.builder.foldDepth++;
  visitChildren(node, context);
}

function endFold(_: Element, { builder }: Context): void {
  builder.foldDepth = Math.max(0, builder.foldDepth - 1);
}

function lineBreak(_: Element, { builder, style, separator, templates }: Context): void {
  // HTML from a blog editor often has two breaks instead of paragraphs.
  if (templates.article.markup.isHtml && builder.isAtLineStart && !separator) builder.endBlock();
  else builder.breakLine(style);
}

function omission(node: Element, { builder, inParagraph }: Context): void {
  builder.notice(attribute(node, 'title'), inParagraph || builder.isInText);
}

/** Shows a node in blocks of its own, whatever holds it. */
function inOwnBlocks(node: Element, context: Context, changes: Partial<Context>): void {
  context.builder.endBlock();
  visitChildren(node, { ...context, separator: undefined, ...changes });
  context.builder.endBlock();
}

const boldBlock: Handler = (node, context) => block(node, { ...context, style: { ...context.style, bold: true } });

function heading(node: Element, context: Context): void {
  if (context.format.depth > 0 || context.separator) return boldBlock(node, context);
  dropContentsLabel(context.builder);
  inOwnBlocks(node, context, { format: { depth: 0, subtype: node.tagName === 'h1' ? 'heading1' : 'heading2' } });
}

function quote(node: Element, context: Context): void {
  const { depth, isAside } = context.format;
  const { builder } = context;
  const foldDepth = builder.foldDepth;
  inOwnBlocks(node, context, { format: { subtype: 'indented', depth: depth + 1, isAside } });
  // A folded callout starts its fold inside the quote, and ends with it.
  builder.foldDepth = Math.min(builder.foldDepth, foldDepth);
}

function list(node: Element, context: Context): void {
  const start = Number.parseInt(attribute(node, 'start'));
  let number = Number.isNaN(start) ? 1 : start;
  for (const child of node.children) {
    if (child.type === 'element' && child.tagName === 'li') {
      listItem(child, context, node.tagName === 'ol' ? number : undefined);
      number++;
    } else {
      visit(child, context);
    }
  }
}

function listItem(node: Element, context: Context, number?: number): void {
  const { builder, format } = context;
  const first = builder.blocks.length;
  const depth = format.depth + 1;
  inOwnBlocks(node, context, { format: { subtype: 'indented', depth, isAside: format.isAside }, separator: '\n\n' });
  // Only the item's first text gets a bullet; what follows code or a picture is indented beneath it.
  const texts = builder.blocks.slice(first).filter((block) => block.type === 'styled-text');
  const [opening, ...others] = texts.filter((text) => text.depth === depth);
  const subtype = number === undefined ? 'unordered-list-item' : 'ordered-list-item';
  if (opening) Object.assign(opening, { subtype, number });
  for (const text of others) text.depth++;
}

function table(node: Element, context: Context): void {
  inOwnBlocks(node, context, { format: { ...context.format, isAside: true }, separator: '\n' });
}

function row(node: Element, context: Context): void {
  const cells = node.children.filter((child) => child.type === 'element');
  if (!cells.some((cell) => textOf(cell).trim())) return visitChildren(node, context);
  context.builder.separate('\n');
  for (const [index, cell] of cells.entries()) {
    if (index > 0) write(' | ', context);
    visit(cell, { ...context, separator: ' ' });
  }
  context.builder.separate('\n');
}

function code(node: Element, context: Context): void {
  const isBare = context.inCode || !context.showsBackticks || !withoutPlaceholders(textOf(node), context).trim();
  if (!isBare) write('`', context);
  visitChildren(node, context);
  if (!isBare) write('`', context);
}

function section(node: Element, context: Context): void {
  if (!('dataFootnotes' in node.properties)) return block(node, context);
  if (!context.showsFootnotes) return;
  const notes = node.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'ol' ? child.children : [],
  );
  for (const [index, note] of notes.filter((child) => child.type === 'element').entries()) {
    context.builder.prefix = `[${index + 1}] `;
    inOwnBlocks(note, context, { format: { depth: 0, isAside: true }, style: { small: true } });
  }
}

function rule(_: Element, context: Context): void {
  context.builder.endBlock();
  write('* * *', { ...context, style: {}, format: { ...context.format, isAside: true, isRule: true } });
  context.builder.endBlock();
}

function superscript(node: Element, context: Context): void {
  // Otherwise ten to the sixth would read as 106.
  const [only, ...others] = node.children;
  if (only?.type !== 'text' || others.length > 0 || !/^-?\d+$/.test(only.value)) return visitChildren(node, context);
  write(
    only.value.replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)] ?? '⁻'),
    context,
  );
}

function checkbox({ properties }: Element, context: Context): void {
  if (properties.type === 'checkbox') write(properties.checked ? '☑ ' : '☐ ', context);
}

function inlineQuote(node: Element, context: Context): void {
  write('“', context);
  visitChildren(node, context);
  write('”', context);
}

const BY_NAMES: Record<string, Handler> = {
  p: paragraph,
  'div article aside header footer main nav address center dl dd form fieldset caption details': block,
  'h1 h2 h3 h4 h5 h6': heading,
  'dt summary legend': boldBlock,
  blockquote: quote,
  'ul ol menu': list,
  li: listItem,
  table,
  tr: row,
  section,
  hr: rule,
  pre: (node, context) =>
    inOwnBlocks(node, context, { format: { subtype: 'chat', depth: 0 }, inCode: true, separator: '\n' }),
  'code tt samp': code,
  br: lineBreak,
  'b strong th': bold,
  'i em cite dfn var': styled({ italic: true }),
  's del strike': styled({ strikethrough: true }),
  small: styled({ small: true }),
  sup: superscript,
  q: inlineQuote,
  a: link,
  input: checkbox,
  img: image,
  figure: (node, context) => block(node, { ...context, figureStart: context.builder.blocks.length }),
  figcaption: caption,
  'iframe video audio embed object': embed,
  'script style template noscript noembed noframes title svg canvas select textarea annotation': ignore,
  [OMISSION]: omission,
  [TABLE_OF_CONTENTS]: tableOfContents,
  [FOLD_START]: startFold,
  [FOLD_END]: endFold,
};

/** By tag name. An element that is not here shows its content. */
export const HANDLERS = new Map(
  Object.entries(BY_NAMES).flatMap(([names, handler]) => names.split(' ').map((name) => [name, handler] as const)),
);
