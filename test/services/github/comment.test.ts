import { expect, test } from 'vitest';
import { markersFor, putComment } from '../../../src/services/github/comment.js';
import { parseSettings } from '../../../src/settings.js';
import { JOB, WORKFLOW, WORKFLOW_BOT } from '../../support/github.js';
import { Simulation } from '../../support/simulation.js';

// Spelt out, because comments on users' pull requests end in these and every later release must find them.
const FROM_FIRST_RELEASE = 'An earlier plan\n\n<!-- bullhorn-action: plan -->';
const STORED = 'An earlier plan\n\n<!-- bullhorn-action: plan 943ac24b4996 -->';
const RUN = { workflowPath: WORKFLOW, job: JOB, step: '__org_bullhorn-action' };

const markersOf = (blog, run = RUN, inputs = {}, isLeg = false) =>
  markersFor(
    parseSettings((name) => inputs[name] ?? '', { TUMBLR_BLOG_ID: blog }),
    run,
    isLeg,
  );

function thread(login = WORKFLOW_BOT) {
  const { github, api } = new Simulation();
  github.login = login;
  const put = (markdown, { hasArticles = true, blog = 'notes', run = RUN, leg } = {}) =>
    putComment(api, 3, { markdown, hasArticles, markers: markersOf(blog, run, leg, leg !== undefined) });
  const openings = () => github.comments.map(({ body, user }) => `${user.login}: ${body.split('\n')[0]}`);
  return { github, put, openings };
}

test.each([WORKFLOW_BOT, 'octo'])("%s's comment is updated in place on any page of the thread", async (login) => {
  const { github, put } = thread(login);
  for (let n = 0; n < 230; n++) github.addComment('Looks good', 'guest');
  const ours = github.addComment(STORED, login);
  await put('A new plan');
  expect([github.comments.length, ours.body]).toEqual([231, STORED.replace('An earlier', 'A new')]);
});

test("somebody else's copy of the marker is left alone", async () => {
  const { github, put, openings } = thread();
  github.addComment(STORED, 'guest');
  github.addComment(`Another action quotes ${STORED} here`, WORKFLOW_BOT);
  await put('A new plan');
  await put('A newer plan');
  expect(openings()).toEqual([
    'guest: An earlier plan',
    `${WORKFLOW_BOT}: Another action quotes An earlier plan`,
    `${WORKFLOW_BOT}: A newer plan`,
  ]);
});

test('an app that cannot learn its own name still ends up with one comment', async () => {
  const { put, openings } = thread('herald[bot]');
  await put('A plan');
  await put('A new plan');
  expect(openings()).toEqual(['herald[bot]: A new plan']);
});

test('having nothing to say starts no comment', async () => {
  const { put, openings } = thread();
  await put('No article', { hasArticles: false });
  expect(openings()).toEqual([]);
});

test.each([
  ['another blog', { blog: 'recipes' }],
  ['another workflow', { run: { ...RUN, workflowPath: '.github/workflows/recipes.yml' } }],
  ['another job', { run: { ...RUN, job: 'recipes' } }],
  ['a second step', { run: { ...RUN, step: '__org_bullhorn-action_2' } }],
])('%s has a comment of its own', async (_, other) => {
  const { put, openings } = thread();
  await put('Notes');
  await put('No article', { ...other, hasArticles: false });
  expect(openings()).toEqual([`${WORKFLOW_BOT}: Notes`]);
  await put('Recipes', other);
  await put('More notes');
  expect(openings()).toEqual([`${WORKFLOW_BOT}: More notes`, `${WORKFLOW_BOT}: Recipes`]);
});

test("the first release's comment is taken over by one blog, and the other starts its own", async () => {
  const { github, put } = thread();
  github.addComment(FROM_FIRST_RELEASE, WORKFLOW_BOT);
  await put('An earlier plan');
  expect(github.comments).toMatchObject([{ id: 1, body: STORED }]);
  await put('Recipes', { blog: 'recipes' });
  expect(github.comments).toMatchObject([{ body: STORED }, { body: expect.stringMatching(/^Recipes/) }]);
});

test("a blog's name and its address share one marker, which does not give the name away", () => {
  expect(markersOf('notes.tumblr.com')).toEqual(markersOf('notes'));
  expect(markersOf('notes').join()).not.toContain('notes');
});

test.each([true, false])('a new comment that is answered with 502 ends as one comment (made: %s)', async (wasMade) => {
  const { github, put, openings } = thread();
  github.interfere = (call) => {
    if (!call.startsWith('POST')) return undefined;
    github.interfere = () => undefined;
    if (wasMade) github.addComment(STORED, WORKFLOW_BOT);
    return [502, { message: 'Server Error' }];
  };
  await put('A plan');
  expect(openings()).toEqual([`${WORKFLOW_BOT}: A plan`]);
});

test("of two comments that overlapping runs made, one is kept, and another blog's old one is left", async () => {
  const { github, put, openings } = thread();
  for (const body of [FROM_FIRST_RELEASE, STORED, STORED]) github.addComment(body, WORKFLOW_BOT);
  await put('A new plan');
  expect(openings()).toEqual([`${WORKFLOW_BOT}: An earlier plan`, `${WORKFLOW_BOT}: A new plan`]);
});

test('the legs of a matrix keep a comment each, and the first takes over the one that they shared', async () => {
  const { github, put, openings } = thread();
  github.addComment(STORED, WORKFLOW_BOT);
  for (const round of [1, 2]) {
    await put(`All ${round}`, { leg: {} });
    await put(`German ${round}`, { leg: { files: 'de' } });
  }
  expect(openings()).toEqual([`${WORKFLOW_BOT}: All 2`, `${WORKFLOW_BOT}: German 2`]);
});

test.each([100, 130])('a thread of %i comments that the server does not page is read to its end', async (count) => {
  const { github, put } = thread();
  for (let n = 0; n < count; n++) github.addComment(`Remark ${n}`, 'reader');
  github.interfere = (call) =>
    call.startsWith('GET') && github.calls.length < 9 ? [200, [...github.comments]] : undefined;
  await put('A plan');
  expect(github.calls.length).toBeLessThanOrEqual(3);
});
