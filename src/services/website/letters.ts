import { textOfHtml } from './walk.js';

/**
 * Only the letters and digits of a text, in lower case and without accents. A generator changes quotes, dashes,
 * spaces and case on the way from a file to a page or an address, and leaves these alone.
 */
export function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

const LONGEST_TITLE = 1000;

/** The forms in which a title is compared. `Vec<T>` may be text or may hold a tag, so there can be two. */
export function titleLetters(written: string): string[] {
  const title = written.slice(0, LONGEST_TITLE);
  // A title of nothing but emoji or signs has no letters.
  const keys = [title, textOfHtml(title)].map((text) => lettersOf(text) || text.trim());
  return [...new Set(keys)].filter(Boolean);
}
