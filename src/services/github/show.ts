import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from '../../base/errors.js';
import type { Log, LogEntry } from '../../base/io.js';
import { oneLine } from '../../base/text.js';
import { GitHubError, type Api } from './api.js';
import { putComment, type PlanComment } from './comment.js';
import type { PullRequest } from './event.js';

export const MAX_SUMMARY_BYTES = 1_000_000;
/** The runner sends these, a few seconds apart, to a job that is cancelled or has timed out. */
const CANCEL_SIGNALS = ['SIGINT', 'SIGTERM'];

/** The runner takes `::` at the start of a line, and `##[` anywhere in one, for a command. */
const withoutCommands = (text: string): string =>
  oneLine(text)
    .replaceAll('##[', '## [')
    .replace(/^\s*::/, ': :');

export function writeLog({ level, text, file, line }: LogEntry): void {
  if (level === 'info') core.info(withoutCommands(text));
  else core[level](withoutCommands(text), file ? { file, startLine: line } : {});
}

export const actionLog: Log = {
  info: (text) => writeLog({ level: 'info', text }),
  notice: (text) => writeLog({ level: 'notice', text }),
  warning: (text) => writeLog({ level: 'warning', text }),
  progress: () => {},
};

/** Shows an error and fails the step, without ending it. */
export function fail(error: unknown): void {
  for (const text of messageOf(error).split('\n')) writeLog({ level: 'error', text });
  process.exitCode = core.ExitCode.Failure;
}

/** Does the work. If the job is cancelled meanwhile, this calls `lastWords` and ends the process. */
export async function unlessCancelled<T>(work: () => Promise<T>, lastWords: () => void): Promise<T> {
  function stop(): never {
    lastWords();
    process.exit(core.ExitCode.Failure);
  }
  for (const signal of CANCEL_SIGNALS) process.on(signal, stop);
  try {
    return await work();
  } finally {
    for (const signal of CANCEL_SIGNALS) process.off(signal, stop);
  }
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, `${markdown}\n`);
}

/** Puts the plan into the pull request's comment. If a comment is due and cannot be made, it resolves to a sentence that says why. */
export async function commentOnPullRequest(
  plan: PlanComment,
  pullRequest: PullRequest,
  api: Api | undefined,
): Promise<string | undefined> {
  if (!api) return plan.hasArticles ? 'There is no comment, since the `github-token` input is empty.' : undefined;
  try {
    await putComment(api, pullRequest.number, plan);
    return undefined;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (!plan.hasArticles) return undefined;
    if (error.isForbidden && pullRequest.isFromOutside) {
      return 'There is no comment, since a pull request from a fork or from Dependabot gets a read-only token.';
    }
    const why = error.isForbidden ? 'the workflow lacks the permission `pull-requests: write`' : error.message;
    const message = `There is no comment, since ${why.replace(/\.$/, '')}.`;
    actionLog.warning(message);
    return message;
  }
}
