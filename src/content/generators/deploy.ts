import { ifPossible } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import { dataOf, isData, listOf, textOf, textsOf, valueAt, type Data } from '../articles/values.js';
import type { Root } from './catalog.js';
import { nameOf } from './paths.js';
import type { Repository } from './repository.js';
import { fromCname, isLocal, rootAt, type SitePlace } from './root.js';

// A deploy workflow may give the site's address on the command line. The configuration may then still name a theme's demo.

/** The command that builds each generator's site, and the flags that set its address or its sub-path. */
const BUILDS: Partial<Record<string, [command: string, flags: string]>> = {
  Hugo: ['hugo(?! (?:version|mod|env|config|new))', '--baseU(?:RL|rl)|-b'],
  Jekyll: ['jekyll b(?:uild)?', '--baseurl|-b'],
  Eleventy: ['eleventy', '--pathprefix'],
  Astro: ['astro build', '--site|--base'],
  Zola: ['zola build', '--base-url|-u'],
};
const ANY_OVERRIDE = new RegExp(
  `\\s(${Object.values(BUILDS)
    .map((build) => build![1])
    .join('|')})[ =]|HUGO_BASEURL`,
);
/** What may stand before a program's name where a line runs it, and does not only mention it. */
const BEFORE_COMMAND = String.raw`^\s*((\w+=\S*|npx|bunx|bundle exec|yarn|pnpm|exec|sudo|time|cross-env|-\S+)\s+)*(\S*/)?`;
const RUNS_SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run(?:-script)?|pnpm|yarn) ([\w:-]+)/g;
const DEPLOYS_TO_PAGES =
  /^(?![^]*(external_repository|repository-name):)[^]*uses:.*(actions\/(deploy|configure|upload)-pages|gh-pages|github-pages)/;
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
  const { values, workflow, isOnPages } = override;
  const address = values.find((value) => /^http[^$]*$/.test(value));
  const subPath = values.find((value) => !/^http|\$/.test(value));
  if (address) return rootAt(address, subPath, workflow);
  const { pagesUrl } = place.settings;
  const cname = fromCname('', place);
  const hosted = isOnPages
    ? (cname ?? (pagesUrl ? rootAt(pagesUrl, '', `${workflow}, which builds it for GitHub Pages`) : undefined))
    : undefined;
  if (configured.url === undefined) return hosted ?? configured;
  if (urlKey(configured.url) === urlKey(hosted?.url ?? '')) return configured;

  const { hostname, origin } = new URL(configured.url);
  if (hosted && (cname || DEMO_HOST.test(hostname) || OTHER_HOST.test(hostname))) return hosted;
  if (DEMO_HOST.test(hostname)) return { unknown: `${workflow} builds it for another address than ${configured.url}` };
  // Only Jekyll's flag takes the place of a sub-path that the configuration has.
  if (!hosted && subPath !== undefined)
    return /\w/.test(subPath) || generator === 'Jekyll' ? rootAt(origin, subPath, workflow) : configured;
  return { ...configured, doubt: { workflow, pagesUrl: hosted?.url } };
}

/** The values that the builds of the publishing branch give, or none if those for GitHub Pages, which go first, disagree. */
function overrideOf(generator: string, { repository, folder, settings }: SitePlace) {
  const build = BUILDS[generator];
  if (!build) return undefined;
  const candidates = [...repository.snapshot.paths.filter(isWorkflow), `${folder}package.json`];
  if (!candidates.some((path) => overridesAddress(repository, path))) return undefined;
  const dataIn = (path: string): Data => ifPossible(() => repository.fields(path).data) ?? {};
  const scripts = dataOf(dataIn(`${folder}package.json`).scripts);
  const workflows = candidates.filter((path) => isWorkflow(path) && runsOn(dataIn(path).on, settings.branch));
  const forPages = workflows.filter((path) => repository.mentions(path, DEPLOYS_TO_PAGES));

  const builds = (forPages.length > 0 ? forPages : workflows).flatMap((workflow) => {
    const steps = Object.values(dataOf(dataIn(workflow).jobs)).flatMap((job) => listOf(dataOf(job).steps));
    const lines = textsOf(steps.map((step) => dataOf(step).run)).flatMap((run) =>
      withScripts(run.replace(/\\\n/g, ' '), scripts).split(/\n|&&|;/),
    );
    const inVariable = /HUGO_BASEURL(?:: |=)["']?(\S+?)["']?(?=\s)/.exec(repository.text(workflow))?.slice(1) ?? [];
    return valuesOfBuilds(lines, ...build)
      .map((values) => ({ workflow, values: values.length > 0 ? values : inVariable }))
      .filter(({ values }) => !values.some((value) => URL.canParse(value) && isLocal(value)));
  });
  const isAgreed = builds.every(({ values }) => values.length > 0 && values.join() === builds[0]!.values.join());
  const [first, isOnPages] = [builds.find(({ values }) => values.length > 0), forPages.length > 0];
  return first && (isAgreed || isOnPages) ? { ...first, values: isAgreed ? first.values : [], isOnPages } : undefined;
}

/** For each line that builds the site, the values that it gives these flags. */
function valuesOfBuilds(lines: string[], command: string, flags: string): string[][] {
  const flag = new RegExp(`\\s(?:${flags})[ =]+["']?([^\\s"']*)`, 'g');
  const asProgram = new RegExp(`${BEFORE_COMMAND}(?:${command})(?![\\w./-])`);
  const anywhere = new RegExp(`^[^#]*(?<![\\w.-])(?:${command})(?![\\w./-])`);
  return lines.flatMap((line) => {
    const values = Array.from(line.matchAll(flag), ([, value]) => value!);
    // With one of the flags, the command counts inside any other, such as `docker run`.
    const isBuild = (values.length > 0 ? anywhere : asProgram).test(line);
    return isBuild && !/\b(install|wget|curl)\b/.test(line) ? [values] : [];
  });
}

/** Commands with the scripts of package.json in the place of their names. A script may run another. */
function withScripts(commands: string, scripts: Data, depth = 3): string {
  return commands.replace(RUNS_SCRIPT, (run, name: string) => {
    const script = depth > 0 ? textOf(scripts[name]) : undefined;
    return script === undefined ? run : withScripts(script, scripts, depth - 1);
  });
}

/** Whether a workflow with these triggers runs for the branch that the site is published from. */
function runsOn(triggers: unknown, branch: string | undefined): boolean {
  const names = isData(triggers) ? Object.keys(triggers) : textsOf(triggers);
  const branches = textsOf(valueAt(triggers, ['push', 'branches']));
  const isPublishing = (name: string): boolean =>
    name === branch || /^(main|master|trunk|source|\*+|\$default-branch)$/.test(name);
  if (branches.length > 0) return branches.some(isPublishing);
  return names.includes('push') || !names.some((name) => name.startsWith('pull_request'));
}
