import { oneLine } from '../../../base/text.js';

export const INVISIBLE = '\u200b';

/** `@name`, `#12`, `GH-12`, `:emoji:`, `https://` and `www.`, up to the point at which each can be broken. */
const AUTOLINK_START = /@|#(?=\d)|GH-(?=\d)|:(?=\/\/|[\w+-]{1,40}:)|www(?=\.)/gi;
const ADDRESS = /https?:\/\/[^\s`|]*[^\s`|.,;)]/;
const NAME_IN_BACKTICKS = /`[\w :=./<>-]+`/;
/** A link to an issue would leave a trace on that issue. */
const ISSUE_ADDRESS = /\/(issues|pull|discussions)\/\d/;

/**
 * An author's words as markdown that shows just those words.
 * GitHub finds mentions, references, emoji and bare addresses after it has removed backslashes,
 * so those are broken up by an invisible character instead.
 */
export const text = (words: string): string =>
  oneLine(words)
    .replace(AUTOLINK_START, `$&${INVISIBLE}`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/[\\`*_[\]|~$#]/g, '\\$&')
    .replace(/^ +/, ' ')
    .replace(/^( ?\d+)([.)])/, '$1\\$2')
    .replace(/^( ?)([-+=])/, '$1\\$2');

/** Like `text`, but addresses are set as code, so that they stay whole and can be copied. */
export const textWithAddresses = (words: string): string => withCode(words, ADDRESS);

/** One of our messages, which may quote an author. Names in backticks and addresses are set as code. */
export const message = (words: string): string =>
  withCode(words, new RegExp(`${NAME_IN_BACKTICKS.source}|${ADDRESS.source}`));

function withCode(words: string, pattern: RegExp): string {
  const parts = words.split(new RegExp(`(${pattern.source})`));
  return parts.map((part, index) => (index % 2 === 0 ? text(part) : code(part.replaceAll('`', '')))).join('');
}

/** In a table's cell the words must not hold a `|`, which ends the cell even inside code. */
export function code(words: string): string {
  const fence = fenceFor(words, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${oneLine(words)}${padding}${fence}`;
}

export function codeBlock(content: string): string {
  const fence = fenceFor(content, 3);
  return [fence, ...content.split('\n').map((line) => oneLine(line.replaceAll('\t', '    '))), fence].join('\n');
}

/** More backticks than the content has in a row. */
function fenceFor(content: string, least: number): string {
  let length = least;
  for (const [run] of content.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

/** `label` is markdown already. */
export function link(label: string, url: string | null | undefined): string {
  if (!url || !/^(https?|mailto):/i.test(url) || ISSUE_ADDRESS.test(url)) return label;
  return `[${label}](${destination(url)})`;
}

export const image = (altText: string, url: string): string => `![${text(altText)}](${destination(url)})`;

const destination = (url: string): string => `<${oneLine(url).replace(/[<>\\|` ]/g, encodeURIComponent)}>`;

export const folded = (summary: string, content: string): string =>
  `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;

/** Cuts a text to about `length` characters. It ends between words, and so never inside an address, where it can. */
export function cutShort(text: string, length: number): string {
  if (text.length <= length) return text;
  const lastSpace = text.slice(0, length + 1).search(/\s+\S*$/);
  // Some scripts have no spaces. There the cut only keeps a surrogate pair whole.
  const start = lastSpace > 0 ? text.slice(0, lastSpace) : text.slice(0, length).replace(/\p{Cs}$/u, '');
  return `${start}…`;
}
