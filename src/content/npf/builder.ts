import { foldSpace } from '../markup/text.js';
import type { ImageBlock, PlayerBlock, TextBlock } from './blocks.js';

export interface Style {
  bold?: boolean;
  italic?: boolean;
  strikethrough?: boolean;
  small?: boolean;
  link?: string;
  /** Set on what is no part of the words: the backticks around inline code, or the number that points to a footnote. */
  mark?: 'backtick' | 'footnote';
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
  isFootnote?: boolean;
}

/** A text of any length. It becomes one or more text blocks when Tumblr's limits are applied. */
export interface StyledText extends BlockFormat, Place {
  type: 'styled-text';
  runs: TextRun[];
}

/** Where a block stands in its article. */
interface Place {
  /** Whether the page shows it only after a click, as inside `<details>`. */
  isFolded?: boolean;
  /** The same for all the blocks into which images divide a paragraph. */
  paragraph?: number;
  /** Pictures that follow one another with the same `id` share rows of this `length`. */
  row?: { id: unknown; length: number };
}

/** A block before Tumblr's limits are applied. */
export type ConvertedBlock = StyledText | ((ImageBlock | PlayerBlock) & Place);
export type ConvertedImage = Extract<ConvertedBlock, { type: 'image' }>;

export interface Notice {
  text: string;
  /** The index of the block that it is about. The author hears of it only if the post shows that block. */
  blockIndex: number;
  /** True if what was left out stood among the block's words. */
  isHole?: boolean;
}

export const plainTextOf = ({ runs }: StyledText): string => runs.map((run) => run.text).join('');

/** The words on one line, without backticks and the numbers of footnotes. */
export const wordsOf = ({ runs }: StyledText): string =>
  foldSpace(runs.map(({ text, style }) => (style.mark ? '' : text)).join(''));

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
  /** For each rank of marker such as `<!--more-->`, the number of blocks above the first one. */
  readonly excerptEnds: number[] = [];
  /** The number of the paragraph that is being written. */
  paragraph?: number;
  /** Rises with each line of the source. */
  line = 0;
  /** How many folds are open at this point. */
  foldDepth = 0;
  /** A block that stood above a table of contents, and is its label if a heading comes next. */
  possibleLabel?: ConvertedBlock;
  /** What the next text is to start with, such as a footnote's number. */
  prefix = '';
  /** The text that is being written. */
  private current?: StyledText;
  /** White space that is written only if another word follows in the same block. */
  private pendingSpace?: TextRun & { isLineEnd?: boolean };

  write(text: string, style: Style, format: BlockFormat): void {
    for (const [index, line] of text
      .replace(/[ \t\r\f]+/g, ' ')
      .split('\n')
      .entries()) {
      const words = line.replace(/^ | $/g, '');
      if (index > 0) this.line++;
      if (index > 0 && !this.isAtLineStart)
        this.pendingSpace = { text: ' ', style, ...this.pendingSpace, isLineEnd: true };
      if (line.startsWith(' ')) this.pendingSpace ??= { text: ' ', style };
      // No-break spaces alone do not start a block.
      if (this.current ? words : words.trim()) this.append(words, style, format);
      if (line.endsWith(' ')) this.pendingSpace ??= { text: ' ', style };
    }
  }

  /** Keeps all white space, except blank lines at the start of a block. */
  writeCode(text: string, style: Style, format: BlockFormat): void {
    const code = this.current ? text : text.replace(/^\s*\n/, '');
    if (code) this.append(code, style, format);
  }

  private append(text: string, style: Style, format: BlockFormat): void {
    if (!this.current) {
      this.current = { ...format, type: 'styled-text', runs: this.prefix ? [{ text: this.prefix, style: {} }] : [] };
      this.push(this.current);
      this.prefix = '';
    } else if (
      this.pendingSpace &&
      !(this.pendingSpace.isLineEnd && joinsWithoutSpace(this.current.runs.at(-1)!.text, text))
    ) {
      this.current.runs.push(this.pendingSpace);
    }
    this.pendingSpace = undefined;
    this.current.runs.push({ text, style });
    if (this.foldDepth > 0) this.current.isFolded = true;
  }

  private push(block: ConvertedBlock): void {
    this.blocks.push(Object.assign(block, { paragraph: this.paragraph, isFolded: this.foldDepth > 0 }));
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

  add(block: ConvertedBlock): void {
    this.endBlock();
    this.push(block);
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
    this.excerptEnds.forEach((end, rank) => (this.excerptEnds[rank] = Math.min(end, this.blocks.length)));
  }

  /** Whether words have been written that the next ones will join. */
  get isInText(): boolean {
    return this.current !== undefined;
  }

  notice(text: string, isHole = false): void {
    this.notices.push({ text, blockIndex: this.blocks.length - (this.isInText ? 1 : 0), isHole });
  }
}

/** Chinese and Japanese have no spaces, so the end of a line in the source is none either. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fb\u30fc\uff00-\uff60]/u;

const joinsWithoutSpace = (before: string, after: string): boolean =>
  UNSPACED.test([...before.slice(-2)].at(-1) ?? '') && UNSPACED.test([...after.slice(0, 2)][0] ?? '');
