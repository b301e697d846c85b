import { describe, expect, test } from 'vitest';
import { GitFailure } from '../../../src/git/git.js';
import { DAY, filesOf } from '../../support/articles.js';
import { JOB, WORKFLOW } from '../../support/github.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { failure } from '../../support/tumblr.js';

const titles = (blog) => blog.tumblr.posts.map((post) => linkOf(post).title);
const archive = () => filesOf(['old1', 'old2'].map((name) => new Simulation().article(name, 300)));
const cancelledPush = (blog, files) => blog.github.addRun(blog.commit(files), { conclusion: 'cancelled' }, blog.time);

describe('while GitHub is out', () => {
  test("a push posts its own article and fails, so that the next catches up on a cancelled run's", async () => {
    const blog = new Simulation(archive());
    cancelledPush(blog, blog.article('owed').file());
    blog.github.interfere = () => [502, { message: 'Server Error' }];
    expect(await blog.push(blog.article('kelp').file())).toMatchObject({ failed: true, outcomes: ['created'] });
    blog.github.interfere = () => undefined;
    expect((await blog.push({})).failed).toBe(false);
    expect(titles(blog)).toEqual(['kelp', 'owed']);
  });

  test('a deploy, which names no earlier commit, posts nothing and fails', async () => {
    const blog = new Simulation(archive());
    blog.commit(blog.article('kelp').file());
    blog.github.interfere = () => [502, { message: 'Server Error' }];
    expect(await blog.trigger('workflow_run')).toMatchObject({ failed: true, calls: [] });
    blog.github.interfere = () => undefined;
    await blog.trigger('workflow_run');
    expect(titles(blog)).toEqual(['kelp']);
  });

  test('an article whose post may be at a URL that only an unlisted run knows gets no second post', async () => {
    const blog = new Simulation();
    const [first, moved] = [blog.article('tpyo'), blog.article('typo')];
    await blog.push(first.file({ title: 'Kelp' }));
    cancelledPush(blog, { ...first.gone, ...moved.file({ title: 'Kelp' }) });
    blog.github.interfere = () => [502, { message: 'Server Error' }];
    const run = await blog.push({ ...moved.file({ title: 'Giant kelp' }), ...blog.article('rope').file() });
    expect(run.results).toMatchObject([
      { outcome: 'created' },
      { outcome: 'failed', reason: expect.stringContaining('Earlier runs cannot be listed') },
    ]);
    blog.github.interfere = () => undefined;
    await blog.push({});
    expect(titles(blog)).toEqual(['Giant kelp', 'rope']);
  });

  test('a run that cannot see whether a later one has finished does not put old text over new', async () => {
    const blog = new Simulation();
    const kelp = blog.article('kelp');
    const before = blog.head;
    const record = cancelledPush(blog, kelp.file({ title: 'Old' }));
    await blog.push(kelp.file({ title: 'New' }));
    blog.github.interfere = () => [502, { message: 'Server Error' }];
    // Its first attempt, which starts late.
    record.run_attempt = 0;
    await blog.rerun({ record, inputs: {}, before });
    expect(titles(blog)).toEqual(['New']);
  });

  test('a fetch is tried again, and if it keeps failing so does the run', async () => {
    const blog = new Simulation(archive());
    let failures = 3;
    blog.onFetch = () => {
      if (failures-- > 0) throw new GitFailure('fetch', 'fatal: The requested URL returned error: 503');
    };
    expect((await blog.push(blog.article('kelp').file())).outcomes).toEqual(['created']);
    failures = Infinity;
    await expect(blog.push(blog.article('rope').file())).rejects.toThrow(/cannot be fetched from GitHub.*503/);
  });
});

test('without `actions: read` a push warns and passes', async () => {
  const blog = new Simulation(archive());
  blog.github.forbidden = /runs$/;
  const run = await blog.push(blog.article('kelp').file());
  expect(run).toMatchObject({ failed: false, outcomes: ['created'] });
  expect(run.log).toMatch(/^warning: .*`actions: read`/m);
});

