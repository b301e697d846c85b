import { ifPossible } from '../../base/errors.js';
import { dataOf, listOf, textOf, valueAt, type Data } from '../../content/articles/values.js';
import { subfolder } from '../../content/generators/paths.js';
import { Repository } from '../../content/generators/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { ACTION_NAME, WORKFLOWS } from './workflow-text.js';

/** GitHub's folder of workflows, then Forgejo's and Gitea's. */
const WORKFLOW_FOLDERS = [WORKFLOWS, '.forgejo/workflows/', '.gitea/workflows/'];
/** One of the `inputs`, perhaps with a value for when it is empty: quoted text, a number or a boolean. */
const INPUT = /^\$\{\{\s*(?:github\.event\.)?inputs\.([\w-]+)\s*(?:\|\|\s*('(?:[^']|'')*'|\d+|true|false)\s*)?\}\}$/;

export interface Job {
  path: string;
  workflow: Data;
  job: Data;
}

/** One step that uses the action, with the job and the workflow around it. */
export interface Use extends Job {
  step: Data;
  stepsBefore: Data[];
  /** The jobs that call this workflow, and those that call theirs. */
  callers: Job[];
  /** As on a push: empty if it is not given, and undefined if it is computed. */
  input: (name: string) => string | undefined;
}

/** How a repository's workflows use the action. */
export interface Usage {
  /** The first of them. */
  path: string;
  uses: Use[];
  /** As on a push: empty if it is not given, and undefined if it is computed or differs between the uses. */
  input: (name: string) => string | undefined;
}

export const workflowsIn = (repository: Repository): string[] =>
  WORKFLOW_FOLDERS.flatMap((folder) => repository.under(folder)).filter((path) => /\.ya?ml$/.test(path));

export function usageIn(files: Snapshot): Usage | undefined {
  const repository = new Repository(files);
  const paths = workflowsIn(repository);
  repository.preload(paths);
  const jobs = paths.flatMap((path) => {
    const workflow = dataIn(path, repository);
    return Object.values(dataOf(workflow.jobs)).map((job) => ({ path, workflow, job: dataOf(job) }));
  });
  const uses = jobs.flatMap((job) => usesIn(job, jobs, repository));
  function input(name: string): string | undefined {
    const [value, ...others] = uses.map((use) => use.input(name));
    return others.every((other) => other === value) ? value : undefined;
  }
  return uses[0] && { path: uses[0].path, uses, input };
}

const dataIn = (path: string, repository: Repository): Data => dataOf(ifPossible(() => repository.fields(path))?.data);

function usesIn({ path, workflow, job }: Job, allJobs: Job[], repository: Repository): Use[] {
  const steps = listOf(job.steps).flatMap((step) => withStepsOfCompositeAction(dataOf(step), repository));
  const callers = callersOf(path, allJobs);
  const isCalled = repository.mentions(path, /workflow_call/);
  return steps.flatMap((step, index) => {
    if (!textOf(step.uses)?.includes(ACTION_NAME)) return [];
    const input = (name: string): string | undefined => valueOnPush(dataOf(step.with)[name], isCalled);
    return { path, workflow, job, step, stepsBefore: steps.slice(0, index), callers, input };
  });
}

function callersOf(path: string, jobs: Job[]): Job[] {
  const direct = jobs.filter(({ job }) => textOf(job.uses) === `./${path}`);
  const others = jobs.filter((job) => !direct.includes(job));
  return direct.flatMap((caller) => [caller, ...callersOf(caller.path, others)]);
}

/** A step such as `uses: ./.github/actions/post` stands for that action's steps, which get its inputs. */
function withStepsOfCompositeAction(step: Data, repository: Repository, depth = 0): Data[] {
  const folder = /^\.\/(.*)/.exec(textOf(step.uses) ?? '')?.[1];
  // GitHub allows ten levels.
  if (folder === undefined || depth === 10) return [step];
  const action = repository.firstConfig(['yml', 'yaml'].map((ending) => `${subfolder(folder)}action.${ending}`)).config;
  function filledIn([key, value]: [string, unknown]): [string, unknown] {
    const [, name, usual = ''] = INPUT.exec(textOf(value) ?? '') ?? [];
    if (!name) return [key, value];
    return [
      key,
      textOf(dataOf(step.with)[name] ?? valueAt(action.data, ['inputs', name, 'default'])) ?? unquoted(usual),
    ];
  }
  const inner = listOf(valueAt(action.data, ['runs', 'steps'])).map(dataOf);
  const inputsOf = (one: Data): Data => Object.fromEntries(Object.entries(dataOf(one.with)).map(filledIn));
  return [
    step,
    ...inner.flatMap((one) =>
      withStepsOfCompositeAction({ ...step, uses: undefined, ...one, with: inputsOf(one) }, repository, depth + 1),
    ),
  ];
}

/** A push leaves the form for manual runs empty. In a workflow that another calls, `inputs` are the caller's. */
function valueOnPush(written: unknown, isCalled: boolean): string | undefined {
  const text = textOf(written) ?? '';
  const value = isCalled ? text : text.replace(INPUT, (_, __, usual: string = '') => unquoted(usual));
  return value.includes('${{') ? undefined : value;
}

const unquoted = (literal: string): string => literal.replace(/^'|'$/g, '').replaceAll("''", "'");
