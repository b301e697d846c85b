import { decodeHTMLStrict } from 'entities';
import type { Article } from '../articles/article.js';
import { withoutInlineMarkup } from '../articles/title.js';
import { withoutLockedText } from '../markup/source/locked.js';
import { foldSpace, LONGEST_TEXT, shorten, storable } from '../markup/text.js';
import { withTypography } from '../markup/typography.js';

const INLINE_TAG =
  /<(\/?)(a|abbr|b|big|cite|code|del|dfn|em|font|i|ins|kbd|mark|q|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var)(?:\s[^<>]*)?>/gi;

/** On one line, and short enough for Tumblr. */
export const tidy = (text: string): string => shorten(foldSpace(storable(text)), LONGEST_TEXT);

/** A title or a description as a browser shows it. A tag that is never closed, such as `<T>` or `<b>`, is text. */
export function asShown(written: string, article: Article): string {
  const text = tidy(withoutLockedText(written, article).text);
  const tags = Array.from(text.matchAll(INLINE_TAG), ([, slash, name]) => `${slash}${name}`.toLowerCase());
  const present = new Set(tags);
  const isPaired = (name: string): boolean => present.has(name) && present.has(`/${name}`);
  const withoutTags = text
    .replace(INLINE_TAG, (tag, _, name: string) => (isPaired(name.toLowerCase()) ? '' : tag))
    .replace(/(?<=\S)<br ?\/?>|<br ?\/>|<br>(?=\S)/gi, ' ');
  // Of the generators, only Quarto reads its front matter as markdown.
  const isMarkdown = article.dialect === 'quarto';
  const words = decodeHTMLStrict(isMarkdown ? withoutInlineMarkup(withoutTags) : withoutTags);
  return tidy(withTypography(words, { emoji: article.markup.emoji, smartDashes: isMarkdown }));
}
