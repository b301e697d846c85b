import { attempt, FileProblem, ifPossible } from '../../../base/errors.js';
import { lazily } from '../../../base/lazily.js';
import { dataOf, listOf, textOf, textsOf, type Data } from '../../articles/values.js';
import type { Generator, Site, StatedRoot } from '../generator.js';
import { OTHER_CONFIGURATION, unknownSite } from '../other.js';
import { folderOf, foldersAbove, nameOf } from '../paths.js';
import type { Repository } from '../repository.js';
import { listReader } from './cascade.js';
import { configFiles, configOf, isConfigFile, readConfigFile, type Config } from './config.js';
import { Content, HUGO_MARKDOWN, type ContentFile } from './content.js';
import { isMounted, servedFoldersOf } from './mounts.js';
import { hugoPage } from './page.js';
import { regExpOf } from './text.js';

const LANDMARK = /(?:^|\/)(?:(?:hugo|config)|config\/(?:_default|production)\/.+)\.(?:toml|ya?ml|json)$/;
const NEVER_A_POST = /^(themes|archetypes|node_modules|\.[^/]*)\/|^[^/]*$|\/_index\./;
const PLACEHOLDER = /^(https?:)?\/\/(www\.)?example(site)?\.(org|com)\/?$/i;

export const hugo: Generator = {
  name: 'Hugo',
  landmarks: LANDMARK,
  postsAre: "in Hugo's main sections",
  find: (repository, landmarks) => landmarks.flatMap((path) => siteFolderOf(repository, path) ?? []),
  open(repository, folder) {
    const shapes = (path: string): boolean => path.startsWith(folder) && isConfigFile(path.slice(folder.length));
    const site = attempt(() => open(repository, folder, shapes));
    if (!(site instanceof FileProblem)) return site;
    // With its configuration broken, any folder may be the site's content.
    const mayBePost = (path: string): boolean =>
      HUGO_MARKDOWN.test(path) && !NEVER_A_POST.test(path.slice(folder.length));
    return {
      ...unknownSite(repository, folder),
      posts: repository.under(folder).filter(mayBePost),
      problem: site,
      shapes,
    };
  },
};

function open(repository: Repository, folder: string, isConfig: (path: string) => boolean): Site {
  const files = configFiles(repository, folder).map((path) => ({ path, data: readConfigFile(repository, path) }));
  const config = configOf(files.map(({ data }) => data));
  const fileWith = (key: string): string => (files.findLast(({ data }) => key in data) ?? files[0])?.path ?? folder;
  const ignored = ignoredFiles(config, fileWith('ignorefiles'));
  const content = new Content(repository, folder, config, ignored);
  const readList = listReader(repository);
  const isRecentHugo = lazily(() => pinsRecentVersion(repository));

  function rootOf({ baseurl }: Data): StatedRoot {
    const url = textOf(baseurl);
    return {
      url: url && PLACEHOLDER.test(url) ? undefined : url,
      from: fileWith(config.isMultihost ? 'languages' : 'baseurl'),
    };
  }

  return {
    generator: 'hugo',
    ...content.posts(),
    sectionOf(path) {
      const { place, kind } = content.files.get(path)!;
      const depth = place.split('/').length - (kind === 'bundle' ? 1 : 2);
      return foldersAbove(path).at(-depth) ?? folder;
    },
    root: rootOf(config.main.settings),
    dialect: 'hugo',
    servedFolders: servedFoldersOf(config, folder),
    inheritsDates: () => cascadesDates(repository, content, readList),
    shapes: (path) => isConfig(path) || content.shapes(path) || pinsVersion(repository, path),
    ignores(path) {
      const file = content.files.get(path);
      return file && content.ignores(file);
    },
    mayPublish: (path) => isMounted(config, folder, path) && !content.isIgnored(path) && !/\/\.[^/]+\//.test(path),
    page(path, own) {
      const file = content.files.get(path);
      if (!file || content.ignores(file)) return unknownSite(repository, folder).page(path, own);
      const lists = content.listsAbove(file);
      repository.preload(lists.map((list) => list.path));
      const page = hugoPage(
        file,
        own,
        lists.map((list) => ({ key: list.key, keys: readList(list) })),
        isRecentHugo,
      );
      const isApart = config.isMultihost && file.language !== config.main;
      return isApart ? { ...page, root: { ...rootOf(file.language.settings), isApart } } : page;
    },
    linkedFile: (from, reference) => content.linkedFile(from, reference),
  };
}

