import { ifPossible } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import { dataOf, textsOf } from '../articles/values.js';
import type { Root } from './catalog.js';
import { nameOf } from './paths.js';
import type { Repository } from './repository.js';
import { fromCname, isLocal, rootAt, type SitePlace } from './root.js';

// A deploy workflow may give the site's address on the command line. The configuration may then still name a theme's demo.

/** What sets the address or the sub-path, by generator. */
const OVERRIDES: Partial<Record<string, string>> = {
  Hugo: String.raw`--baseU(?:RL|rl)|\bhugo\b.* -b|HUGO_BASEURL:?`,
  Jekyll: '--baseurl',
  Eleventy: '--pathprefix',
  Astro: '--site|--base',
  Zola: '--base-url',
};
const ANY_OVERRIDE = new RegExp(Object.values(OVERRIDES).join('|'));
const DEPLOYS_TO_PAGES = /uses:.*(actions\/(deploy|configure|upload)-pages|gh-pages|github-pages)/;
/** A custom domain on GitHub Pages is neither named like this, nor one of another host's. */
const DEMO_HOST = /\b(demo|themes?|starter|template)\b/;
const OTHER_HOST = /\.(github\.io|netlify\.(app|com)|vercel\.app|pages\.dev)$/;

export const isWorkflow = (path: string): boolean => /^\.(github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$/.test(path);

export const overridesAddress = (repository: Repository, path: string): boolean =>
  (isWorkflow(path) || nameOf(path) === 'package.json') && repository.mentions(path, ANY_OVERRIDE);

/** The root that the site is built for, where a workflow overrides the `configured` one. */
export function asDeployed(configured: Root, generator: string, place: SitePlace): Root {
  const override = place.isMainSite && !place.settings.siteUrl ? overrideOf(generator, place) : undefined;
  if (!override) return configured;
  const { values, from, isOnPages } = override;
  const [address, subPath] = [/^http[^$]*$/, /^\/[^$]*$/].map((literal) => values.find((value) => literal.test(value)));
  if (address) return rootAt(address, subPath, from);
  const host = configured.url && new URL(configured.url).hostname;
  const { pagesUrl } = place.settings;
  if (!isOnPages || !pagesUrl) {
    if (host && DEMO_HOST.test(host))
      return { unknown: `${from} builds it for another address than ${configured.url}` };
    return configured.url && subPath ? rootAt(new URL(configured.url).origin, subPath, from) : configured;
  }
  const cname = fromCname('', place);
  const hosted = cname ?? rootAt(pagesUrl, '', `${from}, which builds it for GitHub Pages`);
  if (configured.url && urlKey(configured.url) === urlKey(hosted.url ?? '')) return configured;
  const mayBeOwnDomain = !cname && host && !DEMO_HOST.test(host) && !OTHER_HOST.test(host);
  return mayBeOwnDomain && configured.url ? { ...configured, pagesUrl: hosted.url } : hosted;
}

/** The values in the first workflow that has any, or in the scripts that it runs. One for previews does not count. */
function overrideOf(generator: string, { repository, folder }: SitePlace) {
  if (!OVERRIDES[generator]) return undefined;
  const setting = new RegExp(String.raw`(?:${OVERRIDES[generator]})[ =]+["']?((?:http|[/$])[^\s"']*)`, 'g');
  const scripts = Object.entries(dataOf(ifPossible(() => repository.fields(`${folder}package.json`).data.scripts)));
  for (const from of repository.snapshot.paths.filter(isWorkflow)) {
    const workflow = ifPossible(() => repository.text(from)) ?? '';
    const words = new Set(workflow.match(/(?<=\b(?:run|yarn|pnpm) )[\w:-]+/g));
    const commands = [workflow, ...scripts.flatMap(([name, command]) => (words.has(name) ? textsOf(command) : []))];
    const lines = commands.join('\n').replace(/^[ \t]*#.*/gm, '');
    const values = Array.from(lines.matchAll(setting), ([, value]) => value!);
    const isForReaders = !/\bpull_request\b/.test(workflow) || DEPLOYS_TO_PAGES.test(workflow);
    const used = values.filter((value) => !URL.canParse(value) || !isLocal(value));
    const isOneAddress = new Set(used.filter((value) => value.startsWith('http'))).size < 2;
    if (isForReaders && used.length > 0)
      return { values: isOneAddress ? used : [], from, isOnPages: DEPLOYS_TO_PAGES.test(workflow) };
  }
  return undefined;
}
