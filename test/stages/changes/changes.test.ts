import { describe, expect, test } from 'vitest';
import { DAY, filesOf, markdown, png, SITE } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { failure } from '../../support/tumblr.js';

const essay = (topic) => Array.from({ length: 30 }, (_, n) => `${topic}${n} and ${topic} again.`).join('\n\n');
const BROKEN = '---\ntitle: [unclosed\n---\n';
const urls = (blog) => blog.tumblr.posts.map((post) => linkOf(post).url);

describe('what is looked at', () => {
  test('a push that touches no article makes no call', async () => {
    const blog = new Simulation();
    await blog.push(blog.article('kelp').file());
    const run = await blog.push({ 'README.md': 'Hello', 'logo.png': 'x', '_config.yml': `url: ${SITE}\ntitle: New` });
    expect(run).toMatchObject({ results: [], calls: [] });
  });

  test.each([
    ['in its name', (blog) => blog.article('soon', -2).file()],
    ['in words', () => ({ '_posts/2020-01-01-soon.md': markdown({ title: 'Soon', date: 'June 17, 2024' }) })],
    [
      'in UTF-16',
      () => ({ '_posts/2020-01-01-soon.md': Buffer.from(`\ufeff${markdown({ date: '2024-06-17' })}`, 'utf16le') }),
    ],
  ])('an article dated %s is posted once its day has come, and not before', async (_, file) => {
    const blog = new Simulation();
    expect((await blog.push(file(blog))).outcomes).toEqual(['skipped']);
    blog.time += DAY;
    expect((await blog.trigger('schedule')).results).toEqual([]);
    blog.time += DAY;
    expect((await blog.trigger('schedule')).outcomes).toEqual(['created']);
    expect((await blog.trigger('schedule')).calls).toEqual([]);
  });

  test('what the very first run failed to post is made up too', async () => {
    const blog = new Simulation();
    blog.github.runs.length = 0;
    blog.tumblr.fail(/GET/, () => failure(401));
    expect((await blog.push(blog.article('kelp').file())).failed).toBe(true);
    expect((await blog.push({ 'README.md': '' })).outcomes).toEqual(['created']);
  });

  test('where the base is gone, every article is looked at and a new one still counts first', async () => {
    const old = Array.from({ length: 12 }, (_, n) => new Simulation().article(`old${n}`, 30));
    const blog = new Simulation(filesOf(old));
    blog.github.addRun('a'.repeat(40), {}, blog.time);
    expect((await blog.push(blog.article('kelp').file())).outcomes).toEqual([...old.map(() => 'held'), 'created']);
  });

  test("a second file at a posted article's URL never takes its post", async () => {
    const blog = new Simulation();
    const [first, second] = [blog.article('kelp', 5), blog.article('copy')];
    await blog.push(first.file());
    const run = await blog.push(second.file({ canonical_url: first.url }));
    expect(run).toMatchObject({ writes: [], results: [{ warnings: [expect.stringContaining(first.path)] }] });
    expect((await blog.byHand()).writes).toEqual([]);
  });

  test('a repository without articles gets a warning that says where we looked', async () => {
    expect((await new Simulation().push({})).log).toMatch(/warning: No article was found.*_posts/);
  });

  test('two files with one URL get one post and a warning', async () => {
    const blog = new Simulation();
    const run = await blog.push(filesOf([blog.article('a'), blog.article('b')], { permalink: '/same/' }));
    expect(run.outcomes).toEqual(['created', 'skipped']);
    expect(run.results[1].warnings[0]).toContain(run.results[0].path);
    expect((await blog.rerun(run)).writes).toEqual([]);
  });
});

