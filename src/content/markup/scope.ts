import type { ElementContent } from 'hast';
import type { Article, Value } from '../articles/article.js';

/** What the converter cannot know from the article alone. */
export interface Surroundings {
  /** The file in the repository to upload for an image's address, as written once template tags are expanded. */
  imageFile(address: string): string | undefined;
  /** The addresses of the pictures in a gallery's folder or glob. Without one, those in the article's bundle. */
  picturesIn(folder: string): string[];
  /** In bytes. */
  sizeOf(file: string): number;
  /** The URL of what `post_url`, `ref` or a link to a markdown file names. */
  linkTarget(reference: string): string | undefined;
  /** A value from the configuration or the front matter, such as `['site', 'title']` or `['page', 'guest']`. */
  variable(path: string[]): Value | undefined;
}

export const NOTHING_AROUND: Surroundings = {
  imageFile: () => undefined,
  picturesIn: () => [],
  sizeOf: () => 0,
  linkTarget: () => undefined,
  variable: () => undefined,
};

/** What decides how an article's text is read. */
export type ArticleFacts = Pick<
  Article,
  'url' | 'title' | 'dialect' | 'markup' | 'siteRoot' | 'siteUrl' | 'image' | 'imageFolder' | 'pictures'
>;

/** What the reading of one text knows, and what it has gathered so far. */
export interface Scope {
  article: ArticleFacts;
  surroundings: Surroundings;
  /** Converts markdown that a tag was given. One paragraph comes without the element around it. */
  markdown(source: string): ElementContent[];
  /** The finished nodes that placeholders in the text stand for. */
  nodes: ElementContent[];
  /** The variables that the text has set. One whose value cannot be known is undefined. */
  assigned: Map<string, Value | undefined>;
  /** In characters. A long value that is used thousands of times would otherwise fill the memory. */
  roomForValues: number;
  /** About the text as a whole. */
  notices: Set<string>;
  /** Whether the site hides any of the text. */
  hasLockedText: boolean;
}
