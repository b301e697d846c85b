import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { DAY, jekyllPost } from '../support/articles.js';
import { standInForGh } from '../support/gh.js';
import { WORKFLOW } from '../support/github.js';
import { PROJECT } from '../support/runner.js';
import { BLOG, SECRETS } from '../support/tumblr.js';
import { jekyllBlog } from './blog.js';

const README = readFileSync(join(PROJECT, 'README.md'), 'utf8');
const [old, rye] = [jekyllPost('old', Date.now() - 30 * DAY), jekyllPost('rye', Date.now())];

async function publishedBlog() {
  const blog = await jekyllBlog(old.file());
  const site = await blog.serve(({ url }) => new Response(`<h1>${/(\w+)\.html/.exec(url)?.[1] ?? 'Home page'}</h1>`));
  blog.commit({ '_config.yml': `url: ${site}` });
  return { blog, site };
}

/** Commits the workflow and then a new article, with the inputs that GitHub would give the action on a push. */
async function expectFirstPost(blog, workflow, secrets) {
  const filled = (value) =>
    String(value).replace(
      /\$\{\{ (?:secrets\.(\w+)|inputs\.\S+(?: \|\| '?(.*?)'?)?) \}\}/,
      (_, name, usual) => secrets[name] ?? usual ?? '',
    );
  const written = Object.entries(parse(workflow).jobs['cross-post'].steps[1].with);
  const inputs = {
    'tumblr-blog': '',
    'wait-for-site': 5,
    ...Object.fromEntries(written.map(([name, value]) => [name, filled(value)])),
  };
  const options = { inputs, secrets: {} };
  expect(await blog.push({ [WORKFLOW]: workflow }, options)).toMatchObject({
    status: 0,
    log: expect.stringContaining('They work'),
  });
  expect(await blog.push(rye.file(), options)).toMatchObject({ status: 0, outcomes: ['created'] });
  expect(blog.tumblr.posts).toMatchObject([{ source: expect.stringContaining('/rye.html') }]);
}

test('the way through a browser ends with a post', async () => {
  const { blog, site } = await publishedBlog();
  const workflow = /```yaml\n([^]*?)```/
    .exec(README)[1]
    .replace('my-blog', BLOG)
    .replace('my-site', site)
    .replace(/(?<=since: )\S+/, new Date().toISOString().slice(0, 10));
  await expectFirstPost(blog, workflow, SECRETS);
});

test('the way through the command line ends with a post', async () => {
  const { blog, site } = await publishedBlog();
  blog.git(['remote', 'add', 'origin', 'git@github.com:octo/blog.git']);
  blog.tumblr.registeredCallback = site;
  const gh = standInForGh(blog.folder);
  const env = { PATH: gh.PATH, GIT_ALLOW_PROTOCOL: 'file' };
  const [init, auth, doctor] = Array.from(README.matchAll(/^bullhorn (.*?) +#/gm), ([, line]) =>
    line.replace('my-blog', BLOG).split(' '),
  );

  // The site is on loopback, so its address has to be given.
  expect(await blog.cli([...init, '--site-url', site], env)).toMatchObject({ status: 0 });
  const { child, output, done } = blog.startCli([...auth, '--no-browser'], env);
  child.stdin.write(`${SECRETS.TUMBLR_CONSUMER_KEY}\n${SECRETS.TUMBLR_CONSUMER_SECRET}\n`);
  await vi.waitFor(() => expect(output.stderr).toContain('/oauth/authorize'), 30_000);
  child.stdin.write(`${site}/?oauth_token=passing&oauth_verifier=proof\n`);
  expect(await done).toMatchObject({ status: 0 });
  expect(await blog.cli(doctor, env)).toMatchObject({ status: 0 });
  await expectFirstPost(blog, readFileSync(join(blog.origin, '.github/workflows/bullhorn.yml'), 'utf8'), gh.secrets());
});
