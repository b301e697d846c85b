import { realIo } from '../../base/io.js';
import { counted, oneLine } from '../../base/text.js';
import { dataOf, textOf } from '../../content/articles/values.js';
import { usageIn, type Usage } from '../../services/github/workflow.js';
import { SettingsError, type Settings } from '../../settings.js';
import { readVariable } from '../gh.js';
import { keptSecrets, type Secrets } from '../kept-secrets.js';
import type { Local } from '../local.js';
import { readSettings, type Flags } from '../settings.js';
import { paint, print, terminalLog, wrap } from '../terminal.js';
import { checkAccount } from './account.js';
import { Checklist, skipped } from './check.js';
import { Connection } from './connection.js';
import { checkDraft } from './draft.js';
import { isUnexpected, type Finding } from './findings.js';
import { checkRepositorySecrets } from './secrets.js';
import { checkSite } from './site.js';
import { checkMissingWorkflow, checkWorkflow } from './workflow.js';

export async function doctorCommand(flags: Flags, local: Local, version: string, isVerbose: boolean): Promise<void> {
  print(`Bullhorn ${version}, Node ${process.versions.node}, ${process.platform}`);
  const usage = usageIn(local.files());
  const kept = keptSecrets();
  const settings = settingsToCheck(flags, usage, kept);
  const checklist = new Checklist();
  print('');

  if (!usage) checklist.add(checkMissingWorkflow(local.files()), ...checkRepositorySecrets(undefined));
  for (const use of usage?.uses ?? []) {
    const branch = use.input('branch') === '' ? local.knownDefaultBranch() : use.input('branch');
    checklist.add(...checkWorkflow(use, branch), ...checkRepositorySecrets(use));
  }
  checklist.add(...(await checkSite(settings, local, realIo(terminalLog))));

  // Every check counts its calls from one, so the usual count would stand still.
  const log = { ...terminalLog, progress: () => terminalLog.progress('Talking to Tumblr') };
  const connection = new Connection(settings, realIo(log));
  const secrets =
    Object.keys(kept).length > 0 ? 'the secrets that `auth --keep` kept' : 'the secrets in the environment';
  const canPost = await checkAccount(connection, secrets, checklist);
  if (canPost && !settings.dryRun) printFindings(await checkDraft(connection, checklist), isVerbose);
  else
    checklist.add(
      skipped('Draft', `None was tried, because ${canPost ? '--dry-run is given' : 'a check above failed'}.`),
    );

  checklist.add(
    skipped('Media', 'Uploaded video and music were not tested. If Tumblr refuses either, the post gets a link.'),
  );

  print(`\n${verdict(checklist, usage !== undefined && !local.isCommitted(usage.path))}`);
  if (checklist.count('failed') > 0) process.exitCode = 1;
}

/** A wrong flag ends the command. A wrong input in the workflow is one of the things to report. */
function settingsToCheck(flags: Flags, usage: Usage | undefined, secrets: Secrets): Settings {
  const { blog } = readSettings(flags);
  const withBlog = { ...flags, 'tumblr-blog': blog || blogOfWorkflow(usage) };
  try {
    return readSettings(withBlog, usage, secrets);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return readSettings(flags, undefined, secrets);
  }
}

/** The blog that the first workflow names, itself or through one of the repository's variables. */
function blogOfWorkflow(usage: Usage | undefined): string {
  const written = textOf(dataOf(usage?.uses[0]?.step.with)['tumblr-blog']) ?? '';
  const variable = /^\$\{\{\s*vars\.(\w+)\s*\}\}$/.exec(written)?.[1];
  if (variable) return readVariable(variable.toUpperCase()) ?? '';
  return written.includes('${{') ? '' : written;
}

function printFindings(all: Finding[], isVerbose: boolean): void {
  const findings = isVerbose ? all : all.filter(isUnexpected);
  if (findings.length === 0) return;
  const heading = isVerbose
    ? 'For a bug report, here is what Tumblr did where its documentation is silent.'
    : 'Tumblr did these things otherwise than Bullhorn assumes. For a bug report, --verbose prints all its answers.';
  print(`\n${wrap(`${heading} You need not act on it.`)}`);
  for (const { question, answer } of findings) print(`  - ${wrap(oneLine(`${question} ${answer}`), 4)}`);
}

function verdict(checklist: Checklist, isWorkflowNew: boolean): string {
  const failures = checklist.count('failed');
  if (failures > 0)
    return paint('red', `${counted(failures, 'check')} failed. Follow the advice above, and run this again.`);
  const next = isWorkflowNew ? 'Next, commit the workflow and push it.' : 'You are ready to post.';
  if (checklist.count('warning') === 0) return paint('green', `No check failed. ${next}`);
  return paint('yellow', 'No check failed, but read the lines marked "warning".');
}
