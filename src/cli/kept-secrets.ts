import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { messageOf, Problem } from '../base/errors.js';
import { listed } from '../base/text.js';
import { field } from '../base/unknown.js';
import { API_CONSOLE, SECRETS, type Credentials } from '../settings.js';

/** The four secrets, by the names of their variables. */
export type Secrets = Record<string, string | undefined>;

export const SECRET_NAMES: string[] = Object.values(SECRETS).map(({ variable }) => variable);

export function byVariable(credentials: Credentials): Secrets {
  const keys = Object.keys(SECRETS) as (keyof Credentials)[];
  return Object.fromEntries(keys.map((key) => [SECRETS[key].variable, credentials[key]]));
}

/** Undefined if all four are there. */
export function missingSecrets(credentials: Credentials): Problem | undefined {
  const secrets = byVariable(credentials);
  const missing = SECRET_NAMES.filter((name) => !secrets[name]);
  if (missing.length === 0) return undefined;
  const cause = `${listed(missing)} ${missing.length > 1 ? 'are' : 'is'} not set on this computer`;
  if (missing.length < SECRET_NAMES.length)
    return new Problem(cause, 'Set all four, or set none and run `bullhorn auth --keep`');
  return new Problem(
    cause,
    `GitHub never gives a secret back, so run \`bullhorn auth --keep\`, or copy them from ${API_CONSOLE}`,
  );
}

/** GitHub never gives a secret back, so `auth --keep` leaves a copy here, outside every repository. */
export function secretsFile(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'bullhorn', 'secrets.env');
}

export const secretLines = (secrets: Secrets): string =>
  SECRET_NAMES.map((name) => `${name}=${secrets[name]}`).join('\n');

export function keepSecrets(secrets: Secrets): void {
  const file = secretsFile();
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // A file that exists already would keep its old permissions.
    rmSync(file, { force: true });
    writeFileSync(file, `${secretLines(secrets)}\n`, { mode: 0o600, flag: 'wx' });
  } catch (error) {
    throw new Problem(`${file} could not be written (${messageOf(error)})`, 'Check the permissions of its folder');
  }
}

/** None if the environment has any of the four, since secrets from two places would not belong together. */
export function keptSecrets(): Secrets {
  if (SECRET_NAMES.some((name) => process.env[name] !== undefined)) return {};
  try {
    const kept = parseEnv(readFileSync(secretsFile(), 'utf8')) as Secrets;
    return Object.fromEntries(SECRET_NAMES.map((name) => [name, kept[name]]));
  } catch (error) {
    if (field(error, 'code') === 'ENOENT' || field(error, 'code') === 'ENOTDIR') return {};
    throw new Problem(`${secretsFile()} could not be read (${messageOf(error)})`, 'Delete it, or fix its permissions');
  }
}
