import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { DAY, jekyllPost, markdown, SITE } from '../support/articles.js';
import { PROJECT } from '../support/runner.js';
import { astroBlog, jekyllBlog } from './blog.js';

const rye = jekyllPost('rye', Date.now());
const old = jekyllPost('old', Date.now() - 900 * DAY);
const workflowOf = (blog) => readFileSync(join(blog.origin, '.github/workflows/bullhorn.yml'), 'utf8');

test('it writes the basic workflow with `since` set to today, shows URLs to check, and overwrites nothing', async () => {
  const blog = await jekyllBlog(old.file());
  const timeZone = 'Pacific/Kiritimati';
  const today = new Date().toLocaleDateString('sv', { timeZone });
  const first = await blog.cli(['init', '--tumblr-blog', 'my-blog'], { TZ: timeZone });
  expect(first).toMatchObject({ status: 0, stdout: expect.stringMatching(`${old.url}[^]*To post your archive`) });
  expect((await blog.cli(['init', '--tumblr-blog', 'another'])).status).toBe(1);
  const basic = readFileSync(join(PROJECT, 'examples/basic.yml'), 'utf8');
  expect(workflowOf(blog)).toBe(
    basic.replace('inputs.since', `inputs.since || '${today}'`).replace(/my-site.*/, `"${SITE}/"`),
  );
});

test.each([
  [[], [rye.url]],
  [
    ['--since', ''],
    [old.url, rye.url],
  ],
])('after init %j, a run posts %j', async (flags, urls) => {
  const blog = await jekyllBlog({ ...old.file(), ...rye.file() });
  await blog.cli(['init', ...flags]);
  await blog.cli(['sync', '--wait-for-site', '0']);
  expect(blog.tumblr.posts.map(({ source }) => source)).toEqual(urls);
});

test('it says so when the workflow is a dry run, and promises no post', async () => {
  const blog = await jekyllBlog(rye.file());
  const { stdout } = await blog.cli(['init', '--dry-run']);
  expect(stdout).toMatch(/is a dry run.*remove `\|\| 'true'`/);
  expect(stdout).not.toContain('It posts');
  expect(workflowOf(blog)).toContain("inputs.dry-run || 'true'");
});

test("it asks for the site's address, even if the only article is a draft", async () => {
  const blog = await jekyllBlog({ '_config.yml': 'title: Mine\n', ...rye.file({ published: false }) });
  expect((await blog.cli(['init'])).stdout).toMatch(/1\. Bullhorn does not know your site's address.*site-url/);
});

test('a flag reaches the workflow as it was typed', async () => {
  const blog = await jekyllBlog();
  const message = 'New: "{title}" # it\'s here\n\n- yes';
  await blog.cli(['init', '--message', message, '--tags', 'no', '--only-tags', '!private']);
  const inputs = parse(workflowOf(blog)).jobs['cross-post'].steps[1].with;
  expect(inputs).toMatchObject({ message, tags: 'no', 'only-tags': '!private' });
});

test('where the URLs are code, init and plan ask the site, say so, and mark what they only expect', async () => {
  const { blog, site } = await astroBlog(['rye', 'spelt', 'oats']);
  const flags = ['--site-url', site.origin];
  const init = await blog.cli(['init', ...flags]);
  expect(init.stderr).toContain(`Asking ${site.origin}/`);
  expect(init.stdout).toContain(`${site.origin}/writing/rye/\n`);

  blog.write({ 'src/content/blog/barley.md': markdown({ title: 'barley', date: new Date().toISOString() }) });
  const plan = await blog.cli(['plan', 'src/content/blog/barley.md']);
  expect(plan.stdout).toBe(`ready    src/content/blog/barley.md  ${site.origin}/writing/barley/ (expected)\n`);
});

test('a configuration that cannot be read is named, and not taken for one without an address', async () => {
  const blog = await jekyllBlog({ '_config.yml': 'url: [\n', ...rye.file() });
  expect((await blog.cli(['init'])).stdout).toMatch(/1\. .*_config.yml, line 1/);
});

test('the folder in which the site showed its articles to be goes into the workflow', async () => {
  const { blog, site } = await astroBlog(['rye', 'spelt', 'oats']);
  await blog.cli(['init', '--site-url', site.origin]);
  expect(parse(workflowOf(blog)).jobs['cross-post'].steps[1].with.files).toContain("'src/content/blog'");
});

test('it mentions `format: auto`, unless a format was chosen', async () => {
  expect((await (await jekyllBlog()).cli(['init'])).stdout).toContain('`format: auto`');
  expect((await (await jekyllBlog()).cli(['init', '--format', 'photo'])).stdout).not.toContain('auto');
});
