import type { Element, ElementContent, Nodes, Properties } from 'hast';

// Elements of our own. All but the last are in the finished tree, for whoever walks it.

/** Stands where something was left out. Its `title` says so, and the author hears of it if a post shows that part. */
export const OMISSION = 'bullhorn-omission';
export const TABLE_OF_CONTENTS = 'bullhorn-contents';
/** Of several, the one with the lowest `rank` ends the excerpt. */
export const EXCERPT_END = 'bullhorn-excerpt-end';
/** A fold may start and end in the middle of different paragraphs, so it is two marks and not one element. */
export const FOLD_START = 'bullhorn-fold-start';
export const FOLD_END = 'bullhorn-fold-end';
/** Its pictures go two to a row. */
export const GALLERY = 'bullhorn-gallery';
/** An attribute list such as `{: .note}`, until its attributes are given to the element that they are for. */
export const ATTRIBUTE_LIST = 'bullhorn-attributes';

export const text = (value: string): ElementContent => ({ type: 'text', value });

/** Shows nothing. Unlike an empty text, it ends a paragraph if it has a line to itself. */
export const NOTHING: ElementContent = { type: 'comment', value: '' };

export function element(
  tagName: string,
  properties: Record<string, Properties[string]> = {},
  children: ElementContent[] = [],
): Element {
  return { type: 'element', tagName, properties, children };
}

export function attribute(node: Element, name: string): string {
  const value = node.properties[name] ?? '';
  return Array.isArray(value) ? value.join(' ') : String(value);
}

export const hasClass = (node: Element, pattern: RegExp): boolean =>
  attribute(node, 'className')
    .split(/\s+/)
    .some((name) => pattern.test(name));

export function textIn(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textIn).join('') : '';
}

/** A node and all that it holds, in reading order, however deep. */
export function* descend<T extends object>(root: T): Generator<T> {
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop()!;
    yield node;
    if ('children' in node) for (const child of (node.children as T[]).toReversed()) pending.push(child);
  }
}

export const omission = (notice: string): Element => element(OMISSION, { title: notice });

export const onlyTheSiteCanRun = (what: string): Element =>
  omission(`${what} was left out, because only the site can run it.`);

export function codeBlock(code: string): Element {
  const margins = Array.from(code.matchAll(/^[ \t]*(?=\S)/gm), ([margin]) => margin.length);
  const shared = margins.reduce((a, b) => Math.min(a, b), Infinity);
  return element('pre', {}, [text(code.replace(/^[ \t]+/gm, (margin) => margin.slice(shared)))]);
}
