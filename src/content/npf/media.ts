import type { Element } from 'hast';
import { attribute } from '../markup/html.js';
import { isEmoji, isIcon } from '../markup/icons.js';
import { foldSpace, LONGEST_TEXT, shorten, storable } from '../markup/text.js';
import { asWritten, linkUrl, picture, video } from './addresses.js';
import { plainTextOf } from './builder.js';
import { visitChildren, withoutPlaceholders, write, type Context } from './walk.js';

/** Says why an address was of no use: by the tag that was dropped from it, else by quoting it. */
export function noticeUnusable(what: string, address: string, context: Context): void {
  const known = withoutPlaceholders(address, context);
  if (known !== address || !address) return;
  const quoted = shorten(storable(known), 60);
  context.builder.notice(`The ${what} \`${quoted}\` was left out, because its web address could not be worked out.`);
}

export function image(node: Element, context: Context): void {
  const { builder, templates, pictureLink } = context;
  const alt = foldSpace(storable(withoutPlaceholders(attribute(node, 'alt'), context)));
  const address = asWritten(attribute(node, 'dataSrc') || attribute(node, 'src'));
  if (isEmoji(node, address)) return write(alt, context);
  if (isIcon(node, address)) return;
  const media = picture(address, templates, templates.article.dialect === 'nunjucks');
  if (!media) {
    noticeUnusable('image', address, context);
    return write(alt, { ...context, format: { ...context.format, isAside: true } });
  }
  builder.add({
    type: 'image',
    media: [media],
    ...(alt && { alt_text: shorten(alt, LONGEST_TEXT) }),
    ...(pictureLink?.startsWith('http') && { attribution: { type: 'link', url: pictureLink } }),
  });
}

export function caption(node: Element, context: Context): void {
  const { builder } = context;
  const count = builder.blocks.length;
  const above = count > (context.figureStart ?? 0) ? builder.blocks.at(-1) : undefined;
  builder.endBlock();
  visitChildren(node, { ...context, separator: ' ', format: { ...context.format, isAside: true } });
  builder.endBlock();
  const [words, ...others] = builder.blocks.slice(count);
  if (above?.type !== 'image' || above.caption || words?.type !== 'styled-text' || others.length > 0) return;
  // An image's own caption cannot hold a link.
  if (words.runs.some((run) => run.style.link) || plainTextOf(words).length > LONGEST_TEXT) return;
  above.caption = foldSpace(plainTextOf(words));
  builder.removeLastBlock();
}

/** A player or a frame: a video block where Tumblr can play it, else a link to it. */
export function embed(node: Element, context: Context): void {
  const { builder, templates } = context;
  const sources = [node, ...node.children].filter((child) => child.type === 'element');
  const address = asWritten(
    sources.map((source) => attribute(source, 'src') || attribute(source, 'data')).find(Boolean) ?? '',
  );
  const url = linkUrl(address, templates);
  if (!url) return noticeUnusable('embed', address, context);
  const block = video(url);
  if (block) return builder.add(block);
  builder.endBlock();
  const label = attribute(node, 'title').trim() || url;
  write(label, { ...context, style: { link: url }, format: { ...context.format, isAside: true } });
  builder.endBlock();
}
