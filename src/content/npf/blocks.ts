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

export interface VideoBlock {
  type: 'video';
  provider: 'youtube' | 'vimeo';
  url: string;
}

export interface LinkBlock {
  type: 'link';
  url: string;
  title: string;
  description?: string;
  poster?: [Picture];
}

export type BodyBlock = TextBlock | ImageBlock | VideoBlock;

/** An article as Tumblr is to show it: `body`, then `link`. */
export interface Composition {
  /** Empty in the `link` format. Otherwise it starts with a `heading1` whose text is `link.title`. */
  body: BodyBlock[];
  link: LinkBlock;
  /** The index in `body` of the last block above "Keep reading". */
  foldAfter?: number;
  /** What the author should know was left out, each a whole sentence. */
  notices: string[];
  /** Whether the article has text that its site hides. An older post may show it, so that post must not be quoted. */
  hasLockedText: boolean;
}
