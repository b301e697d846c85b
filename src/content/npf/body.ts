import { hostKey } from '../../base/url-key.js';
import { webUrl } from '../generators/urls.js';
import { LONGEST_URL } from '../markup/html.js';
import { foldSpace, shorten } from '../markup/text.js';
import type { BodyBlock, Composition } from './blocks.js';
import {
  isHeading,
  isRule,
  plainTextOf,
  type ConvertedBlock,
  type StyledText,
  type ConvertedImage,
} from './builder.js';
import { titleShown, type Converted } from './document.js';
import { excerptLength } from './excerpt.js';
import { applyLimits, ROOM_FOR_ARTICLE } from './limits.js';
import { whyRefused } from './pictures.js';

export type Body = Pick<Composition, 'body' | 'foldAfter' | 'rows' | 'notices' | 'warnings'>;

/** What a post shows besides the article's text. */
export interface Heading {
  format: 'excerpt' | 'full' | 'photo';
  /** Empty if it has none. */
  title: string;
  /** A content warning, if it has one. These may be the text's own blocks. */
  warning: ConvertedBlock[];
  /** Those from the front matter or, in a `photo` post, all of them. */
  pictures: ConvertedImage[];
}

const LONG_POST = 1500;
/** A picture or a video takes as much of the screen as this many characters. */
const LENGTH_OF_PICTURE = 500;
const MAX_IMAGES = 30;
/** An empty text makes no block, and keeps the indexes of the others. */
const NOTHING = plain('');

/** What a post shows above its card. */
export function composeBody(converted: Converted, { format, title, warning, pictures }: Heading): Body {
  const { article, document } = converted;
  const [isWhole, isPhoto] = [format !== 'excerpt', format === 'photo'];
  const excerpt = excerptLength(document);
  const blocks = isWhole ? document.blocks : document.blocks.slice(0, excerpt);
  const firstText = blocks.find((block) => block.type === 'styled-text');
  const isLeftOut = (block: ConvertedBlock): boolean =>
    warning.includes(block) ||
    (block === firstText && repeatsTitle(block, [title, titleShown(article)])) ||
    (block === blocks[0] && isRule(block)) ||
    (block.isFolded ? !isWhole : isPhoto && block.type === 'image');
  const warnings: string[] = [];
  function ifAccepted(block: ConvertedBlock): ConvertedBlock {
    const refusal = block.type === 'image' && whyRefused(block.media[0], converted);
    if (refusal) warnings.push(refusal);
    return refusal ? NOTHING : block;
  }

  const accepted = pictures.filter((picture) => ifAccepted(picture) === picture);
  const room = isPhoto ? MAX_IMAGES : ROOM_FOR_ARTICLE.images;
  const [heading, shownPictures] = [[plain(title, 'heading1'), ...warning], accepted.slice(0, room)];
  const top = isPhoto && warning.length === 0 ? [...shownPictures, ...heading] : [...heading, ...shownPictures];
  top.push(linkTo(article));
  const all = [
    ...top,
    ...blocks.map((block) => (isLeftOut(block) ? NOTHING : ifAccepted(isWhole ? block : withoutFootnotes(block)))),
  ];
  const { groups, limit } = applyLimits(all, { ...ROOM_FOR_ARTICLE, images: room });
  const body = groups.flat();
  /** The number of Tumblr's blocks that so many of `all` became. */
  const lengthOf = (count: number): number => groups.slice(0, count).flat().length;

  const blocksReached = groups.length - top.length;
  const showsAll = blocksReached >= document.blocks.length && document.isWhole && !limit;
  const notices = document.notices
    .filter(({ blockIndex }) => showsAll || blockIndex < blocksReached)
    .map(({ text }) => text);
  if (accepted.length > room)
    notices.push(`Only the first ${room} pictures are posted, because of Tumblr's limit of 30 images.`);
  if (limit) notices.push(endsEarly(`it has come close to Tumblr's limit of ${limit}`));
  else if (isWhole && !document.isWhole) notices.push(endsEarly('the article is too long to convert'));

  const rows = sharedRowsOf(all, groups);
  const endOfExcerpt = lengthOf(top.length + excerpt) - 1;
  const isMarkedOrLong =
    isWhole &&
    (document.excerptEnd !== undefined || isLong(isPhoto ? body.filter(({ type }) => type !== 'image') : body));
  const firstFolded = all.findIndex(({ isFolded }) => isFolded);
  const folds = [
    // A fold can only follow a whole row.
    isMarkedOrLong ? (rows.find((row) => row.includes(endOfExcerpt))?.at(-1) ?? endOfExcerpt) : Infinity,
    firstFolded < 0 ? Infinity : lengthOf(firstFolded) - 1,
  ];
  const usualFold = Math.min(...folds) < body.length - 1 ? Math.min(...folds) : undefined;
  const foldAfter = warning.length > 0 ? lengthOf(heading.length) - 1 : usualFold;
  return { body, ...(foldAfter !== undefined && { foldAfter }), rows, notices, warnings };
}

/** The page that a link blog's article is about. */
function linkTo({ linkedPage, url, siteRoot = url }: Converted['article']): StyledText {
  const link = linkedPage && webUrl(linkedPage);
  if (!link || link.length > LONGEST_URL || [url, siteRoot].map(hostKey).includes(hostKey(link))) return NOTHING;
  return { ...NOTHING, runs: [{ text: shorten(link, 100), style: { link } }] };
}

function sharedRowsOf(converted: ConvertedBlock[], groups: BodyBlock[][]): number[][] {
  const rows: number[][] = [];
  let [index, previous]: [number, ConvertedBlock?] = [0];
  for (const [position, group] of groups.entries()) {
    if (group.length === 0) continue;
    const { row, isFolded } = converted[position]!;
    const joins =
      row &&
      row.id === previous?.row?.id &&
      Boolean(isFolded) === Boolean(previous?.isFolded) &&
      rows.at(-1)!.length < row.length;
    if (joins) rows.at(-1)!.push(index);
    else rows.push([index]);
    previous = converted[position];
    index += group.length;
  }
  return rows.filter((row) => row.length > 1);
}

function withoutFootnotes(block: ConvertedBlock): ConvertedBlock {
  if (block.type !== 'styled-text') return block;
  return { ...block, runs: block.isFootnote ? [] : block.runs.filter(({ style }) => style.mark !== 'footnote') };
}

export function isLong(body: BodyBlock[]): boolean {
  let length = 0;
  for (const block of body) length += block.type === 'text' ? block.text.length : LENGTH_OF_PICTURE;
  return length > LONG_POST;
}

const endsEarly = (cause: string): string => `The post ends early, because ${cause}. Its link leads to the rest.`;

export function plain(text: string, subtype?: StyledText['subtype']): StyledText {
  return { type: 'styled-text', subtype, depth: 0, runs: [{ text, style: {} }] };
}

function repeatsTitle(block: StyledText, titles: string[]): boolean {
  const letters = (text: string): string => foldSpace(text.replace(/[-–—*_`"'‘’“”]/g, '')).toLowerCase();
  return isHeading(block) && titles.some((title) => letters(title) === letters(plainTextOf(block)));
}
