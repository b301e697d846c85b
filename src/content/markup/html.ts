import { nameToEmoji } from 'gemoji';
import type { Element, Nodes } from 'hast';
import { raw } from 'hast-util-raw';
import type { Code, Image, ImageReference, Nodes as MarkdownNodes, Root, RootContent, Text } from 'mdast';
import { defaultHandlers, toHast, type Handlers } from 'mdast-util-to-hast';
import type { Dialect, Markup } from '../articles/article.js';
import { attributesIn } from './attributes.js';
import { descend, element, omission, text } from './elements.js';
import { isHidden } from './hidden.js';
import { parseMarkdown, parseOptionsFor } from './parse.js';
import { readArguments } from './scan.js';
import type { ArticleFacts } from './scope.js';

// Markdown, and the HTML in it, as a tree of HTML.

/** The HTML parser takes quadratic time over deeper nesting. Browsers stop at about this depth too. */
const DEEPEST_HTML = 500;
export const LONGEST_URL = 2000;
const TAG = /<(\/?)([a-z][^\s<>/]*)(?:[\s/][^<>]*)?>/gi;
const CODE_TAGS = ['code', 'kbd', 'pre', 'samp', 'tt'];
const NEVER_NESTS = /^(area|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|param|source|t[dhr]|track|wbr)$/;
/** Signs that a block of HTML has markdown in it or just below it, which most generators read. */
const MARKDOWN_AMONG_HTML =
  /\]\(|\]\[|\[\^|`|(?<![\w*/])\*{1,2}[^\s*/][^*]*\*|(?<![^\s>])_{1,2}[^\W_][^_]*_(?!\w)|^\s*(#{1,6}|[-*]|\d\.|>) +[^\s<]|^\|/m;

// Each also matches a web address, so as to leave it as it is.
const DASHES = /https?:\/\/\S+|www\.\S+|(?<!-)-{2,3}(?!-)/g;
const EMOJI_NAME = /https?:\/\/\S+|(?<![A-Za-z\d]):([\w+-]{1,60}):(?!\d)/g;
const DASH_FOR: Partial<Record<string, string>> = { '--': '–', '---': '—' };

/** A text of which nothing can safely be shown. The message says why. */
export class Unreadable extends Error {}

// The defaults percent-encode an image's address, but its file is looked up by the address as written.
const HANDLERS: Handlers = {
  image: (_, node: Image) => element('img', { src: node.url, alt: node.alt ?? '' }),
  imageReference(state, node: ImageReference) {
    const src = state.definitionById.get(node.identifier.toUpperCase())?.url;
    return src === undefined
      ? defaultHandlers.imageReference(state, node)
      : element('img', { src, alt: node.alt ?? '' });
  },
  // Several nodes in a row, without the line ends that would be put between blocks.
  root: (state, node: Root) => ({ type: 'root', children: state.all(node) }) as unknown as Element,
};

/** These make each line end inside a paragraph a line break. */
const HARD_WRAPS: Handlers = {
  text: (_, node: Text) =>
    node.value.split('\n').flatMap((line, index) => (index === 0 ? [text(line)] : [element('br'), text(line)])),
  break: () => element('br'),
};

/** Prose with the dashes and emoji that the site puts in. */
export function withTypography(prose: string, { smartDashes, emoji }: Markup): string {
  const emojiFor = (written: string, name = ''): string =>
    Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name]! : written;
  const withEmoji = emoji ? prose.replace(EMOJI_NAME, emojiFor) : prose;
  return smartDashes ? withEmoji.replace(DASHES, (written) => DASH_FOR[written] ?? written) : withEmoji;
}

/** Parses markdown, and then the markdown that the parser took for a part of some HTML. */
export function parseWithHtml(source: string, article: ArticleFacts): Root {
  // The HTML parser holds back the last words until a tag follows them.
  if (article.markup.isHtml) return { type: 'root', children: [{ type: 'html', value: `${source}<!---->` }] };
  const options = parseOptionsFor(source, article);
  const root: Root = { type: 'root', children: parseMarkdown(source, options) };
  const open: string[] = [];
  for (const parent of [...descend<MarkdownNodes>(root)].filter((node) =>
    /^(root|blockquote|listItem)$/.test(node.type),
  )) {
    for (const node of (parent as Root).children) {
      // kramdown reads HTML up to its end tag, over blank lines and whatever its indentation.
      if (node.type === 'code' && article.dialect === 'liquid' && open.length > 0 && isIndentedHtml(node)) {
        Object.assign(node, { type: 'html' });
      }
      if (node.type !== 'html') continue;
      node.value += '\n';
      const isInPre = open.includes('pre');
      trackOpenElements(node.value, open);
      // Code and scripts stay as they are, and so does all above them.
      const literal = /^[^]*<\/(?:pre|code|script|style|textarea)>/i.exec(node.value)?.[0] ?? '';
      const rest = node.value.slice(literal.length);
      const isLiteral = (isInPre && !literal) || /<(pre|code|script|style|textarea)\b/i.test(rest);
      if (isLiteral || !MARKDOWN_AMONG_HTML.test(rest.replace(TAG, '>').replace(/^>+/gm, ''))) continue;
      const blocks = parseMarkdown(rest, { ...options, disabled: ['htmlFlow', 'codeIndented'] });
      // A paragraph's end would close the elements that were opened in it, and so show what they hide.
      const children = blocks.flatMap((block): RootContent[] =>
        block.type === 'paragraph' ? block.children : [block],
      );
      Object.assign(node, { type: 'root', children: [{ type: 'html', value: `${literal} ` }, ...children] });
    }
  }
  return root;
}

/** Indented code has no lines but its own; fenced code has its fences too. */
const isIndentedHtml = ({ value, position }: Code): boolean =>
  /^\s*</.test(value) && position?.end.line === (position?.start.line ?? 0) + value.split('\n').length - 1;

function trackOpenElements(html: string, open: string[]): void {
  for (const [tag, slash, spelling = ''] of html.matchAll(TAG)) {
    const name = spelling.toLowerCase();
    if (slash && open.includes(name)) open.splice(open.lastIndexOf(name), 1);
    if (!slash && !NEVER_NESTS.test(name) && !tag.endsWith('/>')) open.push(name);
    if (open.length > DEEPEST_HTML) throw new RangeError('The elements are nested too deeply.');
  }
}

export function markdownToTree(root: Root, { dialect, markup }: ArticleFacts, more: Handlers = {}): Nodes {
  const open: string[] = [];
  let [hasHtml, isInHiddenParagraph] = [false, false];
  for (const node of descend<MarkdownNodes>(root)) {
    if (node.type === 'html') {
      hasHtml = true;
      trackOpenElements(node.value, open);
      // Markdown's own paragraphs would close a hidden one early, so it becomes a division.
      node.value = node.value.replace(
        /<p\s[^<>]*\b(?:hidden|hide|none|invisible|sr-only|screen-reader-text)\b[^<>]*>|<\/p>/gi,
        (tag) => {
          const isDivision = tag[1] !== '/' || isInHiddenParagraph;
          isInHiddenParagraph = tag[1] !== '/';
          return isDivision ? tag.replace(/p/i, 'div') : tag;
        },
      );
      // Only SVG and MathML heed a closing slash; elsewhere the element would swallow the rest of the article.
      node.value = node.value.replace(TAG, (tag, _, name: string) =>
        tag.endsWith('/>') && !NEVER_NESTS.test(name.toLowerCase()) ? `${tag.slice(0, -2)} ></${name}>` : tag,
      );
    }
    if (node.type === 'text' && !open.some((name) => CODE_TAGS.includes(name)))
      node.value = withTypography(node.value, markup);
    // In Python's markdown, the first line of indented code may name its language.
    if (node.type === 'code' && dialect === 'plain') node.value = node.value.replace(/^:::[\w+-]+\n/, '');
    const listed = node.type === 'code' && /\{(.*)\}$/.exec(`${node.lang} ${node.meta ?? ''}`.trim())?.[1];
    if (listed && isHidden(attributesIn(listed), new Set())) node.data = { hProperties: { hidden: true } };
    // In a tight list, converting each item would look at all the others.
    if (node.type === 'list') node.spread = true;
    // Otherwise cells beyond the heading's are dropped, as when code in a cell has a `|`.
    if (node.type === 'table') node.align = undefined;
    // Each reference to it would encode the long address again.
    if (node.type === 'definition' && node.url.length > LONGEST_URL) node.url = `overlong:${node.url.slice(0, 60)}`;
  }
  const handlers = { ...HANDLERS, ...(markup.hardWraps && HARD_WRAPS), ...CODE_HANDLERS[dialect], ...more };
  const tree = toHast(root, { allowDangerousHtml: true, handlers, footnoteBackContent: () => [] });
  return hasHtml ? raw(tree) : tree;
}

/** In Quarto, fenced code whose language is in braces, such as `{r}`, is run. Readers do not see it as it is written. */
const CHUNKS: Handlers = {
  code: (state, node: Code) =>
    /^\{[=a-z]/i.test(node.lang ?? '')
      ? omission('A code chunk and its output were left out.')
      : defaultHandlers.code(state, node),
};

/** Docusaurus, MkDocs and Astro's themes show a fence's `title` above its code. */
const TITLED_CODE: Handlers = {
  code(state, node: Code) {
    const title = node.data ? undefined : readArguments(node.meta ?? '').named.title;
    const code = defaultHandlers.code(state, node);
    return title ? element('figure', {}, [element('figcaption', {}, [text(title)]), code]) : code;
  },
};

const CODE_HANDLERS: Partial<Record<Dialect, Handlers>> = { quarto: CHUNKS, mdx: TITLED_CODE, plain: TITLED_CODE };
