import type { Element, ElementContent } from 'hast';
import { PLACEHOLDER_NAMES } from '../articles/message.js';
import { attribute, descend, element, text } from '../markup/elements.js';
import { readText } from '../markup/index.js';
import { NOTHING_AROUND } from '../markup/scope.js';
import { storable } from '../markup/text.js';
import type { TextBlock } from './blocks.js';
import { documentFrom } from './document.js';
import { applyLimits, ROOM_FOR_MESSAGE } from './limits.js';

export interface MessageValues {
  title: string;
  description?: string;
  url: string;
}

const PLACEHOLDER = new RegExp(`(?<!\\\\)\\{(${PLACEHOLDER_NAMES.join('|')})\\}`, 'g');
/** What a placeholder becomes while the markdown is parsed: characters for private use, which an address has encoded. */
const MARK = /(?:\uF8F0|%EF%A3%B0)(\d)/g;

/** A message's markdown as blocks. The values go in after it is parsed, so nothing in them is read as markup. */
export function composeMessage(template: string, values: MessageValues): TextBlock[] {
  const texts = PLACEHOLDER_NAMES.map((name) => storable(values[name] ?? ''));
  const marked = template.replace(
    PLACEHOLDER,
    (_, name: keyof MessageValues) => `\uF8F0${PLACEHOLDER_NAMES.indexOf(name)}`,
  );
  const tree = readText(marked, { url: values.url, title: values.title, dialect: 'none', markup: {} }, NOTHING_AROUND);
  const elements = [...descend<ElementContent>(tree.root)].filter((node) => node.type === 'element');
  for (const node of elements) fillIn(node, texts);
  const { groups } = applyLimits(documentFrom(tree).blocks, ROOM_FOR_MESSAGE);
  return groups.flat().filter((block) => block.type === 'text');
}

function fillIn(node: Element, texts: string[]): void {
  const url = texts.at(-1)!;
  // A message is only text, so an image or a player in it becomes a link.
  if (node.tagName === 'img' || node.tagName === 'iframe') {
    Object.assign(node, { tagName: 'a', children: [text(attribute(node, 'alt') || attribute(node, 'written'))] });
  }
  if (node.tagName === 'a') {
    // After the start of an address, as in `https://example.org/share?u={url}`, a value is a part of it.
    const fill = (address: string): string =>
      address.replace(MARK, (_, index: string) => encodeURIComponent(texts[Number(index)] ?? ''));
    const [, afterUrl] = /^(?:\uF8F0|%EF%A3%B0)2(.*)/.exec(attribute(node, 'written')) ?? [];
    node.properties.href = afterUrl === undefined ? fill(attribute(node, 'href')) : url + fill(afterUrl);
  }
  node.children = node.children.flatMap((child) => {
    if (child.type !== 'text') return child;
    // Splitting gives text and the index of a value in turn.
    return child.value.split(MARK).map((part, position) => {
      const words = text(position % 2 === 0 ? part : (texts[Number(part)] ?? ''));
      return position % 2 === 1 && part === '2' && node.tagName !== 'a' ? element('a', { href: url }, [words]) : words;
    });
  });
}