describe('when its runs have expired', () => {
  function quietBlog() {
    const blog = new Simulation({ [WORKFLOW]: '' });
    blog.github.addRun(blog.commit(archive()), {}, blog.time);
    blog.time += 120 * DAY;
    blog.github.keepsRunsSince = blog.time - 90 * DAY;
    return blog;
  }

  test.each(['workflow_run', 'page_build', 'repository_dispatch', 'schedule', 'workflow_dispatch'])(
    'a %s posts the new article, whatever its date, and not the archive',
    async (event) => {
      const blog = quietBlog();
      blog.commit(blog.article('kelp', 500).file());
      blog.commit({ 'style.css': '' });
      expect((await blog.trigger(event, { scope: 'changed' })).outcomes).toEqual(['created']);
    },
  );

  test('a redeploy posts nothing', async () => {
    expect((await quietBlog().trigger('page_build')).calls).toEqual([]);
  });

  test('all the commits of a failed push are caught up on', async () => {
    const blog = quietBlog();
    blog.commit(blog.article('kelp').file());
    cancelledPush(blog, { 'style.css': '' });
    await blog.push({});
    expect(titles(blog)).toEqual(['kelp']);
  });

  test("the branch's history still tells an article's former URL", async () => {
    const blog = quietBlog();
    const [first, moved] = [blog.article('tpyo'), blog.article('typo')];
    await blog.push(first.file({ title: 'Kelp' }));
    await blog.push({ ...first.gone, ...moved.file({ title: 'Kelp' }) }, { 'dry-run': true });
    await blog.push(moved.file({ title: 'Sea kelp' }), { 'dry-run': true });
    blog.github.keepsRunsSince = blog.time + 1;
    await blog.push(moved.file({ title: 'Giant kelp' }));
    expect(titles(blog)).toEqual(['Giant kelp']);
  });
});

test('a new workflow starts where it was added, however recent the archive is', async () => {
  const blog = new Simulation();
  blog.commit(archive());
  blog.commit({ [WORKFLOW]: '' });
  blog.commit(blog.article('kelp').file());
  blog.commit({ 'style.css': '' });
  blog.github.runs.length = 0;
  await blog.trigger('workflow_run');
  expect(titles(blog)).toEqual(['kelp']);
});

test('without `actions: read`, a workflow that has long deployed the site starts where the action joined it', async () => {
  const blog = new Simulation({ [WORKFLOW]: 'uses: actions/deploy-pages@v5' });
  blog.github.forbidden = /runs$/;
  blog.commit(archive());
  blog.commit({ [WORKFLOW]: 'uses: org/bullhorn-action@v1' });
  blog.commit(blog.article('kelp').file());
  await blog.trigger('workflow_dispatch', { scope: 'changed' });
  expect(titles(blog)).toEqual(['kelp']);
});

test.each(['page_build', 'repository_dispatch'])('a successful %s is where the next one starts', async (event) => {
  const blog = new Simulation();
  blog.commit(blog.article('kelp').file());
  expect((await blog.trigger(event)).outcomes).toEqual(['created']);
  expect((await blog.trigger(event)).calls).toEqual([]);
});

test("a cancelled run is caught up on from behind a thousand pull requests' runs", async () => {
  const blog = new Simulation(archive());
  cancelledPush(blog, blog.article('owed').file());
  for (let n = 0; n < 1100; n++) blog.github.addRun(blog.head, { event: 'pull_request', head_branch: 'topic' });
  await blog.push({});
  expect(titles(blog)).toEqual(['owed']);
});

test('a run that has been stuck for a day is not waited for', async () => {
  const blog = new Simulation();
  blog.github.addRun(blog.head, { status: 'queued', conclusion: null }, blog.time);
  blog.time += DAY;
  expect((await blog.push({})).seconds).toBe(0);
});

