import type { Format } from '../articles/article.js';
import type { Picture } from '../markup/addresses.js';

/** The part of Tumblr's Neue Post Format that Bullhorn writes. */

export type Span =
  | { type: 'bold' | 'italic' | 'strikethrough' | 'small'; start: number; end: number }
  | { type: 'link'; start: number; end: number; url: string };

export interface TextBlock {
  type: 'text';
  text: string;
  subtype?: 'heading1' | 'heading2' | 'indented' | 'chat' | 'ordered-list-item' | 'unordered-list-item';
  indent_level?: number;
  formatting?: Span[];
}

export interface ImageBlock {
  type: 'image';
  media: [Picture];
  alt_text?: string;
  caption?: string;
  /** The page to which the picture is a link. */
  attribution?: { type: 'link'; url: string };
}

/** A video or some music. One with a `file` is uploaded, and `url` is where the site has it. */
export interface PlayerBlock {
  type: 'video' | 'audio';
  provider: 'youtube' | 'vimeo' | 'tumblr' | 'spotify' | 'soundcloud' | 'bandcamp';
  url: string;
  file?: string;
}

export interface LinkBlock {
  type: 'link';
  url: string;
  title: string;
  description?: string;
  poster?: [Picture];
}

export type BodyBlock = TextBlock | ImageBlock | PlayerBlock;

/** An article as Tumblr is to show it: `body`, then `link`. */
export interface Composition {
  /** What `auto` came to, and `full` for a `photo` post without pictures. */
  format: Exclude<Format, 'auto'>;
  /** Empty in the `link` format. Its first text is a `heading1` with `link.title`, unless the article has no title. */
  body: BodyBlock[];
  link: LinkBlock;
  /** The index in `body` of the last block above "Keep reading". */
  foldAfter?: number;
  /** The indexes in `body` of the pictures that share a row. */
  rows: number[][];
  hasContentWarning: boolean;
  /** Whether "Keep reading" covers what a warning is about, or a spoiler, and does not just shorten the post. */
  hidesSomething: boolean;
  /** What the author should know was left out, each a whole sentence. `warnings` are about what they can mend. */
  notices: string[];
  warnings: string[];
  /** Whether the article has text that its site hides. An older post may show it, so that post must not be quoted. */
  hasLockedText: boolean;
}

/** What Tumblr has to be given for a block of ours: an image's or a card's picture, or a player. */
export function mediaIn(block: { type: string; media?: unknown; poster?: unknown }): Picture | undefined {
  if (block.type === 'video' || block.type === 'audio') return block as PlayerBlock;
  return ((block.media ?? block.poster) as Picture[] | undefined)?.[0];
}

export const allMediaIn = ({ body, link }: Pick<Composition, 'body' | 'link'>): Picture[] =>
  [...body, link].flatMap((block) => mediaIn(block) ?? []);
