import { realIo } from '../base/io.js';
import { run } from '../run.js';
import type { Settings } from '../settings.js';
import { failedAmong } from '../stages/report/failures.js';
import { withoutTumblr } from './articles.js';
import type { Local } from './local.js';
import { rangeOfNamedFiles } from './named-files.js';
import { printJson, printPlanTable, showFailures, showWarnings } from './show.js';
import { terminalLog } from './terminal.js';

export async function planCommand(given: Settings, local: Local, names: string[], asJson: boolean): Promise<void> {
  const settings = withoutTumblr(given, local);
  const { results } = await run(settings, rangeOfNamedFiles(names, settings, local), realIo(terminalLog));
  if (asJson) printJson(results);
  else printPlanTable(results);
  for (const result of results) showWarnings(result);
  showFailures(failedAmong(results));
}
