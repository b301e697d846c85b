// Text that the site encrypts or leaves out is cut from the whole article before anything else reads it. That way it
// cannot reach a post or a notice, however little of the article is converted afterwards.
import type { Article, Dialect } from '../../articles/article.js';
import { ATTRIBUTES } from './jsx.js';

/** Tags, shortcodes and components that hide their inside. Each entry is matched against the words of a name. */
const LOCKING_NAMES = [
  // hugo-encryptor, hugo_encryptor, hugo-encrypt, fixit-encryptor, HugoMods' encrypt, and Hexo's and Jekyll's encrypt,
  // encrypt_nested, encrypted and encryptblock.
  /encrypt|decrypt|\b(enc|crypt|staticrypt|pagecrypt|cipher|hbe)\b/,
  // hugoArticleEncryptor's secret, hugo-protector, pagevault, and what authors call shortcodes of their own.
  /\b(secrets?|protect(ed|or)?|password|passcode|private|confidential|lock(ed)?|redact(ed)?|pagevault)\b/,
  /\b(paywall|premium|(members?|subscribers?) only)\b|^(hide|hidden)$/,
];
/** These only disguise an email address or draw a padlock, and have no closing tag. */
const HARMLESS_NAME = /mail|\b(icon|badge)\b/;
const PASSWORD_ARGUMENT = /\b(password|passwd|passphrase|pwd)\s?[=:]/i;

interface TagSyntax {
  /** Has the groups `name`, `rest` and, in a closing tag, `end`. */
  pattern: RegExp;
  dialects?: Dialect[];
  /** The dialect whose generator runs it even in code. */
  runsInCode?: Dialect;
  /** True where an opening tag alone is probably just a word, such as `<password>` in a sentence. */
  needsClosingTag?: boolean;
}

