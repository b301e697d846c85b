import { posix } from 'node:path';
import type { Fields } from '../../articles/fields.js';
import { dataOf, flagOf, listOf, textOf, textsOf } from '../../articles/values.js';
import type { Generator, Page, Site } from '../generator.js';
import { folderOf, MARKDOWN, nameOf, subfolder, withoutExtension } from '../paths.js';
import type { Repository } from '../repository.js';
import { isExcluded } from './config.js';
import { DATED_NAME, documentPage, plainPage } from './page.js';
import { pluginsOf } from './plugins.js';
import { imageFolderOf, markupOf, siteVariable } from './rendering.js';

const CONFIG_NAMES = ['_config.yml', '_config.yaml', '_config.toml'];
const AMONG_POSTS = /(?:^|\/)_(?:posts|drafts)\/.*\.(?:md|markdown|mkdn?|mkdown|html?)$/i;
const PLACEHOLDER_URL = /^https?:\/\/(your-?domain|yoursite)\.com\/?$/;
const DEPENDENCIES = /(?:^|\/)(?:node_modules|vendor\/(?:bundle|cache|gems|ruby)|exampleSite)\//;
const isAmongPosts = (path: string): boolean => AMONG_POSTS.test(path) && !DEPENDENCIES.test(path);

export const jekyll: Generator = {
  name: 'Jekyll',
  landmarks: /(?:^|\/)_config\.(?:ya?ml|toml)$/,
  postsAre: "in Jekyll's _posts",
  find: findSites,
  open,
};

function findSites(repository: Repository, landmarks: string[], taken: string[]): string[] {
  // Hexo's configuration has the same name. An old Jekyll site beside a new one of another kind still has its _posts.
  const configured = landmarks
    .map(folderOf)
    .filter((folder) => !taken.includes(folder) || repository.hasFolder(`${folder}_posts/`));
  const siteFolders = [...configured, ...taken];
  if (siteFolders.includes('')) return configured;

  // GitHub Pages needs no configuration, and builds either the root or docs/.
  const isPostOfNoSite = (path: string): boolean =>
    isAmongPosts(path) &&
    DATED_NAME.test(nameOf(path)) &&
    !/(^|\/)themes\//.test(path) &&
    !siteFolders.some((folder) => path.startsWith(folder));
  const posts = repository.snapshot.paths.filter(isPostOfNoSite);
  if (posts.length === 0) return configured;
  const hasHomeAtRoot = repository.has('index.html') || repository.has('index.md');
  const isInDocs = !hasHomeAtRoot && posts.every((path) => path.startsWith('docs/'));
  return [...configured, isInDocs ? 'docs/' : ''];
}

function open(repository: Repository, folder: string): Site {
  const configPaths = CONFIG_NAMES.map((name) => folder + name);
  const { config, problem } = repository.firstConfig(configPaths);
  const source = subfolder(folder, textOf(config.data.source));
  const collections = subfolder(source, textOf(config.data.collections_dir));
  const posts = repository.under(folder).filter(isAmongPosts);
  const plugins = pluginsOf(repository, folder, source, config);
  const url = textOf(config.data.url);
  const basePath = textOf(config.data.baseurl);

  function ignores(path: string): string | undefined {
    if (!isAmongPosts(path)) return undefined;
    if (!path.startsWith(collections)) return `Jekyll reads posts only in ${collections}`;
    const relative = path.slice(collections.length);
    if (!`/${relative}`.includes('/_posts/')) return 'it is a draft';
    if (!DATED_NAME.test(nameOf(path))) return 'Jekyll needs a date at the start of its name';
    return whyUnread(path, `/${relative}`.split('/_posts/')[0]!);
  }

  /** `names` is the part of the path in which Jekyll skips what starts with an underscore or a dot. */
  function whyUnread(path: string, names: string): string | undefined {
    const included = textsOf(config.data.include);
    const special = names.split('/').find((name) => /^[_.#~]/.test(name) && !included.includes(name));
    if (special) return `Jekyll does not read ${special}`;
    return isExcluded(config, path.slice(source.length)) ? `${config.path} excludes it` : undefined;
  }

  function mayPublish(path: string): boolean {
    // A plugin publishes the pictures among the posts, and Jekyll itself those in a collection with output.
    const written = Object.entries(dataOf(config.data.collections)).filter(([, settings]) =>
      flagOf(dataOf(settings).output),
    );
    const labels = ['posts', ...written.map(([label]) => label)];
    const isCollection = (name: string): boolean => labels.some((label) => `_${label}` === name);
    const names = path.slice(path.startsWith(collections) ? collections.length : source.length).split('/');
    return path.startsWith(source) && !whyUnread(path, names.filter((name) => !isCollection(name)).join('/'));
  }

  function collectionOf(path: string): string | undefined {
    if (!path.startsWith(collections)) return undefined;
    if (isAmongPosts(path)) return 'posts';
    const name = /^_([^/]+)\//.exec(path.slice(collections.length))?.[1];
    const isDeclared = name && name !== 'posts' && Object.hasOwn(dataOf(config.data.collections), name);
    return isDeclared && (MARKDOWN.test(path) || path.endsWith('.html')) ? name : undefined;
  }

  function pageOf(path: string, own: Fields): Page {
    const collection = collectionOf(path);
    if (collection) return documentPage(config, path.slice(collections.length), collection, own, plugins.rewriterOf);
    return plainPage(config, path.startsWith(source) ? path.slice(source.length) : undefined, own);
  }

  return {
    generator: 'jekyll',
    posts,
    problem,
    root: {
      url: url && PLACEHOLDER_URL.test(url) ? undefined : url,
      basePath,
      pagesAddsPath: config.data.baseurl == null,
      from: config.path,
    },
    dialect: 'liquid',
    timeZone: textOf(config.data.timezone),
    servedFolders: [source],
    inheritsDates: () => listOf(config.data.defaults).some((set) => 'date' in dataOf(dataOf(set).values)),
    shapes: (path) => configPaths.includes(path) || plugins.has(path),
    ignores,
    mayPublish,
    page(path, own) {
      const page = pageOf(path, own);
      const fields = own.over(page.inherited ?? {});
      return {
        ...page,
        tagRules: { ...page.tagRules, splitAtSpaces: ['tags', 'categories'] },
        markup: markupOf(config, plugins),
        imageFolder: imageFolderOf(config, fields),
        variable: (names) => siteVariable(repository, source, config, names),
      };
    },
    linkedFile(from, reference) {
      const name = reference.replace(/^\//, '');
      const linked = [source + name, collections + name, posix.join(folderOf(from), name)].find((path) =>
        repository.has(path),
      );
      return linked ?? postNamed(name, posts);
    },
  };
}

/** `post_url` names a post without its extension, and may leave out `_posts` or all of its folders. */
function postNamed(name: string, posts: string[]): string | undefined {
  const namesakes = posts.filter(
    (path) => path.includes(nameOf(name)) && withoutExtension(nameOf(path)) === nameOf(name),
  );
  if (namesakes.length === 1) return namesakes[0];
  const inFolder = namesakes.filter((path) =>
    withoutExtension(`/${path}`.replace('/_posts/', '/')).endsWith(`/${name}`),
  );
  return inFolder.length === 1 ? inFolder[0] : undefined;
}
