import type { RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import type { Match } from '../match/match.js';
import { planCreates } from './create.js';
import { planEdit } from './edit.js';
import { planRemovals, type Removal } from './remove.js';
import { attemptStep, stepFor, titleToReport, type Step } from './step.js';
import { planUnchecked } from './unchecked.js';

export { likelyNewLinks, newLinksOf } from './new-links.js';
export { withPagePicture } from './page-picture.js';

/**
 * The third stage: what each post should become. It makes no request.
 * The steps come in the order to take them: edits, which no daily limit on posts can stop, then creates, then removals.
 */
export function planPosts(matches: Match[], settings: RunSettings, baseCommit?: string): Step[] {
  const steps: Step[] = [];
  const withoutPost: ArticleChange[] = [];
  const removals: Removal[] = [];
  const unchecked: ArticleChange[] = [];
  for (const match of matches) {
    if (match.kind === 'unchecked') unchecked.push(match.change);
    else if (match.kind !== 'with-post' && match.kind !== 'without-post') steps.push(stepWithoutWrite(match));
    else if (match.change.kind === 'removed') removals.push(match);
    else if (match.kind === 'with-post') steps.push(attemptStep(match.change, () => planEdit(match, settings)));
    else withoutPost.push(match.change);
  }
  return [
    ...steps,
    ...planCreates(withoutPost, settings),
    ...planRemovals(removals, settings, baseCommit),
    ...planUnchecked(unchecked, settings),
  ];
}

function stepWithoutWrite(match: Exclude<Match, { kind: 'with-post' | 'without-post' | 'unchecked' }>): Step {
  switch (match.kind) {
    case 'skipped': {
      const { path, article, reason } = match;
      return { path, url: article.url ?? null, title: titleToReport(article), outcome: 'skipped', reason };
    }
    case 'unreadable': {
      const { path, problem } = match;
      return { path, url: null, title: null, outcome: 'failed', reason: problem.message, at: problem };
    }
    case 'same-url': {
      const reason = `it has the same URL as ${match.otherPath}, and one URL gets one post`;
      const warnings = [`It is skipped: ${reason}. Give one of them another URL.`];
      return stepFor(match.change, 'skipped', { reason, warnings });
    }
    case 'search-failed': {
      const reason = `${match.change.path}: its post could not be looked up. ${match.problem.message}`;
      return stepFor(match.change, 'failed', { reason });
    }
  }
}
