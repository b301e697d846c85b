import type { Format } from '../articles/article.js';
import { countCodePoints } from '../markup/text.js';
import type { BodyBlock, Composition, LinkBlock } from './blocks.js';
import { composeBody, isLong, plain, type Body } from './body.js';
import { isHeading, wordsOf, type StyledText, type ConvertedImage } from './builder.js';
import { describe } from './description.js';
import { asShown, tidy, titleShown, type Converted, type Document } from './document.js';
import { picturesBesideText, picturesOfPhotoPost, posterOf, whyRefused } from './pictures.js';
import { openingWarning, warningAsLine } from './warning.js';

/** With `auto`, an article of at most this many characters is posted whole. */
const LONGEST_NOTE = 600;
/** Tumblr may cut a card's title here. */
const LONGEST_TITLE = 140;

/** An article as Tumblr's blocks. */
export function compose(converted: Converted, asked: Format): Composition {
  const { article, document } = converted;
  const { format, pictures } = resolveFormat(converted, asked);
  const title = tidy(article.tumblr.title ?? '') || (article.isUntitled ? '' : titleShown(article) || article.url);
  const warning = warningOf(converted);
  const hasWarning = warning.length > 0;
  const text: Body =
    format === 'link'
      ? { body: [], rows: [], notices: [], warnings: [] }
      : composeBody(converted, { format, title, warning, pictures });
  const description = hasWarning
    ? { text: format === 'photo' ? '' : tidy(warningAsLine(warning)), notices: [] }
    : describe(converted, textJustAbove(text.body, format, title), format === 'photo');
  const { poster, ...aboutPoster } =
    hasWarning || format === 'photo' ? { notices: [], warnings: [] } : posterOf(converted, text.body);
  // The card of a short note has only its words.
  const isAllInTitle =
    !title && format === 'link' && !hasWarning && description.text !== '' && description.text.length <= LONGEST_TITLE;
  const link: LinkBlock = {
    type: 'link',
    url: article.url,
    title: title || (isAllInTitle ? description.text : siteNameOf(converted)),
    ...(description.text && !isAllInTitle && { description: description.text }),
    ...(poster && { poster: [poster] }),
  };
  const aboutWhole = document.notices.filter(({ blockIndex }) => blockIndex < 0).map((notice) => notice.text);
  return {
    ...text,
    format,
    link,
    notices: [...new Set([...aboutWhole, ...text.notices, ...description.notices, ...aboutPoster.notices])],
    warnings: [...new Set([...text.warnings, ...aboutPoster.warnings])],
    hasContentWarning: hasWarning,
    hidesSomething: hasWarning || document.blocks.some(({ isFolded }) => isFolded),
    hasLockedText: document.hasLockedText || article.isLocked === true,
  };
}

function resolveFormat(
  converted: Converted,
  asked: Format,
): { format: Composition['format']; pictures: ConvertedImage[] } {
  if (asked === 'link' || asked === 'excerpt') return { format: asked, pictures: [] };
  if (asked === 'auto' && !isShort(converted.document)) return { format: 'link', pictures: [] };
  const pictures = asked === 'full' ? [] : picturesOfPhotoPost(converted, asked === 'photo');
  if (pictures.some(({ media }) => !whyRefused(media[0], converted))) return { format: 'photo', pictures };
  // Those that Tumblr refuses are passed on, for a warning to name them.
  return { format: 'full', pictures: [...pictures, ...picturesBesideText(converted)] };
}

/** A text that could not be read has no blocks, but is not short. */
function isShort({ blocks, isWhole, hasLockedText }: Document): boolean {
  const texts = blocks.map((block) =>
    block.type === 'styled-text' && !(block === blocks[0] && isHeading(block)) ? wordsOf(block) : '',
  );
  return isWhole && !(hasLockedText && blocks.length === 0) && countCodePoints(texts.join('')) <= LONGEST_NOTE;
}

/** The content warning in the front matter, else the one that the text opens with. */
function warningOf({ article: { warnings, title }, document }: Converted): StyledText[] {
  if (!warnings) return openingWarning(document, title);
  return [plain(tidy(`Content warning${warnings.length > 0 ? `: ${warnings.join(', ')}` : ''}`))];
}

function siteNameOf({ article, surroundings }: Converted): string {
  const name = ['site', 'metadata']
    .map((scope) => surroundings.variable([scope, 'title']))
    .find((one) => typeof one === 'string');
  return asShown(name ?? '', article) || new URL(article.url).hostname.replace(/^www\./, '');
}

/** The opening of a long `full` post is far above the card, so the card may repeat it. */
function textJustAbove(body: BodyBlock[], format: Format, title: string): string {
  if (format === 'full' && title && isLong(body)) return '';
  const texts = body.flatMap((block) => (block.type === 'text' ? block.text : []));
  return texts.slice(title ? 1 : 0).join('\n');
}
