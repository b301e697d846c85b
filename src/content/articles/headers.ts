import { FileProblem } from '../../base/errors.js';
import { lineAt } from './decode.js';
import { Fields } from './fields.js';
import { checkSize, type SplitFile } from './front-matter.js';
import { parseTags } from './tags.js';
import type { Data } from './values.js';

// Pelican and Nikola put an article's keys in a header that is not YAML: each value is the rest of its line.

/** `Title: Rye`, as in Pelican. */
const PLAIN_KEY = /^ {0,3}([\w.-]+):(?!\/\/)\s*(.*)$/s;
/** `.. title: Rye`, as in Nikola, which wraps these lines in an HTML comment. */
const DOTTED_KEY = /^\.\.\s([\w.-]+):\s*(.*)$/s;
const CONTINUATION = /^( {4}|\t)\s*\S/;
/** A header has one of these keys, where prose that opens with `Note:` or `Status:` has none. */
const TELLING_KEYS = ['title', 'slug'];
const COMMON_KEYS = ['date', 'tags', 'category', 'status', 'summary', 'author', 'authors', 'password'];

/** The keys and text of a file that opens with a header. Undefined if it does not. Throws a FileProblem. */
export function splitHeader(path: string, text: string): SplitFile | undefined {
  const [opening = '', comment] = /^\s*(<!--\s*)?/.exec(text) ?? [];
  const isNikola = /^\.\.\s/.test(text.slice(opening.length));
  if (comment && !isNikola) return undefined;
  const lines = text.slice(opening.length).split('\n');
  const keyPattern = isNikola ? DOTTED_KEY : PLAIN_KEY;
  const { data, lineCount } = readKeys(lines, keyPattern);
  const below = lines.slice(lineCount);
  if (!isHeader(data) || (!isNikola && isClosedByFence(below))) return undefined;
  if (hasKeysFurtherDown(below, keyPattern)) {
    const remedy = 'Write it like the lines around it. If it continues the line above, indent it by four spaces';
    const line = lineAt(text, opening.length) + lineCount;
    throw new FileProblem(path, 'this line is among the keys, but is not a key and a value', remedy, line);
  }

  let body = below.join('\n');
  if (comment) body = body.replace(/^[^]*?-->\n?/, '');
  const source = text.slice(0, text.length - body.length);
  checkSize(path, 0, source);
  return { fields: new Fields(path, isNikola ? withStatusFromTags(data) : data, source), body };
}

/** In Nikola, the tags `draft` and `private` stand for a status. */
function withStatusFromTags(data: Data): Data {
  const status = parseTags(data.tags).find((tag) => /^(draft|private)$/i.test(tag));
  return status ? { ...data, status } : data;
}

/**
 * Pelican also takes its header below a line of `---`, up to another such line or a blank one. It is still not YAML:
 * `Title: Rye: a history` is fine.
 */
export function splitFencedHeader(path: string, text: string, isPelican: boolean): SplitFile | undefined {
  const lines = text.split('\n');
  if (lines[0] !== '---') return undefined;
  const { data, lineCount } = readKeys(lines.slice(1), PLAIN_KEY);
  const source = `${lines.slice(0, lineCount + 2).join('\n')}\n`;
  const [end, ...below] = lines.slice(lineCount + 1);
  const hasMoreKeys = isClosedByFence(below) || hasKeysFurtherDown(below, PLAIN_KEY);
  const isEnded = end === '---' || (isPelican && end?.trim() === '' && !hasMoreKeys);
  // Generators that read YAML spell their keys in lower case.
  if (!isEnded || !(isPelican ? isHeader(data) : source.includes('\nTitle:'))) return undefined;
  checkSize(path, 0, source);
  return { fields: new Fields(path, data, source), body: text.slice(source.length) };
}

function readKeys(lines: string[], keyPattern: RegExp): { data: Data; lineCount: number } {
  const values = new Map<string, string[]>();
  let current: string[] | undefined;
  let lineCount = 0;
  for (const line of lines) {
    const [, key, value = ''] = keyPattern.exec(line) ?? [];
    // The comment's end may be on the last key's line. That line stays below the keys, to be cut off with it.
    const endsComment = keyPattern === DOTTED_KEY && line.trimEnd().endsWith('-->');
    if (key) {
      current = [endsComment ? value.trimEnd().slice(0, -'-->'.length) : value];
      values.set(key.toLowerCase(), current);
    } else if (current && CONTINUATION.test(line)) current.push(line);
    else break;
    if (endsComment) break;
    lineCount += 1;
  }
  return { data: Object.fromEntries([...values].map(([key, parts]) => [key, valueOf(key, parts)])), lineCount };
}

function valueOf(key: string, lines: string[]): string | string[] | null {
  const parts = lines.map((line) => line.trim()).filter(Boolean);
  if (parts.length === 0) return null;
  const text = parts.join(' ');
  if (key !== 'tags') return text;
  if (parts.length > 1) return parts;
  // Pelican splits at semicolons where there are any, so that a tag can hold a comma.
  return text.includes(';') ? text.split(';') : text;
}

function isHeader(data: Data): boolean {
  const has = (key: string): boolean => Object.hasOwn(data, key);
  return TELLING_KEYS.some(has) || COMMON_KEYS.filter(has).length >= 2;
}

/** Keys that go on to a line of `---` are YAML without its opening fence, as Hexo has it. */
function isClosedByFence(linesBelow: string[]): boolean {
  const end = linesBelow.findIndex((line) => !/^([\w.-]+:( |$)|\s|- |$)/.test(line));
  return end >= 0 && /^-{3,}\s*$/.test(linesBelow[end] ?? '') && linesBelow[end - 1] !== '';
}

/** A malformed line ends a header early. The keys below it must not be posted as text, least of all `Status: draft`. */
function hasKeysFurtherDown(linesBelow: string[], keyPattern: RegExp): boolean {
  for (const line of linesBelow) {
    const key = keyPattern.exec(line)?.[1]?.toLowerCase() ?? '';
    if (line.trim() === '' || line.includes('-->')) return false;
    if ([...TELLING_KEYS, ...COMMON_KEYS].includes(key)) return true;
  }
  return false;
}
