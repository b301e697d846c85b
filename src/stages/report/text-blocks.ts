import type { BodyBlock, LinkBlock, Span, TextBlock } from '../../content/npf/blocks.js';

/** A stretch of text that has the same formatting throughout. */
export interface FormattedText {
  text: string;
  spans: Span[];
}

/** Formatting ranges may overlap and markup may not, so the text is cut wherever a range starts or ends. */
export function piecesOf({ text, formatting = [] }: TextBlock): FormattedText[] {
  const characters = [...text];
  const ends = new Set([...formatting.flatMap(({ start, end }) => [start, end]), characters.length]);
  ends.delete(0);
  const pieces: FormattedText[] = [];
  let start = 0;
  for (const end of [...ends].sort((a, b) => a - b)) {
    const spans = formatting.filter((span) => span.start <= start && end <= span.end);
    pieces.push({ text: characters.slice(start, end).join(''), spans });
    start = end;
  }
  return pieces;
}

/**
 * The number that Tumblr shows beside each block, or 0 for a block that is not in a numbered list.
 * A list counts on past a deeper list, and starts again after anything else.
 */
export function listNumbers(blocks: (BodyBlock | LinkBlock)[]): number[] {
  const numbers: number[] = [];
  let countsByLevel: number[] = [];
  for (const block of blocks) {
    const level = block.type === 'text' ? (block.indent_level ?? 0) : 0;
    const isNumbered = block.type === 'text' && block.subtype === 'ordered-list-item';
    const number = isNumbered ? (countsByLevel[level] ?? 0) + 1 : 0;
    countsByLevel = countsByLevel.slice(0, level);
    countsByLevel[level] = number;
    numbers.push(number);
  }
  return numbers;
}

/** The blocks of each row, by their indexes. `shared` are the rows of several pictures. */
export function allRows(blockCount: number, shared: number[][]): number[][] {
  const indexes = Array.from({ length: blockCount }, (_, index) => index);
  return indexes
    .map((index) => shared.find((row) => row.includes(index)) ?? [index])
    .filter((row, index) => row[0] === index);
}
