import { existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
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
