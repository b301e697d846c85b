import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { GitHub, JOB, WORKFLOW } from './github.js';
import { serve } from './serve.js';
import { BLOG, SECRETS, Tumblr } from './tumblr.js';

export const PROJECT = join(import.meta.dirname, '..', '..');
export const NODE = process.env.BULLHORN_NODE || process.execPath;
export const GITHUB_TOKEN = 'ghs_stand1n0nly';
export const manifest = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));

/** Runs the real bundles as GitHub and a shell would: real git, a shallow checkout, the stand-ins on loopback. */
export class Runner {
  tumblr = new Tumblr();
  github = new GitHub();
  folder = mkdtempSync(join(tmpdir(), 'bullhorn-'));
  origin = join(this.folder, 'octo/blog');
  bin = join(this.folder, 'dist/cli/index.js');
  /** Extra arguments for Node. */
  nodeOptions = [];
  #servers = [];

  static async start() {
    const runner = new Runner();
    // A copy, so that no node_modules is within the bundles' reach.
    for (const name of ['dist', 'package.json'])
      cpSync(join(PROJECT, name), join(runner.folder, name), { recursive: true });
    mkdirSync(runner.origin, { recursive: true });
    runner.git(['init', '-q', '-b', 'main']);
    runner.git(['config', 'uploadpack.allowAnySHA1InWant', 'true']);
    runner.git(['config', 'uploadpack.allowFilter', 'true']);
    runner.tumblrUrl = await runner.serve(runner.tumblr.handle);
    runner.githubUrl = await runner.serve(runner.github.handle);
    return runner;
  }

  async serve(handle) {
    this.#servers.push(await serve(handle));
    return this.#servers.at(-1).url;
  }

