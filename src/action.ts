import * as core from '@actions/core';
import { asProblem, messageOf, Problem } from './base/errors.js';
import { realIo, type Io } from './base/io.js';
import { NO_FILES } from './git/snapshot.js';
import { connect, type Api } from './services/github/api.js';
import { basicCredential, openCheckout } from './services/github/checkout.js';
import { markersFor, MAX_COMMENT_BYTES } from './services/github/comment.js';
import { Commits } from './services/github/commits.js';
import { rawFileUrl, readTrigger, whyPostpone, whyReadOnly, type Trigger } from './services/github/event.js';
import { findRange, withBranchOfCommit, type RangeOfRun } from './services/github/range.js';
import {
  actionLog,
  commentOnPullRequest,
  fail,
  MAX_SUMMARY_BYTES,
  unlessCancelled,
  writeLog,
  writeSummary,
} from './services/github/show.js';
import { changesWorkflow, mayRepeatOurStep } from './services/github/workflow-text.js';
import { missingAccess, parseSettings, requireAccess, type Settings, type WhyDry } from './settings.js';
import type { Result } from './stages/publish/result.js';
import { reportOn, type Report } from './stages/report/index.js';
import { closingLog, jobOutputs, resultLog } from './stages/report/job.js';
import { renderReport } from './stages/report/markdown/index.js';

/** What every part of the action works from. */
interface ActionRun {
  settings: Settings;
  trigger: Trigger;
  api?: Api;
  commits?: Commits;
  io: Io;
}

async function main(): Promise<void> {
  const io = realIo(actionLog);
  const settings = parseSettings(core.getInput, process.env);
  const token = core.getInput('github-token');
  for (const secret of [...Object.values(settings.credentials), token, token && basicCredential(token)]) {
    if (secret) core.setSecret(secret);
  }
  const event = readTrigger(process.env);
  const checkout = openCheckout(event, token);
  const commits = checkout && new Commits(checkout, token !== '', io);
  const trigger = await withBranchOfCommit(event, settings.branch ?? event.defaultBranch, commits);
  const action = { settings, trigger, commits, api: token ? connect(token, trigger.repository, io) : undefined, io };

  if (trigger.event === 'pull_request_target') {
    io.log.warning('The pull_request_target event does not check out the pull request. Use the pull_request event.');
    await showReport(reportOn([], { kind: 'read-only', because: 'the event is pull_request_target' }), [], action);
  } else if (trigger.isBranchDeletion && !isOnPublishingBranch(action)) {
    await showReport(reportOn([], whyPostpone(trigger)), [], action);
  } else {
    await crossPost(action);
  }
}

async function crossPost(action: ActionRun): Promise<void> {
  const { settings, trigger, commits, api, io } = action;
  const whyDry = whyDryRun(action);
  if (!whyDry) requireAccess(settings);
  const scope = settings.scope ?? (trigger.event === 'workflow_dispatch' ? 'all' : 'changed');

  // The readers of articles and sites are loaded while git fetches.
  const [range, { run }] = await Promise.all([
    findRange({ trigger, commits, api, mayWrite: !whyDry, looksAtAll: scope === 'all', io }),
    import('./run.js'),
  ]);
  const postOnEdit = settings.postOnEdit || trigger.event === 'workflow_dispatch';
  const runSettings = { ...settings, postOnEdit, pagesUrl: trigger.pagesUrl, scope, whyDry, time: io.now() };
  const done: Result[] = [];
  function onResult(result: Result): void {
    done.push(result);
    writeLog(resultLog(result, whyDry !== undefined));
  }
  const report = await unlessCancelled(
    () => run(runSettings, range, io, onResult),
    () => showCancellation(reportOn(done, whyDry), trigger),
  );

  const problems = await reasonsToFail(report, range, action);
  await showReport({ ...report, notes: [...report.notes, ...notesOn(report, settings)] }, problems, action, range.head);
}

const isOnPublishingBranch = ({ trigger, settings }: ActionRun): boolean => !whyReadOnly(trigger, settings.branch);

