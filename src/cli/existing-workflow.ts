import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../articles/decode.js';
import { parseData } from '../articles/parse-data.js';
import { dataOf, listOf, textOf, type Data } from '../articles/values.js';
import type { Log } from '../io.js';

export const WORKFLOWS = '.github/workflows';

/** What decides which posts there are and what they show. Never where the secrets are sent. */
const SHARED_INPUTS = [
  'tumblr-blog',
  'files',
  'site-url',
  'url-template',
  'format',
  'state',
  'tags',
  'since',
  'branch',
];
const FORM_FIELD = /^\$\{\{\s*inputs\.[\w-]+\s*(?:\|\|\s*'((?:[^']|'')*)'\s*)?\}\}$/;

/** The repository's workflows that use the action. */
export function existingWorkflows(root: string): string[] {
  const names = existsSync(join(root, WORKFLOWS)) ? readdirSync(join(root, WORKFLOWS)) : [];
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => `${WORKFLOWS}/${name}`)
    .filter((path) => /^[^#\n]*uses:.*\/bullhorn-action@/m.test(readFileSync(join(root, path), 'utf8')));
}

/** The workflow's inputs, less those `given`. With other settings than the action's, a run would undo or double its posts. */
export function workflowInputs(root: string, given: string[], log: Log): Record<string, string> {
  const [step, another] = existingWorkflows(root).flatMap((path) => stepsIn(root, path));
  if (another) log.warning('The workflows use the action more than once, so only the flags count.');
  if (!step || another) return {};

  const inputs: Record<string, string> = {};
  for (const name of SHARED_INPUTS.filter((name) => !given.includes(name))) {
    const written = textOf(step.inputs[name]) ?? '';
    const value = written.replace(FORM_FIELD, (_, usual: string = '') => usual.replaceAll("''", "'"));
    if (value && !value.includes('${{')) inputs[name] = value;
    else if (value && name !== 'tumblr-blog') log.warning(`${step.path} computes ${name}, so give --${name} here.`);
  }
  if (Object.keys(inputs).length > 0) log.info(`From ${step.path}: ${Object.keys(inputs).join(', ')}.`);
  return inputs;
}

function stepsIn(root: string, path: string): { path: string; inputs: Data }[] {
  const { jobs } = parseData(path, decodeText(path, readFileSync(join(root, path))), 'yaml');
  return Object.values(dataOf(jobs))
    .flatMap((job) => listOf(dataOf(job).steps).map(dataOf))
    .filter(({ uses }) => textOf(uses)?.includes('/bullhorn-action@'))
    .map((step) => ({ path, inputs: dataOf(step.with) }));
}
