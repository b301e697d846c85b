import { FileProblem } from '../../base/errors.js';
import { lineAt } from './decode.js';
import type { Language } from './parse-data.js';

// gray-matter reads front matter that opens on the first line and has the same three marks above and below it.
// The generators accept more than that, so their other forms are rewritten to that one here.

export type Fence = '---' | '+++' | ';;;';

/** A file's text with standard fences. */
export interface FencedText {
  text: string;
  fence: Fence;
  /** Where the first key's line starts in the file as it was written. */
  keysStart: number;
}

const MAX_KIBIBYTES = 256;
const OPENING = /^(-{3,}|\+{3}|;{3,})\s*(?:([a-z]+)\s*|#.*)?$/i;
// Not the `m` flag, which would also take a line separator pasted into a value for the end of a line.
const CLOSINGS: Record<Fence, RegExp> = {
  '---': /(?<=^|\n)(?:-{3,}|\.{3})[^\S\n]*(?=\n|$)/,
  '+++': /(?<=^|\n)\+{3}[^\S\n]*(?=\n|$)/,
  ';;;': /(?<=^|\n);{3,}[^\S\n]*(?=\n|$)/,
};
const KNOWN_KEY =
  /^\{?"?(title|date|layout|tags|categories|permalink|draft|published|hidden|password|tumblr)"? *[:=]/im;
const LANGUAGES = new Map<string, Language>([
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
  ['json', 'json'],
]);

/** Undefined if the file has no front matter. Throws a FileProblem if it has some that is malformed. */
export function withStandardFences(path: string, text: string): FencedText | undefined {
  const start = Math.max(text.search(/[^\s\u200b-\u200f\u2060]/), 0);
  const fenced = fromOpeningFence(path, text, start) ?? fromJsonObject(path, text, start);
  if (fenced) return fenced;
  const fence = fenceBelowKeys(text.slice(start));
  if (fence) return standardise(path, text, start, fence, 'yaml');
  refuseMistypedFence(path, text, start);
  return undefined;
}

function fromOpeningFence(path: string, text: string, start: number): FencedText | undefined {
  const opening = OPENING.exec(text.slice(start).split('\n', 1)[0] ?? '');
  if (!opening) return undefined;
  const [openingLine, marks = '', name] = opening;
  const fence = marks.slice(0, 3) as Fence;
  const line = lineAt(text, start);
  const usualLanguage = fence === '+++' ? 'toml' : 'yaml';
  const language = name ? LANGUAGES.get(name.toLowerCase()) : usualLanguage;
  if (!language) {
    const cause = `its front matter is written in "${name}", and code from the blog is never run`;
    throw new FileProblem(path, cause, 'Write the front matter in YAML, TOML or JSON', line);
  }
  const fenced = standardise(path, text, start + openingLine.length + 1, fence, language);
  if (fenced) return fenced;
  throw new FileProblem(path, 'its front matter is never closed', `Add a line of ${marks} below the last key`, line);
}

/** Undefined if no fence closes the keys. */
function standardise(
  path: string,
  text: string,
  keysStart: number,
  fence: Fence,
  language: Language,
): FencedText | undefined {
  const rest = text.slice(keysStart);
  const closing = CLOSINGS[fence].exec(rest);
  if (!closing) return undefined;
  checkSize(path, keysStart, rest.slice(0, closing.index));
  const opening = fence + (fence === ';;;' ? 'json' : language);
  return { text: `${opening}\n${rest.replace(CLOSINGS[fence], `${fence}\n`)}`, fence, keysStart };
}

/** Hugo's JSON has no fences: it ends with the brace that matches its first. */
function fromJsonObject(path: string, text: string, start: number): FencedText | undefined {
  const rest = text.slice(start);
  if (!/^\{\s*"/.test(rest)) return undefined;
  let depth = 0;
  for (const token of rest.matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token[0] === '{') depth += 1;
    if (token[0] === '}') depth -= 1;
    if (depth > 0) continue;
    const keys = rest.slice(0, token.index + 1);
    checkSize(path, start, keys);
    return { text: `;;;json\n${keys}\n;;;\n${rest.slice(keys.length)}`, fence: ';;;', keysStart: start };
  }
  throw new FileProblem(path, 'its front matter is never closed', 'Add a } below the last key', lineAt(text, start));
}

/**
 * The fence that closes the keys with which a text starts, since Hexo needs no opening fence.
 * A known key tells such front matter from prose above a rule or a heading's underline.
 */
export function fenceBelowKeys(text: string): Fence | undefined {
  if (!/^"?[\w-]+"?:(\s|")/.test(text.slice(0, 100))) return undefined;
  const fence = text.startsWith('"') ? ';;;' : '---';
  const end = text.search(CLOSINGS[fence]);
  return end >= 0 && KNOWN_KEY.test(text.slice(0, end)) ? fence : undefined;
}

export function checkSize(path: string, keysStart: number, keys: string): void {
  if (keysStart + Buffer.byteLength(keys) <= MAX_KIBIBYTES * 1024) return;
  const cause = `its front matter is larger than the limit of ${MAX_KIBIBYTES} KiB`;
  throw new FileProblem(path, cause, 'Move the data into a file of its own');
}

/** Keys below a mistyped or misplaced fence must not be posted as text, least of all `draft: true`. */
function refuseMistypedFence(path: string, text: string, start: number): void {
  const top = text.slice(start, start + 4096);
  const [, comment = '', keys = ''] = /^(<!--(?:(?!-->)[^])*-->\s*)?[-–—+]+ *\n((?:.+\n){1,9})/.exec(top) ?? [];
  if (!KNOWN_KEY.test(keys)) return;
  const [cause, remedy] = comment
    ? ['its front matter has a comment above it', 'Move the comment below the front matter']
    : ['its front matter does not open with three hyphens', 'Put a line of --- above the keys and another below'];
  throw new FileProblem(path, cause, remedy, lineAt(text, start + comment.length));
}