describe('renames', () => {
  test.each([
    ['a light edit and a new title', { title: 'Kelp, revised' }, `${essay('kelp')} One more line.`, 9],
    ['a whole new text, under the same title and date', { title: 'Kelp' }, essay('wrack'), 5],
  ])('a rename with %s keeps the post', async (_, frontMatter, body, daysAgo) => {
    const blog = new Simulation();
    const [old, moved] = [blog.article('klep', 5), blog.article('kelp', daysAgo)];
    await blog.push(old.file({ title: 'Kelp' }, essay('kelp')));
    const run = await blog.push({ ...old.gone, ...moved.file(frontMatter, body) }, { 'on-remove': 'delete' });
    expect(run.outcomes).toEqual(['updated']);
    expect(blog.tumblr.posts).toMatchObject([{ source: moved.url, time: moved.time }]);
  });

  test('short articles that share only their front matter are not taken for one another', async () => {
    const blog = new Simulation();
    const [old, other] = [blog.article('kelp', 5), blog.article('gulls')];
    const shared = { layout: 'post', author: 'The keeper', comments: true, tags: ['shore', 'walks'] };
    await blog.push(old.file(shared, 'Brown.'));
    await blog.push({ ...old.gone, ...other.file(shared, 'Loud.') });
    expect(urls(blog)).toEqual([old.url, other.url]);
  });

  test('a post made by a run that then failed follows a later rename', async () => {
    const blog = new Simulation();
    const [old, moved, bad] = [blog.article('klep'), blog.article('kelp'), blog.article('bad')];
    await blog.push({ ...old.file({ title: 'Kelp' }), [bad.path]: BROKEN });
    await blog.push({ ...old.gone, ...moved.file({ title: 'Kelp' }), ...bad.gone });
    expect(urls(blog)).toEqual([moved.url]);
  });

  test('an article that was renamed while unpublished comes back to its post', async () => {
    const blog = new Simulation();
    const [old, moved] = [blog.article('klep'), blog.article('kelp')];
    await blog.push(old.file({ title: 'Kelp' }));
    await blog.push(old.file({ title: 'Kelp', published: false }));
    await blog.push({ ...old.gone, ...moved.file({ title: 'Kelp', published: false }) });
    await blog.push(moved.file({ title: 'Kelp' }));
    expect(urls(blog)).toEqual([moved.url]);
  });

  test.each(['a run by hand', 'an edit'])('%s finds a post that a move in a dry run left behind', async (by) => {
    const blog = new Simulation();
    const [rye, moved] = [blog.article('rye', 400), blog.article('rye-bread', 9)];
    const fields = { title: 'Rye', image: '/loaf.png' };
    await blog.push({ ...rye.file(fields), 'loaf.png': png('one') });
    await blog.push({ ...rye.gone, ...moved.file(fields), 'loaf.png': png('two') }, { 'dry-run': true });
    await blog.push({ 'style.css': '' });

    const run = await (by === 'an edit' ? blog.push(moved.file({ ...fields, tags: ['rye'] })) : blog.byHand());
    expect([run.outcomes, new Set(run.calls.map(({ method, path }) => method + path)).size]).toEqual([
      ['updated'],
      run.calls.length,
    ]);
    expect(blog.tumblr.posts).toMatchObject([{ source: moved.url, time: moved.time }]);
    expect([(await blog.byHand()).writes, blog.tumblr.uploads]).toEqual([[], [png('one'), png('two')]]);
  });

  test.each([
    ['site-url', 'https://moved.example', 'https://moved.example/2024/06/10/kelp.html'],
    ['url-template', '/{name}/', `${SITE}/kelp/`],
  ])('a post is found after the workflow has changed %s', async (name, value, url) => {
    const workflow = (inputs) => ({
      '.github/workflows/post.yml': JSON.stringify({
        jobs: { a: { steps: [{ uses: 'org/bullhorn-action@v1', with: inputs }] } },
      }),
    });
    const blog = new Simulation(workflow({}));
    await blog.push(blog.article('kelp', 5).file());
    const inputs = { [name]: value, 'wait-for-site': 0 };
    await blog.push(workflow(inputs), inputs);
    await blog.push({ 'style.css': '' }, inputs);
    expect([(await blog.byHand(inputs)).outcomes, urls(blog)]).toEqual([['updated'], [url]]);
  });

  test('an article that is postponed comes back to its post', async () => {
    const blog = new Simulation({ '_config.yml': `url: ${SITE}\npermalink: /:title/` });
    const article = blog.article('kelp', 60);
    blog.tumblr.addNoise(500, 100);
    await blog.push(article.file());
    await blog.push(article.file({ date: new Date(blog.time + DAY).toISOString() }));
    blog.time += 2 * DAY;
    expect((await blog.trigger('schedule')).outcomes).toEqual(['updated']);
  });

  const SIGHTING = 'I saw a heron by the river today. It stood very still.';
  test.each([
    ['the same title, a new date and a new short text', ['heron', 9, 'Old words.'], ['heron', 1, SIGHTING], 1],
    [
      'a word mended in name, title and text',
      ['herron', 3, SIGHTING.replace('her', 'herr')],
      ['heron', 3, SIGHTING],
      1,
    ],
    ['nothing in common but a short text', ['iceland', 300, '{% gallery %}'], ['lisbon', 0, '{% gallery %}'], 2],
    ['nothing in common but the name', ['notes', 200, essay('kelp')], ['notes', 0, essay('rope')], 2],
    ['nothing in common but the date', ['iceland', 3, 'Ice.'], ['lisbon', 3, 'Trams.'], 2],
  ])('one file goes and another comes with %s: %j, %j, %i post(s)', async (_, before, after, count) => {
    const blog = new Simulation();
    const [gone, come] = [before, after].map(([name, daysAgo]) => blog.article(name, daysAgo));
    await blog.push(gone.file({}, before[2]));
    await blog.push({ ...gone.gone, ...come.file({}, after[2]) });
    expect(urls(blog)).toEqual([gone.url, come.url].slice(-count));
  });

  test("naming another article's URL as a former one does not take its post", async () => {
    const blog = new Simulation();
    const [first, second] = [blog.article('kelp'), blog.article('gulls')];
    await blog.push(first.file());
    await blog.push(second.file({ redirect_from: [first.url.replace(SITE, '')] }));
    expect(urls(blog)).toEqual([first.url, second.url]);
  });
});

