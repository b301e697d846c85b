import type { Nodes, RootContent } from 'mdast';
import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfm } from 'micromark-extension-gfm';
import { lazily } from '../../base/lazily.js';
import { descend } from './elements.js';
import type { ArticleFacts } from './scope.js';

// The markdown parser takes quadratic time over some runs of punctuation. To keep the time linear, a long text is
// parsed a window at a time.

/** An amount of markdown. Marks are what the parser spends its time on. */
interface Size {
  characters: number;
  marks: number;
}

/** Punctuation, line ends, indentation, and the words that might start a web address. */
export const MARK = /[\n\t!-/:-@[-`{-~]| {4}|\b[hw]/gi;
const WINDOW: Size = { characters: 100_000, marks: 2000 };
// For a paragraph or list item that needs more room, since cutting it would break its markup.
const WIDE_WINDOW: Size = { characters: 100_000, marks: 8000 };
const DEFINITION = /^[ >]{0,8}\[([^[\]\n]{1,200})\]:\s{0,20}\S/gm;
const LABEL = /\[([^[\]]{1,200})\]/g;

export interface ParseOptions {
  /** The names of the parser's constructs that the site's markdown lacks. */
  disabled: string[];
  /** The labels that references such as `[rye][1]` may use, which may be defined outside the text that is parsed. */
  labels: Set<string>;
}

interface Window {
  nodes: RootContent[];
  /** What to add to a node's offset to place it in the whole text. */
  shift: number;
  /** Set if the first node continues from the last window: the text that opened it again, such as a code fence. */
  reopening?: string;
}

/**
 * Looking for an email address at every word takes quadratic time after a `[`. It is not needed, since addresses are
 * found in the finished tree too.
 */
const GFM = lazily(() => {
  const extension = gfm({ singleTilde: false });
  const kept = Object.entries(extension.text!).map(([code, constructs]) => [
    code,
    [constructs!].flat().filter(({ name }) => name !== 'emailAutolink'),
  ]);
  const text = Object.fromEntries(kept.filter(([, constructs]) => constructs!.length > 0)) as typeof extension.text;
  return { ...extension, text };
});

export const gfmOptions = (disabled: string[] = []): Required<Options> => ({
  extensions: [GFM(), cjkFriendlyExtension(), { disable: { null: disabled } }],
  mdastExtensions: [gfmFromMarkdown()],
});

const normalizeLabel = (label = ''): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

export function parseOptionsFor(text: string, { dialect, markup }: ArticleFacts): ParseOptions {
  return {
    disabled: [
      // Components are indented at will.
      ...(dialect === 'mdx' || markup.mdc ? ['codeIndented'] : []),
      // The parser reads each paragraph twice to see whether it is a table.
      ...(text.includes('|') ? [] : ['table']),
    ],
    labels: new Set(Array.from(text.matchAll(DEFINITION), ([, label]) => normalizeLabel(label))),
  };
}

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const lineStartOf = (node: Nodes): number => startOf(node) - (node.position?.start.column ?? 1) + 1;

/** The start of `text`, cut before a line end or else a space where there is one near the limit. */
export function startWithin(text: string, { characters, marks }: Size): string {
  const sample = text.slice(0, characters);
  const mark = new RegExp(MARK);
  let count = 0;
  while (count < marks && mark.test(sample)) count++;
  const end = mark.lastIndex || sample.length;
  if (end === text.length) return text;
  const gap = ['\n', ' '].map((space) => text.lastIndexOf(space, end)).find((at) => at > end / 2);
  const splitsSurrogatePair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(0, gap ?? (splitsSurrogatePair ? end - 1 : end));
}

function* parseInWindows(text: string, { disabled, labels }: ParseOptions): Generator<Window> {
  let reopening: string | undefined;
  let size = WINDOW;
  let from = 0;
  while (from < text.length) {
    const part = startWithin(text.slice(from), size);
    const stubs = stubDefinitions(part, labels);
    const source = stubs + (reopening ?? '') + part;
    const nodes = fromMarkdown(source, gfmOptions(disabled)).children.filter((node) => startOf(node) >= stubs.length);
    const window: Window = { nodes, shift: from + part.length - source.length, reopening };
    const last = nodes.at(-1);
    const isCut = nodes.length === 1 && isIndivisible(last) && from + part.length < text.length;
    if (isCut && size === WINDOW) {
      size = WIDE_WINDOW;
      continue;
    }
    if (!isCut) size = WINDOW;
    from += part.length;
    reopening = undefined;
    if (last && from < text.length) {
      // The last node may be incomplete. Parse it again with what follows or, if it fills the window, continue in it.
      const isOneList = nodes.length === 1 && last.type === 'list';
      const siblings = isOneList ? last.children : nodes;
      const unfinished = siblings.length > 1 ? siblings.pop() : undefined;
      if (unfinished) from = window.shift + lineStartOf(unfinished);
      if (!unfinished || isOneList) reopening = textToReopen(last, source.slice(startOf(last)), text[from]);
    }
    yield window;
  }
}

/** A reference is only parsed as one if its label is defined, and the real definition may be in another window. */
function stubDefinitions(part: string, defined: Set<string>): string {
  const used = new Set(Array.from(part.matchAll(LABEL), ([, label]) => normalizeLabel(label)));
  const labels = [...used].filter((label) => defined.has(label));
  return labels.length > 0 ? `${labels.map((label) => `[${label}]: x\n\n`).join('')}***\n` : '';
}

const isIndivisible = (node?: RootContent): boolean =>
  node?.type === 'paragraph' || (node?.type === 'list' && node.children.length === 1);

function textToReopen(node: RootContent, source: string, next?: string): string | undefined {
  if (node.type === 'list') return '';
  if (node.type === 'table') return /^.{1,500}\n.{1,500}(?=\n)/.exec(source)?.[0];
  if (node.type === 'code') return /^(`{3,99}|~{3,99})/.exec(source)?.[0].concat(next === '\n' ? '' : '\n');
  if (node.type === 'html') return /^\s*<(!--|pre|script|style|textarea)/i.exec(source)?.[0].concat(' ') ?? '<div>';
  return undefined;
}

/** The top-level nodes of a document, in time linear in its length. */
export function parseMarkdown(text: string, options: ParseOptions): RootContent[] {
  const all: RootContent[] = [];
  for (const { nodes, reopening } of parseInWindows(text, options)) {
    const isJoined = reopening !== undefined && joinParts(all.at(-1), nodes[0], reopening);
    all.push(...nodes.slice(isJoined ? 1 : 0));
  }
  return all;
}

/** Adds to a node the rest of it, which the next window held. Returns false if the two are not of one kind. */
function joinParts(node: RootContent | undefined, rest: RootContent | undefined, reopening: string): boolean {
  if (node?.type === 'list' && rest?.type === 'list') node.children.push(...rest.children);
  else if (node?.type === 'table' && rest?.type === 'table') node.children.push(...rest.children.slice(1));
  else if (node?.type === 'code' && rest?.type === 'code') node.value += `\n${rest.value}`;
  else if (node?.type === 'html' && rest?.type === 'html') node.value += rest.value.slice(reopening.length);
  else return false;
  return true;
}

export interface CodeRange {
  start: number;
  end: number;
  /** True for inline code and for a fence that is closed. Generators differ over the rest, such as indented lines. */
  isSure: boolean;
  isInline?: boolean;
}

function* codeRanges(text: string, article: ArticleFacts): Generator<CodeRange, undefined> {
  if (article.markup.isHtml || !/[`\t]|~~~| {4}|<(pre|code)/i.test(text)) return;
  for (const { nodes, shift } of parseInWindows(text, parseOptionsFor(text, article))) {
    let openedAt: number | undefined;
    for (const node of descend<Nodes>({ type: 'root', children: nodes })) {
      const [start, end] = [shift + startOf(node), shift + (node.position?.end.offset ?? 0)];
      if (node.type === 'inlineCode') yield { start, end, isSure: true, isInline: true };
      if (node.type === 'code')
        yield { start, end, isSure: /^(```|~~~)[^]*\n[ \t>]*\1[`~]*\s*$/.test(text.slice(start, end)) };
      if (node.type !== 'html') continue;
      for (const tag of node.value.matchAll(/<(\/?)(?:pre|code)[\s>]/gi)) {
        const isEndTag = tag[1] === '/';
        if (isEndTag && openedAt !== undefined) yield { start: openedAt, end: start + tag.index, isSure: false };
        openedAt = isEndTag ? undefined : start + tag.index;
      }
    }
  }
}

/** Gives the code around an offset. Offsets must be asked in rising order. Nothing is parsed until one is. */
export function codeFinder(text: string, article: ArticleFacts): (offset: number) => CodeRange | undefined {
  const ranges = codeRanges(text, article);
  let range: CodeRange | undefined = { start: 0, end: 0, isSure: false };
  return (offset) => {
    while (range && range.end <= offset) range = ranges.next().value;
    return range && range.start < offset ? range : undefined;
  };
}
