import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { DAY, jekyllPost, markdown } from '../support/articles.js';
import { standInForGh } from '../support/gh.js';
import { PROJECT } from '../support/runner.js';
import { BLOG, failure, hangUp, SECRETS } from '../support/tumblr.js';
import { astroBlog, jekyllBlog } from './blog.js';

const FILE = '.github/workflows/bullhorn.yml';
const WORKFLOW = readFileSync(join(PROJECT, 'examples/basic.yml'), 'utf8')
  .replace('my-blog', BLOG)
  .replace(/ *site-url.*\n/, '');
const rye = jekyllPost('rye', Date.now() - DAY);
const spelt = jekyllPost('spelt', Date.now() - 30 * DAY);
const NO_SITE = ['--wait-for-site', '0'];

/** A blog whose set-up is right. */
async function readyBlog(files = {}) {
  const blog = await jekyllBlog({ ...rye.file(), [FILE]: WORKFLOW, ...files });
  return Object.assign(blog, { gh: standInForGh(blog.folder, { secrets: SECRETS }) });
}

/** `checks` has each topic's lines, as "status text". Whatever happens, the output must hold no secret. */
async function doctor(blog, flags = NO_SITE, env = {}) {
  const run = await blog.cli(['doctor', ...flags], { ...SECRETS, PATH: blog.gh.PATH, ...env });
  for (const secret of Object.values(SECRETS)) expect(run.stdout + run.stderr).not.toContain(secret);
  const checks = {};
  for (const [, status, topic, text] of run.stdout.matchAll(/^(ok|warning|failed|skipped) +(.+?)  +(.*)$/gm)) {
    checks[topic] = `${checks[topic] ?? ''}${status} ${text}\n`;
  }
  return { ...run, checks };
}

test('a right set-up passes every check, and leaves Tumblr as it was without ever showing a post', async () => {
  const blog = await readyBlog();
  const site = await blog.serve(({ url }) => new Response(url.includes('rye') ? '<h1>rye</h1>' : 'Home.'));
  const own = [blog.tumblr.addLink('https://far.example/', { state: 'draft' })];
  const states = new Set();
  blog.tumblr.interfere = async (_, act) => {
    const reply = await act();
    for (const { state } of blog.tumblr.posts) states.add(state);
    return reply;
  };
  const { status, stdout, checks } = await doctor(blog, ['--site-url', site]);
  expect(Object.keys(checks).join()).toBe(
    'Workflow,Permissions,Secrets,Site,Account,Clock,Blog,Limits,Create,Read back,Edit,Delete,Media',
  );
  expect(Object.values(checks).filter((line) => !line.startsWith('ok'))).toEqual([checks.Media]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('You are ready to post')]);
  expect([blog.tumblr.posts, [...states]]).toEqual([own, ['draft']]);
});

/** The unknowns that a draft can settle, each with the line that reports it. */
const REPORTED = {
  dropsSource: /source_url read back\? +no, it is missing/,
  dropsAltTextAndCaptions: /caption read back\? +no[^]*alt text read back\? +no/,
  splitsCodeIntoLines: /line ends in code read back\? +no/,
  splitsRanges: /ranges read back\? +no, it became .*bold 2-3/,
  turnsVideosIntoLinks: /a video become\? +a block of type link/,
  cutsCardsAt140: /changed its title and description[^]*title kept whole\? +no, \d+ characters became 140/,
  refusesUploadedPosters: /poster be an upload\? +no: Tumblr answered 400/,
  dropsUploadedPosters: /poster be an upload\? +no: it is accepted/,
  refusesUploadsInEdits: /edit upload an image\? +Tumblr answered 400.5002/,
  answersBadMediaWith500: /unreachable image become\? +Tumblr answered 500/,
  refusesUntypedJsonPart: /lack a type\? +Tumblr answered 400/,
  refusesFieldsOfReplies: /original_dimensions_missing\? +Tumblr answered 400/,
  listsAnOddPost: /documented shape\? +no, 1 of the newest 2/,
  listsNewPostsLate: /listed at once\? +no/,
  countsAllPostsInTotal: /heed `before`\? +no/,
};

