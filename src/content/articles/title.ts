import type { Markup } from './article.js';
import type { Fields } from './fields.js';
import { singleLine, textOf } from './values.js';

/** What may stand above the first heading: blank lines, comments, a picture, and MDX's imports and exports. */
const PREAMBLE = /^(?:\s|<!--(?:(?!-->)[^])*-->|!\[.*\)\n|import .*['"];?\n|export .*\n(?:(?:[ \t})\]].*)?\n)*)*/;
const HEADING = /^(?:#{1,6}[ \t]+(.+)|<h1\b[^<>]*>(.+)<\/h1>|(.+)\n=+ *(?:\n|$))/;
const SEARCHED_LENGTH = 2000;
/** Inline code, an escaped mark, or emphasis. One of the groups holds what the page shows of it. */
const INLINE_MARKUP = /`([^`]+)`|\\(\p{P})|\B\*{1,3}([^\s*][^*]*)\*{1,3}|\b_{1,2}([^\s_][^_]*)_{1,2}\b/gu;

export const titleOf = (fields: Fields): string | undefined => singleLine(fields.plainText('title', 'the title'));

/** The heading that a text opens with, without its markup and without anything that the page would not show. */
export function openingHeading(body: string, { obsidian }: Markup): string | undefined {
  const top = body.trimStart().slice(0, SEARCHED_LENGTH).replace(PREAMBLE, '');
  let heading = HEADING.exec(top)?.slice(1).join('') ?? '';
  if (obsidian) heading = heading.replace(/%%.*?(%%|$)/g, '');
  heading = heading
    .replace(/<!--.*?(-->|$)|\{\/\*.*?(\*\/\}|$)/g, '')
    // A shortcode or a template tag may open a locked passage.
    .replace(/(\{\{[<%]|\{%).*/, '')
    .replace(/ #+ *$|\{:? ?#.*\}/g, '')
    .replace(/!?\[(.*?)\]\(.*?\)/g, '$1');
  return singleLine(textOf(withoutInlineMarkup(heading)));
}

export const withoutInlineMarkup = (markdown: string): string => markdown.replace(INLINE_MARKUP, '$1$2$3$4');
