import type { ImageBlock, TextBlock, VideoBlock } from './blocks.js';

export interface Style {
  bold?: boolean;
  italic?: boolean;
  strikethrough?: boolean;
  small?: boolean;
  link?: string;
}

/** A stretch of text in one style. */
export interface TextRun {
  text: string;
  style: Style;
}

/** The kind of block that a text goes into. */
export interface BlockFormat {
  subtype?: TextBlock['subtype'];
  /** How many lists and quotes it is inside. */
  depth: number;
  /** Its number in a numbered list. */
  number?: number;
  /** True for tables, rules, captions and footnotes, which cannot serve as the article's description. */
  isAside?: boolean;
  isRule?: boolean;
}

/** A text of any length. It becomes one or more text blocks when Tumblr's limits are applied. */
export interface StyledText extends BlockFormat {
  type: 'styled-text';
  runs: TextRun[];
}

/** A block before Tumblr's limits are applied. */
export type ConvertedBlock = StyledText | ImageBlock | VideoBlock;

export interface Notice {
  text: string;
  /** The index of the block that it is about. The author hears of it only if the post shows that block. */
  blockIndex: number;
  /** True if what was left out stood among the block's words. */
  isHole?: boolean;
}

export const plainTextOf = ({ runs }: StyledText): string => runs.map((run) => run.text).join('');

export const isHeading = (block: ConvertedBlock): boolean =>
  block.type === 'styled-text' && (block.subtype === 'heading1' || block.subtype === 'heading2');

export const isCode = (block: ConvertedBlock): boolean => block.type === 'styled-text' && block.subtype === 'chat';

export const isRule = (block: ConvertedBlock): boolean => block.type === 'styled-text' && block.isRule === true;

/** A paragraph, a list item or a quote. */
export const isProse = (block: ConvertedBlock): block is StyledText & { subtype?: ProseSubtype } =>
  block.type === 'styled-text' && !block.isAside && !isHeading(block) && !isCode(block);

type ProseSubtype = 'indented' | 'ordered-list-item' | 'unordered-list-item';

/** Collects blocks while the article's HTML tree is walked, and collapses white space as a browser does. */
export class BlockBuilder {
  readonly blocks: ConvertedBlock[] = [];
  readonly notices: Notice[] = [];
  /** The number of blocks above `<!--more-->`. */
  excerptEnd?: number;
  /** The blocks of each paragraph. `end` is the index after its last. */
  readonly paragraphs: { start: number; end: number }[] = [];
  /** The blocks that the page shows only after a click, such as those in `<details>`. */
  readonly folded = new Set<ConvertedBlock>();
  /** How many folds are open at this point. */
  foldDepth = 0;
  /** A block that stood above a table of contents, and is its label if a heading comes next. */
  possibleLabel?: ConvertedBlock;
  /** What the next text is to start with, such as a footnote's number. */
  prefix = '';
  /** The text that is being written. */
  private current?: StyledText;
  /** White space that is written only if another word follows in the same block. */
  private pendingSpace?: TextRun;

  write(text: string, style: Style, format: BlockFormat): void {
    const collapsed = text.replace(/[ \t\n\r\f]+/g, ' ');
    const words = collapsed.replace(/^ | $/g, '');
    if (collapsed.startsWith(' ')) this.pendingSpace ??= { text: ' ', style };
    if (!words) return;
    // No-break spaces alone do not start a block.
    if (this.current || words.trim()) this.append(words, style, format);
    if (collapsed.endsWith(' ')) this.pendingSpace = { text: ' ', style };
  }

  /** Keeps all white space, except blank lines at the start of a block. */
  writeCode(text: string, style: Style, format: BlockFormat): void {
    const code = this.current ? text : text.replace(/^\s*\n/, '');
    if (code) this.append(code, style, format);
  }

  private append(text: string, style: Style, format: BlockFormat): void {
    if (!this.current) {
      this.current = { ...format, type: 'styled-text', runs: this.prefix ? [{ text: this.prefix, style: {} }] : [] };
      this.blocks.push(this.current);
      this.prefix = '';
    } else if (this.pendingSpace) {
      this.current.runs.push(this.pendingSpace);
    }
    this.pendingSpace = undefined;
    this.current.runs.push({ text, style });
    if (this.foldDepth > 0) this.folded.add(this.current);
  }

  /** Puts `space` before the next word, unless that word starts a block or a wider space is already pending. */
  separate(space: string): void {
    if (!this.isAtLineStart || space === '\n\n') this.pendingSpace = { text: space, style: {} };
  }

  /** Whether the last thing written was a line break. */
  get isAtLineStart(): boolean {
    return this.pendingSpace?.text.includes('\n') ?? false;
  }

  breakLine(style: Style): void {
    this.pendingSpace = { text: this.isAtLineStart ? '\n\n' : '\n', style };
  }

  endBlock(): void {
    this.current = undefined;
  }

  add(block: ImageBlock | VideoBlock): void {
    this.endBlock();
    this.blocks.push(block);
    if (this.foldDepth > 0) this.folded.add(block);
  }

  whileFolded(addBlocks: () => void): void {
    const { foldDepth } = this;
    this.foldDepth++;
    addBlocks();
    this.foldDepth = foldDepth;
  }

  removeLastBlock(): void {
    this.endBlock();
    this.blocks.pop();
    const { length } = this.blocks;
    if (this.paragraphs.at(-1)?.start === length) this.paragraphs.pop();
    if (this.excerptEnd !== undefined) this.excerptEnd = Math.min(this.excerptEnd, length);
  }

  /** Whether words have been written that the next ones will join. */
  get isInText(): boolean {
    return this.current !== undefined;
  }

  notice(text: string, isHole = false): void {
    this.notices.push({ text, blockIndex: this.blocks.length - (this.isInText ? 1 : 0), isHole });
  }
}
