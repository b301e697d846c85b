import type { Element, ElementContent, Nodes, Properties } from 'hast';
import { raw } from 'hast-util-raw';
import type { Code, Nodes as MarkdownNodes, Root, Text } from 'mdast';
import { defaultHandlers, toHast, type Handlers } from 'mdast-util-to-hast';
import type { Article } from '../articles/article.js';
import { descend, parseMarkdown } from './markdown.js';
import { withTypography } from './typography.js';

const DEEPEST_MARKDOWN = 40;
const DEEPEST_HTML = 100;
export const LONGEST_URL = 2000;
const TAG = /<(\/?)([a-z][^\s<>/]*)(?:[\s/][^<>]*)?>/gi;
const CODE_TAGS = ['code', 'kbd', 'pre', 'samp', 'tt'];
const NEVER_NESTS = /^(area|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|param|source|t[dhr]|track|wbr)$/;

export const text = (value: string): ElementContent => ({ type: 'text', value });

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

export function attribute(node: Element, name: string): string {
  const value = node.properties[name] ?? '';
  return Array.isArray(value) ? value.join(' ') : String(value);
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

// The defaults percent-encode an image's address, but its file is looked up by the address as written.
const HANDLERS: Handlers = {
  image: (_, node: Extract<MarkdownNodes, { type: 'image' }>) => element('img', { src: node.url, alt: node.alt ?? '' }),
  imageReference(state, node: Extract<MarkdownNodes, { type: 'imageReference' }>) {
    const src = state.definitionById.get(node.identifier.toUpperCase())?.url;
    return src === undefined
      ? defaultHandlers.imageReference(state, node)
      : element('img', { src, alt: node.alt ?? '' });
  },
};

/** Makes each line end inside a paragraph a line break. */
function textWithBreaks(_: unknown, node: Text): ElementContent[] {
  return node.value.split('\n').flatMap((line, index) => (index === 0 ? [text(line)] : [element('br'), text(line)]));
}

/** HTML as a tree that is shallow enough to walk by recursion. */
export function htmlToTree(html: string): Nodes {
  // The parser holds back the last words until a tag follows them.
  return raw({ type: 'root', children: [{ type: 'raw', value: `${limitDepth(html, [])}<!---->` }] });
}

/** Markdown and the HTML in it as one tree, shallow enough to walk by recursion. */
export function markdownToTree(markdown: string, { dialect, markup }: Pick<Article, 'dialect' | 'markup'>): Nodes {
  const root: Root = { type: 'root', children: parseMarkdown(markdown, dialect) };
  flatten(root, DEEPEST_MARKDOWN);
  const openTags: string[] = [];
  let hasHtml = false;
  for (const node of descend(root)) {
    // kramdown reads HTML up to its end tag, over blank lines and whatever its indentation.
    if (node.type === 'code' && dialect === 'liquid' && openTags.length > 0 && isIndentedHtml(node)) {
      Object.assign(node, { type: 'html' });
    }
    if (node.type === 'html') {
      node.value = limitDepth(node.value, openTags);
      hasHtml = true;
    }
    if (node.type === 'text' && !openTags.some((name) => CODE_TAGS.includes(name))) {
      node.value = withTypography(node.value, markup);
    }
    adjustForConversion(node);
  }
  const handlers = markup.hardWraps ? { ...HANDLERS, text: textWithBreaks, break: () => element('br') } : HANDLERS;
  const tree = toHast(root, { allowDangerousHtml: true, handlers, footnoteBackContent: () => [] });
  return hasHtml ? raw(tree) : tree;
}

/** Works around what the conversion from markdown to HTML would do slowly, or lose. */
function adjustForConversion(node: MarkdownNodes): void {
  // In a tight list, converting each item would look at all the others.
  if (node.type === 'list') node.spread = true;
  // Otherwise cells beyond the heading's are dropped, as when code in a cell has a `|`.
  if (node.type === 'table') node.align = undefined;
  // Each reference to it would encode the long address again.
  if (node.type === 'definition' && node.url.length > LONGEST_URL) node.url = `overlong:${node.url.slice(0, 60)}`;
}

/** Indented code has no lines but its own; fenced code has its fences too. */
const isIndentedHtml = ({ value, position }: Code): boolean =>
  /^\s*</.test(value) && position?.end.line === (position?.start.line ?? 0) + value.split('\n').length - 1;

function flatten(node: MarkdownNodes, room: number): void {
  if (!('children' in node)) return;
  if (room > 0) return node.children.forEach((child) => flatten(child, room - 1));
  const words = [...descend(node)].flatMap((inner) => ('value' in inner ? inner.value : []));
  node.children = [{ type: 'text', value: words.join(' ') }];
}

/** Replaces start tags with spaces while too many elements are open. It keeps `open` up to date. */
function limitDepth(html: string, open: string[]): string {
  return html.replace(TAG, (tag, slash: string, spelling: string) => {
    const name = spelling.toLowerCase();
    if (NEVER_NESTS.test(name)) return tag;
    if (slash) {
      if (open.includes(name)) open.splice(open.lastIndexOf(name), 1);
    } else if (open.length < DEEPEST_HTML || name === 'script' || name === 'style') {
      // Only SVG and MathML heed a closing slash; elsewhere the element would swallow the rest of the article.
      if (tag.endsWith('/>')) return `${tag.slice(0, -2)} ></${name}>`;
      open.push(name);
    } else {
      return ' ';
    }
    return tag;
  });
}
