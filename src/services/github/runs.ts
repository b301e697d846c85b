import { posix } from 'node:path';
import type { Io } from '../../base/io.js';
import { MINUTE, SECOND } from '../../base/time.js';
import { field, textField } from '../../base/unknown.js';
import { isCommitId } from '../../git/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { GitHubError, pagesOf, type Api } from './api.js';
import type { Trigger } from './event.js';
import { canBeBase, runningAhead, type WorkflowRun } from './history.js';
import { ourJobChecker } from './jobs.js';
import { canPassWithoutOurJob } from './workflow-text.js';

const MAX_PAGES = 10;
/** Longer than a run's default wait for its site. */
const WAIT_MINUTES = 15;
const LONGEST_PAUSE = 15 * SECOND;

export interface RunList {
  runs: WorkflowRun[];
  /** Why there are none, if GitHub is out or has limited our calls. */
  outage?: string;
}

export interface RunSources {
  api: Api;
  trigger: Trigger;
  mayWrite: boolean;
  /** The files of a run's commit, if they can be had. */
  filesAt: (commit: string) => Promise<Snapshot | undefined>;
  io: Io;
}

/** This workflow's runs on the branch. A run that may write first waits for those that started before it. */
export async function readRuns(sources: RunSources): Promise<RunList> {
  const { trigger, mayWrite, io } = sources;
  const { workflowPath } = trigger.run;
  const warn = io.log[mayWrite ? 'warning' : 'info'].bind(io.log);
  if (!workflowPath) {
    warn(
      "This server does not list a workflow's runs as GitHub does, so Bullhorn cannot catch up on articles from a " +
        'failed run. After a failure, re-run that job or start a manual run.',
    );
    return { runs: [] };
  }
  const list = (): Promise<WorkflowRun[]> => listRuns(workflowPath, sources);
  try {
    return { runs: mayWrite ? await listWhenItIsOurTurn(list, trigger, io) : await list() };
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (!error.isForbidden) return { runs: [], outage: error.message };
    warn(
      `Bullhorn is not allowed to list earlier runs (${error.message}), so it cannot catch up on articles ` +
        "from a failed run. Add `actions: read` to the workflow's permissions.",
    );
    return { runs: [] };
  }
}

async function listWhenItIsOurTurn(
  list: () => Promise<WorkflowRun[]>,
  { run }: Trigger,
  io: Io,
): Promise<WorkflowRun[]> {
  const deadline = io.now() + WAIT_MINUTES * MINUTE;
  for (let round = 1; ; round++) {
    const runs = await list();
    const [ahead] = runningAhead(runs, run.number, io.now());
    if (!ahead) return runs;
    if (io.now() >= deadline) {
      io.log.warning(
        `Run ${ahead.number} is still going after ${WAIT_MINUTES} minutes, so this run has stopped waiting for it. ` +
          'Add a `concurrency` line to the workflow to make its runs take turns.',
      );
      return runs;
    }
    if (round === 1) io.log.info(`Waiting for run ${ahead.number}, which started earlier.`);
    await io.sleep(Math.min(round * SECOND, LONGEST_PAUSE));
  }
}

/** The runs from the newest back to one that can be the base, or further. */
async function listRuns(workflowPath: string, { api, trigger, filesAt }: RunSources): Promise<WorkflowRun[]> {
  const { run: current, branch } = trigger;
  const ourJobSucceeded = ourJobChecker(api, current);
  async function reallySucceeded({ id, commit }: WorkflowRun): Promise<boolean> {
    const files = await filesAt(commit);
    if (files && !canPassWithoutOurJob(files, workflowPath)) return true;
    return ourJobSucceeded(id);
  }

  const runs: WorkflowRun[] = [];
  for await (const page of pagesOfRuns(api, workflowPath, branch)) {
    const listed = page.filter((raw) => textField(raw, 'head_branch') === branch).flatMap(parseRun);
    const onBranch = listed.filter(({ id }) => !runs.some((run) => run.id === id));
    runs.push(...onBranch);
    const candidates = onBranch.filter((run) => run.number < current.number && canBeBase(run));
    for (const run of candidates.sort((a, b) => b.number - a.number)) {
      run.succeeded = await reallySucceeded(run);
      if (run.succeeded) return runs;
    }
  }
  return runs;
}

/**
 * A filtered list comes from a search index that has been days stale, so the newest runs are read unfiltered.
 * Only where other branches have filled all those pages is the filter used, to reach further back. It repeats some runs.
 */
async function* pagesOfRuns(api: Api, workflowPath: string, branch: string | undefined): AsyncGenerator<unknown[]> {
  const path = `{repository}/actions/workflows/${encodeURIComponent(posix.basename(workflowPath))}/runs`;
  for (const filters of [{}, { branch }]) {
    let pagesRead = 0;
    for await (const page of pagesOf(api, path, 'workflow_runs', filters)) {
      yield page;
      pagesRead++;
      if (pagesRead === MAX_PAGES) break;
    }
    if (pagesRead < MAX_PAGES) return;
  }
}

/** Empty if it is not a run that could have written to Tumblr. */
function parseRun(raw: unknown): WorkflowRun[] {
  const createdAt = Date.parse(textField(raw, 'created_at') ?? '');
  const run = {
    id: Number(field(raw, 'id')),
    number: Number(field(raw, 'run_number')),
    attempt: Number(field(raw, 'run_attempt')) || 1,
    event: textField(raw, 'event') ?? '',
    commit: textField(raw, 'head_sha') ?? '',
    status: textField(raw, 'status') ?? '',
    succeeded: field(raw, 'conclusion') === 'success',
    createdAt,
    startedAt: Date.parse(textField(raw, 'run_started_at') ?? '') || createdAt,
  };
  const isWellFormed = run.number > 0 && createdAt > 0 && isCommitId(run.commit);
  // A fork's pull request can come from a branch of the same name.
  return isWellFormed && !run.event.startsWith('pull_request') ? [run] : [];
}