test.each(Object.keys(REPORTED))('if Tumblr %s, it says so and still passes', async (name) => {
  const blog = await readyBlog();
  const own = [blog.tumblr.addLink('https://far.example/')];
  blog.tumblr.unknowns[name] = true;
  blog.tumblr.refusesImage = (source) => String(source).includes('.invalid');
  // The stand-in's time stands still, so that a late listing stays late on a slow machine.
  const now = Date.now();
  blog.tumblr.now = () => now;
  const { status, stdout } = await doctor(blog, [...NO_SITE, '--verbose']);
  expect(stdout).toMatch(REPORTED[name]);
  expect([status, blog.tumblr.posts]).toEqual([0, own]);
});

test.each([
  ['a mistyped secret', /./, () => failure(401), 'Account', /secrets in the environment.*401.*bullhorn auth/],
  ['a refused create', /^POST .*\/posts$/, () => failure(400, 8001), 'Create', /400.8001/],
  ['the daily limit', /^POST .*\/posts$/, () => failure(403, 8023), 'Create', /403.8023/],
  ['a refused read', /^GET .*\/posts\/\d/, () => failure(403), 'Draft', /403/],
  ['a refused edit', /^PUT/, () => failure(400, 8001), 'Edit', /400.8001/],
  ['an edit that does nothing', /^PUT/, () => Response.json({ response: {} }), 'Edit', /does not show it/],
  ['the limit on calls', /^PUT/, () => failure(429, 0, { 'retry-after': 3000 }), 'Edit', /429/],
])('%s fails its check, and leaves no draft', async (_, calls, reply, topic, words) => {
  const blog = await readyBlog();
  blog.tumblr.fail(calls, reply, { times: 99 });
  const { status, checks } = await doctor(blog);
  expect(checks[topic]).toMatch(new RegExp(`^failed .*${words.source}`));
  expect([status, blog.tumblr.posts]).toEqual([1, []]);
});

test('a draft whose answer was lost is found, and deleted', async () => {
  const blog = await readyBlog();
  blog.tumblr.fail(/^POST .*\/posts$/, hangUp, { afterActing: true });
  expect([(await doctor(blog)).status, blog.tumblr.posts]).toEqual([0, []]);
});

test('a draft that cannot be deleted is named', async () => {
  const blog = await readyBlog();
  blog.tumblr.fail(/delete/, () => failure(403));
  const { status, checks } = await doctor(blog);
  expect([status, checks.Delete]).toEqual([1, expect.stringContaining(blog.tumblr.posts[0].content[0].text)]);
});

test('a draft that Tumblr publishes is deleted at once', async () => {
  const blog = await readyBlog();
  blog.tumblr.interfere = async (_, act) => {
    for (const post of blog.tumblr.posts) post.state = 'published';
    return act();
  };
  const { status, writes } = await doctor(blog);
  expect([status, writes.map(({ method }) => method), blog.tumblr.posts]).toEqual([1, ['POST', 'POST'], []]);
});

test.each([
  ['SIGINT', /^POST .*\/posts$/, 130],
  ['SIGINT', /^PUT/, 130],
  ['SIGTERM', /^GET .*\/posts\/\d/, 143],
])('after %s during %s, the draft is deleted', async (signal, call, status) => {
  const blog = await readyBlog();
  const { child, output, done } = blog.startCli(['doctor', ...NO_SITE], { ...SECRETS, PATH: blog.gh.PATH });
  blog.tumblr.fail(call, async () => {
    child.kill(signal);
    await vi.waitFor(() => expect(output.stderr).toContain('Deleting the test draft first'), 30_000);
  });
  expect(await done).toMatchObject({ status, stdout: expect.stringContaining('The draft was deleted') });
  expect(blog.tumblr.posts).toEqual([]);
});

