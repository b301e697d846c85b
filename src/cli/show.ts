import { oneLine } from '../base/text.js';
import type { Outcome } from '../stages/plan/step.js';
import type { Result } from '../stages/publish/result.js';
import { failureMessage, groupFailures, type FailedArticle } from '../stages/report/failures.js';
import { outcomeLabel, resultDetails, toJson, urlRemark } from '../stages/report/lines.js';
import { forTerminal, paint, print, sayError, sayNote, terminalLog, wrap, type Colour } from './terminal.js';

const COLOURS: Record<Outcome, Colour> = {
  created: 'green',
  updated: 'green',
  removed: 'green',
  unchecked: 'green',
  held: 'yellow',
  failed: 'red',
  unchanged: 'dim',
  skipped: 'dim',
};

/** A longer path does not push every other row's URL to the right. */
const MAX_PATH_WIDTH = 60;

export function resultLine(result: Result, isDry: boolean, stream: NodeJS.WriteStream): string {
  const label = outcomeLabel(result.outcome, isDry);
  const details = wrap(forTerminal(resultDetails(result, isDry)), label.length + 1, stream);
  return `${paint(COLOURS[result.outcome], label, stream)} ${details}`;
}

/** A row for each article. If a terminal is too narrow for the rows, each gets two lines, so that no URL is broken. */
export function printTable(
  results: Result[],
  labelOf: (result: Result) => string,
  detailOf: (result: Result) => string,
): void {
  const rows = results.map((result) => {
    const detail = result.outcome === 'failed' ? 'see below' : detailOf(result);
    return { outcome: result.outcome, word: labelOf(result), path: oneLine(result.path), detail };
  });
  const pathWidth = Math.min(MAX_PATH_WIDTH, Math.max(0, ...rows.map(({ path }) => path.length)));
  const indent = rows.reduce((width, { word }) => Math.max(width, word.length), 'skipped'.length) + 2;
  const room = (process.stdout.columns || Infinity) - indent - 2;
  const isNarrow = rows.some(({ path, detail }) => Math.max(pathWidth, path.length) + detail.length > room);

  for (const { outcome, word, path, detail } of rows) {
    const label = paint(COLOURS[outcome], word.padEnd(indent));
    if (isNarrow) print(`${label}${wrap(path, indent)}\n${wrapAlone(detail, indent)}`);
    else print(`${label}${path.padEnd(pathWidth)}  ${detail}`);
  }
}

/** Wraps a text that has nothing to its left. */
const wrapAlone = (text: string, indent: number): string =>
  (' '.repeat(indent) + wrap(text, indent)).replace(/^ +\n/, '');

export const printPlanTable = (results: Result[]): void =>
  printTable(results, ({ outcome }) => (outcome === 'unchecked' ? 'ready' : outcome), planDetail);

function planDetail(result: Result): string {
  const { outcome, url, reason = '' } = result;
  if (!url) return forTerminal(reason);
  const address = oneLine(url) + urlRemark(result.isUrlExpected);
  return outcome === 'unchecked' ? address : `${address} (${forTerminal(reason)})`;
}

export const printJson = (results: Result[]): void => print(JSON.stringify(toJson(results), null, 2));

export function showWarnings({ path, warnings = [], notices = [] }: Result): void {
  for (const warning of warnings) terminalLog.warning(`${path}: ${warning}`);
  for (const notice of notices) sayNote(`${path}: ${notice}`);
}

/** Explains each cause once, and makes the command fail. */
export function showFailures(failed: FailedArticle[]): void {
  for (const group of groupFailures(failed)) sayError(failureMessage(group));
  if (failed.length > 0) process.exitCode = 1;
}
