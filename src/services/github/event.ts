import { readFileSync } from 'node:fs';
import { Problem } from '../../base/errors.js';
import { field, textField } from '../../base/unknown.js';
import { pagesUrl } from '../../git/remote.js';
import { isCommitId } from '../../git/repository.js';
import type { WhyDry } from '../../settings.js';

/** These run on the default branch, so their ref names it even if their payload does not. */
const DEFAULT_BRANCH_EVENTS = ['schedule', 'workflow_run', 'page_build', 'repository_dispatch'];

/** For each event that follows a deploy: where its payload has the result, and what that is after a good one. */
const DEPLOY_RESULTS: Record<string, { field: string; good: string }> = {
  workflow_run: { field: 'workflow_run.conclusion', good: 'success' },
  page_build: { field: 'build.status', good: 'built' },
  deployment_status: { field: 'deployment_status.state', good: 'success' },
};

/** What started this run, and where it runs. */
export interface Trigger {
  event: string;
  ref: string;
  /** The branch that `ref` names, if it names one. */
  branch?: string;
  defaultBranch?: string;
  commit: string;
  /** The commit before the push, or the one from which a merge queue's or a pull request's own commits start. */
  before?: string;
  /** Whether a push started this run, or started the workflow that this run follows. */
  followsPush: boolean;
  /** Set if this run follows a deploy that has not succeeded, or a build that was no deploy. `condition` is the `if` that would have skipped it. */
  failedDeploy?: { cause: string; condition: string };
  isBranchDeletion: boolean;
  isByDependabot: boolean;
  pullRequest?: PullRequest;
  run: CurrentRun;
  /** As `owner/name`. */
  repository: string;
  serverUrl: string;
  pagesUrl?: string;
  workspace: string;
}

export interface PullRequest {
  number: number;
  /** One from a fork or from Dependabot gets no secrets, and a token that cannot write. */
  isFromOutside: boolean;
}

export interface CurrentRun {
  id: number;
  number: number;
  attempt: number;
  /** Such as `.github/workflows/bullhorn.yml`. */
  workflowPath?: string;
  /** The job's key in the workflow file. */
  job: string;
  /** The step's id, which the runner makes up if the workflow gives none. */
  step: string;
  runnerName?: string;
}

export function readTrigger(env: NodeJS.ProcessEnv): Trigger {
  if (!env.GITHUB_EVENT_NAME || !env.GITHUB_EVENT_PATH) {
    throw new Problem('This is not a GitHub Actions job', 'To post from anywhere else, run `bullhorn sync`');
  }
  return parseTrigger(env, JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')));
}

export function parseTrigger(env: NodeJS.ProcessEnv, payload: unknown): Trigger {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REF: ref = '', GITHUB_REPOSITORY: repository = '' } = env;
  const commit = env.GITHUB_SHA ?? '';
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const [owner = '', name = ''] = repository.split('/');
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const statedDefaultBranch = textField(payload, 'repository', 'default_branch');
  const isBranchDeletion = event === 'push' && field(payload, 'deleted') === true;
  const isByDependabot = env.GITHUB_ACTOR === 'dependabot[bot]';
  return {
    event,
    ref,
    branch,
    defaultBranch: statedDefaultBranch ?? (DEFAULT_BRANCH_EVENTS.includes(event) ? branch : undefined),
    commit,
    // A deletion runs on the default branch, but its `before` is the last commit of the deleted one.
    before: isBranchDeletion ? undefined : parseBefore(event, payload, commit),
    followsPush: event === 'push' || textField(payload, 'workflow_run', 'event') === 'push',
    failedDeploy: parseFailedDeploy(event, payload) ?? parseForkBuild(payload, repository) ?? parsePreview(payload),
    isBranchDeletion,
    isByDependabot,
    pullRequest: parsePullRequest(field(payload, 'pull_request'), repository, isByDependabot),
    run: parseCurrentRun(env),
    repository,
    serverUrl,
    // GitHub Enterprise serves Pages elsewhere.
    pagesUrl: serverUrl === 'https://github.com' ? pagesUrl(owner, name) : undefined,
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
  };
}

function parseBefore(event: string, payload: unknown, commit: string): string | undefined {
  let id = event === 'push' ? textField(payload, 'before') : textField(payload, 'merge_group', 'base_sha');
  // Gitea and Forgejo make no trial merge, whose first parent would be the base.
  if (textField(payload, 'pull_request', 'head', 'sha') === commit) {
    id = textField(payload, 'pull_request', 'merge_base') ?? textField(payload, 'pull_request', 'base', 'sha');
  }
  return id && isCommitId(id) ? id : undefined;
}

