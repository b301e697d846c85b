import type { Fields } from './fields.js';
import { singleLine } from './values.js';

/** What may stand above the first heading: blank lines, comments, a picture, and MDX's imports and exports. */
const PREAMBLE = /^(?:\s|<!--(?:(?!-->)[^])*-->|!\[.*\)\n|import .*['"];?\n|export .*\n(?:(?:[ \t})\]].*)?\n)*)*/;
const HEADING = /^(?:#{1,6}[ \t]+(.+)|<h1\b[^<>]*>(.+)<\/h1>|(.+)\n=+ *(?:\n|$))/;
const SEARCHED_LENGTH = 2000;
export const titleOf = (fields: Fields): string | undefined => singleLine(fields.plainText('title', 'the title'));

/** The heading that a text opens with, as it is written. */
export function openingHeading(body: string): string | undefined {
  const top = body.trimStart().slice(0, SEARCHED_LENGTH).replace(PREAMBLE, '');
  return singleLine(HEADING.exec(top)?.slice(1).join(''));
}
