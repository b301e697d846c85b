import type { Article, Dialect } from '../../articles/article.js';
import { codeFinder } from '../markdown.js';

/** The comments that end an excerpt without any setting, in the order that they are tried. */
const USUAL_COMMENTS: { comment: string; dialects?: Dialect[] }[] = [
  // Docusaurus
  { comment: 'truncate', dialects: ['mdx', 'plain'] },
  { comment: 'more' },
  // Nikola and Pelican
  { comment: 'teaser_end', dialects: ['plain'] },
  { comment: 'pelican_end_summary', dialects: ['plain'] },
];
const OWN_COMMENT = 'end of the excerpt';
const COMMENT = /<!--([^<>]{1,100}?)-->|\{\/\*([^{}]{1,100}?)\*\/\}/g;

/** Nikola lets the words of the link to the rest follow its marker. */
export const normalizeComment = (comment: string): string =>
  comment
    .trim()
    .toLowerCase()
    .replace(/^teaser_end:.*/, 'teaser_end');

export interface MarkedText {
  text: string;
  /** What the comment that ends the excerpt says, such as `more`. Missing if the text has none. */
  excerptComment?: string;
}

/** Finds where the author ends the excerpt. A separator that is not a comment gets a comment put before it. */
export function markExcerptEnd(text: string, { dialect, markup }: Pick<Article, 'dialect' | 'markup'>): MarkedText {
  const separator = markup.excerptSeparator ?? '';
  const ownComment = /^<!--(.*)-->$/.exec(separator.trim())?.[1];
  const offset = ownComment === undefined ? findSeparator(text, separator, dialect) : undefined;
  if (offset !== undefined) {
    const marked = `${text.slice(0, offset)}\n\n<!--${OWN_COMMENT}-->\n\n${text.slice(offset)}`;
    return { text: marked, excerptComment: OWN_COMMENT };
  }
  const usual = USUAL_COMMENTS.filter(({ dialects }) => dialects?.includes(dialect) ?? true);
  const wanted = [...(ownComment ? [normalizeComment(ownComment)] : []), ...usual.map(({ comment }) => comment)];
  const present = new Set(Array.from(text.matchAll(COMMENT), (match) => normalizeComment(match[1] ?? match[2]!)));
  return { text, excerptComment: wanted.find((comment) => present.has(comment)) };
}

function findSeparator(text: string, separator: string, dialect: Dialect): number | undefined {
  // A blank line is Jekyll's default, and says nothing of where this author wants the excerpt to end.
  if (/^\n{0,2}$/.test(separator)) return undefined;
  const isInCode = codeFinder(text, dialect);
  // Dashes also occur in a table's rule.
  const needsOwnLine = /^[-*_=]+$/.test(separator);
  let offset = text.indexOf(separator, Math.max(0, text.search(/\S/)));
  while (offset >= 0) {
    const end = offset + separator.length;
    const hasOwnLine = /^\n?\n?$/.test(text.charAt(offset - 1) + text.charAt(end));
    if ((hasOwnLine || !needsOwnLine) && !isInCode(offset)) return offset;
    offset = text.indexOf(separator, end);
  }
  return undefined;
}