describe('in a run that passed', () => {
  const WITH_CONDITION = { [WORKFLOW]: 'if: github.event.head_commit' };
  const job = (name, conclusion) => ({ name, status: 'completed', conclusion });

  test('an article that failed under continue-on-error is caught up on', async () => {
    const blog = new Simulation({ [WORKFLOW]: 'continue-on-error: true' });
    blog.tumblr.fail(/POST/, () => failure(403, 8023));
    const { record } = await blog.push(blog.article('kelp').file());
    Object.assign(record, { conclusion: 'success', jobs: [job('deploy', 'success'), job(JOB, 'failure')] });
    expect((await blog.push({ [WORKFLOW]: '' })).outcomes).toEqual(['created']);
  });

  test.each([
    ['our job was skipped', [job('deploy', 'success'), job(JOB, 'skipped')], ['created']],
    ['another job failed', [job('lint', 'failure'), job(JOB, 'success')], []],
    ['our job failed under a former name', [job('deploy', 'success'), job('tumblr', 'failure')], ['created']],
    ['our job had not been added yet', [job('deploy', 'success'), job('preview', 'skipped')], []],
  ])('if %s, the next run posts %j', async (_, jobs, outcomes) => {
    const blog = new Simulation(WITH_CONDITION);
    blog.github.addRun(blog.commit(blog.article('kelp').file()), { jobs }, blog.time);
    expect((await blog.push({})).outcomes).toEqual(outcomes);
  });

  test('the jobs are asked about if the workflow cannot be read', async () => {
    const blog = new Simulation();
    blog.github.addRun(blog.commit(blog.article('kelp').file()), { jobs: [job(JOB, 'failure')] }, blog.time);
    expect((await blog.push({})).outcomes).toEqual(['created']);
  });

  test('our job is known by its display name', async () => {
    const blog = new Simulation(WITH_CONDITION);
    const jobs = [job('Deploy', 'success'), job('Post to Tumblr', 'skipped')];
    blog.github.addRun(blog.commit(blog.article('kelp').file()), { jobs }, blog.time);
    const now = { jobs: [job('Deploy', 'success'), { name: 'Post to Tumblr', status: 'in_progress' }] };
    blog.github.interfere = (call) => call.endsWith(`/${blog.github.runs.at(-1).id}/jobs`) && [200, now];
    expect((await blog.push({})).outcomes).toEqual(['created']);
  });
});

test('a plain workflow costs one call to GitHub', async () => {
  const blog = new Simulation({ [WORKFLOW]: 'jobs: { cross-post: { steps: [] } }' });
  await blog.push({});
  expect(blog.github.calls).toHaveLength(1);
});

test('a manual run does not become the base, since it may have been narrowed', async () => {
  const blog = new Simulation();
  cancelledPush(blog, blog.article('owed').file());
  expect(await blog.byHand({ files: '_posts/1999-*' })).toMatchObject({ failed: false, outcomes: [] });
  await blog.push({ 'style.css': '' });
  expect(titles(blog)).toEqual(['owed']);
});

test.each([
  ['cross-post', 'cross-post (notes)', ['owed']],
  ['Post to ${{ vars.BLOG }}', 'Post to notes', ['owed']],
  ['cross-post', 'cross-post / post', ['owed']],
  ['Post (${{ matrix.blog }})', 'Post (notes)', ['owed']],
  ['publish / matrix.blog', 'publish / notes', ['owed']],
  ['Deploy 1a2b3c4 / post', 'Deploy 9f8e7d6 / post', ['owed']],
  ['notify', 'cross-post (notes)', []],
])(
  'a run that skipped "%s" is caught up on by the job "%s" if that is the same job',
  async (skipped, running, posted) => {
    const blog = new Simulation();
    const jobs = [
      { name: 'deploy', conclusion: 'success' },
      { name: skipped, conclusion: 'skipped' },
    ];
    const { id } = blog.github.addRun(blog.commit(blog.article('owed').file()), { jobs }, blog.time);
    blog.github.interfere = (call) =>
      call.includes(`${id + 1}/jobs`) && [200, { jobs: [{ name: running, status: 'in_progress' }] }];
    expect((await blog.push({})).outcomes).toEqual(posted.map(() => 'created'));
    expect(titles(blog)).toEqual(posted);
  },
);

test('a deployment starts from the last one, so a post that was deleted stays away', async () => {
  const blog = new Simulation();
  blog.commit(blog.article('kelp').file());
  await blog.trigger('deployment_status');
  blog.tumblr.posts.length = 0;
  blog.commit({ 'style.css': '' });
  expect(await blog.trigger('deployment_status')).toMatchObject({ results: [] });
});

test('a deployment of an older commit does not put old text over new', async () => {
  const blog = new Simulation();
  const kelp = blog.article('kelp');
  await blog.push(kelp.file());
  const older = blog.head;
  await blog.push(kelp.file({ title: 'Giant kelp' }));
  const record = blog.github.addRun(older, { event: 'deployment_status', run_attempt: 0 }, blog.time);
  expect(await blog.rerun({ record, inputs: {} })).toMatchObject({ outcomes: ['skipped'], writes: [] });
});
