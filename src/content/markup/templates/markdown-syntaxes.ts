import { element, text } from '../html.js';
import { isIcon } from '../icons.js';
import { MDX_SYNTAXES } from './mdx.js';
import { OBSIDIAN_SYNTAXES } from './obsidian.js';
import {
  FOLD_START,
  onlyTheSiteCanRun,
  readArguments,
  TABLE_OF_CONTENTS,
  type Expansion,
  type Reader,
  type Syntax,
} from './tag.js';

const drop = (): Expansion => '';
const contents = (): Expansion => element(TABLE_OF_CONTENTS);
/** With a blank line after a tag, the parser reads the markdown inside its element as markdown. */
const addBlankLine = (source: string): Expansion => `${source}\n`;

/** With an inline element before a tag, the parser reads the tag's line as a paragraph. */
const startParagraph = (source: string): Expansion => `<span></span>${source}`;

function dropKramdownComment(_: string, reader: Reader): Expansion {
  reader.takeUntil((textAfter) => /\{:\/(?:comment)?\}/.exec(textAfter));
  return '';
}

/**
 * Markdown ends a comment with its paragraph or list item, and would show the rest. Its author meant to hide it all.
 * A short comment keeps its words, since it may be the one that ends the excerpt.
 */
const shortComment = (comment: string): Expansion => (comment.length > 200 ? '<!---->' : comment.replaceAll('\n', ' '));

/** `[!TIP]` at the start of a quote. With a minus after it, the quote is folded. */
function alertKind(source: string): Expansion {
  const kind = `**${source.replace(/\W/g, '').toUpperCase()}:**`;
  return source.endsWith('-') ? `<${FOLD_START}></${FOLD_START}>${kind}` : kind;
}

/** An attribute list is dropped, but it may show that its image is an icon, as in `![](leaf.png){: width="16"}`. */
function imageWithAttributes(source: string): Expansion {
  const image = source.slice(0, source.lastIndexOf('{'));
  const { named, words } = readArguments(source.slice(image.length + 1, -1).replace(/^:/, ''));
  const className = [named.class ?? '', ...words.flatMap((word) => word.split('.'))];
  const { width = named.w, height = named.h, style } = named;
  return isIcon(element('img', { width, height, style, className }), '') ? '' : image;
}

function directive(source: string): Expansion {
  return onlyTheSiteCanRun(`The directive \`${/[\w-]+/.exec(source)![0]}\``);
}

