import { wordsIn } from '../../base/text.js';
import type { Article } from '../../content/articles/article.js';
import { titleShown } from '../../content/npf/document.js';

/** Tumblr may cut a title at 140 characters, so the end of a long one is not compared. */
const COMPARED_LENGTH = 120;

/** Case, spaces and the style of quotes and dashes differ between a file, its page and a post made by hand. */
export function titleKey(title: string): string {
  const plain = title.normalize('NFC').toLowerCase();
  const key = wordsIn(plain).length > 0 ? plain.replace(/[\s"'‘’“”–—-]+/g, ' ').trim() : plain;
  return key.slice(0, COMPARED_LENGTH);
}

/** The first release posted titles as written, with their entities. */
export const titleKeysOf = (article: Article): string[] =>
  [article.title, titleShown(article), article.tumblr.title ?? ''].map(titleKey).filter(Boolean);
