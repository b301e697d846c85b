import assert from 'node:assert/strict';
import { jekyllPost } from '../../test/support/articles.js';
import { blogOf } from './blog.js';
import { printTable, ratio, summarise } from './measure.js';

const ROUNDS = 5;

async function measure(count) {
  const runner = await blogOf(count);
  try {
    const [all, one] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      all.push(await runner.run({ event: 'workflow_dispatch', inputs: { 'dry-run': true }, secrets: {} }));
      assert.equal(all.at(-1).results.filter(({ url }) => url).length, count + round);
      one.push(await runner.push(jekyllPost(`new-${round}`, Date.now()).file()));
      assert.deepEqual(one.at(-1).outcomes, ['created']);
    }
    return { all: summarise(all), one: summarise(one) };
  } finally {
    runner.close();
  }
}

export async function scale() {
  const [small, large] = [await measure(500), await measure(5000)];
  const row = (name, key) => [
    name,
    ...[small, large].map((blog) => `${blog[key].ms} ms, ${blog[key].mib} MiB`),
    ratio(large[key].ms, small[key].ms),
  ];
  printTable(`The whole action, by the size of the blog (median time and peak memory of ${ROUNDS} runs)`, [
    ['', '500 articles', '5,000 articles', 'time'],
    row('resolving every article', 'all'),
    row('a push of one article', 'one'),
  ]);
}
