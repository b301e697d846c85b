import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, DAY, jekyllPost } from '../../test/support/articles.js';
import { WORKFLOW } from '../../test/support/github.js';
import { PROJECT, Runner } from '../../test/support/runner.js';
import { textOf } from '../../test/support/simulation.js';
import { printTable, prose, summarise, watchMemory } from './measure.js';

const [FILES, COMMITS, ARTICLES, ROUNDS] = [100_000, 10_000, 500, 3];
/** The action reads the commits of earlier runs, so there are more of those than it will look at. */
const EARLIER_RUNS = 100;

const range = (count) => Array.from({ length: count }, (_, n) => n);
const paragraphs = (seed) => range(5).map((n) => prose(200, seed + n));

const KINDS = ['index.ts', 'index.test.ts', 'view.tsx', 'style.css', 'fixture.json', 'icon.svg', 'notes.md'];

function otherFile(n, version = 0) {
  const folder = `packages/package-${Math.floor(n / 1000)}/src/feature-${Math.floor(n / 25)}`;
  return { [`${folder}/part-${n}.${KINDS[n % KINDS.length]}`]: `${n}.${version} ${prose(20, n)}\n` };
}

/** Adds a commit to main for each set of files, and gives their ids. It needs no working tree, which makes it fast. */
function importCommits(runner, commits) {
  const now = Math.floor(Date.now() / 1000);
  const secondOf = (n) => now - (commits.length - 1 - n) * 3600;
  const stream = commits.flatMap((files, n) => [
    `commit refs/heads/main\ncommitter Tests <tests@example.com> ${secondOf(n)} +0000\ndata 0\n`,
    n === 0 && runner.head ? `from ${runner.head}\n` : '',
    ...Object.entries(files).map(([path, text]) =>
      text === null ? `D ${path}\n` : `M 644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`,
    ),
  ]);
  execFileSync('git', ['fast-import', '--quiet'], { cwd: runner.origin, env: runner.env, input: stream.join('') });
  const ids = runner.git(['rev-list', '--reverse', `--max-count=${commits.length}`, 'main']).split('\n');
  runner.head = ids.at(-1);
  return ids;
}

/** A Jekyll blog at the root of a repository of packages. Each commit after the first edits, adds and deletes a file. */
function buildHistory(runner) {
  const first = {
    ...CONFIG,
    'changes/0.txt': '0',
    [WORKFLOW]: readFileSync(join(PROJECT, 'examples/basic.yml'), 'utf8'),
  };
  for (const n of range(ARTICLES))
    Object.assign(first, jekyllPost(`note-${n}`, Date.now() - (n + 5) * DAY).file({}, paragraphs(n).join('\n\n')));
  const others = FILES - Object.keys(first).length;
  for (const n of range(others)) Object.assign(first, otherFile(n));
  const later = range(COMMITS - 1).map((n) => ({
    ...otherFile((n * 7919) % others, n + 1),
    [`changes/${n}.txt`]: null,
    [`changes/${n + 1}.txt`]: String(n + 1),
  }));
  for (const id of importCommits(runner, [first, ...later]).slice(-EARLIER_RUNS)) runner.github.addRun(id);
  assert.equal(Number(runner.git(['rev-list', '--count', 'main'])), COMMITS);
  assert.equal(runner.git(['ls-tree', '-r', '--format=.', 'main']).split('\n').length, FILES);
}

async function push(runner, files, prepare?) {
  const payload = { before: runner.head };
  importCommits(runner, [files]);
  const run = await runner.run({ payload, prepare, inputs: { format: 'full' } });
  rmSync(run.workspace, { recursive: true });
  return run;
}

export async function largeRepository() {
  const runner = await Runner.start();
  try {
    buildHistory(runner);
    watchMemory(runner);
    const article = jekyllPost('kelp', Date.now());
    const endingIn = (sentence) => article.file({}, [...paragraphs(0), sentence].join('\n\n'));
    let ending = 'The first ending.';
    assert.deepEqual((await push(runner, endingIn(ending))).outcomes, ['created']);
    const [post] = runner.tumblr.posts;

    const checkouts = [
      ['shallow', undefined],
      ['full', (workspace) => runner.git(['fetch', '--quiet', '--unshallow', 'origin'], workspace)],
    ];
    const rows = [['checkout', 'time', 'memory']];
    for (const [name, prepare] of checkouts) {
      const runs = [];
      for (const round of range(ROUNDS)) {
        const former = ending;
        ending = `Ending ${round} from a ${name} checkout.`;
        runs.push(await push(runner, endingIn(ending), prepare));
        assert.deepEqual(runs.at(-1).outcomes, ['updated'], runs.at(-1).log);
        assert.deepEqual(runner.tumblr.posts, [post]);
        assert.deepEqual(
          textOf(post).filter((text) => [former, ending].includes(text)),
          [ending],
        );
      }
      const { ms, mib } = summarise(runs);
      rows.push([name, `${ms} ms`, `${mib} MiB`]);
    }
    const size = `${FILES.toLocaleString('en')} files and ${COMMITS.toLocaleString('en')} commits`;
    printTable(`An edit of a full post, among ${size} (median time and peak memory of ${ROUNDS} runs)`, rows);
  } finally {
    runner.close();
  }
}
