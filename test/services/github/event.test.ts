import { expect, test } from 'vitest';
import { parseTrigger, whyReadOnly } from '../../../src/services/github/event.js';

const ON_MAIN = { repository: { default_branch: 'main' } };
const trigger = (event, ref, payload, env = {}) =>
  parseTrigger({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref, GITHUB_REPOSITORY: 'Octo/blog', ...env }, payload);

test.each([
  ['a push to the default branch', true, 'push', 'refs/heads/main', ON_MAIN],
  ['a push to the branch that the input names', true, 'push', 'refs/heads/live', ON_MAIN, 'live'],
  ['a schedule whose payload lacks the repository', true, 'schedule', 'refs/heads/trunk', {}],
  ['a push to the default branch when the input names another', false, 'push', 'refs/heads/main', ON_MAIN, 'live'],
  ['a tag named like the branch', false, 'push', 'refs/tags/main', ON_MAIN],
  ['a merged pull request, whose ref is the branch', false, 'pull_request', 'refs/heads/main', ON_MAIN],
  ['a review', false, 'pull_request_review', 'refs/heads/main', ON_MAIN],
  ['an event that names no default branch', false, 'push', 'refs/heads/main', {}],
])('%s may write: %s', (_, mayWrite, event, ref, payload, branch?) => {
  expect(whyReadOnly(trigger(event, ref, payload), branch) === undefined).toBe(mayWrite);
});

test.each([
  ['0'.repeat(40), false],
  ['--upload-pack=x', false],
  ['a'.repeat(40), true],
  ['a'.repeat(64), true],
])('a push from %s has a commit before it: %s', (before, isCommit) => {
  expect(trigger('push', 'refs/heads/main', { before }).before).toBe(isCommit ? before : undefined);
});

test.each([
  [{}, 'https://octo.github.io/blog/'],
  [{ GITHUB_REPOSITORY: 'Octo/Octo.github.io' }, 'https://octo.github.io/'],
  [{ GITHUB_SERVER_URL: 'https://git.example' }, undefined],
])('with %j the Pages address is %s', (env, url) => {
  expect(trigger('push', 'refs/heads/main', {}, env).pagesUrl).toBe(url);
});
