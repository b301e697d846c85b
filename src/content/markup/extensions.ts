import type { Element } from 'hast';
import type { Dialect } from '../articles/article.js';
import { attributeList, attributesIn } from './attributes.js';
import { CONTAINER_SYNTAXES, MARGIN } from './containers.js';
import {
  element,
  EXCERPT_END,
  FOLD_START,
  NOTHING,
  omission,
  onlyTheSiteCanRun,
  TABLE_OF_CONTENTS,
  text,
} from './elements.js';
import { placeholderFor } from './expand.js';
import { isPictureAddress, isVideoFile } from './icons.js';
import { asStyle } from './mdx.js';
import type { Expansion, Syntax, Tag, TagParts } from './scan.js';
import type { ArticleFacts, Scope } from './scope.js';

// What the generators' markdown has beyond GitHub's.

const drop = (): Expansion => '';
const contents = (): Expansion => element(TABLE_OF_CONTENTS);
const asWritten = ({ source }: Tag): Expansion => text(source);
const comment = (): TagParts => ({ name: '', rest: '', hiding: 'comment' });
const commentBlock = (): TagParts => ({ ...comment(), isBlock: true });

/** The comments that end an excerpt without any setting, in the order that they count. */
const EXCERPT_COMMENTS: { comment: RegExp; on?: Dialect[] }[] = [
  { comment: /^truncate$/i, on: ['mdx', 'plain'] }, // Docusaurus
  { comment: /^more$/i },
  { comment: /^(teaser_end(:.*)?|pelican_end_summary)$/i, on: ['plain'] }, // Nikola and Pelican
];

function htmlComment({ source }: Tag, { article: { dialect, markup } }: Scope): Expansion {
  const wordsOf = (written: string): string =>
    written
      .trim()
      .replace(/^(<!--|\{\s*\/\*)|(-->|\*\/\s*\})$/g, '')
      .trim();
  const words = source.length < 200 ? wordsOf(source) : '';
  if (words === 'toc') return contents();
  if (words && words === wordsOf(markup.excerptSeparator ?? '')) return element(EXCERPT_END, { rank: 0 });
  const index = EXCERPT_COMMENTS.findIndex(({ comment, on }) => comment.test(words) && (on?.includes(dialect) ?? true));
  return index < 0 ? NOTHING : element(EXCERPT_END, { rank: index + 1 });
}

