import { execFile, spawnSync } from 'node:child_process';
import { Problem } from '../base/errors.js';
import { MINUTE, SECOND } from '../base/time.js';

const REMOTE_TIMEOUT = 5 * MINUTE;
const MAX_OUTPUT_BYTES = 2 ** 30;
const STATUS_NO_MATCH = 1;

/** The pauses between attempts at GitHub, whether through git or through its API. */
export const RETRY_PAUSES = [1 * SECOND, 3 * SECOND, 8 * SECOND];

/** git ended with an error. `output` is all that it said, which is always in English. */
export class GitFailure extends Problem {
  constructor(
    command: string | undefined,
    readonly output: string,
  ) {
    const lastLine = output.trim().split('\n').at(-1)?.replace(/\.$/, '');
    super(`git ${command} failed (${lastLine})`, 'Check that git is installed and can read the repository');
  }
}

/** Runs git in one folder, never through a shell. */
export class Git {
  private readonly env: NodeJS.ProcessEnv;

  constructor(
    readonly cwd: string,
    env: NodeJS.ProcessEnv = {},
    /** The remote that missing commits and files are fetched from. */
    readonly remoteName = 'origin',
  ) {
    this.env = { ...process.env, GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...env };
  }

  /** The same git, with more settings. They travel in the environment, which keeps a token off the command line and the disk. */
  withConfig(entries: [key: string, value: string][], remoteName = this.remoteName): Git {
    const inherited = Number(this.env.GIT_CONFIG_COUNT) || 0;
    const env: NodeJS.ProcessEnv = { ...this.env, GIT_CONFIG_COUNT: String(inherited + entries.length) };
    for (const [index, [key, value]] of entries.entries()) {
      env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
      env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
    }
    return new Git(this.cwd, env, remoteName);
  }

  /** The output, unless that goes to the open file `output`. Throws a GitFailure. */
  bytes(
    args: string[],
    { input, output, goodStatuses = [0] }: { input?: string; output?: number; goodStatuses?: number[] } = {},
  ): Buffer {
    const { cwd, env } = this;
    const done = spawnSync('git', args, {
      cwd,
      env,
      input,
      stdio: ['pipe', output, 'pipe'],
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    if (goodStatuses.includes(done.status ?? NaN)) return done.stdout;
    throw new GitFailure(args[0], done.error?.message ?? done.stderr.toString());
  }

  /** The lines of the output, for a command that is given lines. Throws a GitFailure. */
  lines(args: string[], input: readonly string[] = []): string[] {
    const output = this.bytes(args, { input: input.map((line) => `${line}\n`).join('') });
    return output.toString().split('\n').filter(Boolean);
  }

  /** The output, trimmed, or undefined if git fails or is not installed. */
  ask(...args: string[]): string | undefined {
    const done = spawnSync('git', args, { cwd: this.cwd, env: this.env, maxBuffer: MAX_OUTPUT_BYTES });
    return done.status === 0 ? done.stdout.toString().trim() : undefined;
  }

  /** For commands that use the network, so that other work can go on meanwhile. Rejects with a GitFailure. */
  remote(args: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      execFile('git', args, { cwd: this.cwd, env: this.env, timeout: REMOTE_TIMEOUT }, (error, stdout, stderr) => {
        if (error) reject(new GitFailure(args[0], stderr || error.message));
        else resolve(stdout);
      });
    });
  }

  /** The files of a commit, among those that the pathspecs name, that have a line which matches. */
  grep(commit: string, pattern: string, pathspecs: string[]): string[] {
    const options = ['-E', '-l', '-z', '--text', '--no-color', '--no-recurse-submodules', '-f', '-'];
    const output = this.bytes(['grep', ...options, commit, '--', ...pathspecs], {
      input: pattern,
      goodStatuses: [0, STATUS_NO_MATCH],
    });
    // Each entry is <commit>:<path>.
    const entries = output.toString().split('\0');
    return entries.map((entry) => entry.slice(commit.length + 1));
  }

  /** The contents of several objects from one process, by id. Those that git does not have are left out. */
  objects(ids: readonly string[]): Map<string, Buffer> {
    const output = this.bytes(['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
    const contents = new Map<string, Buffer>();
    let offset = 0;
    for (const id of ids) {
      // Either "<id> <type> <size>" and then the content, or "<id> missing".
      const headerEnd = output.indexOf('\n', offset);
      const size = output.toString('latin1', offset, headerEnd).split(' ')[2];
      offset = headerEnd + 1;
      if (size === undefined) continue;
      contents.set(id, output.subarray(offset, offset + Number(size)));
      offset += Number(size) + 1;
    }
    return contents;
  }
}
