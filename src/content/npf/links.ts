import type { Element } from 'hast';
import { attribute, textOf } from '../markup/html.js';
import { isPictureAddress } from '../markup/icons.js';
import { asWritten, linkUrl } from './addresses.js';
import { noticeUnusable } from './media.js';
import { visitChildren, write, type Context } from './walk.js';

export function link(node: Element, context: Context): void {
  if ('dataFootnoteRef' in node.properties) return write(context.showsFootnotes ? `[${textOf(node)}]` : '', context);
  if ('dataFootnoteBackref' in node.properties) return;
  const address = asWritten(attribute(node, 'href'));
  const url = linkUrl(address, context.templates);
  if (!url) noticeUnusable('link to', address, context);
  const hasWords = textOf(node).trim() !== '';
  const isEmpty = !hasWords && !node.children.some((child) => child.type === 'element');
  // A link to a larger copy of a picture leads nowhere new.
  const leadsToPage = url !== undefined && !address.startsWith('#') && !isPictureAddress(url);
  const linked: Context = { ...context, style: { ...context.style, link: url } };
  if (isEmpty && leadsToPage) {
    // On the page, a script turns it into a preview.
    write(` ${url} `, { ...linked, format: { ...context.format, isAside: true } });
  } else {
    visitChildren(node, { ...linked, pictureLink: leadsToPage && !hasWords ? url : undefined });
  }
}
