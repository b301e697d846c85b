import type { Nodes } from 'hast';
import { PLACEHOLDER_NAMES } from '../articles/message.js';
import { attribute, element, text } from '../markup/html.js';
import { Templates } from '../markup/templates/expand.js';
import type { Scope } from '../markup/templates/tag.js';
import { storable } from '../markup/text.js';
import type { TextBlock } from './blocks.js';
import { BlockBuilder } from './builder.js';
import { HANDLERS } from './handlers.js';
import { applyLimits, ROOM_FOR_MESSAGE } from './limits.js';
import { visit } from './walk.js';

export interface MessageValues {
  title: string;
  description?: string;
  url: string;
}

const PLACEHOLDER = new RegExp(`(?<!\\\\)\\{(${PLACEHOLDER_NAMES.join('|')})\\}`, 'g');
/** What a placeholder becomes while the markdown is parsed. A link's address has it percent-encoded. */
const MARK = /(?:\uFDD0|%EF%B7%90)(\d)(?:\uFDD1|%EF%B7%91)/g;

/** A message's markdown as blocks. The values go in after it is parsed, so nothing in them is read as markup. */
export function composeMessage(template: string, values: MessageValues): TextBlock[] {
  const texts = PLACEHOLDER_NAMES.map((name) => storable(values[name] ?? ''));
  const article: Scope['article'] = { url: values.url, title: values.title, body: '', dialect: 'none', markup: {} };
  const templates = new Templates(article, { imageFile: () => undefined, linkTarget: () => undefined });
  templates.nodes.push(text(texts[0]!), text(texts[1]!), element('a', { href: values.url }, [text(values.url)]));
  const marked = storable(template).replace(
    PLACEHOLDER,
    (_, name: (typeof PLACEHOLDER_NAMES)[number]) => `\uFDD0${PLACEHOLDER_NAMES.indexOf(name)}\uFDD1`,
  );
  const tree = templates.tree(marked);
  fillAddresses(tree, texts);

  const builder = new BlockBuilder();
  const options = { handlers: HANDLERS, showsFootnotes: true, showsBackticks: true };
  visit(tree, { ...options, builder, templates, style: {}, format: { depth: 0 } });
  const { groups } = applyLimits(builder.blocks, ROOM_FOR_MESSAGE);
  return groups.flat().filter((block) => block.type === 'text');
}

/** A message is only text, so an image or a player in it becomes a link. */
function fillAddresses(node: Nodes, texts: string[]): void {
  if (node.type === 'element' && (node.tagName === 'img' || node.tagName === 'iframe')) {
    const href = attribute(node, 'src');
    Object.assign(node, element('a', { href }, [text(attribute(node, 'alt') || href)]));
  }
  if (node.type === 'element' && node.tagName === 'a') {
    // After the start of an address, as in `https://example.org/share?u={url}`, a value is a part of it.
    node.properties.href = attribute(node, 'href').replace(MARK, (_, index: string, offset: number) => {
      const value = texts[Number(index)] ?? '';
      return offset === 0 && PLACEHOLDER_NAMES[Number(index)] === 'url' ? value : encodeURIComponent(value);
    });
  }
  if ('children' in node) for (const child of node.children) fillAddresses(child, texts);
}
