import { describe, expect, test } from 'vitest';
import { rangeOfFiles } from '../../../src/git/range.js';
import { run } from '../../../src/run.js';
import { parseSettings } from '../../../src/settings.js';
import { memorySnapshot } from '../../support/memory-snapshot.js';
import { Website } from '../../support/website.js';
import { ASTRO, oats, OLD, ORIGIN, pathOf, RYE, urlOf } from './support.js';

const TIME = Date.parse('2024-06-15T12:00Z');
const snapshotOf = (files) => memorySnapshot({ 'astro.config.mjs': ASTRO['astro.config.mjs'], ...files });

function siteOf(files) {
  const site = new Website(ORIGIN);
  site.deploy(files);
  return site;
}

/** A dry run without secrets, which fails the test if it sleeps. */
async function dryRun(range, site) {
  const log = [];
  const io = {
    log: { info: (line) => log.push(line), warning: (line) => log.push(line), progress: () => {} },
    now: () => TIME,
    sleep: () => Promise.reject(new Error('It waited')),
    fetch: site.fetch,
  };
  const settings = {
    ...parseSettings(() => '', {}),
    scope: 'changed',
    whyDry: { kind: 'read-only', because: 'it is a test' },
    time: TIME,
  };
  return { ...(await run(settings, range, io)), log };
}

function pullRequest(changes, site, files = OLD) {
  const baseBranch = snapshotOf(files);
  const earlierCommits = async () => [{ id: 'base', files: () => baseBranch, isSinceBase: true }];
  const head = snapshotOf({ ...files, ...changes });
  return dryRun({ head, base: { id: 'base', time: TIME }, baseBranch, earlierCommits }, site);
}

describe('a pull request', () => {
  test('shows the URL that the pattern predicts as expected, and that of a page as it is', async () => {
    const { results } = await pullRequest({ ...RYE, ...oats({ title: 'Rolled oats' }) }, siteOf(OLD));
    expect(results.map(({ url, isUrlExpected }) => [url, isUrlExpected])).toEqual([
      [urlOf('oats'), undefined],
      [urlOf('rye'), true],
    ]);
  });

  test('shows the new URL of an article that it moves', async () => {
    const { results } = await pullRequest(oats({ slug: 'porridge' }), siteOf(OLD));
    expect(results).toMatchObject([{ url: urlOf('porridge'), isUrlExpected: true }]);
  });

  test('does not fail where the site shows no pattern yet', async () => {
    const { results } = await pullRequest(RYE, siteOf(oats()), oats());
    expect(results).toMatchObject([{ outcome: 'skipped', reason: 'its URL will be known once the site shows it' }]);
  });

  test('does not fail while the site is down', async () => {
    const { results } = await pullRequest(RYE, Object.assign(siteOf(OLD), { outage: 503 }));
    expect(results).toMatchObject([{ outcome: 'skipped', reason: expect.stringContaining('answers 503') }]);
  });

  test.each([
    ['the configuration', { 'astro.config.mjs': "export default { site: 'https://other.test' };" }],
    ['a CNAME file', { 'public/CNAME': 'other.test' }],
    ['a site of its own', { 'src/content/mkdocs.yml': 'site_url: https://other.test' }],
  ])('cannot choose the host through %s', async (_, changes) => {
    const site = siteOf(OLD);
    await pullRequest({ ...RYE, ...changes }, site);
    expect(new Set(site.calls.map((url) => new URL(url).origin))).toEqual(new Set([ORIGIN]));
  });
});

describe('a plan of the working tree', () => {
  test('says that it asks the site, and expects the URL of what is not pushed yet', async () => {
    const { results, log } = await dryRun(rangeOfFiles(snapshotOf({ ...OLD, ...RYE })), siteOf(OLD));
    expect(log).toContain(`Asking ${ORIGIN}/ for the articles' URLs.`);
    expect(results.map(({ url }) => url)).toEqual(['barley', 'oats', 'rye', 'spelt'].map(urlOf));
    expect(results.filter(({ isUrlExpected }) => isUrlExpected)).toMatchObject([{ path: pathOf('rye') }]);
  });
});

test('a dry run of committed files fails an article that the site lacks, as a real run would', async () => {
  const range = { head: snapshotOf({ ...OLD, ...RYE }), earlierCommits: async () => [] };
  const { results } = await dryRun(range, siteOf(OLD));
  expect(results.filter(({ outcome }) => outcome === 'failed')).toMatchObject([{ path: pathOf('rye') }]);
});
