import type { Picture } from '../../../content/markup/addresses.js';
import type { BodyBlock, Composition, ImageBlock, LinkBlock, Span, TextBlock } from '../../../content/npf/blocks.js';
import type { Preview } from '../../plan/step.js';
import { allRows, listNumbers, piecesOf } from '../text-blocks.js';
import { code, codeBlock, folded, image, INVISIBLE, link, text } from './escape.js';

/** Where GitHub serves a file of the repository. */
export type UrlOfFile = (path: string) => string;

const MAX_UNFOLDED_LENGTH = 600;
const ELEMENTS = { bold: 'b', italic: 'i', strikethrough: 'del', small: 'sub' };

/** The post as a quotation. Its text takes about `room` characters at most. */
export function renderPost(preview: Preview, room: number, urlOf?: UrlOfFile): string {
  const { composition, tags, state } = preview;
  const { format } = composition;
  const body = renderBlocks(composition, room, urlOf);
  const message = renderBlocks({ body: preview.message, rows: [] }, room, urlOf);
  const facts = [`Tags: ${tags.map(code).join(' ') || 'none'}`, `State: ${state}`, `Format: ${format}`];
  const paragraphs = [...body, renderCard(composition.link, urlOf), ...message, facts.join(' · ')];
  const quotation = paragraphs.join('\n\n').replace(/^/gm, '> ');
  return body.join('').length > MAX_UNFOLDED_LENGTH ? folded('The post', quotation) : quotation;
}

function renderBlocks(
  { body, rows, foldAfter }: Pick<Composition, 'body' | 'rows' | 'foldAfter'>,
  room: number,
  urlOf?: UrlOfFile,
): string[] {
  const numbers = listNumbers(body);
  const paragraphs = foldAfter === -1 ? ['*Keep reading*'] : [];
  for (const row of allRows(body.length, rows)) {
    const cells = row.map((index) => renderBlock(body[index]!, numbers[index]!, urlOf));
    // A table is the one way to set pictures side by side in markdown.
    const rendered =
      row.length > 1
        ? `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |\n${'| --- '.repeat(row.length)}|`
        : cells.join('');
    room -= rendered.length;
    if (room < 0) {
      paragraphs.push('*The rest is too long to show here. `bullhorn preview` shows all of it.*');
      break;
    }
    paragraphs.push(rendered);
    if (row.at(-1) === foldAfter) paragraphs.push('*Keep reading*');
  }
  return paragraphs;
}

function renderBlock(block: BodyBlock, number: number, urlOf?: UrlOfFile): string {
  switch (block.type) {
    case 'video':
    case 'audio':
      return `${block.type === 'video' ? '▶️' : '🎵'} ${code(block.file ?? block.url)}`;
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
