import { asProblem } from '../../base/errors.js';
import { listed } from '../../base/text.js';
import { dataOf, textOf } from '../../content/articles/values.js';
import type { Use } from '../../services/github/workflow.js';
import { API_CONSOLE, SECRETS } from '../../settings.js';
import { GhMissing, listSecrets, listSharedSecrets } from '../gh.js';
import { SECRET_NAMES } from '../kept-secrets.js';
import { failed, ok, skipped, warning, type Check } from './check.js';

const TOPIC = 'Secrets';

/** Whether the workflow passes the four secrets, and whether the repository has them. Their values cannot be read. */
export function checkRepositorySecrets(use: Use | undefined): Check[] {
  if (!use) return [checkStored(SECRET_NAMES)];
  const mistakes: Check[] = [];
  const names: string[] = [];
  for (const { input, variable } of Object.values(SECRETS)) {
    const value = passedValue(use, input, variable);
    const name = /\bsecrets\.(\w+)/.exec(value ?? '')?.[1]?.toUpperCase();
    const mistake = mistakeIn(value, name, variable);
    if (mistake) {
      const line = `\`${input}: \${{ secrets.${variable} }}\``;
      mistakes.push(failed(TOPIC, `${use.path}: ${input} ${mistake}. Its line should be ${line}.`));
    } else if (name) {
      names.push(name);
    }
  }
  const environment = textOf(use.job.environment) ?? textOf(dataOf(use.job.environment).name);
  return names.length > 0 ? [...mistakes, checkStored(names, environment)] : mistakes;
}

/** The action takes a secret from its input, or else from its variable. */
function passedValue({ workflow, job, step }: Use, input: string, variable: string): string | undefined {
  const variables = { ...dataOf(workflow.env), ...dataOf(job.env), ...dataOf(step.env) };
  return textOf(dataOf(step.with)[input]) ?? textOf(variables[variable]);
}

function mistakeIn(value: string | undefined, name: string | undefined, usualName: string): string | undefined {
  if (!value) return 'is missing';
  if (!value.includes('${{')) return 'is written out, where others can read it. If that is the real secret, replace it';
  if (name && name !== usualName && SECRET_NAMES.includes(name)) return `gets ${name}, which is another of the four`;
  return undefined;
}

function checkStored(names: string[], environment?: string): Check {
  let stored: string[];
  try {
    stored = listSecrets();
  } catch (error) {
    const byHand = `Check on GitHub, under Settings → Secrets and variables → Actions, that there are ${listed(names)}`;
    if (error instanceof GhMissing) return skipped(TOPIC, `\`gh\` is not installed. ${byHand}.`);
    return warning(TOPIC, `The repository's secrets could not be listed. ${asProblem(error).message}`);
  }
  if (names.some((name) => !stored.includes(name))) stored.push(...listSharedSecrets(environment));
  const missing = names.filter((name) => !stored.includes(name));
  if (missing.length === 0)
    return ok(TOPIC, 'The repository on GitHub has the secrets. Only their names can be checked.');
  const remedy = `Run \`bullhorn auth --save --keep\`, or copy them from ${API_CONSOLE}`;
  return failed(TOPIC, `The repository on GitHub lacks ${listed(missing)}. ${remedy}.`);
}
