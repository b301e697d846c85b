import { pathToFileURL } from 'node:url';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { jekyllPost, png } from '../support/articles.js';
import { jekyllBlog } from './blog.js';

const rye = jekyllPost('rye', Date.now());

test('a pull request has one comment, which follows it and never goes stale', async () => {
  const blog = await jekyllBlog();
  await blog.push(rye.file({ title: 'Rye' }));
  const bodies = () => blog.github.comments.map(({ body }) => body);

  await blog.pullRequest({ 'style.css': '' });
  expect(bodies()).toEqual([]);

  const run = await blog.pullRequest(rye.file({ title: 'Dark rye' }), { inputs: { 'dry-run': false } });
  expect(run).toMatchObject({ status: 0, outcomes: ['updated'], writes: [] });
  expect(bodies()).toEqual([expect.stringContaining('| title | Rye | Dark rye |')]);
  expect(bodies()[0]).toContain(run.summary.trim());

  await blog.pullRequest({ 'style.css': '' });
  expect(bodies()).toEqual([expect.stringContaining('No article has changed')]);
});

test("the comment shows a picture from the pull request's own commit, since the site does not have it yet", async () => {
  const blog = await jekyllBlog();
  const run = await blog.pullRequest({ ...rye.file({ image: '/img/rye (1).png' }), 'img/rye (1).png': png('one') });
  const [, picture] = /!\[.*?\]\(<?(\S+?raw=true)/.exec(blog.github.comments[0].body);
  const server = pathToFileURL(blog.folder).href;
  expect(decodeURI(picture)).toBe(`${server}/octo/blog/blob/${run.options.commit}/img/rye (1).png?raw=true`);
});

test('from a fork the step passes, with the plan in the summary and no request to the site', async () => {
  const blog = await jekyllBlog();
  const requests = [];
  const site = await blog.serve((request) => (requests.push(request.url), new Response()));
  blog.github.forbidden = /^POST/;
  const files = rye.file({ canonical_url: `${site}/rye/`, image: `${site}/loaf.png` }, 'Pour it.');
  const run = await blog.pullRequest(files, { from: 'guest/blog', secrets: {}, inputs: { 'wait-for-site': 5 } });
  expect({ ...run, requests }).toMatchObject({ status: 0, outcomes: ['unchecked'], calls: [], requests: [] });
  expect(run.summary).toMatch(/no comment, since a pull request from a fork[^]*Pour it\./);
});

test('an article that has come due since the last commit is no reason to comment', async () => {
  const blog = await jekyllBlog(rye.file({ date: new Date(Date.now() + 2000).toISOString() }));
  await setTimeout(2000);
  expect([(await blog.pullRequest({ 'style.css': '' })).results, blog.github.comments]).toEqual([[], []]);
});

test('a broken article fails the check', async () => {
  const blog = await jekyllBlog();
  const run = await blog.pullRequest({ [rye.path]: '---\ntitle: Rye\n' });
  expect([run.status, run.log]).toEqual([1, expect.stringContaining(`::error file=${rye.path},line=1::`)]);
});

test("an author's words are never a workflow command", async () => {
  const blog = await jekyllBlog();
  const path = rye.path.replace('rye', '##[error]x');
  const { log, outcomes } = await blog.pullRequest({ [path]: '---\ntitle: "\\r::error::z"\nslug: rye\n---\n' });
  expect(outcomes).toEqual(['created']);
  expect(log).not.toMatch(/##\[|^\s*::error/m);
});

test('pull_request_target only warns', async () => {
  const blog = await jekyllBlog(rye.file());
  const run = await blog.run({ event: 'pull_request_target', inputs: { scope: 'all' } });
  expect(run).toMatchObject({ status: 0, calls: [], log: expect.stringMatching(/^::warning::.*pull_request event/m) });
});
