import type { Block, Post } from '../tumblr/post.js';
import { urlKey } from '../tumblr/url-key.js';
import type { Rendering } from './rendering.js';

/** A post's blocks by who wrote them. */
export interface Parts {
  above: Block[];
  body: Block[];
  link?: Block;
  below: Block[];
}

/**
 * Our body runs from the heading that holds the title to the link block.
 * Posts outlive releases, so whatever was once written must go on being recognised here.
 */
export function partsOf({ content, sourceUrl }: Post, versions: Rendering[]): Parts {
  const urls = versions.flatMap(({ article }) => [article.url, ...article.formerUrls]);
  const keys = new Set([...urls, sourceUrl ?? ''].map(urlKey));
  const linkAt = content.findIndex((block) => block.type === 'link' && keys.has(urlKey(block.url ?? 'none')));
  const end = linkAt < 0 ? content.length : linkAt;
  const link = content[linkAt];

  const titles = new Set([link?.title, ...versions.map(({ composition }) => composition.link.title)]);
  const openings = new Set(
    versions.flatMap(({ composition }) => (composition.body[1] as Block | undefined)?.text ?? []),
  );
  const headingAt = content
    .slice(0, end)
    .findIndex(
      (block, index) =>
        block.subtype === 'heading1' && (titles.has(block.text) || openings.has(content[index + 1]?.text ?? '')),
    );
  const start = headingAt < 0 ? end : headingAt;
  return { above: content.slice(0, start), body: content.slice(start, end), link, below: content.slice(end + 1) };
}

/** What a reader sees of some blocks, images apart, free of the ways in which Tumblr respells them. */
export function gist(blocks: Block[]): string {
  const shown = blocks.filter((block) => block.type !== 'image');
  return JSON.stringify(
    shown.map(({ type, subtype, text, indent_level, formatting = [], url }) => [
      type,
      subtype,
      text,
      indent_level ?? 0,
      formatting.map((span) => `${span.type} ${span.start} ${span.end} ${spelling(span.url)}`).sort(),
      spelling(url),
    ]),
  );
}

const spelling = (url = ''): string => (URL.canParse(url) ? new URL(url).href : url);

/** Each image's words and its place in the text. */
export function imageMarks(blocks: Block[]): string[] {
  let position = 0;
  return blocks.flatMap((block) => {
    if (block.type === 'image') return [JSON.stringify([position, block.alt_text ?? '', block.caption ?? ''])];
    position++;
    return [];
  });
}

export const plainText = (blocks: Block[]): string =>
  blocks
    .map((block) => block.text ?? `[${[block.type, block.alt_text ?? block.url].filter(Boolean).join(': ')}]`)
    .join('\n');
