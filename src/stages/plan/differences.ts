import { isWholeOrCut, type Post } from '../../services/tumblr/post.js';
import type { Parts } from './parts.js';
import type { Rendering } from './rendering.js';
import { differenceIn, type Difference, type PlannedPost } from './step.js';

/** What an edit starts from. */
export interface Edit {
  post: Post;
  parts: Parts;
  now: Rendering;
  /** The versions that the post was most likely written from. */
  earlier: Rendering[];
  /** The article's other texts in older commits, which are converted only when asked for. */
  older: () => Rendering[];
  /** Which missing pictures are worth an edit although they have not changed. Tumblr may have refused them before. */
  retries: 'poster-and-uploads' | 'poster' | 'none';
}

/** `differences` is empty when the post is as it should be. */
export type PlannedEdit = PlannedPost & { differences: Difference[] };

/** How the card's title or description is to change. One that Tumblr has only cut short is left as it is. */
export function differenceOnCard(field: 'title' | 'description', { parts, now, earlier }: Edit): Difference[] {
  const shown = parts.link?.[field] ?? '';
  const wanted = now.composition.link[field] ?? '';
  const isEarlierText = earlier.some(({ composition }) => composition.link[field] === shown);
  return isWholeOrCut(shown, wanted) && !isEarlierText ? [] : differenceIn(field, shown, wanted);
}
