import type { Outcome } from '../../plan/step.js';
import type { Result } from '../../publish/result.js';
import { failedAmong, groupFailures, type FailureGroup } from '../failures.js';
import type { Report } from '../index.js';
import { heldWarnings, reasonToShow, totals, urlRemark } from '../lines.js';
import { renderDifferences } from './differences.js';
import { code, cutShort, folded, link, message, text } from './escape.js';
import { renderPost, type UrlOfFile } from './post.js';

/** In the order of the report, which starts with what needs the author. */
const LABELS: Record<Outcome, { done: string; planned: string }> = {
  failed: { done: '❌ Failed', planned: '❌ Fails' },
  created: { done: '✨ Created', planned: '✨ Would create' },
  updated: { done: '✏️ Updated', planned: '✏️ Would update' },
  removed: { done: '🗑️ Removed', planned: '🗑️ Would remove' },
  held: { done: '✋ Held', planned: '✋ Would be held' },
  unchecked: { done: '❔ Unchecked', planned: '❔ Unchecked' },
  unchanged: { done: 'Unchanged', planned: 'Unchanged' },
  skipped: { done: 'Skipped', planned: 'Skipped' },
};

const MAX_UNFOLDED_LINES = 10;
const MAX_TITLE_LENGTH = 200;
const MAX_REASON_LENGTH = 1000;
const MAX_WARNING_LENGTH = 500;
const MIN_POST_LENGTH = 1000;
/** For the rule, the fold and the closing sentence. */
const SPARE_BYTES = 300;

interface Context {
  isDry: boolean;
  /** The failed articles whose cause is explained once for all of them. */
  explainedAbove: Set<Result>;
  urlOfFile?: UrlOfFile;
}

/** The pull request's comment and the job's summary. Past `maxBytes`, articles get a line each, and then a count. */
export function renderReport(report: Report, maxBytes: number, urlOfFile?: UrlOfFile): string {
  const order = Object.keys(LABELS);
  const results = report.results.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome));
  const isDry = report.whyDry !== undefined;
  const groups = groupFailures(failedAmong(results)).filter(({ articles }) => articles.length > 1);

  const parts = [
    `**Bullhorn** · ${message(totals(report))}`,
    ...[...heldWarnings(report), ...report.notes].map(message),
  ];
  // A quarter of the room is saved for the articles that get only a line.
  const roomForSections = (): number => 0.75 * maxBytes - sizeOf(parts);

  const explanations = renderWhatFits(groups, (group) => renderFailureGroup(group, isDry), roomForSections());
  parts.push(...explanations);
  const explainedAbove = new Set(groups.slice(0, explanations.length).flatMap(({ articles }) => articles));
  const context = { isDry, explainedAbove, urlOfFile };

  const notable = results.filter((result) => deservesSection(result, context));
  const postLength = Math.max(MIN_POST_LENGTH, maxBytes / 4 / notable.length);
  const sections = renderWhatFits(notable, (result) => renderSection(result, postLength, context), roomForSections());
  parts.push(...sections);

  const withSection = new Set(notable.slice(0, sections.length));
  const others = results.filter((result) => !withSection.has(result));
  const lines = renderWhatFits(others, (result) => renderLine(result, context), maxBytes - sizeOf(parts) - SPARE_BYTES);
  if (lines.length > 0 && sections.length > 0) parts.push('---');
  if (lines.length > MAX_UNFOLDED_LINES) parts.push(folded(`${lines.length} articles in brief`, lines.join('\n')));
  else if (lines.length > 0) parts.push(lines.join('\n'));
  if (lines.length < others.length)
    parts.push(`… and ${others.length - lines.length} more, which the job's log lists.`);
  return parts.join('\n\n');
}

const sizeOf = (paragraphs: string[]): number => Buffer.byteLength(`${paragraphs.join('\n\n')}\n\n`);

/** The first items, as many as `room` bytes hold. */
function renderWhatFits<T>(items: T[], render: (item: T) => string, room: number): string[] {
  const rendered: string[] = [];
  for (const item of items) {
    const markdown = render(item);
    room -= sizeOf([markdown]);
    if (room < 0) break;
    rendered.push(markdown);
  }
  return rendered;
}

function deservesSection(result: Result, { explainedAbove }: Context): boolean {
  return result.outcome !== 'unchanged' && result.outcome !== 'skipped' && !explainedAbove.has(result);
}

const labelOf = (outcome: Outcome, isDry: boolean): string => LABELS[outcome][isDry ? 'planned' : 'done'];

function renderFailureGroup({ articles, explanation }: FailureGroup<Result>, isDry: boolean): string {
  const heading = `### ${labelOf('failed', isDry)}: ${articles.length} articles, for the same reason`;
  return `${heading}\n\nFor each of them: ${message(cutShort(explanation, MAX_REASON_LENGTH))}`;
}

function renderSection(result: Result, postLength: number, context: Context): string {
  const { outcome, differences = [], preview, notices = [], warnings = [] } = result;
  const parts = [
    `### ${labelOf(outcome, context.isDry)}: ${nameOf(result)}`,
    renderFacts(result, context),
    differences.length > 0 && renderDifferences(differences),
    preview && renderPost(preview, postLength, context.urlOfFile),
    [...warnings, ...notices].map((sentence) => `- ⚠️ ${message(cutShort(sentence, MAX_WARNING_LENGTH))}`).join('\n'),
  ];
  return parts.filter(Boolean).join('\n\n');
}

function renderLine(result: Result, context: Context): string {
  return `- ${labelOf(result.outcome, context.isDry)}: ${nameOf(result)} · ${renderFacts(result, context)}`;
}

function nameOf({ title, path, url }: Result): string {
  return title ? link(text(cutShort(title, MAX_TITLE_LENGTH)), url) : code(path);
}

/** The article's file and URL, its post, and the reason for the outcome. */
function renderFacts(result: Result, context: Context): string {
  const { title, path, url, postId, postUrl } = result;
  const place = url ? `${code(path)} → ${code(url)}${urlRemark(result.isUrlExpected)}` : code(path);
  const facts = [title && place, postId && link(`post ${postId}`, postUrl), renderReason(result, context)];
  return facts.filter(Boolean).join(' · ');
}

function renderReason(result: Result, { isDry, explainedAbove }: Context): string {
  if (result.outcome === 'held' || explainedAbove.has(result)) return 'see above';
  const reason = result.outcome === 'failed' ? result.reason : reasonToShow(result, isDry);
  return message(cutShort(reason ?? '', MAX_REASON_LENGTH));
}
