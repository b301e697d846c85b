import { expect, test } from 'vitest';
import { checkWorkflow } from '../../src/cli/doctor/workflow.js';
import { usageIn } from '../../src/services/github/workflow.js';
import { memorySnapshot } from '../support/memory-snapshot.js';

const GROUP = 'bullhorn-${{ github.workflow_ref }}';
const steps = [{ uses: 'actions/checkout@v7' }, { uses: 'org/bullhorn-action@v1' }];
function doctorOn(workflows) {
  const files = Object.entries(workflows).map(([name, one]) => [`.github/workflows/${name}.yml`, JSON.stringify(one)]);
  const { uses } = usageIn(memorySnapshot(Object.fromEntries(files)));
  return uses
    .flatMap((use) => checkWorkflow(use, 'main'))
    .map(({ text }) => text)
    .join('\n');
}

test('doctor does not advise a deadlock in a chain of called workflows', () => {
  expect(
    doctorOn({
      ci: { on: 'push', concurrency: GROUP, jobs: { release: { uses: './.github/workflows/release.yml' } } },
      release: { on: 'workflow_call', jobs: { post: { uses: './.github/workflows/post.yml' } } },
      post: { on: 'workflow_call', jobs: { post: { steps } } },
    }),
  ).not.toContain(`Add to .github/workflows/release.yml the line \`concurrency: ${GROUP}\``);
});

test('doctor does not advise a deadlock to a caller that also calls a workflow with that line', () => {
  expect(
    doctorOn({
      ci: {
        on: 'push',
        jobs: { a: { uses: './.github/workflows/notes.yml' }, b: { uses: './.github/workflows/art.yml' } },
      },
      notes: { on: 'workflow_call', concurrency: GROUP, jobs: { post: { steps } } },
      art: { on: 'workflow_call', jobs: { post: { steps } } },
    }),
  ).not.toContain(`Add to .github/workflows/ci.yml`);
});

test('doctor sees a deadlock with the workflow-level group when the job has one too', () => {
  expect(
    doctorOn({
      ci: { on: 'push', concurrency: GROUP, jobs: { post: { uses: './.github/workflows/post.yml' } } },
      post: { on: 'workflow_call', concurrency: GROUP, jobs: { post: { concurrency: 'tumblr', steps } } },
    }),
  ).toContain('deadlock');
});
