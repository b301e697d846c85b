import { Problem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange, Change } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import type { Match } from '../match/match.js';
import { planCreates } from './create.js';
import { planEdit } from './edit.js';
import { keepPost, planRemovals, whyRemoved, type Removal } from './remove.js';
import { previewOf, render } from './rendering.js';
import { attemptStep, failedWith, stepFor, titleToReport, type PlanSettings, type Step } from './step.js';

/**
 * The fourth stage: what each post should become. It makes no request, and reads only through `convert`.
 * The steps come in the order to take them: edits, which no daily limit on posts can stop, then creates, then removals.
 */
export function planPosts(matches: Match[], settings: PlanSettings): Step[] {
  const steps: Step[] = [];
  const withoutPost: ArticleChange[] = [];
  const removals: Removal[] = [];
  const unchecked: ArticleChange[] = [];
  for (const match of matches) {
    if (match.kind === 'unchecked') unchecked.push(match.change);
    else if (match.kind === 'search-failed' && match.change.removal === 'keep')
      removals.push({ change: match.change, isUnknown: true });
    else if (match.kind !== 'with-post' && match.kind !== 'without-post') steps.push(stepWithoutWrite(match));
    else if (match.change.kind === 'removed') removals.push(match);
    else if (match.kind === 'with-post') steps.push(attemptStep(match.change, () => planEdit(match, settings)));
    else withoutPost.push(match.change);
  }
  return [
    ...steps,
    ...planCreates(withoutPost, settings),
    ...planRemovals(removals, settings),
    ...planUnchecked(unchecked, settings),
  ];
}

export function stepWithoutWrite(match: Exclude<Match, { kind: 'with-post' | 'without-post' | 'unchecked' }>): Step {
  switch (match.kind) {
    case 'skipped': {
      const { path, article, reason } = match;
      return { path, url: article.url ?? null, title: titleToReport(article), outcome: 'skipped', reason };
    }
    case 'unreadable':
      return failedWith({ path: match.path, url: null, title: null }, match.problem);
    case 'same-url': {
      const reason = `it has the same URL as ${match.otherPath}, and one URL gets one post`;
      const warnings = [`It is skipped: ${reason}. Give one of them another URL.`];
      return stepFor(match.change, 'skipped', { reason, warnings });
    }
    case 'search-failed': {
      const { reason, remedy } = match.problem;
      return failedWith(
        stepFor(match.change, 'failed'),
        new Problem(`its post could not be looked up. ${reason}`, remedy),
      );
    }
  }
}

/** The links that the steps would be the first to publish. */
export const newLinksOf = (steps: Step[]): string[] => steps.flatMap(({ newLink }) => newLink ?? []);

/** A guess at the same, before Tumblr has been asked: the links of new and moved articles. */
export function likelyNewLinks(changes: Change[], settings: RunSettings): string[] {
  const added: string[] = [];
  const moved: string[] = [];
  for (const change of changes) {
    if ((change.kind !== 'new' && change.kind !== 'edited') || whyNoNewPost(change.version.article, settings)) continue;
    if (change.kind === 'new') added.push(change.version.article.url);
    else if (hasMoved(change)) moved.push(change.version.article.url);
  }
  return added.length > settings.maxNewPosts ? moved : [...added, ...moved];
}

const hasMoved = ({ version, earlier }: ArticleChange): boolean =>
  earlier.some(({ article }) => article.url && urlKey(article.url) !== urlKey(version.article.url));

/** No report has room for more previews than this. */
const MAX_PREVIEWS = 300;

const REASONS: Record<ArticleChange['kind'], string> = {
  new: 'it is new, and gets a post unless it has one',
  edited: 'it gets a post, or the one it has is brought up to date',
  removed: 'any post that it has is removed',
};

/** What can be said of the articles without asking Tumblr. */
function planUnchecked(changes: ArticleChange[], settings: PlanSettings): Step[] {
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
