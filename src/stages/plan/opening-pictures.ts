import { hasMedia, isImage, isText } from '../../services/tumblr/blocks.js';
import type { Block, Post } from '../../services/tumblr/post.js';
import { bodiesOf, fromFirstText, withoutTitle } from './known-text.js';
import type { Rendering } from './rendering.js';
import { describeText, isCopyOfPlayer } from './same-body.js';

// Tumblr gives each picture an address of its own, so ours can be told from the author's only by alt text and number.

/** A post, and what is known of its parts so far. `text` is our body from its first text on. */
interface Shown {
  post: Post;
  aboveText: Block[];
  text: Block[];
  card?: Block;
}

const openingOf = (body: Block[]): Block[] => body.slice(0, body.length - fromFirstText(body).length);

const isCopyOf = (block: Block, original: Block): boolean =>
  isCopyOfPlayer(block, original) || (isImage(block) && !!block.alt_text && block.alt_text === original.alt_text);

/**
 * Those of the blocks above our first text that are ours. A picture is known by its alt text. Of the others, as many
 * are taken for ours as a version with this text opens with: those without alt text first, and from the lowest up.
 */
export function openingPictures(shown: Shown, now: Rendering, earlier: Rendering[]): Block[] {
  const { post, aboveText, text, card } = shown;
  if (aboveText.every(isText) || (text.length === 0 && post.sourceUrl === undefined)) return [];
  // A card with a picture shows that the post was not written as a photo post, whatever the inputs now say.
  const mayBeAnyFormat = card !== undefined && !hasMedia(card);
  const sources = earlier.length > 0 ? earlier : [now];
  const bodies = [now.body, ...sources.flatMap((version) => (mayBeAnyFormat ? bodiesOf(version) : [version.body]))];
  const fitting = bodies.filter((body) => mayBeShown(body, text));
  const withThisText = fitting.filter((body) => describeText(body) === describeText(text));
  const openings = (withThisText.length > 0 ? withThisText : fitting).map(openingOf);

  const isKnown = (block: Block): boolean => openings.flat().some((one) => isCopyOf(block, one));
  const unknown = aboveText.filter((block) => isImage(block) && !isKnown(block));
  const [described, bare] = [unknown.filter((one) => one.alt_text), unknown.filter((one) => !one.alt_text)];

  // Tumblr may have dropped every alt text, and the author may have added some.
  const hasAltTexts = post.content.some((block) => block.alt_text);
  const counts = openings.map(
    (opening) => opening.filter((one) => isImage(one) && !(hasAltTexts && one.alt_text)).length,
  );
  const count = Math.max(0, ...counts.filter((one) => one <= unknown.length)) || Math.max(0, ...counts);
  const latest = [now.body, sources.at(-1)!.body].filter((body) => mayBeAnyFormat && fitting.includes(body));
  const reworded = Math.min(countReworded(latest, aboveText), described.length);
  const counted = [...described, ...bare].toReversed().slice(0, count + reworded);
  return aboveText.filter((block) => isKnown(block) || counted.includes(block));
}

/** Tumblr may have refused a picture, and the author may have deleted the heading. */
function mayBeShown(body: Block[], text: Block[]): boolean {
  const hasEnoughImages = fromFirstText(body).filter(isImage).length >= text.filter(isImage).length;
  return hasEnoughImages && (text.length > 0 ? body.some(isText) : !withoutTitle(body).some(isText));
}

/** An alt text that the post lacks, whichever of the latest bodies it shows, has been reworded on Tumblr. */
function countReworded(latest: Block[][], aboveText: Block[]): number {
  const isMissing = (one: Block): boolean => !!one.alt_text && !aboveText.some((block) => isCopyOf(block, one));
  const openings = latest.map(openingOf).filter((opening) => opening.length > 0);
  return openings.length > 0 ? Math.min(...openings.map((opening) => opening.filter(isMissing).length)) : 0;
}