function parseFailedDeploy(event: string, payload: unknown): Trigger['failedDeploy'] {
  const expected = DEPLOY_RESULTS[event];
  if (!expected) return undefined;
  // A workflow that has only begun has no conclusion yet.
  const result = textField(payload, ...expected.field.split('.'));
  if (result === undefined || result === expected.good) return undefined;
  return { cause: 'the deploy did not succeed', condition: `github.event.${expected.field} == '${expected.good}'` };
}

/** A fork's branch may be called `main` too, so a `branches` filter lets its pull request's build through. */
function parseForkBuild(payload: unknown, repository: string): Trigger['failedDeploy'] {
  const run = field(payload, 'workflow_run');
  const isFromFork = textField(run, 'head_repository', 'full_name') !== repository;
  if (textField(run, 'event') !== 'pull_request' || !isFromFork) return undefined;
  const condition = "github.event.workflow_run.event != 'pull_request'";
  return { cause: 'the other workflow only built a pull request', condition };
}

/** A host may deploy the publishing branch to a preview too, which readers do not see. */
function parsePreview(payload: unknown): Trigger['failedDeploy'] {
  const environment = textField(payload, 'deployment', 'environment') ?? '';
  const isTransient = field(payload, 'deployment', 'transient_environment') === true;
  if (!isTransient && !/\b(preview|staging)\b|^pr-\d/i.test(environment)) return undefined;
  return {
    cause: 'the deployment is only a preview',
    condition: "github.event.deployment.environment == 'Production'",
  };
}

function parsePullRequest(raw: unknown, repository: string, isByDependabot: boolean): PullRequest | undefined {
  const number = field(raw, 'number');
  if (typeof number !== 'number') return undefined;
  const isFromFork = textField(raw, 'head', 'repo', 'full_name') !== repository;
  return { number, isFromOutside: isFromFork || isByDependabot };
}

const parseCurrentRun = (env: NodeJS.ProcessEnv): CurrentRun => ({
  id: Number(env.GITHUB_RUN_ID),
  number: Number(env.GITHUB_RUN_NUMBER),
  attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
  workflowPath: /\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
  job: env.GITHUB_JOB ?? '',
  step: env.GITHUB_ACTION ?? '',
  runnerName: env.RUNNER_NAME,
});

/** Whether the commit is that of a pull request or a merge queue, which nobody has merged yet. */
export const isUnmerged = ({ event, pullRequest }: Trigger): boolean =>
  event.startsWith('pull_request') || event === 'merge_group' || pullRequest !== undefined;

/** Why this run may not write to Tumblr whatever the inputs say, if it may not. */
export function whyReadOnly(trigger: Trigger, branchInput: string | undefined): string | undefined {
  if (trigger.event === 'merge_group') return 'this is a check in the merge queue';
  if (isUnmerged(trigger)) return 'this is a pull request';
  const publishing = branchInput ?? trigger.defaultBranch;
  if (publishing === undefined) return 'the event does not name the default branch, and the `branch` input is not set';
  if (trigger.branch === publishing) return undefined;
  return `${trigger.ref || 'the deployed commit'} is not ${trigger.ref ? '' : 'on '}the publishing branch, ${publishing}`;
}

/** Why a run on the publishing branch must leave its articles to the next run, if it must. */
export function whyPostpone({ failedDeploy, isBranchDeletion }: Trigger): WhyDry | undefined {
  if (failedDeploy) {
    const remedy = `The run after the next good deploy will catch up. To skip runs like this one, give the job \`if: ${failedDeploy.condition}\``;
    return { kind: 'postponed', because: failedDeploy.cause, remedy };
  }
  const remedy = 'The next run will catch up. To avoid runs like this one, name your branch under `on.push.branches`';
  return isBranchDeletion ? { kind: 'postponed', because: 'a branch was deleted', remedy } : undefined;
}

/** Where GitHub serves a file of the run's commit, to whoever may read the repository. */
export function rawFileUrl({ serverUrl, repository, commit }: Trigger, path: string): string {
  return `${serverUrl}/${repository}/blob/${commit}/${path.split('/').map(encodeURIComponent).join('/')}?raw=true`;
}
