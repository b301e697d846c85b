import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, jekyllPost, SITE } from '../support/articles.js';
import { jekyllBlog } from './blog.js';

const rye = jekyllPost('rye', Date.now());
const spelt = jekyllPost('spelt', Date.now() - 30 * DAY);
const SYNC = ['sync', '--json', '--wait-for-site', '0'];
const outcomes = ({ stdout }) => JSON.parse(stdout).map(({ outcome }) => outcome);

test('plan shows uncommitted articles too, and calls nobody', async () => {
  const blog = await jekyllBlog(spelt.file());
  blog.write(rye.file());
  const [json, table] = [await blog.cli(['plan', '--json']), await blog.cli(['plan'])];
  expect(JSON.parse(json.stdout)).toMatchObject([{ url: spelt.url }, { url: rye.url }]);
  expect(table.stdout).toMatch(new RegExp(`^ready +${rye.path} +${rye.url}$`, 'm'));
  expect(blog.tumblr.calls).toEqual([]);
});

test.each([[['--base', 'HEAD~2']], [[]]])(
  'sync %j posts what is committed, once, and follows a rename',
  async (flags) => {
    const blog = await jekyllBlog(spelt.file());
    blog.write(rye.file());
    expect(await blog.cli([...SYNC, '--dry-run'])).toMatchObject({ status: 0, writes: [] });
    expect([outcomes(await blog.cli(SYNC)), outcomes(await blog.cli(SYNC))]).toEqual([['created'], ['unchanged']]);

    const renamed = jekyllPost('spelt-loaf', spelt.time);
    blog.commit({ ...rye.gone, ...spelt.gone, ...renamed.file({ title: 'spelt' }) });
    blog.commit({ 'style.css': '' });
    expect(outcomes(await blog.cli([...SYNC, ...flags]))).toEqual(['updated']);
    expect(blog.tumblr.posts).toMatchObject([{ source: renamed.url }]);
  },
);

test('sync on another branch is dry', async () => {
  const blog = await jekyllBlog(rye.file());
  blog.git(['checkout', '-q', '-b', 'notes']);
  expect(await blog.cli(SYNC)).toMatchObject({
    writes: [],
    stderr: expect.stringContaining('not on the publishing branch, main'),
  });
});

test("in another CI's checkout, sync writes only from the tip of the remote's default branch", async () => {
  const blog = await jekyllBlog(rye.file());
  const main = blog.head;
  blog.git(['checkout', '-q', '-b', 'notes']);
  const unmerged = blog.commit(spelt.file());
  blog.git(['checkout', '-q', 'main']);
  expect(await blog.cli(SYNC, undefined, blog.checkOut(unmerged))).toMatchObject({ status: 0, writes: [] });
  expect((await blog.cli(SYNC, undefined, blog.checkOut(main))).writes).toHaveLength(1);
});

test("plan and sync take the workflow's inputs where no flag is given", async () => {
  const blog = await jekyllBlog({ 'notes/old/rye.md': rye.file()[rye.path] });
  await blog.cli([
    'init',
    '--files',
    'notes',
    '--url-template',
    '/{path}/',
    '--format',
    'full',
    '--since',
    '2001-01-01',
  ]);
  const urls = async (...flags) => JSON.parse((await blog.cli(['plan', '--json', ...flags])).stdout)[0].url;
  expect([await urls(), await urls('--url-template', '/{name}')]).toEqual([`${SITE}/old/rye/`, `${SITE}/rye`]);
  await blog.cli(SYNC);
  expect(blog.tumblr.posts).toMatchObject([{ content: [{ text: 'rye' }, {}, { url: `${SITE}/old/rye/` }] }]);
  // A narrower glob would change `{path}`.
  expect(readFileSync(join(blog.origin, '.github/workflows/bullhorn.yml'), 'utf8')).not.toContain('inputs.files');
});

test('sync is dry until it is given an input that the workflow computes', async () => {
  const steps = [{ uses: 'org/bullhorn-action@v1', with: { state: '${{ vars.STATE }}' } }];
  const blog = await jekyllBlog({
    ...rye.file(),
    '.github/workflows/post.yml': JSON.stringify({ jobs: { a: { steps } } }),
  });
  expect(await blog.cli(SYNC)).toMatchObject({ writes: [], stderr: expect.stringContaining('Give --state') });
  expect((await blog.cli([...SYNC, '--state', 'draft'])).writes).toHaveLength(1);
});

test('sync in a clone that has diverged never puts old text over new', async () => {
  const blog = await jekyllBlog(rye.file());
  const clone = join(blog.folder, 'clone');
  blog.git(['clone', '-q', '.', clone]);
  await blog.push(rye.file({ title: 'Dark rye' }));
  blog.git(['fetch', '-q'], clone);
  blog.git(['commit', '-q', '--allow-empty', '-m', 'Aside'], clone);
  expect(outcomes(await blog.cli(SYNC, undefined, clone))).toEqual(['skipped']);
});

test('Ctrl-C in the middle of a create costs nothing', async () => {
  const blog = await jekyllBlog(rye.file());
  const { child, done } = blog.startCli(SYNC);
  blog.tumblr.fail(/^POST/, () => (child.kill('SIGINT'), done.then(() => new Response())), { afterActing: true });
  expect((await done).status).toBe(130);
  expect([outcomes(await blog.cli(SYNC)), blog.tumblr.posts.length]).toEqual([['unchanged'], 1]);
});

