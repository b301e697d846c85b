import type { Picture } from '../../../content/markup/addresses.js';
import type { BodyBlock, ImageBlock, LinkBlock, Span, TextBlock } from '../../../content/npf/blocks.js';
import type { Preview } from '../../plan/step.js';
import { listNumbers, piecesOf } from '../text-blocks.js';
import { code, codeBlock, folded, image, INVISIBLE, link, text } from './escape.js';

/** Where GitHub serves a file of the repository. */
export type UrlOfFile = (path: string) => string;

const MAX_UNFOLDED_LENGTH = 600;
const ELEMENTS = { bold: 'b', italic: 'i', strikethrough: 'del', small: 'sub' };

/** The post as a quotation. Its text takes about `room` characters at most. */
export function renderPost(preview: Preview, room: number, urlOf?: UrlOfFile): string {
  const { composition, tags, state, format } = preview;
  const body = renderBlocks(composition.body, composition.foldAfter, room, urlOf);
  const message = renderBlocks(preview.message, undefined, room, urlOf);
  const facts = [`Tags: ${tags.map(code).join(' ') || 'none'}`, `State: ${state}`, `Format: ${format}`];
  const paragraphs = [...body, renderCard(composition.link, urlOf), ...message, facts.join(' · ')];
  const quotation = paragraphs.join('\n\n').replace(/^/gm, '> ');
  return body.join('').length > MAX_UNFOLDED_LENGTH ? folded('The post', quotation) : quotation;
}

function renderBlocks(blocks: BodyBlock[], foldAfter: number | undefined, room: number, urlOf?: UrlOfFile): string[] {
  const numbers = listNumbers(blocks);
  const paragraphs: string[] = [];
  for (const [index, block] of blocks.entries()) {
    const rendered = renderBlock(block, numbers[index]!, urlOf);
    room -= rendered.length;
    if (room < 0) {
      paragraphs.push('*The rest is too long to show here. `bullhorn preview` shows all of it.*');
      break;
    }
    paragraphs.push(rendered);
    if (index === foldAfter) paragraphs.push('*Keep reading*');
  }
  return paragraphs;
}

function renderBlock(block: BodyBlock, number: number, urlOf?: UrlOfFile): string {
  switch (block.type) {
    case 'video':
      return `▶️ ${code(block.url)}`;
    case 'image':
      return renderImage(block, urlOf);
    case 'text':
      return renderText(block, number);
  }
}

function renderCard({ url, title, description, poster }: LinkBlock, urlOf?: UrlOfFile): string {
  const lines = [
    poster && renderPicture(poster[0], '', urlOf),
    `🔗 ${link(`<b>${text(title)}</b>`, url)}`,
    description && text(description),
  ];
  return lines.filter(Boolean).join('<br>');
}

function renderImage({ media: [picture], alt_text: altText = '', caption }: ImageBlock, urlOf?: UrlOfFile): string {
  const shown = renderPicture(picture, altText, urlOf);
  return caption ? `${shown}<br><sub>${text(caption)}</sub>` : shown;
}

/** A picture from outside the repository is only named. Showing it would make GitHub request an author's address. */
function renderPicture({ file, url }: Picture, altText: string, urlOf?: UrlOfFile): string {
  if (file && urlOf) return image(altText || file, urlOf(file));
  return `🖼️ ${code(file ?? url)} ${text(altText)}`.trimEnd();
}

function renderText(block: TextBlock, number: number): string {
  if (block.subtype === 'chat') return codeBlock(block.text);
  const indent = '&emsp;'.repeat(block.indent_level ?? 0);
  const marks = {
    heading1: '### ',
    heading2: '#### ',
    indented: `> ${indent}`,
    'ordered-list-item': `${indent}${number}\\. `,
    'unordered-list-item': `${indent}• `,
  };
  const pieces = piecesOf(block).map((piece) =>
    piece.spans.reduce(formatted, piece.text.split('\n').map(text).join('<br>')),
  );
  return (block.subtype ? marks[block.subtype] : '') + pieces.join('');
}

function formatted(markdown: string, span: Span): string {
  // Without the invisible character, an author's `!` would turn the link after it into an image.
  if (span.type === 'link') return INVISIBLE + link(markdown, span.url);
  return `<${ELEMENTS[span.type]}>${markdown}</${ELEMENTS[span.type]}>`;
}
