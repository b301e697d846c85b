import { textField } from '../../base/unknown.js';
import { unwrap } from '../../base/url-key.js';
import { isPlayer } from '../../services/tumblr/blocks.js';
import { videoId, type Block } from '../../services/tumblr/post.js';

// Nothing promises that Tumblr stores blocks as they were sent. If every difference led to an edit, a post that Tumblr
// changes would be written again by every run.

/** Whether a post shows a body, though perhaps without images, videos, alt texts, captions or the spacing of its code. */
export function showsBody(shown: Block[], wanted: Block[]): boolean {
  if (describeText(shown) !== describeText(wanted)) return false;
  const unmatched = mediaIn(wanted);
  for (const media of mediaIn(shown)) {
    const index = unmatched.findIndex((original) => mayBeCopyOf(media, original));
    if (index < 0) return false;
    unmatched.splice(index, 1);
  }
  return true;
}

/**
 * Whether a post needs no edit of its body. Something that Tumblr may have dropped counts only if the article has just
 * gained it, which is when the post could equally be showing one of the `earlier` bodies that lacks it.
 */
export function isBodyUpToDate(shown: Block[], wanted: Block[], earlier: Block[][]): boolean {
  if (!showsBody(shown, wanted)) return false;
  const present = droppableIn(shown);
  const missing = [...droppableIn(wanted)].filter((detail) => !present.has(detail));
  const lacksAny = (details: Set<string>): boolean => missing.some((detail) => !details.has(detail));
  return !earlier.some((body) => lacksAny(droppableIn(body)) && showsBody(shown, body));
}

function droppableIn(blocks: Block[]): Set<string> {
  const details = blocks.flatMap((block) => {
    if (block.type !== 'image') return [block.text ?? (block.provider === 'tumblr' ? '' : videoId(block.url))];
    const { alt_text: altText, caption, attribution } = block;
    return [altText && `alt ${altText}`, caption && `caption ${caption}`, linkAround(attribution)];
  });
  return new Set(details.filter((detail): detail is string => Boolean(detail)));
}

const linkAround = (attribution: unknown): string => normalUrl(textField(attribution, 'url'));

interface Media {
  block: Block;
  /** The number of letters above it, which stays the same however Tumblr splits the text into blocks. */
  position: number;
}

function mediaIn(blocks: Block[]): Media[] {
  const media: Media[] = [];
  let position = 0;
  for (const block of blocks) {
    if (block.type === 'text') position += (block.text ?? '').replace(/\s/g, '').length;
    else media.push({ block, position });
  }
  return media;
}

function mayBeCopyOf({ block, position }: Media, original: Media): boolean {
  if (position !== original.position) return false;
  if (isPlayer(original.block)) return isCopyOfPlayer(block, original.block);
  const isKeptOrDropped = (name: 'alt_text' | 'caption'): boolean =>
    !block[name] || block[name].trim() === original.block[name]?.trim();
  return block.type === original.block.type && isKeptOrDropped('alt_text') && isKeptOrDropped('caption');
}

/** A player may come back under another of its addresses, or as a link. An uploaded video comes back at Tumblr's own. */
export function isCopyOfPlayer(block: Block, original: Block): boolean {
  if (!isPlayer(original) || !(isPlayer(block) || block.type === 'link')) return false;
  const isUploaded = block.type === 'video' && (block.provider ?? 'tumblr') === 'tumblr' && block.media !== undefined;
  return isUploaded ? original.provider === 'tumblr' : videoId(block.url) === videoId(original.url);
}

/** What a reader sees of some text, however Tumblr has split its lines and its ranges of formatting. */
export function describeText(blocks: Block[]): string {
  const lines: string[] = [];
  let isInCode = false;
  for (const block of blocks) {
    const isCode = block.subtype === 'chat';
    const kind = `${block.subtype ?? ''} ${block.indent_level ?? 0}: `;
    for (const line of linesOf(block)) {
      if (isCode && isInCode) lines.push(lines.pop() + line);
      else lines.push(kind + line);
      isInCode = isCode;
    }
  }
  return lines.join('\n');
}

/** The lines of a block that are not blank, with a mark wherever the formatting changes. Code loses all its spaces. */
function linesOf({ text = '', subtype, formatting = [] }: Block): string[] {
  const characters = [...text];
  const styles = characters.map(() => new Set<string>());
  for (const { type, start, end, url } of formatting) {
    const name = type + normalUrl(url);
    for (const style of styles.slice(start, end)) style.add(name);
  }

  const lines = [''];
  let lastStyle = '';
  for (const [index, character] of characters.entries()) {
    const isSpace = /\s/.test(character);
    const style = isSpace ? lastStyle : [...styles[index]!].sort().join();
    if (character === '\n') lines.push('');
    else if (!(isSpace && subtype === 'chat'))
      lines.push(lines.pop() + (style === lastStyle ? '' : `<${style}>`) + character);
    lastStyle = character === '\n' ? '' : style;
  }
  return lines.map((line) => line.trim()).filter(Boolean);
}

const normalUrl = (url = ''): string => (URL.canParse(unwrap(url)) ? new URL(unwrap(url)).href : url);
