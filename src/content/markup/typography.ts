import { nameToEmoji } from 'gemoji';
import type { Markup } from '../articles/article.js';

// Each also matches a web address, so as to leave it as it is.
const DASHES = /https?:\/\/\S+|www\.\S+|(?<!-)-{2,3}(?!-)/g;
const EMOJI_NAME = /https?:\/\/\S+|(?<![A-Za-z\d]):([\w+-]{1,60}):(?!\d)/g;
const DASH_FOR: Partial<Record<string, string>> = { '--': '–', '---': '—' };

/** Prose with the dashes and emoji that the site puts in. */
export function withTypography(prose: string, { smartDashes, emoji }: Markup): string {
  let text = prose;
  if (emoji) {
    text = text.replace(EMOJI_NAME, (written, name = '') =>
      Object.hasOwn(nameToEmoji, name as string) ? nameToEmoji[name as string]! : written,
    );
  }
  if (smartDashes) text = text.replace(DASHES, (written) => DASH_FOR[written] ?? written);
  return text;
}