test('an error that quotes the secrets is printed without them', async () => {
  const blog = await readyBlog();
  const errors = [{ detail: Object.values(SECRETS).join(' ') }];
  blog.tumblr.fail(/^PUT/, () => Response.json({ errors }, { status: 400 }));
  expect((await doctor(blog)).checks.Edit).toContain('*** *** *** ***');
});

test('missing secrets are named, with no call', async () => {
  const blog = await readyBlog();
  const { status, calls, checks } = await doctor(blog, NO_SITE, { TUMBLR_OAUTH_TOKEN: '' });
  expect([status, calls, checks.Account]).toEqual([1, [], expect.stringMatching(/^failed TUMBLR_OAUTH_TOKEN is not/)]);
});

test("another account's blog fails, and the account's own is named", async () => {
  const blog = await readyBlog({ [FILE]: WORKFLOW.replace(BLOG, 'someone-else') });
  const { status, writes, checks } = await doctor(blog);
  expect([status, writes, checks.Blog]).toEqual([1, [], expect.stringMatching(`^failed.*someone-else.*${BLOG}`)]);
});

test('a blog that the workflow takes from a variable is read through gh', async () => {
  const blog = await readyBlog({ [FILE]: WORKFLOW.replace(BLOG, '${{ vars.BLOG }}') });
  blog.gh = standInForGh(blog.folder, { secrets: SECRETS, variables: { BLOG } });
  expect((await doctor(blog)).checks.Blog).toMatch(`ok Posts will go to ${BLOG}`);
});

