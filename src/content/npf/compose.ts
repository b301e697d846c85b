import type { Format } from '../articles/article.js';
import type { BodyBlock, Composition, LinkBlock } from './blocks.js';
import { composeBody, isLong, type Body } from './body.js';
import { describe } from './description.js';
import { tidy, titleShown, type Converted } from './document.js';
import { posterOf } from './poster.js';

/** An article as Tumblr's blocks. */
export function compose(converted: Converted, format: Format): Composition {
  const { article, document } = converted;
  const ownTitle = titleShown(article);
  const title = tidy(article.tumblr.title ?? '') || ownTitle || article.url;
  const text: Body =
    format === 'link' ? { body: [], notices: [] } : composeBody(document, [title, ownTitle], format === 'full');
  const description = describe(converted, textJustAbove(text.body, format));
  const { poster, notices: posterNotices } = posterOf(converted, text.body);
  const link: LinkBlock = {
    type: 'link',
    url: article.url,
    title,
    ...(description.text && { description: description.text }),
    ...(poster && { poster: [poster] }),
  };
  const aboutWhole = document.notices.filter(({ blockIndex }) => blockIndex < 0).map((notice) => notice.text);
  const notices = new Set([...aboutWhole, ...text.notices, ...description.notices, ...posterNotices]);
  return { ...text, link, notices: [...notices], hasLockedText: document.hasLockedText || article.isLocked === true };
}

/** The opening of a long `full` post is far above the card, so the card may repeat it. */
function textJustAbove(body: BodyBlock[], format: Format): string {
  if (format === 'full' && isLong(body)) return '';
  return body
    .slice(1)
    .map((block) => (block.type === 'text' ? block.text : ''))
    .join('\n');
}
