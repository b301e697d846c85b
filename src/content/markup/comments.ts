import type { Dialect, Markup } from '../articles/article.js';
import { MARGIN } from './containers.js';
import { element, EXCERPT_END, NOTHING, TABLE_OF_CONTENTS } from './elements.js';
import { placeholderFor } from './expand.js';
import { drop, type Expansion, type Syntax, type Tag, type TagParts } from './scan.js';
import type { Scope } from './scope.js';

// What an author writes for the generator and not for the reader: comments, and marks such as `<!--more-->` and `<secret>`.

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
  if (words === 'toc') return element(TABLE_OF_CONTENTS);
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

/** These apply to an article in HTML too. */
export const commentSyntaxesOf = (markup: Markup): Syntax[] => [
  ...excerptSeparator(markup.excerptSeparator),
  ...HTML,
  ...COMMENTS,
];
