import type { Article, Format } from '../articles/article.js';
import { prepareSource } from '../markup/source/index.js';
import type { Surroundings } from '../markup/surroundings.js';
import type { BodyBlock, Composition, LinkBlock } from './blocks.js';
import { composeBody, isLong, type Body } from './body.js';
import { describe } from './description.js';
import { asShown, tidy } from './plain-text.js';
import { posterOf } from './poster.js';

/** An article as Tumblr's blocks. */
export function compose(article: Article & { url: string }, format: Format, surroundings: Surroundings): Composition {
  const source = prepareSource(article);
  const title = tidy(article.tumblr.title ?? '') || asShown(article.title, article) || article.url;
  const text: Body =
    format === 'link' ? { body: [], notices: [] } : composeBody(source, title, format === 'full', surroundings);
  const description = describe(source, surroundings, textJustAbove(text.body, format));
  const { poster, notices: posterNotices } = posterOf(source, surroundings, text.body);
  const link: LinkBlock = {
    type: 'link',
    url: article.url,
    title,
    ...(description.text && { description: description.text }),
    ...(poster && { poster: [poster] }),
  };
  const notices = new Set([...source.notices, ...text.notices, ...description.notices, ...posterNotices]);
  return { ...text, link, notices: [...notices], hasLockedText: source.hasLockedText };
}

/** The opening of a long `full` post is far above the card, so the card may repeat it. */
function textJustAbove(body: BodyBlock[], format: Format): string {
  if (format === 'full' && isLong(body)) return '';
  return body
    .slice(1)
    .map((block) => (block.type === 'text' ? block.text : ''))
    .join('\n');
}
