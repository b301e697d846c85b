import type { Element } from 'hast';
import type { BlockBuilder, BlockFormat, Style } from './builder.js';

/** What a node takes from the nodes around it. */
export interface Context {
  builder: BlockBuilder;
  style: Style;
  format: BlockFormat;
  /** In a list item or a table, what separates paragraphs that must share a block. */
  separator?: string;
  inCode?: boolean;
  /** Inside a link without words, the page to which its picture leads. */
  pictureLink?: string;
  /** In a figure, the number of blocks before it, which its caption is not about. */
  figureStart?: number;
  gallery?: Element;
  /** Whether the article has pictures for a light theme, so that those for a dark one are their twins. */
  hasLightPictures: () => boolean;
}

export function write(text: string, { builder, style, format, inCode }: Context): void {
  if (inCode) builder.writeCode(text, style, format);
  else builder.write(text, style, format);
}

export const asAside = (context: Context): Context => ({ ...context, format: { ...context.format, isAside: true } });
