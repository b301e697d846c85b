import { spawnSync } from 'node:child_process';
import { Problem } from '../base/errors.js';
import { lazily } from '../base/lazily.js';
import { SECOND } from '../base/time.js';
import { field } from '../base/unknown.js';
import { Git } from '../git/git.js';
import { parseRemote } from '../git/remote.js';

const TIMEOUT = 30 * SECOND;

export class GhMissing extends Problem {
  constructor() {
    super(
      "GitHub's command line, `gh`, is not installed",
      'Install it from https://cli.github.com and run `gh auth login`',
    );
  }
}

/**
 * The repository that `origin` names, as `gh` spells it. A fork has an `upstream` remote too, and `gh` refuses to
 * choose between the two. A host that is not a full name is an alias in the SSH configuration.
 */
export const repositoryForGh = lazily((): string | undefined => {
  const origin = parseRemote(new Git(process.cwd()).ask('remote', 'get-url', 'origin'));
  if (process.env.GH_REPO || !origin) return process.env.GH_REPO;
  const isEnterprise = origin.host.includes('.') && !/\bgithub\.com\b/.test(origin.host);
  return `${isEnterprise ? `${origin.host}/` : ''}${origin.owner}/${origin.name}`;
});

/** The names of the repository's secrets. It throws a Problem if `gh` is not able to manage them. */
export function listSecrets(): string[] {
  return namesIn(gh(['secret', 'list']));
}

/** The value goes through standard input, because every user of the machine can see a command's arguments. */
export function setSecret(name: string, value: string): void {
  gh(['secret', 'set', name], value);
}

/** The names of the secrets that a job also gets: its organisation's and its environment's. */
export function listSharedSecrets(environment: string | undefined): string[] {
  const listings = [
    ghIfPossible(['api', 'repos/{owner}/{repo}/actions/organization-secrets', '--jq', '.secrets[].name']),
    environment && ghIfPossible(['secret', 'list', `--env=${environment}`]),
  ];
  return namesIn(listings.join('\n'));
}

/** The value of one of the repository's variables, if it can be read. */
export function readVariable(name: string): string | undefined {
  const lines = ghIfPossible(['variable', 'list']).split('\n');
  return lines.find((line) => line.startsWith(`${name}\t`))?.split('\t')[1];
}

/** Through a pipe, gh prints no heading, and each line starts with a name. */
const namesIn = (listing: string): string[] => listing.match(/^\w+/gm) ?? [];

function ghIfPossible(args: string[]): string {
  try {
    return gh(args);
  } catch (error) {
    if (error instanceof Problem) return '';
    throw error;
  }
}

function gh(args: string[], input = ''): string {
  const env = { ...process.env, GH_REPO: repositoryForGh() };
  const { status, stdout, stderr, error } = spawnSync('gh', args, { env, input, encoding: 'utf8', timeout: TIMEOUT });
  if (status === 0) return stdout;
  if (field(error, 'code') === 'ENOENT') throw new GhMissing();
  const firstLine = (error?.message ?? stderr).trim().split('\n')[0]!.replace(/\.$/, '');
  throw new Problem(
    `\`gh ${args[0]} ${args[1]}\` failed (${firstLine || 'it gave no reason'})`,
    "Run `gh auth login`, and check that this folder is a clone of your blog's repository on GitHub",
  );
}
