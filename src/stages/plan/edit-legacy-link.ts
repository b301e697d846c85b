import { plainText } from '../../services/tumblr/blocks.js';
import { differenceOnCard, type Edit, type PlannedEdit } from './differences.js';

/**
 * A legacy link post stays one. The text on its card is its excerpt, and the text below the card is its caption.
 * Either may hold the author's own words, or the article's description: the first release put that in the caption.
 */
export function editLegacyLink(edit: Edit): PlannedEdit {
  const { post, parts, now, earlier } = edit;
  const { url, title, description } = now.composition.link;
  const unchanged = { fields: post, newMedia: [], legacyLink: { url, title }, differences: [] };
  const excerpt = parts.link?.description;
  const caption = plainText(parts.below);
  if (description === undefined || caption === description) return unchanged;

  const formerDescriptions = earlier.map(({ composition }) => composition.link.description);
  const stated = now.article.tumblr.description ?? now.article.description;
  const isNewlyStated = Boolean(stated) && !formerDescriptions.includes(description);
  if (excerpt && !formerDescriptions.includes(excerpt) && !isNewlyStated) return unchanged;

  // The first release sent a description as it is written, with its entities.
  const written = [now, ...earlier].map(({ article }) => article.description);
  const isCaptionOurs = [...formerDescriptions, ...written].includes(caption);
  return {
    ...unchanged,
    legacyLink: { url, title, excerpt: description, caption: isCaptionOurs ? '' : undefined },
    differences: differenceOnCard('description', edit),
  };
}
