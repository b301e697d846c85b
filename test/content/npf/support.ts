import { expect } from 'vitest';
import type { Article, Format } from '../../../src/content/articles/article.js';
import { NOTHING_AROUND, type Surroundings } from '../../../src/content/markup/scope.js';
import type { Composition, TextBlock } from '../../../src/content/npf/blocks.js';
import { compose } from '../../../src/content/npf/compose.js';
import { convert } from '../../../src/content/npf/document.js';
import { npfProblems } from '../../support/npf-rules.js';

export const ROOT = 'https://example.com/blog/';
export const ARTICLE_URL = `${ROOT}2024/rye/`;

export type Options = Partial<Article & Surroundings>;

/** Composes an article called "Rye bread", and checks that Tumblr would take the result. */
export function post(body: string, options: Options = {}, format: Format = 'full'): Composition {
  const { imageFile = () => undefined, linkTarget = () => undefined, variable = () => undefined, ...fields } = options;
  const base = { path: 'rye.md', title: 'Rye bread', siteRoot: ROOT, formerUrls: [], optedOut: false, tags: [] };
  const article = {
    ...base,
    body,
    dialect: 'liquid' as const,
    tumblr: {},
    markup: {},
    tagsAndCategories: [],
    ...fields,
    url: fields.url ?? ARTICLE_URL,
  };
  const surroundings = { ...NOTHING_AROUND, imageFile, linkTarget, variable };
  const composition = compose({ article, surroundings, document: convert(body, article, surroundings) }, format);
  const content = [...composition.body, composition.link];
  const display = content.map((_, at) => ({ blocks: [at] }));
  expect(npfProblems(content, [{ type: 'rows', display, truncate_after: composition.foldAfter }])).toEqual([]);
  return composition;
}

export const textBlocks = ({ body }: Composition): TextBlock[] =>
  body.slice(1).filter((block) => block.type === 'text');

export const texts = (composition: Composition): string[] => textBlocks(composition).map((block) => block.text);

/** Each block below the title as a line: its kind, a `>` for each level of indentation, and its text or address. */
export function outline({ body }: Composition): string[] {
  return body.slice(1).map((block) => {
    if (block.type === 'image') return `image: ${block.media[0].url}`;
    if (block.type !== 'text') return `${block.type}: ${block.url}`;
    return block.subtype ? `${block.subtype}${'>'.repeat(block.indent_level ?? 0)}: ${block.text}` : block.text;
  });
}

/** Each formatted range as its words and its type or, for a link, its address. */
export function ranges(composition: Composition): string[][] {
  return textBlocks(composition).flatMap(({ text, formatting = [] }) =>
    formatting.map((span) => [
      [...text].slice(span.start, span.end).join(''),
      span.type === 'link' ? span.url : span.type,
    ]),
  );
}
