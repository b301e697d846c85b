import { openCatalog } from '../../../src/content/generators/index.js';
import { SiteClient } from '../../../src/services/website/client.js';
import { SiteWait } from '../../../src/services/website/wait.js';
import { Locator } from '../../../src/stages/locate/locator.js';
import { memorySnapshot } from '../../support/memory-snapshot.js';

export const ORIGIN = 'https://tide.test';
export const ROOT = `${ORIGIN}/`;

export const ioFor = (site, now = () => 0) => ({ fetch: site.fetch, now, sleep: async () => {}, log: {} });

export const note = (
  title,
  date = '2023-02-01',
  body = `What I learnt about ${title} on ${date}, at some length.`,
  keys = '',
) => `---\ntitle: ${JSON.stringify(title)}\n${date ? `date: ${date}\n` : ''}${keys}---\n${body}\n`;

const catalogOf = (files) =>
  openCatalog(memorySnapshot({ 'astro.config.mjs': '', ...files }), { files: [], waitForSiteSeconds: 1 });

export const articleOf = (path, text) => catalogOf({ [path]: text }).read(path);

/** Reads the site beside these files. `changes` gives a file's `earlier` versions, or says that it `isNew`. */
export async function locatorOf(site, files, changes = {}, root = ROOT) {
  const catalog = catalogOf(files);
  const sources = new Map(
    catalog.paths.map((path) => [path, { article: catalog.read(path), earlier: [], ...changes[path] }]),
  );
  const locator = new Locator({ url: root }, sources, catalog, new SiteWait(0, ioFor(site)), ioFor(site));
  await locator.read();
  return {
    rules: locator.rules,
    /** The path of the file's page, or why there is none. */
    async find(path) {
      const answer = await locator.finder.find(sources.get(path), locator.client);
      return answer.kind === 'found' ? answer.url.replace(ORIGIN, '') : `${answer.kind}: ${answer.why}`;
    },
    verdictOn: (path) => locator.rules.verdictOn(sources.get(path).article),
    predict: (path, text) => locator.finder.routes.predict(articleOf(path, text))[0]?.replace(ORIGIN, ''),
  };
}

export const clientAt = (root, io) => new SiteClient(root, new SiteWait(0, io), io);
