import { expect, test } from 'vitest';
import { FileProblem, Problem } from '../../../src/base/errors.js';
import { failedWith } from '../../../src/stages/plan/step.js';
import { closingLog, jobOutputs, resultLog } from '../../../src/stages/report/job.js';

const result = (name, outcome, more = {}) => ({
  path: `${name}.md`,
  url: `https://example.com/${name}/`,
  title: name,
  outcome,
  ...more,
});
const errorsOf = (results) => closingLog({ results, notes: [] }).filter(({ level }) => level === 'error');

test('a dry run says "would create", while its outputs still say created', () => {
  const created = result('rye', 'created', { reason: 'it is new' });
  expect(resultLog(created, true).text).toBe('would create rye.md → https://example.com/rye/ (it is new)');
  const outputs = jobOutputs({
    results: [created],
    whyDry: { kind: 'read-only', because: 'this is a test' },
    notes: [],
  });
  expect([outputs.created, JSON.parse(outputs.results)]).toEqual([1, [created]]);
});

test('a created post is not also said to be missing', () => {
  const created = result('rye', 'created', { reason: 'no earlier post was found', postUrl: 'https://a.example/1' });
  expect(resultLog(created, false).text).toBe('created   rye.md → https://example.com/rye/ → https://a.example/1');
});

test('a predicted URL is marked as expected', () => {
  expect(resultLog(result('rye', 'created', { isUrlExpected: true }), true).text).toContain('/rye/ (expected)');
});

test.each([
  [
    'the same words',
    () => new Problem('Tumblr answered 401', 'Check the secrets'),
    'Tumblr answered 401. Check the secrets.',
  ],
  [
    "each article's own URL",
    (name) => new Problem('its URL is not live', 'Wait', `/${name}/`),
    'its URL is not live. Wait.',
  ],
])('one cause that fails eight articles with %s is explained once', (_, causeFor, explanation) => {
  const results = [...'abcdefgh'].map((name) => failedWith(result(name), causeFor(name)));
  expect(errorsOf(results).map(({ text }) => text)).toEqual([
    `8 articles failed (a.md, b.md, c.md and 5 more). For each of them: ${explanation}`,
  ]);
});

test('mistakes in two files are each marked on their own line', () => {
  const broken = (name) => failedWith(result(name), new FileProblem(`${name}.md`, 'no date', 'Fix it', 2));
  expect(errorsOf([broken('a'), broken('b')])).toMatchObject([
    { file: 'a.md', line: 2 },
    { file: 'b.md', line: 2 },
  ]);
});
