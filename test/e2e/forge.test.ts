import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, jekyllPost } from '../support/articles.js';
import { linkOf } from '../support/simulation.js';
import { BLOG, SECRETS } from '../support/tumblr.js';
import { jekyllBlog } from './blog.js';

const [rye, old] = [jekyllPost('rye', Date.now() - DAY), jekyllPost('old', Date.now() - 400 * DAY)];
const links = (blog) => blog.tumblr.posts.map((post) => linkOf(post).url);

test.each([undefined, 'docs'])('a step that replaces `origin` hides no history (sparse: %s)', async (sparse) => {
  const blog = await jekyllBlog(old.file());
  function prepare(workspace) {
    blog.git(['remote', 'remove', 'origin'], workspace);
    blog.git(['remote', 'add', 'origin', join(blog.folder, 'built-site')], workspace);
  }
  expect(await blog.push(rye.file(), { prepare, checkout: { sparse } })).toMatchObject({ status: 0 });
  expect(links(blog)).toEqual([rye.url]);
});

test('commits come from `origin` where the server cannot be reached under its own name', async () => {
  const blog = await jekyllBlog(old.file());
  const run = await blog.push(rye.file(), { env: { GITHUB_SERVER_URL: 'file:///nowhere' } });
  expect(run).toMatchObject({ status: 0, outcomes: ['created'] });
});

test.each([
  ['_posts', true],
  ['themes/plain', false],
  ['public', false],
])('a push that moves the submodule %s gets a warning: %s', async (folder, warns) => {
  const blog = await jekyllBlog({ [`notes/${old.path}`]: old.file()[old.path] });
  mkdirSync(join(blog.origin, folder), { recursive: true });
  blog.git(['init', '-q', folder]);
  blog.git(['commit', '-q', '--allow-empty', '-m', 'Write'], join(blog.origin, folder));
  expect(/^::warning.*submodule/m.test((await blog.push({})).log)).toBe(warns);
  expect((await blog.push({})).log).not.toContain('submodule');
});

function deploy(blog, commit, environment = 'Production') {
  const payload = { deployment: { environment }, deployment_status: { state: 'success' } };
  return blog.run({ event: 'deployment_status', commit, payload, env: { GITHUB_REF: '' } });
}

test('a deployment of a bare commit posts if the publishing branch has that commit', async () => {
  const blog = await jekyllBlog();
  blog.git(['checkout', '-q', '-b', 'topic']);
  const unmerged = blog.commit(old.file());
  blog.git(['checkout', '-q', 'main']);
  const deployed = blog.commit(rye.file());
  blog.commit({ 'style.css': '' });
  expect(await deploy(blog, deployed, 'Preview')).toMatchObject({ status: 1, writes: [] });
  expect(await deploy(blog, deployed)).toMatchObject({ status: 0, outcomes: ['created'] });
  expect(await deploy(blog, unmerged)).toMatchObject({ status: 0, writes: [] });
});

test('where runs cannot be listed, a warning says that a failed one is not caught up on', async () => {
  const blog = await jekyllBlog();
  const { log, outcomes } = await blog.push(rye.file(), { env: { GITHUB_WORKFLOW_REF: '' } });
  expect({ log, outcomes }).toEqual({
    log: expect.stringMatching(/::warning::.*cannot catch up/),
    outcomes: ['created'],
  });
});

test('a pull request without a trial merge is seen whole', async () => {
  const blog = await jekyllBlog();
  const base = blog.head;
  blog.commit(rye.file());
  const payload = { pull_request: { number: 3, merge_base: base, head: { sha: blog.commit({ 'style.css': '' }) } } };
  expect(await blog.run({ event: 'pull_request', ref: 'refs/pull/3/head', payload })).toMatchObject({
    outcomes: ['created'],
  });
});

