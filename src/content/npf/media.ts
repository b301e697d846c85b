import type { Element } from 'hast';
import { attribute, textIn } from '../markup/elements.js';
import { isEmoji, isIcon, isVideoFile } from '../markup/icons.js';
import { foldSpace, LONGEST_TEXT, shorten } from '../markup/text.js';
import { plainTextOf, type BlockBuilder, type ConvertedBlock, type ConvertedImage } from './builder.js';
import { asAside, write, type Context } from './context.js';
import { playerAt } from './players.js';

// The blocks for an article's pictures, videos and music.

export function addImage(node: Element, context: Context): void {
  const { builder, pictureLink, gallery } = context;
  const [alt = '', url, file] = ['alt', 'href', 'file'].map((name) => attribute(node, name));
  if (isEmoji(node)) return write(alt, context);
  if (isIcon(node)) return;
  if (!url) return write(alt, asAside(context));
  if (isVideoFile(url)) return addPlayer(node, context);
  builder.add({
    row: gallery ? { id: gallery, length: 2 } : { id: builder.line, length: 3 },
    type: 'image',
    media: [file ? { url, file } : { url }],
    ...(alt && { alt_text: shorten(alt, LONGEST_TEXT) }),
    ...(pictureLink?.startsWith('http') && { attribution: { type: 'link', url: pictureLink } }),
  });
}

/** Makes the blocks just below an image its own caption, if they fit one. */
export function moveIntoCaption(
  image: ConvertedImage,
  [words, ...others]: ConvertedBlock[],
  builder: BlockBuilder,
): void {
  if (image.caption || words?.type !== 'styled-text' || others.length > 0) return;
  // An image's own caption cannot hold a link.
  if (
    words.runs.some((run) => run.style.link) ||
    plainTextOf(words).length > LONGEST_TEXT ||
    words.isFolded !== image.isFolded
  )
    return;
  image.caption = foldSpace(plainTextOf(words));
  builder.removeLastBlock();
}

/** A player or a frame: a block of its own where Tumblr can play it, else a link to it. */
export function addPlayer(node: Element, context: Context): void {
  const { builder } = context;
  const parts = node.children.filter((child) => child.type === 'element');
  const sources = [node, ...parts].map((source) => [attribute(source, 'href'), attribute(source, 'file')] as const);
  const [url, file] = sources.find(([, one]) => one) ?? sources.find(([one]) => one) ?? [];
  if (!url) return;
  // Tumblr takes one uploaded video in a post.
  const isFirstFile = file && !builder.blocks.some((block) => 'file' in block);
  if (isFirstFile) return builder.add({ type: 'video', provider: 'tumblr', url, file });
  const player = playerAt(url, textIn(node) + parts.map((part) => ` ${attribute(part, 'href')}`).join(''));
  if (player) return builder.add(player);
  builder.endBlock();
  write(attribute(node, 'title') || url, { ...asAside(context), style: { link: url } });
  builder.endBlock();
}
