import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ifPossible, Problem } from '../../base/errors.js';
import { Git, GitFailure } from '../../git/git.js';
import { commitsPresent, GitRepository } from '../../git/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { workingTree } from '../../git/working-tree.js';
import type { Trigger } from './event.js';

export const basicCredential = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64');

/** The clone of this repository that actions/checkout left, in whichever folder of the workspace. */
export function openCheckout(trigger: Trigger, token: string): GitRepository | undefined {
  const { workspace, commit, repository, serverUrl } = trigger;
  function open(git: Git): GitRepository {
    // A deploy step may have pointed `origin` elsewhere. Without a token, though, only `origin` may have a key.
    const isClone = isCloneOf(git, repository);
    if (!token && isClone) return new GitRepository(git);
    // A runner may reach its server only under the other name that `origin` has.
    const hasOtherName = isClone && !originOf(git).startsWith(`${serverUrl}/`);
    return new GitRepository(git, `${serverUrl}/${repository}`, hasOtherName ? git : undefined);
  }

  // A workflow may check out several repositories, or another commit of this one.
  let atOtherCommit: Git | undefined;
  for (const folder of foldersOf(workspace)) {
    if (!existsSync(join(folder, '.git'))) continue;
    const git = gitIn(folder, trigger, token);
    if (hasCommit(git, commit)) return open(git);
    if (isCloneOf(git, repository)) atOtherCommit ??= git;
  }
  return atOtherCommit && open(atOtherCommit);
}

/** Where git is missing or too old, actions/checkout leaves only the files. Throws if there was no checkout at all. */
export function filesWithoutGit({ workspace, run }: Trigger): Snapshot {
  for (const folder of foldersOf(workspace)) {
    const isOtherRepository = existsSync(join(folder, '.git'));
    if (run.workflowPath && !isOtherRepository && existsSync(join(folder, run.workflowPath)))
      return workingTree(folder);
  }
  // `export-ignore` can keep the workflow out of those files. A site that has been built has no front matter left.
  // A clone of another repository shows that git works, and its files are not the blog's.
  if (![...foldersOf(workspace)].some((folder) => existsSync(join(folder, '.git')))) {
    const files = workingTree(workspace);
    if (files.paths.some((path) => isMarkdownWithFrontMatter(path, files))) return files;
  }
  throw new Problem(
    'This job has no checkout of the repository',
    'Add an actions/checkout step before this one, in the same job',
  );
}

function isMarkdownWithFrontMatter(path: string, files: Snapshot): boolean {
  if (!/\.(md|markdown|mdx|qmd)$/i.test(path)) return false;
  return /^(---|\+\+\+)/.test(ifPossible(() => files.read(path))?.toString() ?? '');
}

function gitIn(folder: string, { serverUrl }: Trigger, token: string): Git {
  // Naming the git folder spares container jobs the check of who owns it.
  const git = new Git(folder, { GIT_DIR: join(folder, '.git') }).withConfig([
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    // By default git waits for ever on a connection that has gone silent.
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
  ]);
  if (!token) return git;
  const header = `http.${new URL(serverUrl).origin}/.extraheader`;
  // The empty value drops a header that the checkout stored, since the server refuses two.
  return git.withConfig([
    [header, ''],
    [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
  ]);
}

function hasCommit(git: Git, commit: string): boolean {
  try {
    return commitsPresent(git, [commit]).length > 0;
  } catch (error) {
    if (error instanceof GitFailure) return false;
    throw error;
  }
}

const originOf = (git: Git): string => git.ask('config', 'remote.origin.url') ?? '';

function isCloneOf(git: Git, repository: string): boolean {
  return `/${originOf(git).replace(':', '/')}`
    .toLowerCase()
    .replace(/(\.git)?\/?$/, '')
    .endsWith(`/${repository.toLowerCase()}`);
}

/** The workspace and every folder in it, nearest first. */
function* foldersOf(workspace: string): Generator<string> {
  const queue = [workspace];
  for (const folder of queue) {
    yield folder;
    for (const name of subfoldersOf(folder)) {
      if (name !== '.git' && name !== 'node_modules') queue.push(join(folder, name));
    }
  }
}

function subfoldersOf(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  } catch {
    // A step in a container may have left a folder that only root can read.
    return [];
  }
}