test.each([[[]], [['--json']]])('after Ctrl-C, sync %j has named what it posted', async (flags) => {
  const blog = await jekyllBlog({ ...spelt.file(), ...rye.file() });
  const { child, done } = blog.startCli(['sync', '--wait-for-site', '0', ...flags]);
  blog.tumblr.interfere = ({ method }) => {
    if (method !== 'POST' || blog.tumblr.posts.length === 0) return undefined;
    child.kill('SIGINT');
    return done.then(() => new Response());
  };
  const { stdout, stderr } = await done;
  expect(stdout + stderr).toMatch(new RegExp(`^created +${spelt.path} .*/${blog.tumblr.posts[0].id}$[^]*1 post`, 'm'));
  expect(stdout + stderr).not.toContain(rye.path);
});

test('Ctrl-C while the first post is read back still names that post', async () => {
  const blog = await jekyllBlog(rye.file());
  const { child, done } = blog.startCli(SYNC);
  blog.tumblr.fail(/^GET .*\/posts\/\d/, () => (child.kill('SIGINT'), done.then(() => new Response())));
  expect((await done).stderr).toContain(`Posted ${rye.url}`);
});

test('plan looks at just the files or folders that are named, from wherever it is run', async () => {
  const blog = await jekyllBlog({ ...rye.file(), [spelt.path]: '---\ntitle: Broken\n' });
  const plan = (name, cwd) => blog.cli(['plan', '--json', name], {}, cwd);
  const posts = join(blog.origin, '_posts');
  for (const run of [await plan(rye.path), await plan(basename(rye.path), posts), await plan(rye.path, posts)]) {
    expect([run.status, outcomes(run)]).toEqual([0, ['unchecked']]);
  }
  expect(outcomes(await plan('_posts/'))).toEqual(['failed', 'unchecked']);
  expect(await plan(rye.path.replace('rye', 'rey'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Did you mean ${rye.path}?`),
  });
});

test('sync says where it differs from the workflow, unless a flag has settled it', async () => {
  const steps = [{ uses: 'org/bullhorn-action@v1', with: { 'dry-run': true, 'max-new-posts': 3 } }];
  const blog = await jekyllBlog({ '.github/workflows/post.yml': JSON.stringify({ jobs: { a: { steps } } }) });
  expect((await blog.cli(SYNC)).stderr).toMatch(/is a dry run, but this command is not[^]*--max-new-posts 3/);
  expect((await blog.cli([...SYNC, '--dry-run', '--max-new-posts', '5'])).stderr).not.toContain('this command');
});

test.each([
  [{ 'dry-run': '${{ inputs.dry-run || true }}' }, 'is a dry run'],
  [{ 'dry-run': '${{ vars.DRY }}' }, 'may be a dry run'],
  [{ 'max-new-posts': '${{ github.event.inputs.count || 50 }}' }, '--max-new-posts 50'],
])('sync says that it differs from a workflow with %j', async (inputs, words) => {
  const steps = [{ uses: 'org/bullhorn-action@v1', with: inputs }];
  const blog = await jekyllBlog({ '.github/workflows/post.yml': JSON.stringify({ jobs: { a: { steps } } }) });
  expect((await blog.cli(SYNC)).stderr).toContain(words);
});

test('messages name flags, and JSON keeps the words of the action', async () => {
  const blog = await jekyllBlog(rye.file());
  const { stdout, stderr } = await blog.cli([...SYNC, '--max-new-posts', '0']);
  expect(stderr).toContain('--max-new-posts');
  expect(stderr).not.toContain('` input');
  expect(JSON.parse(stdout)[0].reason).toContain('the `max-new-posts` input');
});

const FIRST_INPUTS = [
  ...['--tumblr-blog x', '--files _posts', `--site-url ${SITE}`, '--url-template /{slug}/', '--format full'],
  ...['--state draft', '--tags a', '--since 2001-01-01', '--scope all', '--branch main', '--max-new-posts 3'],
  ...['--on-remove keep', '--wait-for-site 0', '--tumblr-api-url', '--dry-run'],
];

test.each([
  ['init', FIRST_INPUTS],
  ['plan', [...FIRST_INPUTS, '--json']],
  ['sync', [...FIRST_INPUTS, '--json', '--base HEAD']],
])("%s takes the first release's flags, and its help names them", async (command, flags) => {
  const blog = await jekyllBlog(rye.file());
  const named = (await blog.cli([command, '--help'])).stdout.match(/--[a-z-]+/g);
  expect(named).toEqual(expect.arrayContaining(flags.map((flag) => flag.split(' ')[0])));
  const args = flags.join(' ').replace('--tumblr-api-url', `$& ${blog.tumblrUrl}`).split(' ');
  expect((await blog.cli([command, ...args], {})).status).toBe(0);
});

test.each([
  [['--version'], 0, /^\d+\.\d+\.\d+$/m],
  [['sync', '--help'], 0, /--max-new-posts/],
  [['snyc'], 2, /Did you mean sync/],
  [['plan', '--format', 'ful'], 2, /--format cannot be "ful"/],
  [['sync'], 2, /--tumblr-blog.*\n.*TUMBLR_CONSUMER_KEY, .* and TUMBLR_OAUTH_TOKEN_SECRET are not set.*\n$/],
  [['plan'], 1, /line 1: its front matter is never closed/],
])('bullhorn %j exits with %i', async (args, status, words) => {
  const blog = await jekyllBlog({ [rye.path]: '---\ntitle: Rye\n' });
  const run = await blog.cli(args, {});
  expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringMatching(words)]);
});
