import { Problem } from '../base/errors.js';
import { realIo } from '../base/io.js';
import { counted, listed } from '../base/text.js';
import { run } from '../run.js';
import { missingAccess, SettingsError, type Settings, type WhyDry } from '../settings.js';
import type { Result } from '../stages/publish/result.js';
import { failedAmong } from '../stages/report/failures.js';
import { heldWarnings, isWrite, totals } from '../stages/report/lines.js';
import { withoutTumblr } from './articles.js';
import { onInterrupt, stop } from './interrupt.js';
import { missingSecrets } from './kept-secrets.js';
import type { Local } from './local.js';
import { rangeOfNamedFiles } from './named-files.js';
import { printJson, printPlanTable, resultLine, showFailures, showWarnings } from './show.js';
import { print, say, showCount, terminalLog } from './terminal.js';

export interface SyncOptions {
  base?: string;
  json: boolean;
  /** The inputs for which neither a flag nor the workflow gives a value that can be used. */
  unknownInputs: string[];
}

export async function syncCommand(settings: Settings, local: Local, options: SyncOptions): Promise<void> {
  const { branch, whyNotOnIt } = await local.publishing(settings.branch, process.env);
  const whyDry = whyDryRun(settings, whyNotOnIt, options.unknownInputs);
  if (!whyDry) requireBlogAndSecrets(settings);

  const range = await local.committedRange(options.base, branch);
  const scope = settings.scope ?? (range.base ? 'changed' : 'all');
  const resolved = { ...settings, scope, whyDry, time: Date.now(), pagesUrl: local.pagesUrl() };

  const isDry = whyDry !== undefined;
  let writeCount = 0;
  onInterrupt((signal) => stop(signal, afterInterruption(writeCount, isDry)));
  const report = await run(resolved, range, realIo(terminalLog), (result, done, total) => {
    if (isWrite(result) && !isDry) writeCount++;
    showResult(result, isDry, options.json);
    showCount(done, total);
  });

  if (options.json) printJson(report.results);
  for (const result of report.results) showWarnings(result);
  showFailures(failedAmong(report.results));
  for (const warning of heldWarnings(report)) terminalLog.warning(warning);
  for (const line of [totals(report), ...report.notes, ...notesOn(settings, local)]) terminalLog.info(line);
}

function whyDryRun(
  settings: Settings,
  whyNotOnBranch: string | undefined,
  unknownInputs: string[],
): WhyDry | undefined {
  if (settings.dryRun) return { kind: 'asked-for', because: '--dry-run is given' };
  const because =
    whyNotOnBranch ?? (unknownInputs[0] && `the workflow's value for ${listed(unknownInputs)} is not known`);
  return because ? { kind: 'read-only', because } : undefined;
}

export function requireBlogAndSecrets({ blog, credentials }: Settings): void {
  const problems: Problem[] = [];
  if (!blog)
    problems.push(
      new Problem('It is not known which Tumblr blog to post to', 'Give --tumblr-blog, or set TUMBLR_BLOG_ID'),
    );
  const noSecrets = missingSecrets(credentials);
  if (noSecrets) problems.push(noSecrets);
  if (problems.length > 0) throw new SettingsError(problems);
}

function showResult(result: Result, isDry: boolean, asJson: boolean): void {
  // JSON can only be printed at the end, and an interrupted run must still have said what it wrote.
  if (!asJson) print(resultLine(result, isDry, process.stdout));
  else if (isWrite(result) && !isDry) say(resultLine(result, isDry, process.stderr));
}

function afterInterruption(writeCount: number, isDry: boolean): string {
  if (isDry) return 'Nothing was written to Tumblr.';
  const done = writeCount > 0 ? `The lines above name the ${counted(writeCount, 'post')} written so far. ` : '';
  const inFlight = 'If a post was being sent just now, it may be on Tumblr already.';
  return `${done}${inFlight} Run the command again to do the rest; nothing will be posted twice.`;
}

function notesOn(settings: Settings, local: Local): string[] {
  const notes: string[] = [];
  const missing = missingAccess(settings).map(({ variable }) => variable);
  if (missing.length > 0) notes.push(`Tumblr was not asked which posts it has. For that, set ${listed(missing)}.`);
  if (local.hasUncommittedWork()) notes.push('Uncommitted changes were left out. `bullhorn plan` shows them.');
  return notes;
}

export async function planCommand(given: Settings, local: Local, names: string[], asJson: boolean): Promise<void> {
  const settings = withoutTumblr(given, local);
  const { results } = await run(settings, rangeOfNamedFiles(names, settings, local), realIo(terminalLog));
  if (asJson) printJson(results);
  else printPlanTable(results);
  for (const result of results) showWarnings(result);
  showFailures(failedAmong(results));
}
