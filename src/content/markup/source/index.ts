import { stripVTControlCharacters } from 'node:util';
import type { Article, Dialect } from '../../articles/article.js';
import { withoutAdmonitions, withoutContainerFences } from './containers.js';
import { markExcerptEnd, type MarkedText } from './excerpt-marker.js';
import { joinLines, splitLines, type Line } from './lines.js';
import { withoutLockedText, type PublicText } from './locked.js';
import { withComponentsAsContainers } from './mdc.js';
import { unwrapMdxCodeBlock, withoutCodeChunk, withoutImportsAndExports, withoutPlainImports } from './scripts.js';
import { withZolaPairsAsLiquid } from './zola.js';

/** An article's text, cleared of what must never be converted. */
export interface Source extends MarkedText, PublicText {
  article: Article & { url: string };
}

const DIALECTS_WITH_CONTAINERS: Dialect[] = ['nunjucks', 'mdx', 'quarto', 'plain'];
// An image embedded as data cannot be posted, and would use up the length that is converted.
const LONG_DATA_URL = /;base64,[\w+/=]{200}[\w+/=]*/g;
// The parser's time grows with the square of the quotes and lists that open on one line.
const ENDLESS_NESTING = /^((?: {0,4}(?:>|[-+*] |\d{1,9}[.)] )){100})[-+*>\d.) ]+/gm;

/** Does the steps that need the whole text, since later steps may read only its start. */
export function prepareSource(article: Source['article']): Source {
  const { lines, text: body, hasLockedText, notices } = publishedText(article);
  const text = joinLines(article.dialect === 'quarto' ? lines.map(withoutCodeChunk) : lines);
  return {
    article: { ...article, body },
    ...markExcerptEnd(text, article),
    hasLockedText: hasLockedText || article.isLocked === true,
    notices,
  };
}

/** An article's text without its locked passages. Its `lines` also lack all else that the site's build takes out. */
export function publishedText(article: Article): PublicText & { lines: Line[] } {
  // Output pasted from a terminal may have colour codes.
  const body = stripVTControlCharacters(article.body)
    .replace(LONG_DATA_URL, ';base64,…')
    .replace(ENDLESS_NESTING, '$1');
  const publicText = withoutLockedText(withZolaPairsAsLiquid(body, article.dialect), article);
  const { lines, hasHiddenText } = withoutBuildSyntax(splitLines(publicText.text), article);
  return { ...publicText, lines, hasLockedText: publicText.hasLockedText || hasHiddenText };
}

/** Removes imports, hidden containers and the fences of the others. */
function withoutBuildSyntax(written: Line[], { dialect, markup }: Article): { lines: Line[]; hasHiddenText: boolean } {
  const hasContainers = markup.containers || DIALECTS_WITH_CONTAINERS.includes(dialect);
  if (markup.isHtml || !hasContainers) return { lines: written, hasHiddenText: false };
  let lines = markup.mdc ? withComponentsAsContainers(written) : written;
  if (dialect === 'mdx') lines = withoutImportsAndExports(lines.flatMap(unwrapMdxCodeBlock));
  if (dialect === 'plain') lines = withoutAdmonitions(withoutPlainImports(lines.flatMap(unwrapMdxCodeBlock)));
  return withoutContainerFences(lines);
}
