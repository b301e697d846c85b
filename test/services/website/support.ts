import { openCatalog } from '../../../src/content/generators/index.js';
import { Survey } from '../../../src/services/website/survey.js';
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
export async function surveyOf(site, files, changes = {}, root = ROOT) {
  const catalog = catalogOf(files);
  const sources = new Map(
    catalog.paths.map((path) => [path, { article: catalog.read(path), earlier: [], isNew: false, ...changes[path] }]),
  );
  const survey = new Survey({ url: root }, [...sources.values()], catalog.collectionOf, ioFor(site));
  await survey.read();
  return {
    survey,
    sources,
    /** The path of the file's page, or why there is none. */
    async find(path) {
      const finding = await survey.find(sources.get(path));
      return finding.kind === 'found' ? finding.url.replace(ORIGIN, '') : `${finding.kind}: ${finding.why}`;
    },
    standing: (path) => survey.folders.standingOf(sources.get(path).article),
    predict: (path, text) => survey.predict(articleOf(path, text))[0]?.replace(ORIGIN, ''),
  };
}
