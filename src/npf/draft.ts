import type { ImageBlock, TextBlock, VideoBlock } from './blocks.js';

export interface Style {
  bold?: boolean;
  italic?: boolean;
  strikethrough?: boolean;
  small?: boolean;
  link?: string;
}

export interface Run {
  text: string;
  style: Style;
}

/** What kind of block a text goes into. */
export interface Shape {
  subtype?: TextBlock['subtype'];
  /** How many lists and quotes hold it. */
  depth: number;
  /** Its place in a numbered list. */
  number?: number;
  /** Tables, rules, captions and notes, which cannot stand for the article. */
  isAside?: boolean;
}

/** A text block of any length, not yet measured against Tumblr's limits. */
export interface Passage extends Shape {
  type: 'passage';
  runs: Run[];
}

export type Piece = Passage | ImageBlock | VideoBlock;

export const wordsOf = ({ runs }: Passage): string => runs.map((run) => run.text).join('');

/** Gathers the pieces of a post, folding white space as a browser does. */
export class Draft {
  readonly pieces: Piece[] = [];
  /** Each with the number of pieces begun before it. */
  readonly notices: { text: string; after: number }[] = [];
  /** The number of pieces above `<!--more-->`. */
  more?: number;
  /** The numbers of pieces at which a paragraph ended. */
  readonly paragraphEnds: number[] = [];
  private open?: Passage;
  /** What is to go between the open passage and its next word. */
  private gap?: Run;
  /** What the next passage is to start with. */
  lead = '';

  write(text: string, style: Style, shape: Shape): void {
    const folded = text.replace(/[ \t\n\r\f]+/g, ' ');
    const words = folded.replace(/^ | $/g, '');
    if (folded.startsWith(' ')) this.gap ??= { text: ' ', style };
    if (!words) return;
    if (this.open || words.trim()) this.append(words, style, shape);
    if (folded.endsWith(' ')) this.gap = { text: ' ', style };
  }

  /** Keeps all white space but the blank lines that a block starts with. */
  writeCode(text: string, style: Style, shape: Shape): void {
    const code = this.open ? text : text.replace(/^\s*\n/, '');
    if (code) this.append(code, style, shape);
  }

  private append(text: string, style: Style, shape: Shape): void {
    if (!this.open) {
      this.open = { ...shape, type: 'passage', runs: this.lead ? [{ text: this.lead, style: {} }] : [] };
      this.pieces.push(this.open);
      this.lead = '';
    } else if (this.gap) {
      this.open.runs.push(this.gap);
    }
    this.gap = undefined;
    this.open.runs.push({ text, style });
  }

  /** Puts `text` before the next word, unless that word starts a block or a wider gap is waiting. */
  separate(text: string, style: Style = {}): void {
    const waiting = this.gap?.text ?? '';
    if (!waiting.includes('\n') || text === '\n\n') this.gap = { text, style };
  }

  breakLine(style: Style): void {
    this.gap = { text: this.gap?.text.includes('\n') ? '\n\n' : '\n', style };
  }

  endBlock(): void {
    this.open = undefined;
  }

  add(block: ImageBlock | VideoBlock): void {
    this.endBlock();
    this.pieces.push(block);
  }

  notice(text: string): void {
    this.notices.push({ text, after: this.pieces.length - (this.open ? 1 : 0) });
  }
}
