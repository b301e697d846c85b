// Runs the real bundle on a small blog, against stand-ins for Tumblr, GitHub and the published site, all on loopback.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../src/base/text.js';
import { DAY, markdown } from '../test/support/articles.js';
import { Runner } from '../test/support/runner.js';

const day = (daysAgo) => new Date(Date.now() - daysAgo * DAY).toISOString().slice(0, 10);
const RYE = `_posts/${day(0)}-rye.md`;
const RYE_TEXT = 'Rye has **little gluten**, so you pour the dough.';
const STARTER_TEXT = `A starter needs three things:

1. Flour
2. Water
3. _Time_

<!--more-->

> Feed it before you feed yourself.`;

const runner = await Runner.start();

async function show(heading, running, expected) {
  console.log(`\n── ${heading}\n`);
  const { log, status, outcomes, calls, writes } = await running;
  console.log(log.trimEnd().replace(/^/gm, '   '));
  console.log(
    `\n   The stand-in for Tumblr got ${counted(calls.length, 'call')}, with ${counted(writes.length, 'write')}. It now shows:`,
  );
  for (const { id, content, tags } of runner.tumblr.posts) {
    console.log(`   ${id}  ${content.at(-1).title}  ${tags.map((tag) => `#${tag}`).join(' ')}`);
  }
  assert.deepEqual({ status, outcomes }, { status: 0, outcomes: expected });
  return running;
}

try {
  const pages = { rye: `<h1>Rye bread</h1>${RYE_TEXT}`, starter: `<h1>Feeding a starter</h1>${STARTER_TEXT}` };
  const site = await runner.serve(({ url }) => new Response(pages[url.split('/').at(-2)] ?? 'The home page.'));
  const options = { inputs: { 'site-url': site, 'wait-for-site': 60 } };
  const blog = {
    '_config.yml': 'permalink: pretty\n',
    'loaf.png': readFileSync(join(import.meta.dirname, 'loaf.png')),
    [`_posts/${day(40)}-starter.md`]: markdown(
      { title: 'Feeding a starter', tags: ['bread'], tumblr: { format: 'full' } },
      STARTER_TEXT,
    ),
    [RYE]: markdown({ title: 'Rye bread', tags: ['bread'], image: '/loaf.png' }, RYE_TEXT),
    [`_posts/${day(-7)}-spelt.md`]: markdown({ title: 'Spelt, next week' }),
  };
  await show('A first push: two articles, and one for next week', runner.push(blog, options), [
    'created',
    'created',
    'skipped',
  ]);

  const edit = { [RYE]: markdown({ title: 'Dark rye bread', tags: ['bread', 'rye'], image: '/loaf.png' }, RYE_TEXT) };
  const edited = await show('An edit: a new title and a new tag', runner.push(edit, options), ['updated']);
  await show('The same run again', runner.rerun(edited), ['unchanged']);

  const preview = await runner.cli(['preview', '--site-url', 'https://example.com']);
  assert.equal(preview.status, 0, preview.stderr);
  console.log(
    `\n── To see how these posts look, open the page that \`bullhorn preview\` wrote\n\n   ${preview.stdout}`,
  );
} finally {
  runner.close();
}
