// The markdown parser takes quadratic time over some runs of punctuation. To keep the time linear, a long text is
// parsed a window at a time.
import type { Nodes, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfm } from 'micromark-extension-gfm';
import type { Dialect } from '../articles/article.js';
import { definitionsIn, labelsIn } from './definitions.js';

/** An amount of markdown. Marks are punctuation and line ends, which the parser spends its time on. */
interface Size {
  characters: number;
  marks: number;
}

const WINDOW: Size = { characters: 100_000, marks: 2000 };
// For a paragraph or list item that needs more room, since cutting it would break its markup.
const WIDE_WINDOW: Size = { characters: 100_000, marks: 8000 };

export interface Window {
  nodes: RootContent[];
  /** What to add to a node's offset to place it in the whole text. */
  shift: number;
  /** Set if the first node continues from the last window: the text that opened it again, such as a code fence. */
  reopening?: string;
}

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const lineStartOf = (node: Nodes): number => startOf(node) - (node.position?.start.column ?? 1) + 1;

/** The start of `text`, cut before a line end or else a space where there is one near the limit. */
export function startWithin(text: string, { characters, marks }: Size): string {
  const sample = text.slice(0, characters);
  const mark = /[\n\t!-/:-@[-`{-~]| {4}/g;
  let count = 0;
  while (count < marks && mark.test(sample)) count++;
  const end = mark.lastIndex || sample.length;
  if (end === text.length) return text;
  const gap = ['\n', ' '].map((space) => text.lastIndexOf(space, end)).find((at) => at > end / 2);
  const splitsSurrogatePair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(0, gap ?? (splitsSurrogatePair ? end - 1 : end));
}

export function* parseInWindows(text: string, dialect: Dialect): Generator<Window> {
  const options = {
    extensions: [
      gfm({ singleTilde: false }),
      cjkFriendlyExtension(),
      { disable: { null: dialect === 'mdx' ? ['codeIndented'] : [] } },
    ],
    mdastExtensions: [gfmFromMarkdown()],
  };
  const definitions = definitionsIn(text);
  let reopening: string | undefined;
  let size = WINDOW;
  let from = 0;
  while (from < text.length) {
    const part = startWithin(text.slice(from), size);
    const stubs = part === text ? '' : stubDefinitions(part, definitions);
    const source = stubs + (reopening ?? '') + part;
    const nodes = fromMarkdown(source, options).children.filter((node) => startOf(node) >= stubs.length);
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
function stubDefinitions(part: string, definitions: Map<string, string>): string {
  const labels = labelsIn(part).filter((label) => definitions.has(label));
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
