import { dataOf, listOf, textOf, textsOf, type Data } from '../../articles/values.js';
import { foldersAbove, nameOf, subfolder } from '../paths.js';
import type { Config } from './config.js';
import { matchesGlob } from './text.js';

/** A folder of the repository, and where Hugo sees it. */
export interface Mount {
  source: string;
  /** Below `content/`, `static/` or `assets/`. */
  target: string;
  /** Globs. */
  languages: string[];
  includes(relative: string): boolean;
}

const DEFAULT_KEYS = { content: /^contentdir$/, static: /^staticdir\d*$/, assets: /^assetdir$/ };

type Component = keyof typeof DEFAULT_KEYS;

export const languagesIn = (data: Data): string[] => textsOf([data.lang, dataOf(dataOf(data.sites).matrix).languages]);

/** The deepest first, since a language's folder may lie inside another's. */
export function mountsOf(config: Config, folder: string, component: Component): Mount[] {
  const targetOf = (mount: Data): string => subfolder('', textOf(mount.target));
  const stated = listOf(dataOf(config.settings.module).mounts)
    .map(dataOf)
    .filter((mount) => targetOf(mount).startsWith(`${component}/`));
  return (stated.length > 0 ? stated : impliedMounts(config, component))
    .filter(({ source }) => !textOf(source)?.startsWith('/'))
    .map((mount) => ({
      source: subfolder(folder, textOf(mount.source)),
      target: targetOf(mount).slice(component.length + 1),
      languages: languagesIn(mount),
      includes: filterOf(mount),
    }))
    .sort((one, another) => another.source.length - one.source.length);
}

const allMounts = (config: Config, folder: string): Mount[] =>
  (['static', 'assets', 'content'] as const).flatMap((component) => mountsOf(config, folder, component));

/** The folders whose files are served from the site's root. */
export function servedFoldersOf(config: Config, folder: string): string[] {
  const atRoot = allMounts(config, folder).filter(({ target }) => target === '');
  return [...new Set(atRoot.map(({ source }) => source))];
}

export const mounts = (mount: Mount, path: string): boolean =>
  `${path}/`.startsWith(mount.source) && mount.includes(path.slice(mount.source.length) || nameOf(path));

/** Hugo sees no file outside its mounts. */
export const isMounted = (config: Config, folder: string, path: string): boolean =>
  allMounts(config, folder).some((mount) => mounts(mount, path));

/** The mounts that settings such as `contentDir` stand for. */
function impliedMounts(config: Config, component: Component): Data[] {
  function foldersIn(settings: Data): string[] {
    const folders = Object.keys(settings).flatMap((key) => (DEFAULT_KEYS[component].test(key) ? settings[key] : []));
    return folders.length > 0 ? textsOf(folders) : [component];
  }
  const shared = foldersIn(config.settings);
  return [config.main, ...config.languages.values()].flatMap(({ code, settings }) =>
    foldersIn(settings).map((source) => ({ source, target: component, lang: shared.includes(source) ? null : code })),
  );
}

function filterOf(mount: Data): Mount['includes'] {
  const rules = [
    ...textsOf(mount.excludefiles).map((glob) => `! ${glob}`),
    ...textsOf([mount.files, mount.includefiles]),
  ];
  const onlyExcludes = rules.every((rule) => rule.startsWith('! '));
  return (relative) => {
    // A rule that leaves out a folder leaves out all that is in it.
    const paths = foldersAbove(`${relative}/`)
      .slice(1)
      .map((each) => `/${each.slice(0, -1)}`);
    const rule = rules.find((each) => paths.some((path) => matchesGlob(each.replace(/^(! )?\/?/, '/'), path)));
    return rule ? !rule.startsWith('! ') : onlyExcludes;
  };
}
