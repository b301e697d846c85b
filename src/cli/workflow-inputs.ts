import type { Log } from '../io.js';
import type { Use } from '../workflow.js';

/** What decides which posts there are and what they show. Never where the secrets are sent. */
const SHARED = ['tumblr-blog', 'files', 'site-url', 'url-template', 'format', 'state', 'tags', 'since', 'branch'];

/** The workflow's inputs, less those `given`. With other settings than the action's, a run would undo or double its posts. */
export function workflowInputs([use, another]: Use[], given: string[], log: Log): Record<string, string> {
  if (another) log.warning('The workflows use the action more than once, so only the flags count.');
  if (!use || another) return {};

  const inputs: Record<string, string> = {};
  for (const name of SHARED.filter((name) => !given.includes(name))) {
    const value = use.input(name);
    if (value) inputs[name] = value;
    if (value === undefined && name !== 'tumblr-blog') log.warning(`${use.path} computes ${name}, so give --${name}.`);
  }
  if (Object.keys(inputs).length > 0) log.info(`From ${use.path}: ${Object.keys(inputs).join(', ')}.`);
  return inputs;
}
