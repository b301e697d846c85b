import type { ArticleChange } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import { keepPost, whyRemoved } from './remove.js';
import { previewOf, render } from './rendering.js';
import { attemptStep, stepFor, type PlanSettings, type Step } from './step.js';

/** No report has room for more previews than this. */
const MAX_PREVIEWS = 300;

const REASONS: Record<ArticleChange['kind'], string> = {
  new: 'it is new, and gets a post unless it has one',
  edited: 'it gets a post, or the one it has is brought up to date',
  removed: 'any post that it has is removed',
};

/** What can be said of the articles without asking Tumblr. */
export function planUnchecked(changes: ArticleChange[], settings: PlanSettings): Step[] {
  return changes.map((change, index) => {
    const reason = REASONS[change.kind];
    if (change.removal === 'keep') return keepPost({ change }, settings);
    if (change.kind === 'removed')
      return stepFor(change, 'unchecked', { reason: `${whyRemoved(change, settings)}, so ${reason}` });
    const whyNot = whyNoNewPost(change.version.article, settings);
    if (whyNot) return stepFor(change, 'skipped', { reason: whyNot });
    const preview = (): Partial<Step> =>
      index < MAX_PREVIEWS ? previewOf(render(settings.convert(change.version), settings)) : {};
    return attemptStep(change, () => stepFor(change, 'unchecked', { reason, ...preview() }));
  });
}