const MAIN = ['--branch', 'main'];
test.each([
  ['a preview on Vercel', { VERCEL: '1', VERCEL_ENV: 'preview', VERCEL_GIT_COMMIT_REF: 'topic' }, MAIN, 0],
  ['production on Vercel', { VERCEL: '1', VERCEL_ENV: 'production', VERCEL_GIT_COMMIT_REF: 'main' }, MAIN, 1],
  ['Vercel without --branch', { VERCEL: '1', VERCEL_ENV: 'production', VERCEL_GIT_COMMIT_REF: 'main' }, [], 0],
  ['a preview on Netlify', { NETLIFY: 'true', CONTEXT: 'deploy-preview', BRANCH: 'main' }, MAIN, 0],
  ['a branch on Cloudflare', { CF_PAGES: '1', CF_PAGES_BRANCH: 'topic' }, MAIN, 0],
  ['the default branch on GitLab', { GITLAB_CI: 'true', CI_COMMIT_BRANCH: 'trunk', CI_DEFAULT_BRANCH: 'trunk' }, [], 1],
  ['a merge request on GitLab', { GITLAB_CI: 'true', CI_DEFAULT_BRANCH: 'main' }, [], 0],
  ['a system that names no branch', {}, MAIN, 0],
])('sync takes the branch from the variables of %s', async (_, variables, flags, posts) => {
  const blog = await jekyllBlog(rye.file());
  await blog.cli(['sync', '--wait-for-site', '0', ...flags], {
    ...SECRETS,
    TUMBLR_BLOG_ID: BLOG,
    CI: 'true',
    ...variables,
  });
  expect(blog.tumblr.posts).toHaveLength(posts);
});

const workflowWith = (step) => JSON.stringify({ on: 'push', jobs: { post: { steps: [step] } } });
const step = (since) => ({ uses: 'org/bullhorn-action@v1', with: { since } });
const SINCE = new Date(Date.now() - 30 * DAY).toISOString().slice(0, 10);
test.each([
  ["Forgejo's folder", { '.forgejo/workflows/post.yml': workflowWith(step(SINCE)) }],
  [
    'a composite action',
    {
      '.github/workflows/post.yml': workflowWith({ uses: './.github/actions/post', with: { day: SINCE } }),
      '.github/actions/post/action.yaml': JSON.stringify({ runs: { steps: [step('${{ inputs.day }}')] } }),
    },
  ],
])('sync finds its settings in %s', async (_, files) => {
  const blog = await jekyllBlog({ ...files, ...old.file(), ...rye.file() });
  await blog.cli(['sync', '--wait-for-site', '0']);
  expect(links(blog)).toEqual([rye.url]);
});

test('a production deploy of a commit that a `git pull` has since made a second parent loses no article', async () => {
  const blog = await jekyllBlog();
  const start = blog.head;
  const deployed = blog.commit(rye.file());
  blog.git(['reset', '-q', '--hard', start]);
  blog.commit({ 'style.css': '' });
  blog.git(['merge', '-q', '-m', 'Pull', deployed]);
  const payload = { deployment: { environment: 'Production' }, deployment_status: { state: 'success' } };
  for (const commit of [deployed, blog.git(['rev-parse', 'HEAD'])]) {
    const record = blog.github.addRun(commit, { event: 'deployment_status' });
    await blog.run({ event: 'deployment_status', commit, payload, record, env: { GITHUB_REF: '' } });
  }
  expect(blog.tumblr.posts).toHaveLength(1);
});

test.each([
  ['Buildkite', { CI: 'true', BUILDKITE: 'true', BUILDKITE_BRANCH: 'main', BUILDKITE_PULL_REQUEST: 'false' }],
  ['Azure Pipelines', { TF_BUILD: 'True', BUILD_SOURCEBRANCH: 'refs/heads/main' }],
])('sync on %s posts from a build of main that a later push has overtaken', async (_, variables) => {
  const blog = await jekyllBlog();
  const [base, built, clone] = [blog.head, blog.commit(rye.file()), join(blog.folder, 'clone')];
  blog.commit({ 'style.css': '' });
  blog.git(['clone', '-q', blog.origin, clone]);
  blog.git(['checkout', '-q', built], clone);
  const env = { ...SECRETS, TUMBLR_BLOG_ID: BLOG, ...variables };
  const { status } = await blog.cli(['sync', '--wait-for-site', '0', '--base', base], env, clone);
  expect({ status, posts: blog.tumblr.posts.length }).toEqual({ status: 0, posts: 1 });
});