function whyDryRun({ settings, trigger }: ActionRun): WhyDry | undefined {
  const because = whyReadOnly(trigger, settings.branch);
  if (because) return { kind: 'read-only', because };
  if (settings.dryRun) return { kind: 'asked-for', because: 'the `dry-run` input is true' };
  if (trigger.isByDependabot && missingAccess(settings).length > 0)
    return { kind: 'read-only', because: 'Dependabot gets no secrets' };
  return whyPostpone(trigger);
}

/** The next run starts from the last one that passed, so a run that has left work undone must fail. */
async function reasonsToFail({ results, whyDry }: Report, range: RangeOfRun, action: ActionRun): Promise<Problem[]> {
  const { trigger, io } = action;
  if (!isOnPublishingBranch(action)) {
    if (range.outage) io.log.warning(range.outage.message);
    return [];
  }
  const problems = range.outage ? [range.outage] : [];
  if (results.some(({ outcome }) => outcome !== 'skipped')) {
    if (whyDry?.kind === 'postponed')
      problems.push(new Problem(`Nothing was posted, because ${whyDry.because}`, whyDry.remedy));
  } else if (await changesWorkflow(range, trigger.run.workflowPath)) {
    const problem = await trySecrets(action).catch(asProblem);
    if (problem) problems.push(problem);
  }
  return problems;
}

/** Otherwise a mistyped secret would only show with the next article, which may be months away. */
async function trySecrets({ settings, io }: ActionRun): Promise<void> {
  const { openBlog } = await import('./services/tumblr/blog.js');
  const blog = openBlog(settings, io);
  if (!blog) return;
  io.log.info('Trying the Tumblr secrets, because the workflow is new or has changed.');
  // Only a member of the blog may list its drafts, so this tests the blog's name too.
  await blog.list('/posts/draft', {});
  io.log.info('They work.');
}

function notesOn({ results, whyDry }: Report, settings: Settings): string[] {
  const notes: string[] = [];
  if (results.some(({ outcome }) => outcome === 'unchecked')) {
    const missing = missingAccess(settings).map(({ input }) => `\`${input}\``);
    notes.push(`Tumblr was not asked which posts it has, because this run lacks ${missing.join(', ')}.`);
  }
  if (whyDry?.kind === 'asked-for' && results.length > 0) {
    notes.push('The next push will not catch up on a dry run. To post these articles, start a manual run.');
  }
  return notes;
}

/** Shows the report everywhere it belongs: outputs, log, annotations, comment and summary. */
async function showReport(report: Report, problems: Problem[], action: ActionRun, files = NO_FILES): Promise<void> {
  const { settings, trigger, api } = action;
  setOutputs(report);
  // A step shows only its first ten errors as annotations, and these matter more than any one article's.
  for (const problem of problems) fail(problem);
  for (const entry of closingLog(report)) writeLog(entry);
  if (report.results.some(({ outcome }) => outcome === 'failed')) process.exitCode = core.ExitCode.Failure;

  const notes = [...problems.map(messageOf), ...report.notes];
  if (trigger.event === 'pull_request' && trigger.pullRequest) {
    const plan = {
      markdown: asMarkdown(report, MAX_COMMENT_BYTES, trigger),
      markers: markersFor(settings, trigger.run, mayRepeatOurStep(files, trigger.run.workflowPath)),
      hasArticles: report.results.length > 0,
    };
    const whyNoComment = await commentOnPullRequest(plan, trigger.pullRequest, api);
    if (whyNoComment) notes.push(whyNoComment);
  }
  writeSummary(asMarkdown({ ...report, notes }, MAX_SUMMARY_BYTES, trigger));
}

/** The log has each of these results already. */
function showCancellation(report: Report, trigger: Trigger): void {
  if (report.results.length === 0) return;
  setOutputs(report);
  const notes = ['The run was cancelled. These articles were done by then.'];
  writeSummary(asMarkdown({ ...report, notes }, MAX_SUMMARY_BYTES, trigger));
}

function setOutputs(report: Report): void {
  for (const [name, value] of Object.entries(jobOutputs(report))) core.setOutput(name, value);
}

const asMarkdown = (report: Report, maxBytes: number, trigger: Trigger): string =>
  renderReport(report, maxBytes, (path) => rawFileUrl(trigger, path));

main().catch(fail);
