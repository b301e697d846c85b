import type { Nodes, RootContent } from 'mdast';
import type { Dialect } from '../articles/article.js';
import { parseInWindows, startOf } from './windows.js';

type Range = [start: number, end: number];

/** The top-level nodes of a document, in time linear in its length. */
export function parseMarkdown(text: string, dialect: Dialect): RootContent[] {
  const all: RootContent[] = [];
  for (const { nodes, reopening } of parseInWindows(text, dialect)) {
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

/** A node and all that it holds, in reading order, however deep. */
export function* descend(root: Nodes): Generator<Nodes> {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop()!;
    yield node;
    if ('children' in node) pending.push(...node.children.toReversed());
  }
}

function* codeRanges(text: string, dialect: Dialect): Generator<Range, undefined> {
  for (const { nodes, shift } of parseInWindows(text, dialect)) {
    let openedAt: number | undefined;
    for (const node of descend({ type: 'root', children: nodes })) {
      const start = shift + startOf(node);
      if (node.type === 'code' || node.type === 'inlineCode') yield [start, shift + (node.position?.end.offset ?? 0)];
      if (node.type !== 'html') continue;
      for (const tag of node.value.matchAll(/<(\/?)(?:pre|code)[\s>]/gi)) {
        const isEndTag = tag[1] === '/';
        if (isEndTag && openedAt !== undefined) yield [openedAt, start + tag.index];
        openedAt = isEndTag ? undefined : start + tag.index;
      }
    }
  }
}

/** Tells whether an offset lies in code. Offsets must be asked in rising order. Nothing is parsed until one is. */
export function codeFinder(text: string, dialect: Dialect): (offset: number) => boolean {
  const ranges = codeRanges(text, dialect);
  let range: Range | undefined = [0, 0];
  return (offset) => {
    while (range && range[1] <= offset) range = ranges.next().value;
    return range !== undefined && range[0] <= offset;
  };
}