test('a wrong clock is pointed out when Tumblr refuses the secrets', async () => {
  const blog = await readyBlog();
  blog.tumblr.fail(/./, () => failure(401, 0, { date: new Date(Date.now() + DAY).toUTCString() }));
  expect((await doctor(blog)).checks.Clock).toMatch(/^warning .* behind Tumblr's/);
});

test("with today's posts used up it fails without trying, and with the uploads used up it only warns", async () => {
  const blog = await readyBlog();
  blog.tumblr.left.posts = 0;
  const Limits = expect.stringMatching(/^failed.*Try again after/);
  expect(await doctor(blog)).toMatchObject({ status: 1, writes: [], checks: { Limits } });

  blog.tumblr.left = { posts: 3, photos: 0 };
  blog.tumblr.fail(/^POST .*\/posts$/, () => failure(403, 8004), { times: 2 });
  const { status, stdout, checks } = await doctor(blog, [...NO_SITE, '--verbose']);
  expect(checks.Limits + checks.Create + checks.Edit).toMatch(
    /^warning.*uploads.*\nwarning.*without its picture.*\nok/,
  );
  expect(stdout).toMatch(/poster be an upload\? +not settled/);
  expect([status, blog.tumblr.posts]).toEqual([0, []]);
});

const DRY = [...NO_SITE, '--dry-run'];

test.each([
  ['      - uses: actions/checkout@v7\n', '', 'Workflow', /^failed.*does not check out/],
  ['[main]', '[master]', 'Workflow', /^failed.*push to master, but Bullhorn posts only from main/],
  ['files: ${{ inputs.files }}', 'formt: full', 'Workflow', /^warning.*Did you mean format/],
  ['files: ${{ inputs.files }}', 'format: ful', 'Workflow', /^failed.*cannot be "ful"/],
  ['${{ inputs.dry-run }}', 'true', 'Workflow', /^warning.*is a dry run/],
  [/concurrency.*/, '', 'Workflow', /^warning.*post an article twice/],
  ['pull_request:', 'schedule:', 'Workflow', /^warning.*60 idle days/],
  ['with:', 'continue-on-error: true\n        with:', 'Workflow', /^warning.*Move that to the job/],
  ['jobs:', 'jobs: [', 'Workflow', /^failed.*bullhorn.yml, line/],
  ['org/bullhorn-action', 'org/other', 'Workflow', /^warning.*bullhorn init/],
  ['  actions: read\n', '', 'Permissions', /^warning Add `actions: read`.*cannot catch up/],
  ['secrets.TUMBLR_OAUTH_TOKEN ', 'secrets.TUMBLR_TOKEN ', 'Secrets', /^failed.*lacks TUMBLR_TOKEN\./],
  ['secrets.TUMBLR_CONSUMER_KEY', 'secrets.TUMBLR_OAUTH_TOKEN', 'Secrets', /^failed.*another of the four/],
  ['${{ secrets.TUMBLR_OAUTH_TOKEN }}', SECRETS.TUMBLR_OAUTH_TOKEN, 'Secrets', /^failed.*is written out/],
  [/ +tumblr-token-secret.*\n/, '', 'Secrets', /^failed.*tumblr-token-secret is missing/],
])('a workflow with %s changed to %j is reported', async (right, wrong, topic, words) => {
  const blog = await readyBlog({ [FILE]: WORKFLOW.replace(right, () => wrong) });
  const { checks, writes } = await doctor(blog, DRY);
  expect([checks[topic], writes]).toEqual([expect.stringMatching(words), []]);
});

test("an organisation's secrets count, and a gh that is missing or logged out is no failure", async () => {
  const blog = await readyBlog();
  async function secretsCheck(env = {}) {
    const { status, checks } = await doctor(blog, DRY, env);
    return `${status} ${checks.Secrets}`;
  }
  blog.gh = standInForGh(blog.folder, { sharedSecrets: Object.keys(SECRETS) });
  expect(await secretsCheck()).toMatch(/^0 ok/);
  blog.gh = standInForGh(blog.folder, { failsAt: 'secret' });
  expect(await secretsCheck()).toMatch(/^0 warning.*gh auth login/);
  symlinkSync(execFileSync('which', ['git'], { encoding: 'utf8' }).trim(), join(blog.folder, 'git'));
  expect(await secretsCheck({ PATH: blog.folder })).toMatch(/^0 skipped `gh` is not installed.*TUMBLR_OAUTH_TOKEN/);
});

test.each([
  ['has neither article', () => 404, /^failed.*rye.html was not found.*site-url/],
  ['lacks only the newest article', (url) => (url.includes('spelt') ? 200 : 404), /^warning.*not deployed yet/],
  ['turns robots away', () => 403, /^warning.*answers 403/],
])('a site that %s is reported', async (_, statusOf, words) => {
  const blog = await readyBlog(spelt.file());
  const site = await blog.serve(({ url }) => new Response('<title>Spelt</title>', { status: statusOf(url) }));
  expect((await doctor(blog, ['--dry-run', '--site-url', site])).checks.Site).toMatch(words);
});

test.each([
  ['no address', { '_config.yml': 'title: Mine\n' }, /^failed +Site.*site-url/m],
  ['a broken configuration', { '_config.yml': 'url: [\n' }, /^failed .*_config.yml/m],
  ['a broken article', { [spelt.path]: '---\ntitle: Spelt\n' }, /^warning +Articles.*never closed/m],
])('a blog with %s is reported, and Tumblr is still checked', async (_, files, words) => {
  const { stdout, checks } = await doctor(await readyBlog(files), DRY);
  expect([stdout, checks.Account]).toEqual([expect.stringMatching(words), expect.stringMatching(/^ok/)]);
});

test("where the URLs are code, the newest article's comes from the site", async () => {
  const { blog, site } = await astroBlog(['rye', 'spelt', 'oats']);
  blog.gh = standInForGh(blog.folder, { secrets: SECRETS });
  const flags = ['--dry-run', '--site-url', site.origin];
  expect((await doctor(blog, flags)).checks.Site).toBe(
    `ok The newest article is live at ${site.origin}/writing/rye/\n`,
  );
  blog.write({ 'src/content/blog/barley.md': markdown({ title: 'barley', date: new Date().toISOString() }) });
  expect((await doctor(blog, flags)).checks.Site).toMatch(/^warning.*barley\/ was not found/);
});

test('a second draft, made because Tumblr listed the first too late, is deleted too', async () => {
  const blog = await readyBlog();
  let creates = 0;
  blog.tumblr.interfere = async ({ method, path }, act) => {
    if (method === 'POST' && path.endsWith('/posts') && ++creates === 1) return act().then(() => failure(504));
    if (creates === 1 && path.includes('/draft')) return Response.json({ response: { posts: [] } });
  };
  expect([(await doctor(blog)).status, creates, blog.tumblr.posts]).toEqual([0, 2, []]);
});

test('the draft is deleted even if Ctrl-C has also ended the program that reads the output', async () => {
  const blog = await readyBlog();
  const { child, done } = blog.startCli(['doctor', ...NO_SITE], { ...SECRETS, PATH: blog.gh.PATH });
  blog.tumblr.fail(/^PUT/, async () => {
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
    child.kill('SIGINT');
    await done;
  });
  expect([(await done).status, blog.tumblr.posts]).toEqual([130, []]);
});

test("Tumblr's refusal names a flag, and a wrong value in the workflow does not", async () => {
  const blog = await readyBlog({ [FILE]: WORKFLOW.replace('files: ${{ inputs.files }}', 'format: ful') });
  blog.tumblr.fail(/^GET .*\/posts\/\d/, () => failure(403));
  const { checks } = await doctor(blog, [...NO_SITE, '--tumblr-blog', BLOG]);
  expect(checks.Draft).toContain('--tumblr-blog');
  expect(checks.Workflow).toContain('`format` cannot be');
});

test.each([
  ['https://github.com/octo/blog.git', 'octo/blog'],
  ['git@github-work:octo/blog', 'octo/blog'],
  ['ssh://git@git.corp.example:2222/octo/blog.git', 'git.corp.example/octo/blog'],
])('in a fork, gh is told that the repository is %s', async (origin, repository) => {
  const blog = await readyBlog();
  blog.git(['remote', 'add', 'upstream', 'https://github.com/themes/starter']);
  blog.git(['remote', 'add', 'origin', origin]);
  await doctor(blog, [...NO_SITE, '--dry-run']);
  expect(blog.gh.repository()).toBe(repository);
});

test("Tumblr's answers are printed only on request while they are as assumed", async () => {
  const blog = await readyBlog();
  expect((await doctor(blog)).stdout).not.toContain('read back?');
  expect((await doctor(blog, [...NO_SITE, '--verbose'])).stdout).toMatch(/source_url read back\? yes/);
  blog.tumblr.unknowns.dropsAltTextAndCaptions = true;
  const { stdout } = await doctor(blog);
  expect(stdout).toMatch(/alt text read back\? no/);
  expect(stdout).not.toContain('source_url read back?');
});

test.each([
  ['the caller has the group', 'group', undefined, /^ok/],
  ['both have it', 'group', 'group', /^failed .*deadlock/],
  ['neither has it', undefined, undefined, /^warning .*a `concurrency` group that no caller has/],
])('a called workflow is not advised into a deadlock: %s', async (_, callers, own, verdict) => {
  const { jobs, permissions } = parse(WORKFLOW);
  const caller = {
    on: 'push',
    concurrency: callers,
    permissions,
    jobs: { post: { uses: './.github/workflows/post.yml' } },
  };
  const called = { on: 'workflow_call', concurrency: own, jobs };
  const blog = await readyBlog({
    [FILE]: JSON.stringify(caller),
    '.github/workflows/post.yml': JSON.stringify(called),
  });
  const { checks } = await doctor(blog, [...NO_SITE, '--dry-run']);
  expect(checks).toMatchObject({ Workflow: expect.stringMatching(verdict), Permissions: expect.stringMatching(/^ok/) });
});
