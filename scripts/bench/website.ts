import assert from 'node:assert/strict';
import { AstroBlog, entry } from '../../test/stages/locate/support.js';
import { DAY } from '../../test/support/articles.js';
import { Runner } from '../../test/support/runner.js';
import { Website } from '../../test/support/website.js';
import { printTable, prose, ratio, summarise, watchMemory } from './measure.js';

const ROUNDS = 3;
const FEED_LENGTH = 20;

/** An article of about 5 KB. */
function article(name, daysAgo) {
  const date = new Date(Date.parse('2024-06-15') - daysAgo * DAY).toISOString().slice(0, 10);
  const paragraphs = [1, 2, 3, 4, 5].map((paragraph) => prose(200, daysAgo + paragraph));
  return entry(name, `On ${name}`, date, {}, paragraphs.join('\n\n'));
}

const articles = (count) => Object.assign({}, ...Array.from({ length: count }, (_, n) => article(`note-${n}`, n + 1)));

const SITES = [
  ['a feed and a sitemap', { feedLength: FEED_LENGTH }],
  ['only a sitemap', { feedLength: 0 }],
  ['only a feed', { feedLength: FEED_LENGTH, hasSitemap: false }],
  ['neither', { feedLength: 0, hasSitemap: false }],
];

async function countRequests(siteOptions) {
  const blog = new AstroBlog(articles(200), siteOptions);
  const { website } = blog;
  assert.deepEqual((await blog.pushAndDeploy(article('new', 0))).outcomes, ['created']);
  const ofPush = website.calls.splice(0).length;
  const { results } = await blog.byHand({ 'dry-run': true });
  for (const { path, url } of results) assert.equal(url, website.urlOf(path));
  assert.equal(results.length, 201);
  // The pages of the articles are read once the lists have been.
  const ofSearch = website.calls.findIndex((url) => url.includes('/writing/'));
  return [ofPush, ofSearch, ((website.calls.length - ofSearch) / results.length).toFixed(2)];
}

/** Each address in the sitemap is an article in the repository. */
async function measure(count) {
  const runner = await Runner.start();
  try {
    const website = new Website('', { feedLength: FEED_LENGTH });
    website.origin = await runner.serve((request) => website.fetch(request.url));
    const inputs = { 'site-url': website.origin, 'wait-for-site': 1 };
    const added = Array.from({ length: ROUNDS }, (_, round) => article(`new-${round}`, 0));
    const old = articles(count - ROUNDS);
    website.deploy(Object.assign({}, old, ...added));
    runner.github.addRun(runner.commit({ 'astro.config.mjs': 'export default {};', ...old }));
    runner.git(['gc', '--quiet']);
    watchMemory(runner);

    const [one, all] = [[], []];
    for (const file of added) {
      one.push(await runner.push(file, { inputs }));
      assert.deepEqual(one.at(-1).outcomes, ['created']);
    }
    for (let round = 0; round < ROUNDS; round++) {
      all.push(await runner.run({ event: 'workflow_dispatch', inputs: { ...inputs, 'dry-run': true }, secrets: {} }));
      assert.equal(all.at(-1).status, 0, /::error.*/.exec(all.at(-1).log)?.[0]);
      assert.equal(all.at(-1).results.filter(({ url }) => url).length, count);
    }
    return { one: summarise(one), all: summarise(all) };
  } finally {
    runner.close();
  }
}

export async function website() {
  const rows = [['the site has', 'a push of one article', 'finding feed and sitemap', 'each article']];
  for (const [name, siteOptions] of SITES) rows.push([name, ...(await countRequests(siteOptions))]);
  printTable(`Requests to the site of an Astro blog of 200 articles (a feed has the last ${FEED_LENGTH})`, rows);

  const [small, large] = [await measure(500), await measure(5000)];
  const row = (name, key) => [
    name,
    ...[small, large].map((blog) => `${blog[key].ms} ms, ${blog[key].mib} MiB`),
    ratio(large[key].ms, small[key].ms),
    ratio(large[key].mib, small[key].mib),
  ];
  printTable(`The whole action, by the size of the sitemap (median time and peak memory of ${ROUNDS} runs)`, [
    ['', '500 addresses', '5,000 addresses', 'time', 'memory'],
    row('a push of one article', 'one'),
    row('resolving every article', 'all'),
  ]);
}
