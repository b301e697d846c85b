import { listed } from '../base/text.js';
import type { Usage } from '../services/github/workflow.js';
import { parseSettings, type Settings } from '../settings.js';
import type { FlagName } from './flags.js';
import type { Secrets } from './kept-secrets.js';
import { terminalLog } from './terminal.js';

/** The flags that were given, by the names of their inputs. */
export type Flags = Record<string, string>;

/**
 * The inputs that decide which posts there are and what they show. With other values than the workflow's, a command
 * would undo or double the action's posts. `tumblr-api-url` must never be here: it decides where the secrets are sent.
 */
const SHARED_INPUTS: FlagName[] = [
  ...(['tumblr-blog', 'files', 'site-url', 'url-template', 'branch'] as const),
  ...(['format', 'state', 'tags', 'message', 'only-tags', 'since', 'post-on-edit'] as const),
];

/** Each setting comes from its flag, or else from the workflow, or else is the default. */
export function readSettings(flags: Flags, usage?: Usage, keptSecrets: Secrets = {}): Settings {
  const fromWorkflow: Flags = {};
  for (const name of leftToWorkflow(flags)) {
    const value = usage?.input(name);
    if (value) fromWorkflow[name] = value;
  }
  const names = Object.keys(fromWorkflow);
  if (usage && names.length > 0) terminalLog.info(`Using ${listed(names)} from ${usage.path}.`);
  const unknown = unknownInputs(flags, usage).map((name) => `--${name}`);
  if (unknown.length > 0) {
    terminalLog.warning(`Give ${listed(unknown)}, because no single value can be read from the workflow.`);
  }
  return parseSettings((name) => flags[name] ?? fromWorkflow[name] ?? '', { ...keptSecrets, ...process.env });
}

/** The shared inputs that have no flag, and whose value cannot be read from the workflow. */
export function unknownInputs(flags: Flags, usage: Usage | undefined): string[] {
  if (!usage) return [];
  // A missing blog has an error of its own.
  return leftToWorkflow(flags).filter((name) => name !== 'tumblr-blog' && usage.input(name) === undefined);
}

function leftToWorkflow(flags: Flags): FlagName[] {
  const isGiven = (name: FlagName): boolean =>
    name in flags || (name === 'tumblr-blog' && Boolean(process.env.TUMBLR_BLOG_ID));
  return SHARED_INPUTS.filter((name) => !isGiven(name));
}

/** Warnings about the inputs that `sync` does not take from the workflow, where the two then differ. */
export function differencesFromWorkflow(settings: Settings, flags: Flags, usage: Usage | undefined): string[] {
  if (!usage) return [];
  const warnings: string[] = [];
  const dryRun = usage.input('dry-run')?.toLowerCase();
  if (!('dry-run' in flags) && (dryRun === 'true' || dryRun === undefined)) {
    const verb = dryRun ? 'is' : 'may be';
    warnings.push(`${usage.path} ${verb} a dry run, but this command is not. Give --dry-run to make it one.`);
  }
  const ownValues = { 'max-new-posts': String(settings.maxNewPosts), 'on-remove': settings.onRemove };
  for (const [name, own] of Object.entries(ownValues)) {
    const theirs = usage.input(name)?.toLowerCase();
    if (name in flags || theirs === '' || theirs === own) continue;
    const [value, fix] = theirs ? [`to ${theirs}`, `--${name} ${theirs}`] : ['in its own way', `--${name}`];
    warnings.push(`${usage.path} sets ${name} ${value}, but this command uses ${own}. Give \`${fix}\` to match it.`);
  }
  return warnings;
}
