import { posix } from 'node:path';
import picomatch from 'picomatch';
import { FileProblem, ifPossible } from '../../../base/errors.js';
import { lazily } from '../../../base/lazily.js';
import { dateInName, readDate } from '../../articles/dates.js';
import { Fields } from '../../articles/fields.js';
import { splitDocument } from '../../articles/front-matter.js';
import { flagOf, textOf, textsOf } from '../../articles/values.js';
import { unknownUrl, type Generator, type Page, type Site, type StatedRoot } from '../generator.js';
import { folderOf, nameOf, subfolder } from '../paths.js';
import type { Repository } from '../repository.js';
import { nameReader, type FileName } from './file-name.js';
import { pageAddress, postAddress, templateOf, zoneOf } from './permalink.js';
import { isLockedByPlugin, isScript, rewriterOf, whyHiddenByPlugin } from './plugins.js';
import { renderingOf, variableOf } from './rendering.js';

const CONFIG_NAMES = ['_config.yml', '_config.yaml', '_config.json'];
const RENDERED = /\.(?:md|markdown|mkdn?|mdwn|mdte?xt)$/;
const AMONG_POSTS = /^_(?:posts|drafts)\//;
/** Hexo takes any other front matter, such as TOML or keys below `--- `, for the text of the post. */
const READ_FENCES = /^(?:(-{3,}|;{3,})\n[^]*\n\1|(?:\n---\s|\s*["\w])[^]*\n(?:---|;;;)|$)/;
const PLACEHOLDER = /^https?:\/\/(?:example|yoursite)\.com(?:\/|$)/;

export const hexo: Generator = {
  name: 'Hexo',
  landmarks: /(?:^|\/)(?:_config\.(?:ya?ml|json)|package\.json)$/,
  postsAre: "in Hexo's source/_posts",
  find: (repository, landmarks, taken) =>
    landmarks
      .filter((path) => repository.mentions(path, path.endsWith('package.json') ? /"hexo"\s*:/ : /^new_post_name:/m))
      .map(folderOf)
      .filter((folder) => !taken.includes(folder)),
  open,
};

function open(repository: Repository, folder: string): Site {
  const configPaths = CONFIG_NAMES.map((name) => folder + name);
  const { config, problem } = repository.firstConfig(configPaths);
  const source = subfolder(folder, textOf(config.data.source_dir) ?? 'source');
  const relative = (path: string): string => (path.startsWith(source) ? path.slice(source.length) : '');
  const isPost = (path: string): boolean => AMONG_POSTS.test(relative(path));
  // A broken configuration may have named any folder as the source.
  const mightBePost = (path: string): boolean =>
    /(^|\/)_(posts|drafts)\//.test(path) && !path.includes('node_modules/');
  const rendered = repository.under(folder).filter((path) => RENDERED.test(path));
  const posts = rendered.filter(problem ? mightBePost : isPost);

  const newPostName = textOf(config.data.new_post_name) ?? ':title.md';
  const readName = nameReader(newPostName);
  const below = (path: string): string => relative(path).replace(AMONG_POSTS, '');
  const nameOfPost = (path: string): FileName => readName(below(path));
  const isSkipped = picomatch(textsOf(config.data.skip_render));
  const isIgnored = picomatch(textsOf(config.data.ignore));
  const [isIncluded, isExcluded] = [picomatch(textsOf(config.data.include)), picomatch(textsOf(config.data.exclude))];
  const isUnpublished = (path: string): boolean =>
    /(^|\/)[_.]/.test(relative(path).replace(/^_posts\//, '')) || isIgnored(path) || isExcluded(relative(path));
  const rewriter = lazily(() => rewriterOf(repository, folder, templateOf(config)));
  const rendering = lazily(() => renderingOf(config, ifPossible(() => repository.text(`${folder}package.json`)) ?? ''));

  function ignores(path: string): string | undefined {
    if (relative(path).startsWith('_drafts/')) return 'it is a draft';
    if (/(^|\/)[_.]/.test(below(path))) return 'Hexo skips names that start with _ or a dot';
    if (isSkipped(relative(path)) || isIgnored(path)) return `${config.path} excludes it`;
    const isAsset = flagOf(config.data.post_asset_folder) && posix.extname(path) !== posix.extname(newPostName);
    if (isAsset && isPost(path)) return 'Hexo takes it for an asset, as its extension is not that of new_post_name';
    return undefined;
  }

  function page(path: string, own: Fields): Page {
    const name = isPost(path) ? nameOfPost(path) : undefined;
    return {
      ...rendering(),
      isLocked: isLockedByPlugin(config, own),
      unlisted: whyHiddenByPlugin(config, own),
      variable: (names) => variableOf(config, own, names),
      dates: () => ({ date: readDate(own, 'date') ?? name?.date ?? dateInName(nameOf(path)) }),
      address() {
        if (!relative(path) || !RENDERED.test(path)) throw unknownUrl(path, 'it is not a page of the Hexo site');
        if (!name) return pageAddress(config, own, relative(path));
        if (rewriter()) throw unknownUrl(path, `its URL is computed by ${rewriter()}`);
        if (READ_FENCES.test(own.source)) return postAddress(config, own, name);
        const address = ifPossible(() => postAddress(config, new Fields(path), name));
        if (address) return address;
        const remedy =
          'Write the front matter in YAML, between two lines of --- with nothing else on them, not even a space';
        throw new FileProblem(path, 'Hexo does not read this front matter, and the URL depends on it', remedy, 1);
      },
    };
  }

  const indexBy = (key: (path: string) => string | undefined): (() => Map<string | undefined, string>) =>
    lazily(() => new Map(posts.filter((path) => !ignores(path)).map((path) => [key(path), path])));
  const bySlug = indexBy((path) => nameOfPost(path).slug);
  const byTitle = indexBy((path) => ifPossible(() => splitDocument(path, repository.text(path)).fields.text('title')));

  return {
    generator: 'hexo',
    posts,
    problem,
    root: rootOf(config),
    dialect: 'nunjucks',
    timeZone: zoneOf(config),
    servedFolders: [source],
    shapes: (path) => configPaths.includes(path) || path === `${folder}package.json` || isScript(folder, path),
    ignores,
    mayPublish: (path) => path.startsWith(source) && (isIncluded(relative(path)) || !isUnpublished(path)),
    page,
    linkedFile(_, reference) {
      // `post_link` takes a slug or a title. Titles cost a reading of every post, which a link to a file is not worth.
      if (bySlug().has(reference) || RENDERED.test(reference)) return bySlug().get(reference);
      repository.preload(posts);
      return byTitle().get(reference);
    },
  };
}

function rootOf({ path: from, data }: Fields): StatedRoot {
  const [url, root] = [textOf(data.url), textOf(data.root)];
  if (!url || PLACEHOLDER.test(url)) return { basePath: root, from };
  // Hexo's feeds follow url and its menus follow root, so only the author knows where the pages are.
  const agrees = `${url}/`.replace(/\/+$/, '/').endsWith(`/${root ?? ''}/`.replace(/\/+/g, '/'));
  return agrees ? { url, from } : { unknown: `url in ${from} does not end in its root, ${root}` };
}