  close() {
    for (const server of this.#servers) server.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  get env() {
    return { PATH: process.env.PATH, HOME: this.folder, TUMBLR_API_URL: this.tumblrUrl };
  }

  git(args, cwd = this.origin) {
    const identity = ['-c', 'user.name=Tests', '-c', 'user.email=tests@example.com'];
    return execFileSync('git', [...identity, ...args], { cwd, env: this.env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  /** A file's content is text or bytes; null deletes it. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.origin, path);
      mkdirSync(dirname(file), { recursive: true });
      if (content === null) rmSync(file);
      else writeFileSync(file, content);
    }
  }

  commit(files) {
    this.write(files);
    this.git(['add', '-A']);
    this.git(['commit', '-q', '--allow-empty', '-m', 'Write']);
    return (this.head = this.git(['rev-parse', 'HEAD']));
  }

  push(files, options = {}) {
    const payload = { before: this.head ?? '0'.repeat(40) };
    return this.run({ commit: this.commit(files), payload, ...options });
  }

  /** The files are the whole of a pull request against main. */
  pullRequest(files, { from = 'octo/blog', ...options } = {}) {
    const base = this.head;
    this.git(['checkout', '-q', '--detach']);
    const tip = this.commit(files);
    this.git(['checkout', '-q', base]);
    this.git(['merge', '-q', '--no-ff', '-m', 'Merge', tip]);
    const commit = this.git(['rev-parse', 'HEAD']);
    this.git(['checkout', '-q', 'main']);
    this.head = base;
    const payload = { pull_request: { number: 3, head: { repo: { full_name: from } } } };
    return this.run({ event: 'pull_request', ref: 'refs/pull/3/merge', commit, payload, ...options });
  }

  rerun({ options, record }) {
    record.run_attempt++;
    return this.run({ ...options, record });
  }

  /** As actions/checkout does it. `sparse` names the only folder whose files are fetched. */
  checkOut(commit, { path = '.', sparse } = {}) {
    const workspace = mkdtempSync(join(this.folder, 'workspace-'));
    const folder = join(workspace, path);
    this.git(['init', '-q', folder]);
    this.git(['remote', 'add', 'origin', pathToFileURL(this.origin).href], folder);
    this.git(['fetch', '-q', '--depth=1', ...(sparse ? ['--filter=blob:none'] : []), 'origin', commit], folder);
    if (sparse) this.git(['sparse-checkout', 'set', sparse], folder);
    this.git(['checkout', '-q', commit], folder);
    return workspace;
  }

  /** `prepare` may alter the checkout first. `script` runs in the action's place. `onStart` is given the process. */
  async run(options = {}) {
    const { event = 'push', ref = 'refs/heads/main', commit = this.head, payload = {}, inputs = {} } = options;
    const record = options.record ?? this.github.addRun(commit, { event, head_branch: ref.split('/').at(-1) });
    Object.assign(record, { status: 'in_progress', conclusion: null });
    const workspace = this.checkOut(options.checkout?.ref ?? commit, options.checkout);
    options.prepare?.(workspace);
    const [eventFile, outputFile, summaryFile] = ['event', 'output', 'summary'].map((name) => `${workspace}.${name}`);
    writeFileSync(eventFile, JSON.stringify({ repository: { default_branch: 'main' }, ...payload }));
    for (const file of [outputFile, summaryFile]) writeFileSync(file, '');

    const given = { 'github-token': GITHUB_TOKEN, 'tumblr-blog': BLOG, 'wait-for-site': 0, ...inputs };
    const variables = Object.entries(manifest.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(given[name] ?? input.default ?? ''),
    ]);
    const env = {
      ...{ ...this.env, ...(options.secrets ?? SECRETS), ...Object.fromEntries(variables) },
      ...{ GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: eventFile, GITHUB_REF: ref, GITHUB_SHA: commit },
      ...{ GITHUB_REPOSITORY: 'octo/blog', GITHUB_WORKSPACE: workspace, GITHUB_API_URL: this.githubUrl },
      ...{ GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile },
      ...{ GITHUB_RUN_NUMBER: String(record.run_number), GITHUB_RUN_ATTEMPT: String(record.run_attempt) },
      GITHUB_SERVER_URL: pathToFileURL(this.folder).href,
      GITHUB_WORKFLOW_REF: `octo/blog/${WORKFLOW}@${ref}`,
      ...{ GITHUB_RUN_ID: String(record.id), GITHUB_JOB: JOB, GITHUB_ACTION: '__org_bullhorn-action' },
      ...options.env,
    };
    const script = options.script ?? join(this.folder, manifest.runs.main);
    const { child, done } = this.#start([script], workspace, env);
    options.onStart?.(child);
    const { status, stdout, stderr, ...rest } = await done;
    Object.assign(record, { status: 'completed', conclusion: status === 0 ? 'success' : 'failure' });

    const written = readFileSync(outputFile, 'utf8').matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm);
    const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const results = JSON.parse(outputs.results ?? '[]');
    return {
      ...{ options: { ...options, commit }, record, workspace, status, outputs, results, ...rest },
      outcomes: results.map(({ outcome }) => outcome),
      // The runner consumes these lines.
      log: (stdout + stderr).replace(/^::add-mask::.*\n/gm, ''),
      summary: readFileSync(summaryFile, 'utf8'),
    };
  }

  /** Starts the command line in the blog's repository. `done` resolves when it has ended. */
  startCli(args, env = { ...SECRETS, TUMBLR_BLOG_ID: BLOG }, cwd = this.origin) {
    return this.#start([this.bin, ...args], cwd, { ...this.env, ...env });
  }

  cli(...args) {
    const { child, done } = this.startCli(...args);
    child.stdin.end();
    return done;
  }

  #start(args, cwd, env) {
    const [firstCall, started] = [this.tumblr.calls.length, performance.now()];
    const child = spawn(NODE, [...this.nodeOptions, ...args], { cwd, env });
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    const done = once(child, 'close').then(([status]) => {
      const calls = this.tumblr.calls.slice(firstCall);
      const writes = calls.filter(({ method }) => method !== 'GET');
      return { status, ...output, calls, writes, milliseconds: performance.now() - started };
    });
    return { child, output, done };
  }
}
