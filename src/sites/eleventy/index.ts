import { posix } from 'node:path';
import picomatch from 'picomatch';
import { dataOf, textOf, textsOf } from '../../articles/values.js';
import { FileProblem } from '../../errors.js';
import type { Generator, Site, StatedRoot } from '../generator.js';
import { unknownSite } from '../other.js';
import { folderOf, foldersAbove, nameOf, subfolder, withoutExtension } from '../paths.js';
import { attempt, ifPossible, type Repository } from '../repository.js';
import { Cascade } from './cascade.js';
import { type Config, CONFIG_NAMES, dig, readConfig } from './config.js';
import { pageOf, POST_TAGS } from './page.js';
import { CODE } from './script.js';

const USUAL_FOLDER = /(?:^|\/)(?:_?posts|post|blog)\/(?!index\.md$)/;
/** Eleventy has no setting for the site's address, but its starters keep one in these global data files. */
const SITE_DATA = ['metadata', 'site', 'meta'];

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
    return { ...unknownSite(folder), posts: markdown, problem: config, shapes };
  }

  const cascade = new Cascade(repository, config);
  const isPage = (path: string): boolean =>
    path.startsWith(config.input) &&
    ![config.layouts, config.data].some((each) => each !== config.input && path.startsWith(each));
  const pages = markdown.filter(isPage);
  const folders = [...new Set([...new Set(pages.map(folderOf))].flatMap(foldersAbove))];
  const folderFiles = folders.flatMap((each) => cascade.folderFiles(each));
  repository.preload(folderFiles);
  const tagged = new Set(folderFiles.filter((path) => tagsPosts(cascade, path)).map(folderOf));
  const isPost = (path: string): boolean =>
    // Without a data file, the tag is in each article or the collection is code, and neither is read here.
    tagged.size > 0
      ? foldersAbove(path).some((each) => tagged.has(each))
      : USUAL_FOLDER.test(path.slice(folder.length));
  const isIgnored = ignoring(repository, folder, config);
  const ownFiles = [...landmarks, ...config.scripts, `${config.input}.eleventyignore`, ...folderFiles];
  const isDataOf = (path: string): boolean => repository.has(`${withoutExtension(path).replace(/\.11tydata$/, '')}.md`);

  return {
    posts: pages.filter(isPost),
    root: rootOf(cascade, folder),
    dialect: config.engine === 'liquid' ? 'liquid' : config.engine === false ? 'plain' : 'nunjucks',
    servedFolders: [...copiedToRoot(config, folder), config.input, folder],
    inheritsDates: () =>
      repository.under(config.input).some((path) => isData(path) && repository.mentions(path, /\bdate["']?\s*[:=]/)),
    shapes: (path) =>
      ownFiles.includes(path) ||
      isData(path) ||
      (folderOf(path) === config.data && /\.([cm]?js|json|ya?ml|toml)$/.test(path)) ||
      (path.startsWith(config.layouts) && !isPage(path) && repository.mentions(path, /^\s*---|\bpermalink\b/)),
    ignores: (path) => (isIgnored(path) ? 'Eleventy is told to ignore it' : undefined),
    page: (_, own) => pageOf(cascade, own),
    referent: (from, reference) =>
      [posix.join(folderOf(from), reference), posix.join(config.input, '.', reference)].find((path) =>
        repository.has(path),
      ),
  };

  function isData(path: string): boolean {
    return /\.([cm]?js|json|ya?ml|toml)$/.test(path) && (folderFiles.includes(path) || isDataOf(path));
  }
}

function tagsPosts(cascade: Cascade, path: string): boolean {
  const data = ifPossible(() => cascade.dataIn(path)) ?? CODE;
  const tags = dig(data, ['tags']);
  // A broken file keeps its articles, which then fail. They must not look deleted.
  if (tags === CODE)
    return cascade.repository.mentions(path, /\btags\b[^]{0,200}\bposts?\b/) || USUAL_FOLDER.test(path);
  return textsOf(tags).some((tag) => tag.split(',').some((each) => POST_TAGS.includes(each.trim())));
}

/** Eleventy reads each line as a glob from the file's folder, which is not how git reads it. */
function ignoring(repository: Repository, folder: string, config: Config): (path: string) => boolean {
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

function copiedToRoot(config: Config, folder: string): string[] {
  const copies = config.calls('addPassthroughCopy').flatMap(([copy]) => Object.entries(dataOf(copy)));
  return copies.flatMap(([from, to]) => {
    const [source, target] = [subfolder(folder, from), typeof to === 'string' ? subfolder('', to) : undefined];
    return target !== undefined && `/${source}`.endsWith(`/${target}`)
      ? [source.slice(0, source.length - target.length)]
      : [];
  });
}

function rootOf(cascade: Cascade, folder: string): StatedRoot {
  const { config, repository } = cascade;
  if (config.pathPrefix === CODE) return { unknown: `pathPrefix may be computed by code in ${config.path}` };
  const basePath = textOf(config.pathPrefix);
  for (const from of SITE_DATA.flatMap((name) => cascade.globalFiles(name))) {
    const stated = dig(ifPossible(() => cascade.dataIn(from)) ?? CODE, ['url']);
    const hasCname = [...copiedToRoot(config, folder), config.input, folder].some((each) =>
      repository.has(`${each}CNAME`),
    );
    if (stated === CODE && !hasCname) return { unknown: `url in ${from} cannot be read without running it` };
    const url = textOf(stated);
    if (!url || /^https?:\/\/(www\.)?example\.com(\/|$)/.test(url)) continue;
    const hasPrefix = `${url}/`.replace(/\/+$/, '/').endsWith(posix.join('/', basePath ?? '', '/'));
    return { url, basePath: hasPrefix ? undefined : basePath, from };
  }
  return { basePath };
}
