import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BLOG, SECRETS } from '../support/tumblr.js';
import { jekyllBlog } from './blog.js';

const { TUMBLR_CONSUMER_KEY, TUMBLR_CONSUMER_SECRET } = SECRETS;
const PRINTED = Object.entries(SECRETS)
  .map(([name, value]) => `${name}=${value}\n`)
  .join('');
const ALLOWED = '?oauth_token=passing&oauth_verifier=proof';

/** Resolves once the command is waiting for the browser. */
async function startAuth(blog, args = [], env = { TUMBLR_CONSUMER_KEY, TUMBLR_CONSUMER_SECRET }, typed = '') {
  const started = blog.startCli(['auth', '--no-browser', ...args], env);
  onTestFinished(() => void started.child.kill());
  started.child.stdin.write(typed);
  await vi.waitFor(() => expect(started.output.stderr).toContain('/oauth/authorize?oauth_token=passing'), 30_000);
  return started;
}

test("the browser's callback gives the four secrets, and one for another request is turned away", async () => {
  const blog = await jekyllBlog();
  const { done } = await startAuth(blog);
  expect((await fetch(`${blog.tumblr.callback}?oauth_token=other&oauth_verifier=proof`)).status).toBe(400);
  await fetch(blog.tumblr.callback + ALLOWED);
  expect(await done).toMatchObject({ status: 0, stdout: PRINTED, stderr: expect.stringContaining(BLOG) });
});

test('typed keys and a pasted address do as well', async () => {
  const blog = await jekyllBlog();
  const { child, done } = await startAuth(blog, [], {}, `${TUMBLR_CONSUMER_KEY}\n${TUMBLR_CONSUMER_SECRET}\n`);
  child.stdin.write(`https://example.com/${ALLOWED}#_=_\n`);
  expect(await done).toMatchObject({ status: 0, stdout: PRINTED, stderr: expect.stringContaining('Register') });
});

test('a refusal ends it', async () => {
  const blog = await jekyllBlog();
  const { done } = await startAuth(blog);
  await fetch(blog.tumblr.callback);
  expect(await done).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('refused') });
});

test.each([
  ['stores the secrets through standard input and prints none', 0, ''],
  ['prints the secrets when gh fails, so that they are not lost', 1, PRINTED],
])('--save %s', async (_, status, stdout) => {
  const blog = await jekyllBlog();
  const [bin, stored] = [join(blog.folder, 'bin'), join(blog.folder, 'stored')];
  mkdirSync(bin);
  writeFileSync(join(bin, 'gh'), `#!/bin/sh\necho "$*=$(cat)" >> '${stored}'\nexit ${status}\n`, { mode: 0o755 });
  const env = { TUMBLR_CONSUMER_KEY, TUMBLR_CONSUMER_SECRET, PATH: bin + delimiter + process.env.PATH };
  const { done } = await startAuth(blog, ['--save'], env);
  await fetch(blog.tumblr.callback + ALLOWED);
  expect(await done).toMatchObject({ status, stdout });
  const asked = PRINTED.replace(/^(?=.)/gm, 'secret set ');
  expect(readFileSync(stored, 'utf8')).toBe(status === 0 ? asked : `${asked.split('\n')[0]}\n`);
});
