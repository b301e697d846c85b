import { isWholeOrCut } from '../../services/tumblr/post.js';
import type { Edit } from './edit-types.js';
import { differenceIn, type Difference } from './step.js';

/** How the card's title or description is to change. One that Tumblr has only cut short is left as it is. */
export function differenceOnCard(field: 'title' | 'description', { parts, now, earlier }: Edit): Difference[] {
  const shown = parts.link?.[field] ?? '';
  const wanted = now.composition.link[field] ?? '';
  const isEarlierText = earlier.some(({ composition }) => composition.link[field] === shown);
  return isWholeOrCut(shown, wanted) && !isEarlierText ? [] : differenceIn(field, shown, wanted);
}
