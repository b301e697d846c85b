import { counted } from '../../base/text.js';
import { formatTime } from '../../base/time.js';
import type { Outcome } from '../plan/step.js';
import type { Result } from '../publish/result.js';
import type { Report } from './index.js';

/** In the order that a report counts them. */
export const OUTCOMES: Outcome[] = [
  'created',
  'updated',
  'removed',
  'held',
  'failed',
  'unchecked',
  'unchanged',
  'skipped',
];

export type PublicResult = Pick<
  Result,
  'path' | 'url' | 'title' | 'outcome' | 'reason' | 'postId' | 'postUrl' | 'postState'
>;

/** The outcomes that change something on Tumblr, each with its verb. */
const WRITES: Partial<Record<Outcome, string>> = { created: 'create', updated: 'update', removed: 'remove' };

export const isWrite = ({ outcome }: Result): boolean => outcome in WRITES;

/** The `results` output, whose fields are a promise to the scripts that read it. */
export const toJson = (results: Result[]): PublicResult[] =>
  results.map(({ path, url, title, outcome, reason, postId, postUrl, postState }) => ({
    path,
    url,
    title,
    outcome,
    reason,
    postId,
    postUrl,
    postState,
  }));

/** The word that starts a result's line, padded so that the lines align. */
export function outcomeLabel(outcome: Outcome, isDry: boolean): string {
  if (!isDry) return outcome.padEnd('unchanged'.length);
  const verb = WRITES[outcome];
  return (verb ? `would ${verb}` : outcome).padEnd('would create'.length);
}

/** What follows a URL that the site does not show yet. */
export const urlRemark = (isExpected: boolean | undefined): string => (isExpected ? ' (expected)' : '');

/** The reason for a write or for a skip. Failures and held articles are explained apart, once for each cause. */
export function reasonToShow({ outcome, reason, publishOn }: Result, isDry: boolean): string | undefined {
  if (outcome === 'failed' || outcome === 'held') return undefined;
  if (outcome === 'created' && publishOn) return `scheduled for ${formatTime(publishOn)}`;
  // A post is created because there is none, which is no longer true by the time that we say so.
  if (outcome === 'created' && !isDry) return undefined;
  return reason;
}

/** A result's line, after its label. */
export function resultDetails(result: Result, isDry: boolean): string {
  const { path, url, postUrl } = result;
  const places = [path, url && url + urlRemark(result.isUrlExpected), postUrl].filter(Boolean).join(' → ');
  const reason = reasonToShow(result, isDry);
  return reason ? `${places} (${reason})` : places;
}

export function totals({ results, whyDry }: Report): string {
  const counts: string[] = [];
  for (const outcome of OUTCOMES) {
    const count = results.filter((result) => result.outcome === outcome).length;
    const verb = WRITES[outcome];
    if (count > 0) counts.push(`${count} ${whyDry && verb ? `to ${verb}` : outcome}`);
  }
  const summary =
    results.length > 0 ? `${counted(results.length, 'article')}: ${counts.join(', ')}.` : 'No article has changed.';
  return whyDry ? `${summary} Nothing was written to Tumblr, because ${whyDry.because}.` : summary;
}

/** One warning for each group of articles that `max-new-posts` held back. */
export function heldWarnings({ results }: Report): string[] {
  const counts = new Map<string | undefined, number>();
  for (const { outcome, reason } of results) {
    if (outcome === 'held') counts.set(reason, (counts.get(reason) ?? 0) + 1);
  }
  return [...counts].map(([reason, count]) => `${count} held: ${reason}`);
}
