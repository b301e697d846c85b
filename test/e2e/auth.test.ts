import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { jekyllPost } from '../support/articles.js';
import { standInForGh } from '../support/gh.js';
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

test('where Tumblr allows only the registered callback, the address that it leads to is pasted', async () => {
  const blog = await jekyllBlog();
  blog.tumblr.registeredCallback = 'https://example.com/';
  const { child, done } = await startAuth(blog);
  child.stdin.write(`${blog.tumblr.callback}${ALLOWED}\n`);
  expect(await done).toMatchObject({
    status: 0,
    stdout: PRINTED,
    stderr: expect.stringContaining('usually your site'),
  });
});

test('a second 400 is not blamed on the keys', async () => {
  const blog = await jekyllBlog();
  blog.tumblr.interfere = () => new Response('No.', { status: 400 });
  const { stderr } = await blog.cli(['auth', '--no-browser']);
  expect(stderr).toMatch(/answered 400.*callback URL.*api\.tumblr\.com\/console/);
  expect(stderr).not.toContain('consumer key');
});

test('a refusal ends it', async () => {
  const blog = await jekyllBlog();
  const { done } = await startAuth(blog);
  await fetch(blog.tumblr.callback);
  expect(await done).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('refused') });
});

async function authWithGh(blog, gh, flags) {
  const { done } = await startAuth(blog, flags, { TUMBLR_CONSUMER_KEY, TUMBLR_CONSUMER_SECRET, PATH: gh.PATH });
  await fetch(blog.tumblr.callback + ALLOWED);
  return done;
}

test('--save stores the secrets through standard input, prints none, and leaves none on the computer', async () => {
  const blog = await jekyllBlog();
  const gh = standInForGh(blog.folder);
  expect(await authWithGh(blog, gh, ['--save'])).toMatchObject({ status: 0, stdout: '' });
  expect(gh.secrets()).toEqual(SECRETS);
  expect(existsSync(join(blog.folder, '.config'))).toBe(false);
});

test('--save prints the secrets when gh fails to store them, so that they are not lost', async () => {
  const blog = await jekyllBlog();
  const gh = standInForGh(blog.folder, { failsAt: 'secret set' });
  expect(await authWithGh(blog, gh, ['--save'])).toMatchObject({ status: 1, stdout: PRINTED });
});

test.each([
  [
    'is not logged in',
    (blog) => standInForGh(blog.folder, { failsAt: 'secret' }).PATH,
    /Bad credentials.*gh auth login/,
  ],
  ['is not installed', (blog) => blog.folder, /not installed.*leave out --save/],
])('--save does not send the author to Tumblr if gh %s', async (_, pathFor, words) => {
  const blog = await jekyllBlog();
  const run = await blog.cli(['auth', '--save'], { TUMBLR_CONSUMER_KEY, TUMBLR_CONSUMER_SECRET, PATH: pathFor(blog) });
  expect(run).toMatchObject({ status: 1, calls: [], stderr: expect.stringMatching(words) });
});

test('--keep leaves the secrets where only their owner can read them, and doctor and sync use them', async () => {
  const blog = await jekyllBlog(jekyllPost('rye', Date.now()).file());
  const gh = standInForGh(blog.folder);
  await authWithGh(blog, gh, ['--save', '--keep']);
  expect(statSync(join(blog.folder, '.config/bullhorn/secrets.env')).mode & 0o777).toBe(0o600);

  const flags = ['--tumblr-blog', BLOG, '--wait-for-site', '0'];
  expect((await blog.cli(['doctor', ...flags], { PATH: gh.PATH })).stdout).toMatch(/^ok +Account/m);
  // Secrets from two places are never mixed, and an empty variable does not fall back on the kept ones.
  expect(await blog.cli(['sync', ...flags], { TUMBLR_OAUTH_TOKEN: '' })).toMatchObject({ status: 2, calls: [] });
  expect((await blog.cli(['sync', ...flags], {})).writes).toHaveLength(1);
});
