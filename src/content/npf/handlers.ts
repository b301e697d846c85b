import type { Element, ElementContent } from 'hast';
import {
  attribute,
  EXCERPT_END,
  FOLD_END,
  FOLD_START,
  GALLERY,
  hasClass,
  OMISSION,
  TABLE_OF_CONTENTS,
  textIn,
} from '../markup/elements.js';
import { colourSchemeOf, isPictureAddress } from '../markup/icons.js';
import { widthOf } from '../markup/text.js';
import { isHeading, wordsOf, type Style } from './builder.js';
import { asAside, write, type Context } from './context.js';
import { addImage, addPlayer, moveIntoCaption } from './media.js';
import { isContentsLabel, LONGEST_LABEL } from './phrases.js';

type Handler = (node: Element, context: Context) => void;

/** Writes a node of an article's tree into the builder. */
export function visit(node: ElementContent, context: Context): void {
  if (node.type === 'text') write(node.value, context);
  if (node.type !== 'element') return;
  if (colourSchemeOf(node) === 'dark' && !textIn(node).trim() && context.hasLightPictures()) return;
  if (node.tagName === GALLERY || hasClass(node, /^(\w+-)?gallery$/)) context = { ...context, gallery: node };
  const handler = hasClass(node, /^(side|margin)note$/)
    ? inBrackets(' (', ') ')
    : (HANDLERS.get(node.tagName) ?? visitChildren);
  const isFolded = node.tagName === 'details' || hasClass(node, /^(spoilers?|collapse|heimu)$/);
  if (isFolded) context.builder.whileFolded(() => handler(node, context));
  else handler(node, context);
}

function visitChildren(node: Element, context: Context): void {
  for (const child of node.children) visit(child, context);
}

const writeMark = (text: string, mark: Style['mark'], context: Context): void =>
  write(text, { ...context, style: { ...context.style, mark } });

const inBrackets =
  (opening: string, closing: string): Handler =>
  (node, context) => {
    write(opening, context);
    visitChildren(node, context);
    write(closing, context);
  };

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
  builder.paragraph = builder.blocks.length;
  block(node, context);
  builder.paragraph = undefined;
  builder.line++;
}

function startFold(node: Element, context: Context): void {
  context.builder.foldDepth++;
  visitChildren(node, context);
}

function endFold(_: Element, { builder }: Context): void {
  builder.foldDepth = Math.max(0, builder.foldDepth - 1);
}

function endExcerpt(node: Element, { builder }: Context): void {
  builder.endBlock();
  builder.excerptEnds[Number(node.properties.rank)] ??= builder.blocks.length;
}

function lineBreak(_: Element, { builder, style, separator }: Context): void {
  builder.line++;
  // HTML from a blog editor often has two breaks instead of paragraphs.
  if (builder.isAtLineStart && builder.paragraph === undefined && !separator) builder.endBlock();
  else builder.breakLine(style);
}

function omission(node: Element, { builder }: Context): void {
  const isAmongWords = builder.paragraph !== undefined || builder.isInText;
  builder.notice(attribute(node, 'title'), isAmongWords && !node.properties.isAside);
}

/** A table of contents is left out, since Tumblr cannot link within a post. Its label has to go with it. */
function tableOfContents(_: Element, { builder }: Context): void {
  const above = builder.blocks.at(-1);
  if (above?.type !== 'styled-text' || widthOf(wordsOf(above)) > LONGEST_LABEL) return;
  const looksLikeLabel =
    isHeading(above) || /[:：]$/.test(wordsOf(above)) || above.runs.every(({ style }) => style.bold);
  if (isContentsLabel(wordsOf(above))) builder.removeLastBlock();
  else if (looksLikeLabel) builder.possibleLabel = above;
}

/** Shows a node in blocks of its own, whatever holds it. */
function inOwnBlocks(node: Element, context: Context, changes: Partial<Context>): void {
  context.builder.endBlock();
  visitChildren(node, { ...context, separator: undefined, ...changes });
  if (node.tagName !== 'figcaption') context.builder.line++;
  context.builder.endBlock();
}

const boldBlock: Handler = (node, context) => block(node, { ...context, style: { ...context.style, bold: true } });

