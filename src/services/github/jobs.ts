import { lazily } from '../../base/lazily.js';
import { textField } from '../../base/unknown.js';
import { GitHubError, pagesOf, type Api } from './api.js';
import type { CurrentRun } from './event.js';

/** Each check is a call, and the token has 1,000 an hour. Past this many, a run is taken at its word. */
const MAX_CHECKS = 100;

interface Job {
  name: string;
  status?: string;
  conclusion?: string;
  runnerName?: string;
}

/** Returns a function that says whether our job really succeeded in a run that passed. */
export function ourJobChecker(api: Api, current: CurrentRun): (runId: number) => Promise<boolean> {
  // The API knows a job only by its display name, which may differ from the key that the runner gives us.
  const ourNames = lazily(async () => namesOfCurrentJob(await listJobs(api, current.id), current));
  let checks = 0;

  return async (runId) => {
    checks++;
    if (checks > MAX_CHECKS) return true;
    const jobs = await listJobs(api, runId);
    if (jobs.every(({ conclusion }) => conclusion === 'success')) return true;
    const names = await ourNames();
    const ours = jobs.filter(({ name }) => names.includes(name));
    if (ours.length > 0) return ours.every(({ conclusion }) => conclusion === 'success');
    // Our job had another name then, so any failure may have been its.
    const mayBeOurs = ({ name, conclusion }: Job): boolean =>
      conclusion === 'skipped' ? names.some((running) => mayRunAs(name, running)) : conclusion !== 'success';
    return !jobs.some(mayBeOurs);
  };
}

/**
 * A skipped job is listed as it is written, such as `Post to ${{ vars.BLOG }}`. Running, it has its expressions filled
 * in, and may end in a matrix's values or a called workflow's job: `Post to notes (en)`, `Post to notes / post`.
 */
function mayRunAs(written: string, running: string): boolean {
  // Inside a called workflow, the caller's part of the name may differ from run to run.
  const literals = written
    .split(' / ')
    .at(-1)!
    .split(/\$\{\{.*?\}\}|^(?:matrix|inputs|needs|vars|github)\..*/);
  const pattern = literals.map((literal) => literal.replace(/[^\w ]/g, '.')).join('.*');
  return new RegExp(`${written.includes(' / ') ? ' / ' : '^'}${pattern}($| \\(| / )`).test(running);
}

/** More than one only if several jobs are going and GitHub does not say which is on our runner. */
function namesOfCurrentJob(jobs: Job[], { job: key, runnerName }: CurrentRun): string[] {
  const going = jobs.filter(({ status }) => status === 'in_progress');
  const onOurRunner = going.find((job) => runnerName !== undefined && job.runnerName === runnerName);
  if (onOurRunner) return [onOurRunner.name];
  if (going.length === 0 || jobs.some(({ name }) => name === key)) return [key];
  return going.map(({ name }) => name);
}

async function listJobs(api: Api, runId: number): Promise<Job[]> {
  const jobs: Job[] = [];
  try {
    for await (const page of pagesOf(api, `{repository}/actions/runs/${runId}/jobs`, 'jobs')) {
      jobs.push(...page.map(parseJob));
    }
  } catch (error) {
    // The run has just been deleted, or has expired.
    if (!(error instanceof GitHubError && error.isForbidden)) throw error;
  }
  return jobs;
}

const parseJob = (raw: unknown): Job => ({
  name: textField(raw, 'name') ?? '',
  status: textField(raw, 'status'),
  conclusion: textField(raw, 'conclusion'),
  runnerName: textField(raw, 'runner_name'),
});
