// The settings of generators whose routes are code. Most of their configurations are programs, so they are searched
// as text for what hides an article or changes how its text is shown.
import picomatch from 'picomatch';
import { ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Dialect, Markup } from '../articles/article.js';
import { textsOf, valueAt, type Data } from '../articles/values.js';
import type { Page } from './generator.js';
import { OTHER_GENERATORS } from './other-generators.js';
import { foldersAbove, nameOf } from './paths.js';
import { perSnapshot } from './per-snapshot.js';
import { Repository } from './repository.js';

interface Setting {
  /** The configuration files that can have it. Without this, all. */
  files?: RegExp;
  /** What the file says, outside its comments. Without this, the file alone is enough. */
  sign?: RegExp;
  markup?: Markup;
  dialect?: Dialect;
  /** Front matter that would have the same effect on an article. */
  keys?: Data;
}

const SETTINGS: Setting[] = [
  { files: /^quartz/, sign: /ExplicitPublish\(|explicit-publish["']?\s+enabled: true/, keys: { publish: false } },
  { files: /^mkdocs/, sign: /global_password: *["']?[^\s"']/, keys: { encrypted: true } },
  { files: /^_quarto/, markup: { smartDashes: true } },
  { files: /^(docusaurus|\.v\w+press)/, markup: { emoji: true } },
  // Docusaurus reads `.md` files as MDX too, unless its `format` says otherwise.
  { files: /^docusaurus/, sign: /^(?![^]*\bformat: *["'](md|detect)["'])/, dialect: 'mdx' },
  { files: /^nuxt/, markup: { mdc: true } },
  { sign: /remark-?breaks|nl2br|HardLineBreaks\(|\bbreaks: *true/i, markup: { hardWraps: true } },
  { sign: /\bsmarty\b|typographer: *true|smart_punctuation *= *true/, markup: { smartDashes: true } },
  { sign: /remark-?g?emoji|pymdownx\.emoji|render_emoji *= *true/i, markup: { emoji: true } },
  { sign: /remark-?(wiki-?link|obsidian)|roamlinks|obsidian-bridge/i, markup: { obsidian: true } },
];

const QUARTZ_SCRIPT = 'quartz.config.ts';
const QUARTZ_YAML = 'quartz.config.yaml';
const CONFIGURATION_FILES = [...OTHER_GENERATORS.flatMap(({ files }) => files), QUARTZ_SCRIPT, QUARTZ_YAML];
/** Quarto, Material for MkDocs and Lume hand the keys in these files down to all articles below them. */
const FOLDER_DATA_FILES = ['_metadata.yml', '.meta.yml', '_data.yml', '_data.yaml'];

/** Whether this module reads the file, although no generator is recognised by it. */
export const holdsOtherSettings = (path: string): boolean =>
  [...FOLDER_DATA_FILES, QUARTZ_SCRIPT, QUARTZ_YAML].includes(nameOf(path));

/** What the files in one folder say about the articles below it. */
interface FolderSettings {
  keys: Data;
  markup: Markup;
  dialect?: Dialect;
  ignores: (path: string) => boolean;
}

const settingsByFolder = perSnapshot(() => new Map<string, FolderSettings>());

/** A page with what the files in the folders above it say. Throws a FileProblem. */
export function withOtherSettings(page: Page, snapshot: Snapshot, path: string): Page {
  const result = { ...page };
  for (const settings of settingsAbove(path, snapshot)) {
    result.inherited = { ...result.inherited, ...settings.keys };
    result.markup = { ...result.markup, ...settings.markup };
    result.dialect = settings.dialect ?? result.dialect;
    if (settings.ignores(path)) result.hidden = "it is among Quartz's ignorePatterns";
  }
  return result;
}

export const isIgnoredByOtherSettings = (snapshot: Snapshot, path: string): boolean =>
  ifPossible(() => settingsAbove(path, snapshot).some(({ ignores }) => ignores(path))) ?? true;

function settingsAbove(path: string, snapshot: Snapshot): FolderSettings[] {
  const known = settingsByFolder(snapshot);
  return foldersAbove(path).map((folder) => {
    if (!known.has(folder)) known.set(folder, readFolder(new Repository(snapshot), folder));
    return known.get(folder)!;
  });
}

function readFolder(repository: Repository, folder: string): FolderSettings {
  const isPresent = (name: string): boolean => repository.has(folder + name);
  const keys: Data = {};
  const markup: Markup = {};
  let dialect: Dialect | undefined;
  for (const name of CONFIGURATION_FILES.filter(isPresent)) {
    const text = withoutComments(repository, folder + name);
    for (const setting of SETTINGS) {
      if (setting.files?.test(name) === false || setting.sign?.test(text) === false) continue;
      Object.assign(keys, setting.keys);
      Object.assign(markup, setting.markup);
      dialect ??= setting.dialect;
    }
  }
  for (const name of FOLDER_DATA_FILES.filter(isPresent)) Object.assign(keys, repository.fields(folder + name).data);

  const content = `${folder}content/`;
  const globs = quartzIgnorePatterns(repository, folder).flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  const isIgnored = picomatch(globs, { dot: true });
  return {
    keys,
    markup,
    dialect,
    ignores: (path) => path.startsWith(content) && isIgnored(path.slice(content.length)),
  };
}

function quartzIgnorePatterns(repository: Repository, folder: string): string[] {
  if (repository.has(folder + QUARTZ_YAML)) {
    return textsOf(valueAt(repository.fields(folder + QUARTZ_YAML).data, ['configuration', 'ignorePatterns']));
  }
  const list = /ignorePatterns: *\[([^\]]{0,5000})/.exec(withoutComments(repository, folder + QUARTZ_SCRIPT))?.[1];
  return Array.from(list?.matchAll(/["'`]([^"'`]+)["'`]/g) ?? [], ([, glob]) => glob!);
}

function withoutComments(repository: Repository, path: string): string {
  const text = ifPossible(() => repository.text(path)) ?? '';
  return text.replace(/(^|[ \t])(\/\/|#).*/gm, '');
}