/** The site's own separator, if it is not a comment. Dashes also occur in a table's rule, so they need a line of their own. */
function excerptSeparator(separator = ''): Syntax[] {
  if (/^\n{0,2}$|^\s*<!--.*-->\s*$/.test(separator)) return [];
  const escaped = separator.replace(/\W/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const pattern = new RegExp(/^[-*_=]+$/.test(separator) ? `^${escaped}$` : `${escaped}(?<=\\S[^]*${escaped})`);
  const expand = ({ source }: Tag, scope: Scope): string =>
    `\n\n${placeholderFor(element(EXCERPT_END, { rank: 0 }), true, scope)}\n\n${source}`;
  return [{ pattern, expand }];
}

/** `<secret>` and `<!-- private -->` hide what lies between them and their closers. */
function readPair(pattern: RegExp): (source: string) => TagParts {
  return (source) => {
    const [, closerSign, name = '', rest = ''] = pattern.exec(source.slice(0, 500)) ?? [];
    return { name, rest, pairedBy: name.toLowerCase(), needsCloser: true, role: closerSign ? 'closer' : 'opener' };
  };
}

const HTML: Syntax[] = [
  {
    pattern: /<!-- ?(?:\/|end[ _-]?)?[\w-]{1,60}(?:[\s:][^<>]{0,200}?)?-->/,
    read: readPair(/^<!-- ?(\/|end[ _-]?)?(\w+(?:-\w+)*)(.*)/s),
    expand: htmlComment,
  },
  // Markdown ends a comment with its paragraph or list item, and would show the rest. Its author meant to hide it all.
  { pattern: /<!(?=--)/, until: /-->/, expand: htmlComment },
  {
    pattern: /<\/?[A-Za-z][\w.-]{0,60}(?:\s[^<>]*)?(?<!\/)>/,
    on: ['liquid', 'hugo', 'nunjucks', 'quarto', 'plain', 'none'],
    read: readPair(/^<(\/)?([\w.-]+)(.*)/s),
  },
];

const COMMENTS: Syntax[] = [
  // A comment ends at the next `%%`, even where that looks like code.
  { pattern: /%%/, until: /%%|(?![^])/, on: ['obsidian'], read: comment },
  // A site's own code may cut such a block, with nothing in the repository to say so.
  { pattern: new RegExp(`(?=%%)${MARGIN}%%[ \\t]*$`), until: /%%[ \t]*$|(?![^])/, read: commentBlock },
  { pattern: new RegExp(`(?=%%)${MARGIN}%%(?!.*%%)`), until: /%%[ \t]*$/, read: commentBlock },
  { pattern: /\{::comment\}/, until: /\{:\/(?:comment)?\}|(?![^])/, expand: drop },
  { pattern: /\{\s{0,9}\/\*(?!\uFDD0)/, until: /\*\/\s{0,9}\}/, on: ['mdx', 'plain'], expand: htmlComment },
  // A link's definition that serves as a comment, which may be wrapped, then the definition of an abbreviation.
  {
    pattern: new RegExp(
      String.raw`(?=\[)${MARGIN}\[(?://|comment)\]: *(?:#|<>) (?:\((?:[^()\n]|\n(?!\n)){0,2000}\))?.*`,
    ),
    expand: drop,
  },
  { pattern: /^\*\[[^\]\n]+\]:.*/, expand: drop },
  // Svelte's way to switch a passage off.
  {
    pattern: /\{#if [^{}\n]*\}|\{\/if\}/,
    on: ['plain'],
    read: (source) => ({
      ...(source === '{#if false}' ? comment() : { name: '', rest: '' }),
      role: source === '{/if}' ? 'closer' : 'opener',
    }),
  },
];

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

/** `[[Note#Heading|label]]`, or `![[picture.png|alt|width]]`. In a table the bar is escaped. */
function wikiLink({ source }: Tag, { article, surroundings }: Scope): Expansion {
  const [target = '', ...options] = source
    .replace(/^!?\[\[|\]\]$/g, '')
    .split(/\\?\|/)
    .map((part) => part.trim());
  if (source.startsWith('!') && (isPictureAddress(target) || isVideoFile(target))) {
    const size = options.find((option) => /^\d+(x\d+)?$/.test(option));
    const image = element('img', {
      src: target,
      alt: options.find((option) => option !== size),
      width: size?.split('x')[0],
    });
    if (surroundings.imageFile(target)) return image;
    return omission(`The image \`${target}\` was left out, because the repository has no file of that name.`);
  }
  const [note = '', heading = ''] = target.split('#');
  const url = note ? surroundings.linkTarget(note) : article.url;
  const isHeading = heading !== '' && !heading.startsWith('^');
  const label = text(options[0] || [note, isHeading ? heading : ''].filter(Boolean).join(' > '));
  // A note that is not published has no address, and the page shows only its name too.
  if (!url) return label;
  const fragment = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  return element('a', { href: isHeading ? `${url}#${fragment}` : url }, [label]);
}

const HIGHLIGHTED = '[^\\s=](?:[^=\\n]{0,500}[^\\s=])?';

const OBSIDIAN: Syntax[] = [
  { pattern: /(?<!\\)!?\[\[[^[\]\n]{1,300}\]\](?!\()/, on: ['obsidian'], expand: wikiLink },
  // The signs before and after a highlight, then the id by which other notes link to a paragraph.
  {
    pattern: new RegExp(`==(?=${HIGHLIGHTED}==)|==(?<===${HIGHLIGHTED}==)| \\^[A-Za-z\\d-]{1,40}$`),
    on: ['obsidian'],
    expand: drop,
  },
];

/** Words in brackets, which may hold a link. */
const BRACKETS = String.raw`\[(?:[^[\]]|\[[^[\]]{0,500}\]){0,3000}\]`;
const PANDOC_ATTRIBUTES = String.raw`\{ ?(?:[#.][a-zA-Z]|[\w-]+=|-(?=\}))[^{}\n]*\}`;

const ATTRIBUTES: Syntax[] = [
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
    expand({ source }, scope) {
      const end = source.lastIndexOf(']{');
      return element('span', attributesIn(source.slice(end + 2, -1)).properties, scope.markdown(source.slice(1, end)));
    },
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
  const always = [...excerptSeparator(markup.excerptSeparator), ...HTML, ...COMMENTS];
  return markup.isHtml
    ? always
    : [...always, ...FORMULAS, ...TABLES, ...OTHERS, ...OBSIDIAN, ...CONTAINER_SYNTAXES, ...ATTRIBUTES];
}