describe('removals', () => {
  const DELETE = { 'on-remove': 'delete' };
  async function posted() {
    const blog = new Simulation();
    const article = blog.article('kelp', 3);
    await blog.push(article.file());
    return { blog, article };
  }

  test.each([
    ['keep', 'skipped', ['published']],
    ['private', 'removed', ['private']],
    ['delete', 'removed', []],
  ])('on-remove: %s does as it says, once', async (mode, outcome, states) => {
    const { blog, article } = await posted();
    const run = await blog.push(article.gone, { 'on-remove': mode });
    expect([run.outcomes, blog.tumblr.posts.map(({ state }) => state)]).toEqual([[outcome], states]);
    expect((await blog.rerun(run)).writes).toEqual([]);
  });

  test.each([
    ['cannot be read', ({ path }) => ({ [path]: BROKEN })],
    ['was renamed and cannot be read', ({ gone }) => ({ ...gone, '_posts/2024-01-01-new.md': BROKEN })],
    ['has a configuration that cannot be read', () => ({ '_config.yml': 'url: [' })],
    ['says tumblr: false', ({ file }) => file({ tumblr: false, published: false })],
  ])('an article that %s keeps its post', async (_, change) => {
    const { blog, article } = await posted();
    expect((await blog.push(change(article), DELETE)).writes).toEqual([]);
  });

  test('deleting one of two files at a URL keeps the post', async () => {
    const blog = new Simulation();
    const twins = [blog.article('a'), blog.article('b')];
    await blog.push(filesOf(twins, { permalink: '/same/' }));
    await blog.push(twins[0].gone, DELETE);
    expect(blog.tumblr.posts).toHaveLength(1);
  });

  test('too many removals are held, with the command that releases them', async () => {
    const blog = new Simulation();
    const articles = ['a', 'b', 'c'].map((name) => blog.article(name));
    await blog.push(filesOf(articles));
    const base = blog.head;
    const run = await blog.push(Object.assign({}, ...articles.map(({ gone }) => gone)), {
      ...DELETE,
      'max-new-posts': 2,
    });
    expect([run.outcomes, run.writes]).toEqual([['held', 'held', 'held'], []]);
    expect(run.results[0].reason).toContain(`--base ${base} --on-remove delete --max-new-posts 3`);
  });
});

describe('runs out of order', () => {
  test.each([
    ['its text', (article) => article.file({ title: 'Newer' })],
    ['the permalink style', () => ({ '_config.yml': `url: ${SITE}\npermalink: /:title/` })],
  ])('repeating an old run writes nothing after %s has changed', async (_, change) => {
    const blog = new Simulation();
    const article = blog.article('kelp');
    const first = await blog.push(article.file());
    await blog.push(change(article));
    expect(await blog.rerun(first)).toMatchObject({ outcomes: ['skipped'], writes: [] });
  });

  test('a run waits for an earlier one, and starts from where that ended', async () => {
    const blog = new Simulation();
    const earlier = blog.github.addRun(blog.commit(blog.article('kelp').file()), {
      status: 'in_progress',
      conclusion: null,
    });
    blog.onSleep = () => Object.assign(earlier, { status: 'completed', conclusion: 'success' });
    expect(await blog.push({})).toMatchObject({ results: [], log: expect.stringContaining('Waiting for run 2') });
  });

  test('it does not wait for ever', async () => {
    const blog = new Simulation();
    blog.github.addRun(blog.head, { status: 'in_progress', conclusion: null });
    const run = await blog.push(blog.article('kelp').file());
    expect(run).toMatchObject({ outcomes: ['created'], log: expect.stringContaining('still going after 15 minutes') });
  });
});

test('a re-run of a removal leaves the post of the same article, restored under another name', async () => {
  const blog = new Simulation();
  const [first, restored] = [blog.article('rye', 3), blog.article('rye-bread', 3)];
  await blog.push(first.file({ title: 'Rye' }));
  const removal = await blog.push(first.gone, { 'on-remove': 'delete' });
  await blog.push(restored.file({ title: 'Rye' }));
  expect([(await blog.rerun(removal)).writes, urls(blog)]).toEqual([[], [restored.url]]);
});
