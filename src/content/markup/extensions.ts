import type { Element } from 'hast';
import { ATTRIBUTE_SYNTAXES, BRACKETS } from './attributes.js';
import { commentSyntaxesOf } from './comments.js';
import { CONTAINER_SYNTAXES } from './containers.js';
import { element, FOLD_START, onlyTheSiteCanRun, TABLE_OF_CONTENTS, text } from './elements.js';
import { placeholderFor } from './expand.js';
import { asStyle } from './mdx.js';
import { OBSIDIAN_SYNTAXES } from './obsidian.js';
import { drop, type Expansion, type Syntax, type Tag } from './scan.js';
import type { ArticleFacts } from './scope.js';

// What the generators' markdown has beyond GitHub's.

const contents = (): Expansion => element(TABLE_OF_CONTENTS);
const asWritten = ({ source }: Tag): Expansion => text(source);

/** What tells a formula from a price, or from brackets that were only escaped. */
const MATH_SIGN = String.raw`(?:\\[a-zA-Z]{2}|[\^{]|[\w)|] ?[*=] ?[\w(|]|\b\w(?:_\w\b|[<(]\w))`;

// Formulas stay as written, since markdown would eat their stars and backslashes.
const FORMULAS: Syntax[] = [
  { pattern: /\$\$(?=[^$]*[\\^_{*])(?:(?!\n\n|\]\((?:http|[./])|<\/|<\w{3,}[ >])[^$`])+\$\$/, expand: asWritten },
  {
    pattern: new RegExp(
      String.raw`(?<!\\)\$(?=[^$\n]*(?:\\|${MATH_SIGN}))(?![\s{])(?:(?!\]\(|<\/|<\w{3,}[ >]|="|%%)[^$\x60\n])+(?<![\s\\])\$(?!\d)`,
    ),
    expand: asWritten,
  },
  {
    pattern: /(?<!\\)\\\\?[([](?:(?!\n\n|\]\(|<\/|<\w{3}|%%|\\[([])[^`]){1,2000}?\\\\?[)\]]/,
    read: (source) => (new RegExp(MATH_SIGN).test(source) ? { name: '', rest: '' } : undefined),
    expand: ({ source }) => text(source.replace(/^\\(?=\\)|\\(?=\\.$)/g, '')),
  },
];

const countCells = (row: string): number => row.replace(/^[\s>]*\|?|(?<!\\)\|\s*$/g, '').split(/(?<!\\)\|/).length;
const ruleFor = (row: string): string => `|${'-|'.repeat(countCells(row))}`;
const BARE_ROW = String.raw`\|(?![-+|: ]*$).*\|.*\| *`;

// Our parser needs a rule below a table's first row, with as many cells as that row. Generators forgive more.
const TABLES: Syntax[] = [
  {
    pattern: /(?=[|:-])(?<=\|.*\n[ >]{0,20})(?=.*\|)(?=.*-)[-+|: \t]+$/,
    expand: ({ textBefore }) => ruleFor(textBefore.split('\n').at(-2)!),
  },
  // In kramdown, a table needs no rule at all.
  {
    pattern: new RegExp(String.raw`\n(?<=(?:(?<![^])\n*|\n\n)${BARE_ROW}\n)(?=${BARE_ROW}$)`),
    on: ['liquid'],
    expand: ({ textBefore }) => `\n${ruleFor(textBefore.split('\n').at(-1)!)}\n`,
  },
];

/** `[!TIP]` at the start of a quote. With a minus after it, the quote is folded. */
function alertKind({ source }: Tag): Expansion {
  const kind = element('b', {}, [text(`${source.replace(/\W/g, '').toUpperCase()}:`)]);
  return source.endsWith('-') ? element(FOLD_START, {}, [kind]) : kind;
}

const OTHERS: Syntax[] = [
  { pattern: /^(?:\[(?:TOC|toc)\]|\[\[_?(?:TOC|toc)_?\]\]|\$\{toc\}|@\[(?:TOC|toc)\])$/, expand: contents },
  // remark-toc puts the table of contents below this heading.
  { pattern: /^#{1,6} Table of [Cc]ontents(?=\n{1,9}#)/, on: ['mdx', 'plain'], expand: drop },
  {
    pattern: /(?<=^> ?)\[![A-Za-z]+\][+-]?/,
    expand: (tag, scope) => placeholderFor(alertKind(tag) as Element, false, scope),
  },
  // kramdown's line break, then a definition below its term.
  { pattern: /(?<=[^\s\\] ?)\\\\\n(?=\S)/, on: ['liquid'], expand: () => element('br') },
  { pattern: /(?<=\S)\n: /, expand: () => element('br') },
  // kramdown and Python's markdown let a file's address have spaces.
  {
    pattern:
      /(?<=\]\()(?:[^\s()<>"']|\([^\s()]{0,20}\))+(?: (?:[^\s()<>"']|\([^\s()]{0,20}\))+)+(?=\)| ["'])(?<=\.\w{2,4})/,
    on: ['liquid', 'plain'],
    expand: ({ source }) => source.replaceAll(' ', '%20'),
  },
  // A footnote that is written in its place.
  {
    pattern: new RegExp(`\\^${BRACKETS}`),
    on: ['quarto', 'obsidian', 'inlineNotes'],
    expand: ({ source }, scope) => element('span', { className: 'sidenote' }, scope.markdown(source.slice(2, -1))),
  },
  {
    pattern: /`(?:r|\{[a-z]+\}) [^`\n]+`/,
    on: ['quarto'],
    expand: () => onlyTheSiteCanRun('An inline code expression'),
  },
  // Docusaurus and others read `.md` files as MDX too. Where we cannot know that, only the unmistakable forms count.
  { pattern: /^import (?:[\w{}*, ]+ from )?["'][^"'\n]+["'];?$/, on: ['plain'], expand: drop },
  {
    pattern: /(?<=<[a-z][^<>]{0,300}\sstyle=)\{\{[^{}]*\}\}/,
    on: ['plain'],
    expand: ({ source }) => `"${asStyle(source)}"`,
  },
];

/** Where two match at one place, the earlier wins. */
export function markdownSyntaxesOf({ markup }: ArticleFacts): Syntax[] {
  const always = commentSyntaxesOf(markup);
  return markup.isHtml
    ? always
    : [
        ...always,
        ...FORMULAS,
        ...TABLES,
        ...OTHERS,
        ...OBSIDIAN_SYNTAXES,
        ...CONTAINER_SYNTAXES,
        ...ATTRIBUTE_SYNTAXES,
      ];
}
