import { posix } from 'node:path';
import picomatch from 'picomatch';
import { attempt, FileProblem, ifPossible } from '../../../base/errors.js';
import { CODE } from '../../articles/script.js';
import { dataOf, textsOf } from '../../articles/values.js';
import type { Generator, Site } from '../generator.js';
import { unknownSite } from '../other.js';
import { folderOf, foldersAbove, nameOf, withoutExtension } from '../paths.js';
import type { Repository } from '../repository.js';
import { Cascade } from './cascade.js';
import { CONFIG_NAMES, readConfig, valueUnder, type Config } from './config.js';
import { pageOf, POST_TAGS } from './page.js';
import { dialectOf } from './rendering.js';
import { rootOf, servedFoldersOf } from './root.js';

const USUAL_FOLDER = /(?:^|\/)(?:_?posts|post|blog)\/(?!index\.md$)/;
const DATA_FILE = /\.(?:[cm]?js|json|ya?ml|toml)$/;

export const eleventy: Generator = {
  name: 'Eleventy',
  landmarks: /(?:^|\/)(?:\.eleventy\.js|eleventy\.config\.[cm]?js|package\.json)$/,
  postsAre: "in Eleventy's folders tagged posts",
  find: (repository, landmarks, taken) =>
    landmarks
      .filter((path) => nameOf(path) !== 'package.json' || repository.mentions(path, /"@11ty\/eleventy"\s*:/))
      .map(folderOf)
      .filter((folder) => !taken.includes(folder)),
  open,
};

function open(repository: Repository, folder: string): Site {
  const markdown = repository.under(folder).filter((path) => path.endsWith('.md') && !path.includes('node_modules/'));
  const landmarks = [...CONFIG_NAMES, 'package.json', '.eleventyignore', '.gitignore'].map((name) => folder + name);
  repository.preload(landmarks);
  const config = attempt(() => readConfig(repository, folder));
  if (config instanceof FileProblem) {
    const shapes = (path: string): boolean => path === config.path || landmarks.includes(path);
    return { ...unknownSite(repository, folder), posts: markdown, problem: config, shapes };
  }

  const cascade = new Cascade(repository, config);
  const isPage = (path: string): boolean =>
    path.startsWith(config.input) &&
    ![config.layouts, config.data].some((each) => each !== config.input && path.startsWith(each));
  const isIgnored = ignoreMatcher(repository, folder, config);
  const servedFolders = servedFoldersOf(config, folder);
  const settings = new Set([...landmarks, ...config.scripts, `${config.input}.eleventyignore`]);
  const isData = (path: string): boolean => {
    if (!DATA_FILE.test(path)) return false;
    const isGlobal = folderOf(path) === config.data;
    const coversFolder = cascade.folderFiles(folderOf(path)).includes(path);
    const coversArticle = repository.has(`${withoutExtension(path).replace(/\.11tydata$/, '')}.md`);
    return isGlobal || coversFolder || coversArticle;
  };
  const isLayoutWithData = (path: string): boolean =>
    path.startsWith(config.layouts) &&
    !(path.endsWith('.md') && isPage(path)) &&
    repository.mentions(path, /^\s*---|\bpermalink\b/);

  return {
    generator: 'eleventy',
    posts: postsAmong(markdown.filter(isPage), cascade, folder),
    root: rootOf(cascade, servedFolders),
    dialect: dialectOf(config.engine),
    servedFolders,
    inheritsDates() {
      const files = repository.under(config.input).filter((path) => isData(path) && folderOf(path) !== config.data);
      repository.preload(files);
      return files.some((path) => repository.mentions(path, /\bdate["']?\s*[:=]/));
    },
    shapes: (path) => settings.has(path) || isData(path) || isLayoutWithData(path),
    ignores: (path) => (isIgnored(path) ? 'Eleventy is told to ignore it' : undefined),
    mayPublish(path) {
      // What is passed through is copied even if Eleventy is told to ignore it, and from wherever it is.
      const copied = config
        .calls('addPassthroughCopy')
        .flatMap(([copy]) => [...textsOf(copy), ...Object.keys(dataOf(copy))]);
      const globs = copied.map((glob) => posix.join('.', folder, glob).replace(/\/$/, ''));
      const isCopied = globs.some((glob) => picomatch.isMatch(path, [glob, `${glob}/**`]));
      return isCopied || (unknownSite(repository, folder).mayPublish(path) && !isIgnored(path));
    },
    page: (_, own) => pageOf(cascade, own),
    linkedFile: (from, reference) =>
      [folderOf(from), config.input]
        .map((each) => posix.join('.', each, reference))
        .find((path) => repository.has(path)),
  };
}

/** The pages in the folders that a data file tags as posts. */
function postsAmong(pages: string[], cascade: Cascade, siteFolder: string): string[] {
  const pageFolders = new Set(pages.map(folderOf));
  const folders = new Set([...pageFolders].flatMap(foldersAbove));
  const dataFiles = [...folders].flatMap((folder) => cascade.folderFiles(folder));
  cascade.repository.preload(dataFiles);
  const tagged = new Set(dataFiles.filter((path) => tagsPosts(cascade, path)).map(folderOf));
  // Without such a file, the tag is in each article or the collection is code, and neither is read here.
  if (tagged.size === 0) return pages.filter((path) => USUAL_FOLDER.test(path.slice(siteFolder.length)));
  return pages.filter((path) => foldersAbove(path).some((folder) => tagged.has(folder)));
}

function tagsPosts(cascade: Cascade, path: string): boolean {
  const data = ifPossible(() => cascade.dataIn(path)) ?? CODE;
  const tags = valueUnder(data, ['tags']);
  // A broken file keeps its articles, which then fail. They must not look deleted.
  if (tags === CODE)
    return cascade.repository.mentions(path, /\btags\b[^]{0,200}\bposts?\b/) || USUAL_FOLDER.test(path);
  return textsOf(tags).some((tag) => tag.split(',').some((each) => POST_TAGS.includes(each.trim())));
}

/** Eleventy reads each line as a glob from the file's folder, which is not how git reads it. */
function ignoreMatcher(repository: Repository, folder: string, config: Config): (path: string) => boolean {
  const files = [`${folder}.eleventyignore`, `${config.input}.eleventyignore`];
  if (!config.calls('setUseGitIgnore').some(([isUsed]) => isUsed === false)) files.push(`${folder}.gitignore`);
  const listed = files.flatMap((path) =>
    textsOf(ifPossible(() => repository.text(path))?.split('\n'))
      .filter((line) => !/^[#!]/.test(line))
      .map((line) => posix.join('.', folderOf(path), line)),
  );
  const added = textsOf(config.calls('ignores.add').flat()).map((glob) => posix.join('.', folder, glob));
  const globs = [...listed, ...added].map((glob) => glob.replace(/\/$/, '')).flatMap((glob) => [glob, `${glob}/**`]);
  return picomatch(globs, { dot: true, nonegate: true });
}
