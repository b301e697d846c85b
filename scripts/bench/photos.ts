import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { CONFIG, jekyllPost, png } from '../../test/support/articles.js';
import { Runner } from '../../test/support/runner.js';
import { printTable, summarise, watchMemory } from './measure.js';

const [PHOTOS, MIB_EACH, ROUNDS] = [12, 8, 3];

export async function photos() {
  const runner = await Runner.start();
  try {
    const names = Array.from({ length: PHOTOS }, (_, n) => `photo-${n}.png`);
    // Random bytes do not compress, just as a photo's do not.
    const files = names.map((name) => [name, png(randomBytes(MIB_EACH * 2 ** 20))]);
    runner.github.addRun(runner.commit({ ...CONFIG, ...Object.fromEntries(files) }));
    watchMemory(runner);
    const body = names.map((name) => `![](/${name})`).join('\n\n');
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const article = jekyllPost(`gallery-${round}`, Date.now()).file({}, body);
      runs.push(await runner.push(article, { inputs: { format: 'full' } }));
      assert.equal(runner.tumblr.uploads.splice(0).length, PHOTOS);
    }
    const { ms, mib } = summarise(runs);
    printTable(`A post with ${PHOTOS} photos of ${MIB_EACH} MiB (median time and peak memory of ${ROUNDS} runs)`, [
      ['time', 'memory'],
      [`${ms} ms`, `${mib} MiB`],
    ]);
  } finally {
    runner.close();
  }
}