function ignoredFiles({ settings }: Config, configPath: string): RegExp[] {
  return textsOf(settings.ignorefiles).map((source) => {
    const pattern = regExpOf(source);
    if (pattern) return pattern;
    const cause = `ignoreFiles has "${source}", which Bullhorn cannot read`;
    throw new FileProblem(configPath, cause, 'Write it as a plain regular expression');
  });
}

/** Whether a `cascade` in the configuration or in an `_index` file hands down a date. */
function cascadesDates(repository: Repository, content: Content, readList: (list: ContentFile) => Data): boolean {
  const lists = [...content.files.values()].filter(({ kind }) => kind === 'list');
  repository.preload(lists.map(({ path }) => path));
  const inLists = lists
    .filter(({ path }) => repository.mentions(path, /cascade/i))
    .map((list) => ifPossible(() => readList(list).cascade));
  const inSettings = [...content.config.languages.values()].map(({ settings }) => settings.cascade);
  return [...inSettings, ...inLists]
    .flatMap(listOf)
    .map(dataOf)
    .flatMap((cascade) => Object.keys({ ...cascade, ...dataOf(cascade.params) }))
    .some((key) => /date|published|lastmod|modified/.test(key));
}

const PIN_FILE = /^\.github\/workflows\/[^/]+$|^(?!.*themes\/)(.*\/)?(netlify\.toml|vercel\.json|\.tool-versions)$/;
const PIN = /^(?:[^#\n]*hugo[-_]version|hugo )[^\w\n]*(?:extended.)?v?(?:0\.(\d+)|latest)/im;
/** Older versions make a folder of a slash in a title, and built most of the URLs that are live. */
const FIRST_RECENT = 166;

const pinsVersion = (repository: Repository, path: string): boolean =>
  PIN_FILE.test(path) && repository.mentions(path, PIN);

/** Whether the repository's build settings name a version of Hugo, and none but recent ones. */
function pinsRecentVersion(repository: Repository): boolean {
  const paths = repository.snapshot.paths.filter((path) => PIN_FILE.test(path));
  repository.preload(paths);
  const answers = paths
    .filter((path) => pinsVersion(repository, path))
    .map((path) => Number(PIN.exec(repository.text(path))?.[1] ?? Infinity) >= FIRST_RECENT);
  return answers.length > 0 && answers.every(Boolean);
}

const HUGO_KEYS = /(^|[{,])\W*(baseurl|languagecode|defaultcontentlanguage|permalinks|contentdir|module\.mounts)\b/im;

/** The folder of the site that a configuration file belongs to, if the file is Hugo's. */
function siteFolderOf(repository: Repository, path: string): string | undefined {
  const [, above, environment] = /^(.*\/|)config\/(_default|production)\//.exec(path) ?? [];
  // The settings for production only add to the default ones.
  if (environment) return environment === '_default' ? above : undefined;
  return isHugoConfig(repository, path) ? folderOf(path) : undefined;
}

/** Many programs have a `config.toml`, Zola among them. */
function isHugoConfig(repository: Repository, path: string): boolean {
  const folder = folderOf(path);
  const has = (name: string): boolean => repository.hasFolder(folder + name);
  const hasContent = has('content/') || repository.mentions(path, /contentdir|mounts/i);
  if (!hasContent) return false;
  if (nameOf(path).startsWith('hugo.') || has('archetypes/') || has('layouts/_default/')) return true;

  const neighbours = repository.under(folder).filter((each) => folderOf(each) === folder);
  const isZola = repository.mentions(path, /^base_url\b/m);
  if (isZola || neighbours.some((each) => OTHER_CONFIGURATION.test(each))) return false;
  // An unreadable file counts, so that its author hears what is wrong with it.
  const isUnreadable = ifPossible(() => repository.text(path)) === undefined;
  return isUnreadable || repository.mentions(path, HUGO_KEYS);
}
