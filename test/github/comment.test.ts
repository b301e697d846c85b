import { expect, test } from 'vitest';
import { putComment } from '../../src/github/comment.js';
import { WORKFLOW_BOT } from '../support/github.js';
import { Simulation } from '../support/simulation.js';

// Spelt out, because comments on users' pull requests end in it and every later release must find them.
const STORED = 'An earlier plan\n\n<!-- bullhorn-action: plan -->';

function thread(login = WORKFLOW_BOT) {
  const { github, api } = new Simulation();
  github.login = login;
  const put = (text, isNews = true) => putComment(api, 3, text, isNews);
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
  await put('No article', false);
  expect(openings()).toEqual([]);
});
