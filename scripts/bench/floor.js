// The least that any such action must do on a push: one API call, a fetch of the base, and a diff.
import { execFileSync } from 'node:child_process';
import process from 'node:process';

const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
const reply = await globalThis.fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/actions/workflows/1/runs`);
const base = (await reply.json()).workflow_runs.find((run) => run.conclusion === 'success').head_sha;
execFileSync('git', ['fetch', '--quiet', '--depth=1', 'origin', base]);
process.stdout.write(execFileSync('git', ['diff', '--name-status', base, GITHUB_SHA]));
