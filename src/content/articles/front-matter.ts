import { FileProblem } from '../../base/errors.js';
import { lineAt } from './decode.js';
import { Fields } from './fields.js';
import { parseData, type Language } from './parse-data.js';

type Fence = '---' | '+++' | ';;;';

/** An article's file, split into its keys and the text below them. */
export interface SplitFile {
  fields: Fields;
  body: string;
  /** Whether the keys are lines without fences, as Pelican and Nikola have them. */
  hasHeader?: boolean;
}

/** Where a file's front matter is, as offsets in its text. */
interface FrontMatter {
  keysStart: number;
  keysEnd: number;
  /** After the closing fence. */
  end: number;
  language: Language;
}

/** Hexo, alone among the generators, lets tabs indent front matter. */
const HEXO_POST = /(^|\/)source\/_(posts|drafts)\//;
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
  ['js', 'js'],
  ['javascript', 'js'],
]);

/** Throws a FileProblem. */
export function splitDocument(path: string, text: string): SplitFile {
  const start = Math.max(text.search(/[^\s\u200b-\u200f\u2060]/), 0);
  const fence = fenceBelowKeys(text.slice(start));
  const found =
    fromOpeningFence(path, text, start) ??
    fromJsonObject(path, text, start) ??
    (fence && upToFence(text, start, fence, 'yaml'));
  if (!found) {
    refuseMistypedFence(path, text, start);
    return { fields: new Fields(path), body: text };
  }
  const { keysStart, keysEnd, end, language } = found;
  const [line, body] = [lineAt(text, keysStart), text.slice(end).replace(/^[^\S\n]*\n/, '')];
  let keys = text.slice(keysStart, keysEnd);
  checkSize(path, keysStart, keys);
  if (keys === '' && fenceBelowKeys(body)) {
    throw new FileProblem(path, 'its front matter opens twice, with two lines of ---', 'Remove this line', line);
  }
  if (HEXO_POST.test(path)) keys = keys.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  const lacksBraces = text[end - 1] === ';' && !keys.trimStart().startsWith('{');
  const data = parseData(path, '\n'.repeat(line - 1) + (lacksBraces ? `{${keys}\n}` : keys.trimEnd()), language);
  return { fields: new Fields(path, data, text.slice(0, text.length - body.length)), body };
}

function fromOpeningFence(path: string, text: string, start: number): FrontMatter | undefined {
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
  const found = upToFence(text, start + openingLine.length + 1, fence, language);
  if (found) return found;
  throw new FileProblem(path, 'its front matter is never closed', `Add a line of ${marks} below the last key`, line);
}

/** Undefined if no fence closes the keys. */
function upToFence(text: string, keysStart: number, fence: Fence, language: Language): FrontMatter | undefined {
  const closing = CLOSINGS[fence].exec(text.slice(keysStart));
  if (!closing) return undefined;
  const keysEnd = keysStart + closing.index;
  return {
    keysStart,
    keysEnd,
    end: keysEnd + closing[0].trimEnd().length,
    language: fence === ';;;' ? 'json' : language,
  };
}

/** Hugo's JSON has no fences: it ends with the brace that matches its first. */
function fromJsonObject(path: string, text: string, start: number): FrontMatter | undefined {
  const rest = text.slice(start);
  if (!/^\{\s*"/.test(rest)) return undefined;
  let depth = 0;
  for (const token of rest.matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token[0] === '{') depth += 1;
    if (token[0] === '}') depth -= 1;
    if (depth > 0) continue;
    const end = start + token.index + 1;
    return { keysStart: start, keysEnd: end, end, language: 'json' };
  }
  throw new FileProblem(path, 'its front matter is never closed', 'Add a } below the last key', lineAt(text, start));
}

/**
 * The fence that closes the keys with which a text starts, since Hexo needs no opening fence.
 * A known key tells such front matter from prose above a rule or a heading's underline.
 */
function fenceBelowKeys(text: string): Fence | undefined {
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
