import type { ElementContent } from 'hast';
import type { Dialect, Markup } from '../articles/article.js';
import { codeFinder, type CodeRange } from './parse.js';
import type { ArticleFacts, Scope } from './scope.js';

/** Something that a generator understands and plain markdown does not. */
export interface Syntax {
  /** Has no capturing group, and reads no further than the next opener of its kind: thousands may be unclosed. */
  pattern: RegExp;
  /** The tag goes on to the next match of this, whatever lies between. Without one, it is no tag. */
  until?: RegExp;
  /** The dialects that have it, and the switches that give it to any dialect. Without this, it applies everywhere. */
  on?: (Dialect | keyof Markup)[];
  /** Those on which the generator runs it even in code. */
  runsInCode?: (Dialect | keyof Markup)[];
  /** The parts of a tag that has a name. Undefined if the match is no tag after all. */
  read?(source: string): TagParts | undefined;
  /** What the tag stands for. Without this, it stays as it is written. */
  expand?(tag: Tag, scope: Scope): Expansion;
}

export interface TagParts {
  name: string;
  /** All that follows the name. */
  rest: string;
  /** Missing for a tag that can have no partner. */
  role?: 'opener' | 'closer';
  /** What an opener and its closer have in common, if that is not their name. */
  pairedBy?: string;
  /** Set if the syntax itself hides text, whatever the tag's name. */
  hiding?: Hiding;
  /** True where an opener alone is probably just a word, such as `<password>` in a sentence. */
  needsCloser?: boolean;
  /** Whether it starts a block, which no code span reaches into. */
  isBlock?: boolean;
}

/** The author hears of a locked passage, and not of a comment. */
export type Hiding = 'locked' | 'comment';

export interface Tag extends TagParts {
  syntax: Syntax;
  source: string;
  start: number;
  end: number;
  /** The few lines before it, and the character after it. */
  textBefore: string;
  textAfter: string;
  /** Set if it lies in code, where its generator does not run it. */
  code?: CodeRange;
  closer?: Tag;
}

/** Markdown to read in a tag's place, or a finished node. */
export type Piece = string | ElementContent;

/** What lies between a pair of tags. */
export interface Inside {
  text: string;
  nodes: () => ElementContent[];
}

/** What a tag stands for. It is undefined if the tag is not understood. */
export type Expansion =
  | Piece
  /** A piece for each tag of a pair. What lies between them is read as usual. */
  | { type: 'around'; before: Piece; after: Piece }
  /** One piece for a pair and all between, where tags are expanded unless it `isLiteral`. */
  | { type: 'instead'; of: (inside: Inside) => Piece; isLiteral?: boolean }
  | undefined;

/** For a tag that stands for nothing. */
export const drop = (): Expansion => '';

const has = ({ dialect, markup }: ArticleFacts, traits: (Dialect | keyof Markup)[]): boolean =>
  traits.some((trait) => trait === dialect || markup[trait as keyof Markup]);

/** Every tag of a text, in order, each opener with its closer. Where two syntaxes match at one place, the earlier wins. */
export function scan(text: string, all: Syntax[], article: ArticleFacts): Tag[] {
  const syntaxes = all.filter(({ on }) => !on || has(article, on));
  const scanner = new RegExp(syntaxes.map(({ pattern }) => `(${pattern.source})`).join('|') || '(?!)', 'gm');
  const codeAt = codeFinder(text, article);
  // Searching on after one search has failed would take quadratic time.
  const neverEnded = new Set<Syntax>();
  let isCodeInDoubt = false;
  const tags: Tag[] = [];

  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    // The group that matched tells which syntax this is.
    const syntax = syntaxes[match.indexOf(match[0], 1) - 1]!;
    const start = match.index;
    let end = scanner.lastIndex;
    scanner.lastIndex = start + 1;
    const parts = syntax.read ? syntax.read(match[0]) : { name: '', rest: '' };
    if (!parts || neverEnded.has(syntax)) continue;

    const runsAnywhere = has(article, syntax.runsInCode ?? []);
    let code = runsAnywhere ? undefined : codeAt(start);
    if (code && isCodeInDoubt) code = { ...code, isSure: false };
    if ((parts.hiding && !parts.role && !code?.isSure) || (parts.isBlock && code?.isInline)) code = undefined;
    if (syntax.until && !code) {
      end = endOfMatch(syntax.until, text, end);
      if (end < 0) neverEnded.add(syntax);
      if (end < 0) continue;
    }
    const around = { textBefore: text.slice(Math.max(0, start - 2000), start), textAfter: text.charAt(end) };
    tags.push({ ...parts, ...around, syntax, source: text.slice(start, end), start, end, code });
    // Other tags may lie inside one that stays as it is written.
    if (code || !(syntax.expand ?? parts.hiding)) continue;
    scanner.lastIndex = end;
    // A backtick inside a tag is no start of code on the site. If the parser took it for one, it may be wrong from here on.
    const atEnd = runsAnywhere || !/[`~]/.test(text.slice(start, end)) ? undefined : codeAt(end);
    isCodeInDoubt ||= atEnd !== undefined && atEnd.start >= start;
  }
  pairUp(tags);
  return tags;
}

function endOfMatch(pattern: RegExp, text: string, from: number): number {
  const search = new RegExp(pattern, 'gm');
  search.lastIndex = from;
  return search.test(text) ? search.lastIndex : -1;
}

/** A tag that is surely in code is only shown, unless a closer outside of code has no other opener. */
function pairUp(tags: Tag[]): void {
  const openers = new Map<Syntax, Map<string, { running: Tag[]; shown?: Tag }>>();
  for (const tag of tags.filter(({ role }) => role)) {
    if (!openers.has(tag.syntax)) openers.set(tag.syntax, new Map());
    const byName = openers.get(tag.syntax)!;
    const key = tag.pairedBy ?? tag.name;
    const open = byName.get(key) ?? { running: [] };
    byName.set(key, open);
    if (tag.role === 'opener' && tag.code?.isSure) open.shown ??= tag;
    else if (tag.role === 'opener') open.running.push(tag);
    else if (!tag.code?.isSure) {
      const opener = open.running.pop() ?? open.shown;
      if (opener) opener.closer = tag;
    } else if (!open.shown && open.running.length > 0) {
      // A closer that only seems to be in code shows that the opener is a tag, and no word.
      open.running.at(-1)!.needsCloser = false;
    }
  }
}

export interface Arguments {
  /** The unnamed ones, without their quotes. */
  words: string[];
  named: Partial<Record<string, string>>;
  /** The keys of `named` whose values had no quotes. In Liquid, those are variables. */
  unquoted: Set<string>;
}

const ARGUMENT = /(?:([\w-]{1,40})\s?=\s?)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|(\S+))/g;

/** Of an argument that is given twice, the last counts. */
export function readArguments(rest: string): Arguments {
  const found: Arguments = { words: [], named: Object.create(null) as Arguments['named'], unquoted: new Set() };
  for (const [, key, double, single, backtick, bare] of rest.matchAll(ARGUMENT)) {
    // Nunjucks puts commas between arguments.
    if (bare === ',') continue;
    const value = double?.replaceAll('\\"', '"') ?? single ?? backtick ?? bare ?? '';
    if (key) found.named[key] = value;
    else found.words.push(value);
    if (key) found.unquoted[bare ? 'add' : 'delete'](key);
  }
  return found;
}

/** A tag, a shortcode or a component, whichever language it is written in. */
export interface Call extends Arguments {
  name: string;
  /** Its arguments as they are written. */
  rest: string;
  isPaired: boolean;
}