const TAG_SYNTAXES: TagSyntax[] = [
  {
    pattern: /\{\{[<%]\s{0,99}(?<end>\/\s{0,99})?(?<name>\w[\w./-]{0,60})(?<rest>(?:(?!\{\{[<%])[^])*?)[>%]\}\}/,
    dialects: ['hugo', 'quarto', 'liquid', 'nunjucks', 'plain'],
    runsInCode: 'hugo',
  },
  {
    pattern: /\{%[-~]?\s{0,99}(?<end>end[_-]?)?(?<name>\w[\w./-]{0,60})(?<rest>(?:(?!\{%)[^])*?)%\}/,
    dialects: ['liquid', 'nunjucks', 'plain'],
    runsInCode: 'liquid',
  },
  {
    pattern: new RegExp(`<(?<end>/)?(?<name>[A-Z][\\w.]{0,60})(?<rest>\\s${ATTRIBUTES}|\\s[^<>]*|/)?>`),
    dialects: ['mdx'],
  },
  { pattern: /<(?<end>\/)?(?<name>[A-Za-z][\w-]{0,60})(?<rest>\s[^<>]*|\/)?>/, needsClosingTag: true },
  { pattern: /<!-- ?(?<end>\/|end[ _-]?)?(?<name>[\w-]{1,60})(?<rest>[\s:][^<>]{0,200}?)?-->/, needsClosingTag: true },
];

// An escaped backtick, inline code, or the line that opens fenced code.
const CODE =
  /\\`|^(?<margin>[ \t>]{0,40}(?:[-+*] |\d{1,9}[.)] )?)(?<fence>`{3,99}(?=[^`\n]*$)|~{3,99})|``[^\n]{1,200}?``|`[^`\n]+`/;
const RAW = /(?<raw>\{%-?\s{0,99}(?:raw|verbatim)\s{0,99}-?%\})/;

const LEFT_OUT = 'The site locks a passage of this article, so that passage was left out.';
const NEVER_CLOSED = 'A tag that locks a passage is never closed, so everything below it was left out.';

export interface PublicText {
  text: string;
  hasLockedText: boolean;
  notices: string[];
}

/** `text` without the passages that the article's site hides. A passage that is never closed reaches to the end. */
export function withoutLockedText(text: string, { dialect, markup }: Pick<Article, 'dialect' | 'markup'>): PublicText {
  const notices = new Set<string>();
  let rest = text;
  for (const syntax of TAG_SYNTAXES) {
    if (syntax.dialects && !syntax.dialects.includes(dialect)) continue;
    const passages = findLockedPassages(rest, syntax, dialect);
    for (const { end } of passages) notices.add(end === Infinity ? NEVER_CLOSED : LEFT_OUT);
    rest = cutOut(rest, passages);
  }
  if (markup.obsidian) rest = cutOut(rest, findObsidianComments(rest));
  return { text: rest, hasLockedText: rest !== text, notices: [...notices] };
}

export function isLockingName(name: string): boolean {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
  return !HARMLESS_NAME.test(words) && LOCKING_NAMES.some((pattern) => pattern.test(words));
}

export const takesPassword = (tagArguments: string): boolean => PASSWORD_ARGUMENT.test(tagArguments);

interface Passage {
  start: number;
  end: number;
}

function findLockedPassages(text: string, syntax: TagSyntax, dialect: Dialect): Passage[] {
  const skipped = syntax.runsInCode === dialect ? [] : [CODE];
  if (dialect === 'liquid' || dialect === 'nunjucks') skipped.push(RAW);
  const tags = Array.from(matchesOutside(skipped, syntax.pattern, text));
  const lastClosed = new Map(tags.filter((tag) => tag.groups!.end).map((tag) => [tag.groups!.name, tag.index]));
  const passages: Passage[] = [];
  let open: { name: string; start: number; depth: number } | undefined;
  for (const tag of tags) {
    const { end: isClosing, name = '', rest = '' } = tag.groups!;
    const end = tag.index + tag[0].length;
    const isSelfClosing = /(^|[\s"'}])\/$/.test(rest.trimEnd().slice(-2));
    if (open) {
      if (name === open.name && !isSelfClosing) open.depth += isClosing ? -1 : 1;
      if (open.depth > 0) continue;
      passages.push({ start: open.start, end });
      open = undefined;
    } else if (!isClosing && !isSelfClosing) {
      const isClosed = (lastClosed.get(name) ?? -1) > tag.index;
      const locksByName = isLockingName(name) && (isClosed || !syntax.needsClosingTag);
      if (locksByName || (isClosed && takesPassword(rest))) open = { name, start: tag.index, depth: 1 };
    }
  }
  return open ? [...passages, { start: open.start, end: Infinity }] : passages;
}

/** A comment ends at the next `%%`, even where that looks like code. */
function findObsidianComments(text: string): Passage[] {
  const comments = matchesOutside([CODE], /%%[^]*?(?:%%|(?![^]))/, text);
  return Array.from(comments, (comment) => ({ start: comment.index, end: comment.index + comment[0].length }));
}

/** The matches of `pattern` that are not in what `skipped` matches. Code that is never closed is not skipped. */
function* matchesOutside(skipped: RegExp[], pattern: RegExp, text: string): Generator<RegExpExecArray> {
  const scanner = new RegExp([...skipped.map(({ source }) => source), `(?<wanted>${pattern.source})`].join('|'), 'gm');
  // Searching on after one search has failed would take quadratic time.
  let hasUnclosed = false;
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const { wanted, margin = '', fence, raw } = match.groups!;
    if (wanted) yield match;
    if (hasUnclosed || !(fence ?? raw)) continue;
    const closer = fence ? endOfCode(fence, margin) : /\bend(raw|verbatim)\b/g;
    closer.lastIndex = scanner.lastIndex;
    hasUnclosed = !closer.test(text);
    if (!hasUnclosed) scanner.lastIndex = closer.lastIndex;
  }
}

/** Fenced code also ends with the quote or the list item that it is in. */
function endOfCode(fence: string, margin: string): RegExp {
  const ends = [`^[ \\t>]{0,40}${fence}+[ \\t]*$`];
  if (margin.includes('>')) ends.push('\\n(?![ \\t]*>)');
  else if (margin.length > 1) ends.push('\\n(?=(?:[-+*]|\\d{1,9}[.)]) )');
  return new RegExp(ends.join('|'), 'gm');
}

function cutOut(text: string, passages: Passage[]): string {
  let kept = '';
  let from = 0;
  for (const { start, end } of passages) {
    kept += text.slice(from, start);
    from = end;
  }
  return kept + text.slice(from);
}
