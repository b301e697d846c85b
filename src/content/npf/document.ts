import type { ElementContent } from 'hast';
import { attemptForArticle, FileProblem } from '../../base/errors.js';
import { lazily } from '../../base/lazily.js';
import type { Article } from '../articles/article.js';
import { descend } from '../markup/elements.js';
import { withTypography } from '../markup/html.js';
import { colourSchemeOf } from '../markup/icons.js';
import { readText, type Tree } from '../markup/index.js';
import { NOTHING_AROUND, type ArticleFacts, type Surroundings } from '../markup/scope.js';
import { foldSpace, LONGEST_TEXT, shorten, storable } from '../markup/text.js';
import { BlockBuilder, isProse, wordsOf, type ConvertedBlock, type Notice } from './builder.js';
import { visit } from './handlers.js';

/** An article's text, converted once. The card, the body and the recognition of a post all read this. */
export interface Document {
  blocks: ConvertedBlock[];
  /** The number of blocks above the author's marker, such as `<!--more-->`. */
  excerptEnd?: number;
  /** Those about the text as a whole have the index -1. */
  notices: Notice[];
  /** Whether the site hides any of the text. An older post may show it, so that post must not be quoted. */
  hasLockedText: boolean;
  /** False if the text goes on beyond what was converted. */
  isWhole: boolean;
}

/** One version of an article, with its text converted. */
export interface Converted {
  article: Article & { url: string };
  document: Document;
  surroundings: Surroundings;
}

/** Without a URL no picture has an address. This serves where the site has yet to give the real one. */
export const withSomeUrl = (article: Article): Converted['article'] =>
  article.url ? (article as Converted['article']) : { ...article, url: article.siteRoot ?? 'https://example.com/' };

export const EMPTY_DOCUMENT: Document = { blocks: [], notices: [], hasLockedText: true, isWhole: true };

export const convert = (text: string, article: ArticleFacts, surroundings: Surroundings): Document =>
  documentFrom(readText(text, article, surroundings));

export function documentFrom({ root, notices, hasLockedText, isWhole }: Tree): Document {
  const builder = new BlockBuilder();
  const hasLightPictures = lazily(() =>
    [...descend<ElementContent>(root)].some((node) => node.type === 'element' && colourSchemeOf(node) === 'light'),
  );
  visit(root, { builder, style: {}, format: { depth: 0 }, hasLightPictures });
  const { blocks } = builder;
  // Half of a link or an element may be left where the conversion stopped.
  if (!isWhole && blocks.at(-1)?.type === 'styled-text' && blocks.slice(0, -1).some(isProse)) blocks.pop();
  return {
    blocks,
    excerptEnd: builder.excerptEnds.find((end) => end !== undefined),
    notices: [...notices.map((text) => ({ text, blockIndex: -1 })), ...builder.notices],
    hasLockedText,
    isWhole,
  };
}

const INLINE_TAG =
  /<(\/?)(a|abbr|b|big|cite|code|del|dfn|em|font|i|ins|kbd|mark|q|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var)(?:\s[^<>]*)?>/gi;

/** On one line, and short enough for Tumblr. */
export const tidy = (text: string): string => shorten(foldSpace(storable(text)), LONGEST_TEXT);

/** A title or a description as a browser shows it. A tag that is never closed, such as `<T>` or `<b>`, is text. */
export function asShown(written: string, article: ArticleFacts, isMarkdown = article.dialect === 'quarto'): string {
  const line = tidy(written);
  if (!(isMarkdown ? /[^\p{L}\p{N} ,.!?]/u : /[<&]|%%|\{[{%]/).test(line))
    return withTypography(line, { emoji: article.markup.emoji });
  const present = new Set(Array.from(line.matchAll(INLINE_TAG), ([, slash, name]) => `${slash}${name}`.toLowerCase()));
  const isPaired = (name = ''): boolean => present.has(name.toLowerCase()) && present.has(`/${name.toLowerCase()}`);
  const html = line
    .replace(/(?<=\S)<br ?\/?>|<br ?\/>|<br>(?=\S)/gi, ' ')
    .replace(/(?<!\{\{)<\/?(\w*)|&(?!#?\w+;)/g, (start, name?: string) =>
      isPaired(name) ? start : `&#${start.charCodeAt(0)};${start.slice(1)}`,
    );
  const read = (source: string, facts: Partial<ArticleFacts>): Document =>
    convert(source, { ...article, ...facts }, NOTHING_AROUND);
  const markup = { ...article.markup, isHtml: true, excerptSeparator: undefined };
  // A site runs no tag in its front matter, but an author who locks words there still means them to be hidden.
  const withTags = isMarkdown ? read(`# ${line}`, {}) : read(html, { markup });
  const { blocks } = isMarkdown || withTags.hasLockedText ? withTags : read(html, { markup, dialect: 'none' });
  const words = blocks.map((block) => (block.type === 'styled-text' ? wordsOf(block) : '')).join(' ');
  return tidy(withTypography(words, { emoji: article.markup.emoji }));
}

/** The article's title as its page shows it. */
export const titleShown = (article: Article): string =>
  asShown(article.title, article, article.isTitleFromText ?? article.dialect === 'quarto');

/** Undefined for a title that cannot be converted. Its article fails when it is planned, and must stop no other. */
export function titleIfConvertible(article: Article): string | undefined {
  const title = attemptForArticle(article.path, () => titleShown(article));
  return title instanceof FileProblem ? undefined : title;
}
