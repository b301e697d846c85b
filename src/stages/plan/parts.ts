import { urlKey } from '../../base/url-key.js';
import { hasMedia, isImage, isText } from '../../services/tumblr/blocks.js';
import { cardOf, isWholeOrCut, type Block, type Post } from '../../services/tumblr/post.js';
import { fromFirstText, KnownText, NEARLY_ALL, resembles, withoutTitle } from './known-text.js';
import { openingPictures } from './opening-pictures.js';
import type { Rendering } from './rendering.js';
import { showsBody } from './same-body.js';

/**
 * A post's blocks by who wrote them, in their order. `body` and `link` are ours, and the rest are the author's:
 *
 *     above     "Look what I baked!"
 *     body      any pictures, the heading "Rye bread" if it has one, then the article's paragraphs and images
 *     between   "Gran taught me this one."
 *     link      the card
 *     below     the message, and whatever else the author has added
 */
export interface Parts {
  above: Block[];
  body: Block[];
  between: Block[];
  link?: Block;
  below: Block[];
}

/**
 * `earlier` are the versions that the post may have been written from.
 * Posts outlive releases, so whatever was once written must go on being recognised here.
 */
export function splitPost(post: Post, now: Rendering, earlier: Rendering[]): Parts {
  const { content } = post;
  const versions = [now, ...earlier];
  const link = linkBlockOf(post, versions);
  const upper = link ? content.slice(0, content.indexOf(link)) : content;
  const below = content.slice(upper.length + 1);
  if (upper.length === 0) return { above: [], body: [], between: [], link, below };

  const known = new KnownText(versions);
  const start = bodyStart(upper, known, {
    cardTitle: link?.title,
    namesOfNotes: versions.flatMap(({ article }) => (article.isUntitled ? article.title : [])),
    expectsBody: versions.some(({ composition }) => composition.format !== 'link'),
    hasSource: post.sourceUrl !== undefined,
  });
  const rest = upper.slice(start);
  // The `format` input may have been another when the post was written. The post then lacks the picture that this one gives.
  const lacksPicture = ({ composition }: Rendering): boolean =>
    composition.format === 'photo'
      ? !upper.slice(0, start).some(isImage)
      : Boolean(composition.link.poster && link && !hasMedia(link));
  const mayBeOtherFormat = versions.every(lacksPicture);
  // Without earlier versions, text that was cut from the article cannot be told from a note of the author's.
  const end = start + (earlier.length > 0 ? bodyLength(rest, versions, known, mayBeOtherFormat) : rest.length);
  const text = upper.slice(start, end);
  const opening = openingPictures({ post, aboveText: upper.slice(0, start), text, card: link }, now, earlier);
  const bodyEnd = text.length > 0 || opening.length === 0 ? end : upper.indexOf(opening.at(-1)!) + 1;
  const body = [...opening, ...text];
  const above = upper.slice(0, bodyEnd).filter((block) => !body.includes(block));
  return { above, body, between: upper.slice(bodyEnd), link, below };
}

function linkBlockOf(post: Post, versions: Rendering[]): Block | undefined {
  const urls = versions.flatMap(({ article }) => [article.url, ...article.formerUrls]);
  const keys = new Set([...urls, post.sourceUrl ?? ''].map(urlKey));
  return post.content.find(({ type, url }) => type === 'link' && url && keys.has(urlKey(url))) ?? cardOf(post);
}

interface Evidence {
  cardTitle?: string;
  /** The file names of those versions that have no title. Earlier releases made a heading of that. */
  namesOfNotes: string[];
  /** Whether the format gives the post a body. If not, it has one only where the format has changed. */
  expectsBody: boolean;
  /** A post made by hand has no source, though one of ours may have lost it. */
  hasSource: boolean;
}

type Case = (block: Block, index: number) => boolean;

/**
 * The index at which our body starts among the blocks above the card, or their number if there is none.
 * It starts with the title, unless the author has changed that on Tumblr.
 */