// Formulas stay as written, since markdown would eat their stars and backslashes. Prices are not formulas.
const FORMULAS: Syntax[] = [
  { pattern: /\$\$(?=[^$]*[\\^_{*])(?:(?!\n\n|\]\(|<\/)[^$`])+\$\$/, expand: text },
  { pattern: /(?<!\\)\$(?=[^$\n]*[\\^{])(?![\s{])(?:(?!\]\(|<\/)[^$`\n])+(?<![\s\\])\$(?!\d)/, expand: text },
];

const COMMON: Syntax[] = [
  { pattern: /^(?:[*+-]|1\.) .*\n {0,4}\{: ?toc\b[^{}\n]*\}/, expand: contents },
  {
    pattern: /^(?:\[(?:TOC|toc)\]|\[\[_?(?:TOC|toc)_?\]\]|\$\{toc\}|@\[(?:TOC|toc)\]|<!-- ?toc ?-->)$/,
    expand: contents,
  },
  // remark-toc puts the table of contents below this heading.
  { pattern: /^#{1,6} Table of [Cc]ontents(?=\n{1,9}#)/, dialects: ['mdx', 'plain'], expand: drop },
  // The definition of an abbreviation.
  { pattern: /^\*\[[^\]\n]+\]:.*/, expand: drop },
  { pattern: /\{::comment\}/, expand: dropKramdownComment },
  { pattern: /<!--(?:(?!<!--)[^])*?-->/, expand: shortComment },
  // A link's definition that serves as a comment.
  { pattern: /^\[(?:\/\/|comment)\]: *(?:#|<>) .*/, expand: drop },
  {
    pattern: /!\[[^[\]\n]{0,300}\]\([^\s()]{1,500}\)\{(?::| ?\.[a-z]| ?\w{1,20}=)[^{}\n]{0,300}\}/,
    expand: imageWithAttributes,
  },
  // Attribute lists, as kramdown and Hugo write them. `{:ok, 1}` is a tuple in a programmer's prose.
  { pattern: /\{:(?!\w{1,40},)[^{}\n]*\}|(?<!\S)\{ ?(?:[#.][a-zA-Z]|class=|id=)[^{}\n]*\}(?= *$)/, expand: drop },
  { pattern: /(?<=^> ?)\[![A-Za-z]+\][+-]?/, expand: alertKind },
  // kramdown's line break.
  { pattern: /(?<=[^\s\\] ?)\\\\\n(?=\S)/, dialects: ['liquid'], expand: () => '<br>' },
  // A definition below its term.
  { pattern: /(?<=\S)\n: /, expand: () => '<br>' },
];

const FILE_NAME_WORD = `(?:[^\\s()<>"']|\\([^\\s()]{0,20}\\))+`;

// Our parser reads a line that starts with a tag, and the lines right below it, as HTML. Most generators read on sooner.
const MARKDOWN_AMONG_HTML: Syntax[] = [
  { pattern: /markdown=["']?(?:1|block)["']?[^<>\n]{0,200}>(?=\n)/, dialects: ['liquid'], expand: addBlankLine },
  // Below a line that is only a tag without content.
  { pattern: />(?=\n)(?<=^<(?:br|hr|img)\b[^<>\n]{0,500}>)/, dialects: ['liquid'], expand: addBlankLine },
  { pattern: />(?=\n)(?<=\n\n<(?:br|hr|img)\b[^<>\n]{0,500}>)/, expand: addBlankLine },
  // Below the end of a block.
  {
    pattern:
      />(?=\n[^\s<`~])(?<=^<.{0,3000}<\/(?:aside|blockquote|center|details|div|figure|h\d|iframe|[ou]l|p|script|section|table|video)>)/,
    dialects: ['liquid', 'plain', 'quarto'],
    expand: addBlankLine,
  },
  // Below any tag on a line of its own.
  { pattern: />(?=\n)(?<=^[ \t]{0,40}<\/?[a-z][^<>]{0,300}>)/, dialects: ['mdx'], expand: addBlankLine },
  // Below the start of a link around a picture.
  { pattern: /<(?<=\n\n<)(?=a\s[^<>\n]{0,500}>\n!\[)/, expand: startParagraph },
  // On the tag's own line.
  {
    pattern: /<(?<=^[ >]{0,9}<)(?=(?:center|div|p|figcaption|aside)\b[^<>{\n]{0,200}>[^<\n]{0,500}(?:\]\(|\*\*))/,
    dialects: ['mdx', 'plain', 'quarto'],
    expand: startParagraph,
  },
];

// kramdown and Python's markdown let a file's address have spaces.
const SPACES_IN_ADDRESS: Syntax = {
  pattern: new RegExp(`\\]\\(${FILE_NAME_WORD}(?: ${FILE_NAME_WORD})+(?=\\)| ["'])(?<=\\.\\w{2,4})`),
  dialects: ['liquid', 'plain'],
  expand: (source) => source.replaceAll(' ', '%20'),
};

// A footnote that is written in its place.
const INLINE_NOTE: Syntax = {
  pattern: /\^\[(?:[^[\]\n]|\[[^[\]\n]{0,200}\]){1,2000}\]/,
  expand: (source, { scope }) =>
    element('span', {}, [text(' ('), ...scope.inlineMarkdown(source.slice(2, -1)), text(')')]),
};

const PANDOC_ATTRIBUTES = '\\{ ?(?:[#.][a-zA-Z]|[\\w-]+=|-(?=\\}))[^{}\\n]*\\}';

// Python's markdown writes attributes as Quarto does.
const QUARTO: Syntax[] = [
  {
    pattern: /`(?:r|\{[a-z]+\}) [^`\n]+`/,
    dialects: ['quarto'],
    isInlineCode: true,
    expand: () => onlyTheSiteCanRun('An inline code expression'),
  },
  // A span such as `[words]{.smallcaps}`, then the attributes of a link, an image, some code or a heading.
  {
    pattern: new RegExp(`\\[[^[\\]\\n]{0,500}\\]${PANDOC_ATTRIBUTES}`),
    dialects: ['quarto'],
    expand: (source) => (/\]\{.*\.(content-)?hidden\b/.test(source) ? '' : source.slice(1, source.indexOf(']'))),
  },
  {
    pattern: new RegExp(`(?:(?<=[)\`])|(?<=^#.{1,200} ))${PANDOC_ATTRIBUTES}`),
    dialects: ['quarto', 'plain'],
    expand: drop,
  },
];

// Such as `:abbr[words]{title="…"}` in a sentence, `::github{repo="a/b"}` on a line, and Nuxt's closing `::`.
const DIRECTIVES: Syntax[] = [
  {
    pattern: /(?<![\w:]):[a-z][\w-]{0,40}\[[^[\]\n]{1,1000}\]\{[^{}\n]{0,500}\}/,
    dialects: ['mdx', 'plain'],
    expand: (source) => source.slice(source.indexOf('[') + 1, source.indexOf(']')),
  },
  { pattern: /^::[a-z][\w-]*(?:\[[^\]\n]*\])?(?:\{.*\})? *$/, dialects: ['mdx', 'plain'], expand: directive },
  { pattern: /^:: *$/, dialects: ['mdx', 'plain'], expand: drop },
];

const MDC_WORDS = '\\[[^[\\]\\n]{0,1000}\\]';
const MDC_PROPERTIES = '\\{(?:[^{}\\n]|\\{[^{}\\n]{0,500}\\}){0,1000}\\}';

function inlineComponent(source: string): Expansion {
  const [, name, words] = /^(?::([\w-]+))?(?:\[([^\]]*))?/.exec(source)!;
  return words ?? onlyTheSiteCanRun(`The component \`${name}\``);
}

const MDC: Syntax[] = [
  // `:badge[words]{a=1}` with either part or both, a name on its own line, and a span such as `[words]{.red}`.
  {
    pattern: new RegExp(
      `(?<![\\w:]):[A-Za-z][\\w-]{0,60}(?:${MDC_WORDS}(?:${MDC_PROPERTIES})?|${MDC_PROPERTIES})` +
        `|^:[A-Za-z][\\w-]{1,60}$|${MDC_WORDS}${MDC_PROPERTIES}`,
    ),
    expand: inlineComponent,
  },
  // The properties of a link, an image, some code or emphasis.
  { pattern: new RegExp(`(?<=[)\`*_])${MDC_PROPERTIES}`), expand: drop },
  { pattern: /\{\{[^{}\n]{1,200}\}\}/, expand: () => onlyTheSiteCanRun('A variable') },
];

/** What the generators' markdown has beyond GitHub's. Where two match at one place, the earlier wins. */
export const MARKDOWN_SYNTAXES: Syntax[] = [
  ...FORMULAS,
  ...COMMON,
  ...MARKDOWN_AMONG_HTML,
  SPACES_IN_ADDRESS,
  { ...INLINE_NOTE, dialects: ['quarto'] },
  { ...INLINE_NOTE, needs: 'obsidian' },
  { ...INLINE_NOTE, needs: 'inlineNotes' },
  ...QUARTO,
  ...OBSIDIAN_SYNTAXES,
  ...MDC.map((syntax): Syntax => ({ ...syntax, needs: 'mdc' })),
  ...DIRECTIVES,
  ...MDX_SYNTAXES,
];
