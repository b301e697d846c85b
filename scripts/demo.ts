// Runs the real bundle on a small blog, against stand-ins for Tumblr, GitHub and the published site, all on loopback.
import assert from 'node:assert/strict';
import { DAY, markdown } from '../test/support/articles.js';
import { Runner } from '../test/support/runner.js';

const day = (daysAgo) => new Date(Date.now() - daysAgo * DAY).toISOString().slice(0, 10);
const RYE = `_posts/${day(0)}-rye.md`;
const RYE_TEXT = 'Rye has **little gluten**, so the dough is poured more than it is kneaded.';

const runner = await Runner.start();

async function show(heading, running, expected) {
  console.log(`\n── ${heading}\n`);
  const { log, status, outcomes, calls, writes } = await running;
  console.log(log.trimEnd().replace(/^/gm, '   '));
  console.log(`\n   Tumblr got ${calls.length} signed call(s), ${writes.length} of them writes. It now shows:`);
  for (const { id, content, tags } of runner.tumblr.posts) {
    console.log(`   ${id}  ${content.at(-1).title}  ${tags.map((tag) => `#${tag}`).join(' ')}`);
  }
  assert.deepEqual({ status, outcomes }, { status: 0, outcomes: expected });
  return running;
}

try {
  const site = await runner.serve(() => new Response('The page is live.'));
  const options = { inputs: { 'site-url': site, 'wait-for-site': 60 } };
  const blog = {
    '_config.yml': 'permalink: pretty\n',
    [`_posts/${day(40)}-starter.md`]: markdown({ title: 'Feeding a starter', tags: ['bread'] }, 'Flour, water, time.'),
    [RYE]: markdown({ title: 'Rye bread', tags: ['bread'] }, RYE_TEXT),
    [`_posts/${day(-7)}-spelt.md`]: markdown({ title: 'Spelt, next week' }),
  };
  await show('A first push: two articles, and one for next week', runner.push(blog, options), [
    'created',
    'created',
    'skipped',
  ]);

  const edit = { [RYE]: markdown({ title: 'Dark rye bread', tags: ['bread', 'rye'] }, RYE_TEXT) };
  const edited = await show('An edit: a new title and a new tag', runner.push(edit, options), ['updated']);
  await show('The same run again', runner.rerun(edited), ['unchanged']);
} finally {
  runner.close();
}