function bodyStart(blocks: Block[], known: KnownText, evidence: Evidence): number {
  const { cardTitle, namesOfNotes, expectsBody, hasSource } = evidence;
  const titles = [
    ...namesOfNotes,
    ...known.bodies.flatMap(([first]) => (first?.subtype === 'heading1' ? first.text : [])),
  ];
  const openings = known.bodies.map((body) => withoutTitle(body)[0]?.text);
  const hasNoText = known.bodies.every((body) => !withoutTitle(body).some(isText));
  const textBelow = (index: number): Block[] => blocks.slice(index + 1).filter(isText);
  const isHeading = ({ subtype }: Block): boolean => subtype === 'heading1';
  const isOurs = (block?: Block): boolean => block !== undefined && known.has(block);
  const isOpening = (block?: Block): boolean => block?.text !== undefined && openings.includes(block.text);
  const isTitle = ({ text }: Block): boolean =>
    text !== undefined && (titles.includes(text) || (cardTitle !== undefined && isWholeOrCut(cardTitle, text)));
  const isTitleHeading = (block: Block): boolean => isTitle(block) && isHeading(block);

  const headingJustAboveOurText: Case = (block, index) => isTitleHeading(block) && isOurs(textBelow(index)[0]);
  const headingOfArticleWithoutText: Case = (block, index) =>
    isTitleHeading(block) && hasNoText && textBelow(index).length === 0;
  const titleFurtherAboveOurText: Case = (block, index) => isTitle(block) && textBelow(index).some(isOurs);
  const rewordedHeading: Case = (block, index) => isHeading(block) && isOpening(blocks[index + 1]);

  const textOfNote: Case = (block) =>
    namesOfNotes.length > 0 && isText(block) && (expectsBody ? isOurs(block) : isOpening(block));

  // The less reason there is to expect a body of ours, the more the blocks must look like one.
  const cases: Case[] = [];
  if (expectsBody || hasSource) cases.push(headingJustAboveOurText, headingOfArticleWithoutText);
  if (expectsBody) cases.push(titleFurtherAboveOurText);
  if (expectsBody && hasSource)
    cases.push(isTitleHeading, ...(namesOfNotes.length > 0 ? [] : [rewordedHeading]), isOpening);
  if (hasSource || expectsBody) cases.push(textOfNote);

  for (const applies of cases) {
    const index = blocks.findIndex(applies);
    if (index >= 0) return index;
  }
  return blocks.length;
}

/** How many of the blocks, which start with our first text, are our body. The rest are notes of the author's. */
function bodyLength(blocks: Block[], versions: Rendering[], known: KnownText, mayBeOtherFormat: boolean): number {
  const bodies = mayBeOtherFormat ? known.bodies : versions.map(({ body }) => fromFirstText(body));
  const wholeLength = lengthOfWholeBody(blocks, bodies, known);
  if (wholeLength !== undefined) return wholeLength;

  // Tumblr has changed the body, or an earlier release converted it, so its end is found by its words.
  const lastText = Math.max(
    0,
    blocks.findLastIndex((block) => isText(block) && known.has(block)),
  );
  const isFull = versions.some(({ composition: { format } }) => format === 'full' || format === 'photo');
  const isLastText = (block: Block | undefined): boolean => resembles(blocks[lastText]?.text, block?.text);
  const endingThere = known.bodies.filter((body) => isLastText(body.findLast(isText)));

  // If our text stops short of the article's end, what follows is the rest of a version that we do not know.
  const stopsShort = lastText === 0 || (isFull && known.bodies.some((body) => body.some(isLastText)));
  if (endingThere.length === 0 && stopsShort) return blocks.length;

  const showsAllImages = versions.some(({ composition }) => composition.format === 'full');
  const imagesAtEnd = Math.max(showsAllImages ? known.imagesAtEndOfSource() : 0, ...endingThere.map(imagesAfterText));
  return lastText + 1 + ownMediaAtStart(blocks.slice(lastText + 1), imagesAtEnd, known);
}

/** If the blocks start with the whole of one version, and nothing after it is the article's, that is our body. */
function lengthOfWholeBody(blocks: Block[], bodies: Block[][], known: KnownText): number | undefined {
  const isWhole = (body: Block[]): boolean =>
    body.length <= blocks.length && showsBody(blocks.slice(0, body.length), body);
  const length = Math.max(0, ...bodies.filter(isWhole).map((body) => body.length));
  return length > 0 && !blocks.slice(length).some((block) => known.has(block, NEARLY_ALL)) ? length : undefined;
}

const imagesAfterText = (body: Block[]): number => body.slice(body.findLastIndex(isText)).filter(isImage).length;

/** An image without alt text says nothing of itself, so as many are taken for ours as the article ends with. */
function ownMediaAtStart(blocks: Block[], imagesAtEnd: number, known: KnownText): number {
  let imagesLeft = imagesAtEnd;
  let count = 0;
  for (const block of blocks) {
    if (!known.has(block) && !(isImage(block) && imagesLeft > 0)) break;
    if (isImage(block)) imagesLeft--;
    count++;
  }
  return count;
}