function heading(node: Element, context: Context): void {
  if (context.format.depth > 0 || context.separator) return boldBlock(node, context);
  // A label of a table of contents, in words that we do not know, shows itself by having nothing below it.
  const { builder } = context;
  if (builder.possibleLabel && builder.possibleLabel === builder.blocks.at(-1)) builder.removeLastBlock();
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
  if (!cells.some((cell) => textIn(cell).trim())) return visitChildren({ ...node, children: cells }, context);
  context.builder.separate('\n');
  for (const [index, cell] of cells.entries()) {
    if (index > 0) write(' | ', context);
    visit(cell, { ...context, separator: ' ' });
  }
  context.builder.separate('\n');
}

function code(node: Element, context: Context): void {
  const isBare = context.inCode || !textIn(node).trim();
  if (!isBare) writeMark('`', 'backtick', context);
  visitChildren(node, context);
  if (!isBare) writeMark('`', 'backtick', context);
}

function section(node: Element, context: Context): void {
  if (!('dataFootnotes' in node.properties)) return block(node, context);
  const notes = node.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'ol' ? child.children : [],
  );
  for (const [index, note] of notes.filter((child) => child.type === 'element').entries()) {
    context.builder.prefix = `[${index + 1}] `;
    inOwnBlocks(note, context, { format: { depth: 0, isAside: true, isFootnote: true }, style: { small: true } });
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

/** Tufte's notes for the margin are opened by a box to tick, which is not shown. */
function checkbox(node: Element, context: Context): void {
  const { type, checked } = node.properties;
  if (type === 'checkbox' && !hasClass(node, /toggle/)) write(checked ? '☑ ' : '☐ ', context);
}

function link(node: Element, context: Context): void {
  if ('dataFootnoteRef' in node.properties) return writeMark(`[${textIn(node)}]`, 'footnote', context);
  if ('dataFootnoteBackref' in node.properties) return;
  const url = attribute(node, 'href') || undefined;
  const hasWords = textIn(node).trim() !== '';
  const isEmpty = !hasWords && !node.children.some((child) => child.type === 'element');
  // A link to a larger copy of a picture leads nowhere new.
  const leadsToPage = url !== undefined && !attribute(node, 'written').startsWith('#') && !isPictureAddress(url);
  const linked: Context = { ...context, style: { ...context.style, link: url } };
  // On the page, a script turns an empty link into a preview.
  if (isEmpty && leadsToPage) write(` ${url} `, asAside(linked));
  else visitChildren(node, { ...linked, pictureLink: leadsToPage && !hasWords ? url : undefined });
}

function caption(node: Element, context: Context): void {
  const { builder } = context;
  const count = builder.blocks.length;
  const above = count > (context.figureStart ?? 0) ? builder.blocks.at(-1) : undefined;
  inOwnBlocks(node, asAside(context), { separator: ' ' });
  if (above?.type === 'image') moveIntoCaption(above, builder.blocks.slice(count), builder);
}

function embed(node: Element, context: Context): void {
  for (const part of node.children) if (part.type === 'element' && part.tagName === OMISSION) visit(part, context);
  addPlayer(node, context);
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
  q: inBrackets('“', '”'),
  // The reading that a page sets above a word.
  rt: inBrackets('(', ')'),
  label: (node, context) => (hasClass(node, /^margin-toggle$/) ? undefined : visitChildren(node, context)),
  a: link,
  input: checkbox,
  img: addImage,
  figure: (node, context) => block(node, { ...context, figureStart: context.builder.blocks.length }),
  figcaption: caption,
  'iframe video audio embed object': embed,
  'script style template noscript noembed noframes title svg canvas select textarea annotation rp': ignore,
  [GALLERY]: block,
  [OMISSION]: omission,
  [TABLE_OF_CONTENTS]: tableOfContents,
  [EXCERPT_END]: endExcerpt,
  [FOLD_START]: startFold,
  [FOLD_END]: endFold,
};

/** By tag name. An element that is not here shows its content. */
const HANDLERS = new Map(
  Object.entries(BY_NAMES).flatMap(([names, handler]) => names.split(' ').map((name) => [name, handler] as const)),
);
