import { existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { workingTree } from '../../src/git/working-tree.js';
import { openCheckout } from '../../src/services/github/checkout.js';
import { jekyllBlog } from '../e2e/blog.js';

const open = ({ origin }, workspace, commit) =>
  openCheckout(
    { workspace, commit, serverUrl: pathToFileURL(dirname(origin)).href, repository: basename(origin) },
    'ghs_t',
  );

describe.each([
  ['a commit', (blog) => open(blog, blog.origin, blog.head).snapshot(blog.head)],
  ['the working tree', (blog) => workingTree(blog.origin)],
])('%s', (_, snapshotOf) => {
  test('has its files under their own names', async () => {
    const name = 'notes/黒 "パン"\té.md';
    const snapshot = snapshotOf(await jekyllBlog({ [name]: 'Rye' }));
    expect([snapshot.paths, String(snapshot.read(name))]).toEqual([['_config.yml', name], 'Rye']);
  });

  test('follows a symbolic link only to a file of the repository', async () => {
    const blog = await jekyllBlog({ 'rye.md': 'Rye' });
    writeFileSync(join(blog.folder, 'outside.md'), 'Private');
    const stray = {
      up: '../../outside.md',
      absolute: join(blog.folder, 'outside.md'),
      git: '.git/config',
      loop: 'loop',
    };
    for (const [name, target] of Object.entries({ ...stray, inside: 'rye.md' })) {
      symlinkSync(target, join(blog.origin, name));
    }
    blog.commit({});
    const snapshot = snapshotOf(blog);
    expect(String(snapshot.read('inside'))).toBe('Rye');
    for (const name of Object.keys(stray)) expect(() => snapshot.read(name)).toThrow(/symbolic link/);
  });
});

test('a commit has its own files, whatever has happened to them in the working tree', async () => {
  const blog = await jekyllBlog({ 'kept.md': 'Kept', 'edited.md': 'Rye', 'deleted.md': 'Oats' });
  writeFileSync(join(blog.origin, 'edited.md'), 'Ale');
  rmSync(join(blog.origin, 'deleted.md'));
  const snapshot = open(blog, blog.origin, blog.head).snapshot(blog.head);
  const paths = [...snapshot.preloading(['kept.md', 'edited.md', 'deleted.md'])];
  expect(paths.map((path) => String(snapshot.read(path)))).toEqual(['Kept', 'Rye', 'Oats']);
});

test('a commit has the same files, links and submodules, whichever commit was opened before it', async () => {
  const blog = await jekyllBlog({ 'kept.md': 'Kept', 'edited.md': 'Rye', 'gone.md': 'Oats', shape: 'A file' });
  const commitWithSubmodule = (files, submodule) => {
    blog.commit(files);
    blog.git(['update-index', '--add', '--cacheinfo', `160000,${submodule},theme`]);
    blog.git(['commit', '-q', '-m', 'Pin the theme']);
    return blog.git(['rev-parse', 'HEAD']);
  };
  const gitmodules = { '.gitmodules': '[submodule "theme"]\npath = theme\nurl = ../theme\nignore = all\n' };
  symlinkSync('kept.md', join(blog.origin, 'alias.md'));
  const commits = [blog.head, commitWithSubmodule(gitmodules, 'a'.repeat(40))];
  blog.write({ 'alias.md': null, 'gone.md': null, shape: null });
  const changes = { 'alias.md': 'No link', 'edited.md': 'Ale', 'shape/黒\t"é"\n.md': 'In a folder', 'a.md': 'Oats' };
  commits.push(commitWithSubmodule(changes, 'b'.repeat(40)));

  const everyPath = commits.flatMap((id) => open(blog, blog.origin, id).snapshot(id).paths);
  const contentsOf = ({ paths, submodules, has, read, version }) => ({
    paths,
    submodules,
    files: everyPath.map((path) => ({ path, has: has(path), text: String(read(path)), version: version(path) })),
  });
  for (const id of commits) {
    const alone = contentsOf(open(blog, blog.origin, id).snapshot(id));
    for (const other of commits.filter((one) => one !== id)) {
      const repository = open(blog, blog.origin, other);
      repository.snapshot(other);
      expect(contentsOf(repository.snapshot(id))).toEqual(alone);
    }
  }
});

test('a sparse checkout fetches the files of an earlier commit in one request', async () => {
  const blog = await jekyllBlog({
    'notes/rye.md': 'Rye',
    'notes/oats.md': 'Oats',
    'notes/kept.md': 'Kept',
    'docs/index.md': '',
  });
  const [base, head] = [blog.head, blog.commit({ 'notes/rye.md': 'Ale', 'notes/oats.md': null })];
  const workspace = blog.checkOut(head, { sparse: 'docs' });
  const repository = open(blog, workspace, head);
  repository.snapshot(head);
  await repository.obtain([base]);
  const countPacks = () =>
    readdirSync(join(workspace, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length;
  const packsBefore = countPacks();
  const snapshot = repository.snapshot(base);
  const paths = [...snapshot.preloading(['notes/rye.md', 'notes/oats.md', 'notes/kept.md'])];
  expect({ texts: paths.map((path) => String(snapshot.read(path))), requests: countPacks() - packsBefore }).toEqual({
    texts: ['Rye', 'Oats', 'Kept'],
    requests: 1,
  });
});

test('a commit that is gone does not keep the others from being fetched', async () => {
  const blog = await jekyllBlog();
  const [base, gone, head] = [blog.head, 'a'.repeat(40), blog.commit({ 'rye.md': 'Rye' })];
  const repository = open(blog, blog.checkOut(head), head);
  await repository.obtain([gone, base]);
  expect([repository.has(gone), repository.snapshot(base).paths]).toEqual([false, ['_config.yml']]);
  expect(repository.commit(head).firstParent).toBe(base);
});

test('a full clone, in a folder of the workspace, stays full', async () => {
  const blog = await jekyllBlog();
  const head = blog.commit({ 'rye.md': 'Rye' });
  blog.git(['clone', '-q', pathToFileURL(blog.origin).href, 'workspace/site'], blog.folder);
  const later = blog.commit({ 'spelt.md': 'Spelt' });
  const repository = open(blog, join(blog.folder, 'workspace'), head);
  await repository.obtain([await repository.remoteTip('main')]);
  expect(repository.snapshot(later).has('spelt.md')).toBe(true);
  expect(blog.git(['rev-parse', '--is-shallow-repository'], join(blog.folder, 'workspace/site'))).toBe('false');
});

test('a sparse checkout asks again for a file that the remote failed to send', async () => {
  const blog = await jekyllBlog({ 'notes/rye.md': 'Rye', 'docs/index.md': '' });
  const workspace = blog.checkOut(blog.head, { sparse: 'docs' });
  const hasFailed = join(blog.folder, 'has-failed');
  const failingOnce = `test -e '${hasFailed}' || { touch '${hasFailed}'; exit 1; }; git upload-pack`;
  blog.git(['config', `remote.${open(blog, workspace, blog.head).git.remoteName}.uploadpack`, failingOnce], workspace);
  const content = open(blog, workspace, blog.head).snapshot(blog.head).read('notes/rye.md');
  expect([String(content), existsSync(hasFailed)]).toEqual(['Rye', true]);
});
