import type { Nodes, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfm } from 'micromark-extension-gfm';
import type { Dialect } from '../articles/article.js';

/** An amount of markdown. Marks, which are punctuation and line ends, are what the parser spends its time on. */
interface Extent {
  characters: number;
  marks: number;
}

// The parser takes quadratic time over some runs of marks, so it never sees more than this at once.
const WINDOW: Extent = { characters: 100_000, marks: 2000 };
// Unless one paragraph or list item needs more, since cutting it would break its markup.
const WIDE_WINDOW: Extent = { characters: 100_000, marks: 8000 };
const DEFINITION = /^[ >]{0,8}(\[([^[\]\n]{1,200})\]:\s{0,20}\S.*)/gm;
const LABEL = /\[([^[\]]{1,200})\]/g;

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const lineStartOf = (node: Nodes): number => startOf(node) - (node.position?.start.column ?? 1) + 1;
const keyOf = (label = ''): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
const labelsIn = (text: string): string[] => [...new Set(Array.from(text.matchAll(LABEL), (match) => keyOf(match[1])))];

const definitionsIn = (text: string): Map<string, string> =>
  new Map(Array.from(text.matchAll(DEFINITION), (match) => [keyOf(match[2]), match[1] ?? ''] as const).reverse());

/** The start of `text`, cut before a line end or else a space where there is one near the limit. */
export function within(text: string, { characters, marks }: Extent): string {
  const sample = text.slice(0, characters);
  const mark = /[\n\t!-/:-@[-`{-~]| {4}/g;
  let count = 0;
  while (count < marks && mark.test(sample)) count++;
  const end = mark.lastIndex || sample.length;
  if (end === text.length) return text;
  const gap = ['\n', ' '].map((space) => text.lastIndexOf(space, end)).find((at) => at > end / 2);
  const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(0, gap ?? (splitsPair ? end - 1 : end));
}

/** The start of a document, below those definitions from further down that it refers to. */
export function opening(text: string, length: number): string {
  const start = text.slice(0, length);
  const labels = labelsIn(start);
  if (labels.length === 0) return start;
  const [own, all] = [definitionsIn(start), definitionsIn(text)];
  const missing = labels.flatMap((label) => (own.has(label) ? [] : (all.get(label) ?? [])));
  // They go first because the start may end inside code. The last one keeps a footnote from taking in what follows.
  return [...missing, '[end of definitions]: x', start].join('\n\n');
}

interface Window {
  nodes: RootContent[];
  /** What to add to a node's offset to place it in the whole text. */
  shift: number;
  /** Set where the first node goes on from the last window: the text that opened it again. */
  reopening?: string;
}

function* windows(text: string, dialect: Dialect): Generator<Window> {
  const options = {
    extensions: [
      gfm({ singleTilde: false }),
      cjkFriendlyExtension(),
      { disable: { null: dialect === 'mdx' ? ['codeIndented'] : [] } },
    ],
    mdastExtensions: [gfmFromMarkdown()],
  };
  const defined = definitionsIn(text);
  let reopening: string | undefined;
  let extent = WINDOW;
  for (let from = 0; from < text.length;) {
    const part = within(text.slice(from), extent);
    // A reference is only parsed as one where its label is defined, which may be in another window.
    const labels = part === text ? [] : labelsIn(part).filter((label) => defined.has(label));
    const stubs = labels.length > 0 ? `${labels.map((label) => `[${label}]: x\n\n`).join('')}***\n` : '';
    const source = stubs + (reopening ?? '') + part;
    const nodes = fromMarkdown(source, options).children.filter((node) => startOf(node) >= stubs.length);
    const window: Window = { nodes, shift: from + part.length - source.length, reopening };
    const last = nodes.at(-1);
    const isCut = nodes.length === 1 && isIndivisible(last) && from + part.length < text.length;
    if (isCut && extent === WINDOW) {
      extent = WIDE_WINDOW;
      continue;
    }
    if (!isCut) extent = WINDOW;
    from += part.length;
    reopening = undefined;
    if (last && from < text.length) {
      // The last node may be incomplete: read it again with what follows or, if it fills the window, go on inside it.
      const siblings = nodes.length === 1 && last.type === 'list' ? last.children : nodes;
      const unfinished = siblings.length > 1 ? siblings.pop() : undefined;
      if (unfinished) from = window.shift + lineStartOf(unfinished);
      if (!unfinished || siblings !== nodes) reopening = reopen(last, source.slice(startOf(last)), text[from]);
    }
    yield window;
  }
}

const isIndivisible = (node?: RootContent): boolean =>
  node?.type === 'paragraph' || (node?.type === 'list' && node.children.length === 1);

function reopen(node: RootContent, source: string, next?: string): string | undefined {
  if (node.type === 'list') return '';
  if (node.type === 'table') return /^.{1,500}\n.{1,500}(?=\n)/.exec(source)?.[0];
  if (node.type === 'code') return /^(`{3,99}|~{3,99})/.exec(source)?.[0].concat(next === '\n' ? '' : '\n');
  if (node.type === 'html') return /^\s*<(!--|pre|script|style|textarea)/i.exec(source)?.[0].concat(' ') ?? '<div>';
  return undefined;
}

function extend(node: RootContent | undefined, rest: RootContent | undefined, reopening: string): boolean {
  if (node?.type === 'list' && rest?.type === 'list') node.children.push(...rest.children);
  else if (node?.type === 'table' && rest?.type === 'table') node.children.push(...rest.children.slice(1));
  else if (node?.type === 'code' && rest?.type === 'code') node.value += `\n${rest.value}`;
  else if (node?.type === 'html' && rest?.type === 'html') node.value += rest.value.slice(reopening.length);
  else return false;
  return true;
}

/** The top-level nodes of a document, in time linear in its length. */
export function parseMarkdown(text: string, dialect: Dialect): RootContent[] {
  const all: RootContent[] = [];
  for (const { nodes, reopening } of windows(text, dialect)) {
    const joined = reopening !== undefined && extend(all.at(-1), nodes[0], reopening);
    all.push(...nodes.slice(joined ? 1 : 0));
  }
  return all;
}

/** A node and all that it holds, in reading order, however deep. */
export function* descend(root: Nodes): Generator<Nodes> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if ('children' in node) pending.push(...node.children.toReversed());
  }
}

function* codeRanges(text: string, dialect: Dialect): Generator<[start: number, end: number], undefined> {
  for (const { nodes, shift } of windows(text, dialect)) {
    let openedAt: number | undefined;
    for (const node of descend({ type: 'root', children: nodes })) {
      const start = shift + startOf(node);
      if (node.type === 'code' || node.type === 'inlineCode') yield [start, shift + (node.position?.end.offset ?? 0)];
      if (node.type !== 'html') continue;
      for (const tag of node.value.matchAll(/<(\/?)(?:pre|code)[\s>]/gi)) {
        if (tag[1] && openedAt !== undefined) yield [openedAt, start + tag.index];
        openedAt = tag[1] ? undefined : start + tag.index;
      }
    }
  }
}

/** Tells whether an offset lies in code. Offsets must be asked in rising order; nothing is parsed until one is. */
export function codeFinder(text: string, dialect: Dialect): (offset: number) => boolean {
  const ranges = codeRanges(text, dialect);
  let range: [number, number] | undefined = [0, 0];
  return (offset) => {
    while (range && range[1] <= offset) range = ranges.next().value;
    return range !== undefined && range[0] <= offset;
  };
}
