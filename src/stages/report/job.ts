import { FileProblem } from '../../base/errors.js';
import type { LogEntry } from '../../base/io.js';
import type { Outcome } from '../plan/step.js';
import type { Result } from '../publish/result.js';
import { failedAmong, failureMessage, groupFailures, type FailureGroup } from './failures.js';
import type { Report } from './index.js';
import { heldWarnings, outcomeLabel, resultDetails, toJson, totals } from './lines.js';

/** The action's outputs. Their names and values are a promise to the workflows that read them. */
export function jobOutputs({ results, whyDry }: Report): Record<string, string | number | boolean> {
  const count = (outcome: Outcome): number => results.filter((result) => result.outcome === outcome).length;
  return {
    results: JSON.stringify(toJson(results)),
    created: count('created'),
    updated: count('updated'),
    failed: count('failed'),
    'dry-run': whyDry !== undefined,
  };
}

/** The line that the job's log gets for an article as soon as it is done. */
export function resultLog(result: Result, isDry: boolean): LogEntry {
  return { level: 'info', text: `${outcomeLabel(result.outcome, isDry)} ${resultDetails(result, isDry)}` };
}

/** What the job's log says once every article is done. */
export function closingLog(report: Report): LogEntry[] {
  const entries: LogEntry[] = [];
  for (const { path, warnings = [], notices = [] } of report.results) {
    for (const warning of warnings) entries.push({ level: 'warning', text: `${path}: ${warning}`, file: path });
    for (const notice of notices) entries.push({ level: 'notice', text: `${path}: ${notice}`, file: path });
  }
  entries.push(...groupFailures(failedAmong(report.results)).map(errorAnnotation));
  for (const text of heldWarnings(report)) entries.push({ level: 'warning', text });
  for (const text of [totals(report), ...report.notes]) entries.push({ level: 'info', text });
  return entries;
}

/** An annotation points at one file, so a group's points at its first. */
function errorAnnotation(group: FailureGroup<Result>): LogEntry {
  const [{ path, problem }] = group.articles;
  const at = problem instanceof FileProblem ? problem : { path, line: undefined };
  return { level: 'error', text: failureMessage(group), file: at.path, line: at.line };
}
