import { ifPossible } from '../../base/errors.js';
import type { Dialect, Markup } from '../articles/article.js';
import { textsOf, valueAt, type Data } from '../articles/values.js';
import type { Repository } from './repository.js';

/** What is known of a generator whose routes are code: how to recognise it, and where its configuration has the address. */
export interface OtherGenerator {
  name: string;
  /** Its configuration files, from the site's folder. The first that states a public address counts. */
  files: string[];
  /** What such a file must contain, where other programs use the same file name. */
  sign?: RegExp;
  /** The package that shows it to be in use, where it needs no configuration. */
  package?: string;
  addressKeys: string[];
  /** The keys of a sub-path that is written apart from the address. */
  subPathKeys?: string[];
  /** The folder in which every file outside `pages/` is an article, whatever subfolder it is in. */
  articleFolder?: string;
  /** Whether that holds for a file without a date too. */
  needsNoDates?: boolean;
  /** Whether it takes a file's name for the title of an article that has none. */
  titlesByName?: boolean;
  /** If set, it publishes no file outside these folders and that of the articles. */
  staticFolders?: string[];
  settings?: Setting[];
  /** The globs, from the site's folder, of the files that it does not publish. */
  ignored?(repository: Repository, folder: string): string[];
}

/** Something that hides an article, or changes how its text is shown. */
export interface Setting {
  /** What the configuration says when it applies. Without this, it always does. */
  sign?: RegExp;
  markup?: Markup;
  dialect?: Dialect;
  /** Front matter that would have the same effect on an article. */
  keys?: Data;
}

/** Plugins and options that several generators share. */
export const SHARED_OPTIONS: Setting[] = [
  { sign: /remark-?breaks|nl2br|HardLineBreaks\(|\bbreaks: *true/i, markup: { hardWraps: true } },
  { sign: /\bsmarty\b|typographer: *true|smart_punctuation *= *true/, markup: { smartDashes: true } },
  { sign: /remark-?g?emoji|pymdownx\.emoji|render_emoji *= *true/i, markup: { emoji: true } },
  { sign: /remark-?(wiki-?link|obsidian)|roamlinks|obsidian-bridge/i, markup: { obsidian: true } },
];

const EMOJI: Setting = { markup: { emoji: true } };

/** Astro builds nothing in a folder such as `_wip/`, unless a `glob()` loader collects the files. */
function ignoredByAstro(repository: Repository, folder: string): string[] {
  const configurations = [...scripts('src/content.config'), ...scripts('src/content/config')];
  const hasLoader = configurations.some((name) => repository.says(folder + name, /\bglob\(/));
  return [`src/${hasLoader ? 'pages' : '{pages,content}'}/**/_*/**/*.{md,mdx}`];
}

function ignoredByQuartz(repository: Repository, folder: string): string[] {
  const yaml = valueAt(repository.fields(`${folder}quartz.config.yaml`).data, ['configuration', 'ignorePatterns']);
  const globs = [...textsOf(yaml), ...stringsUnder(repository, `${folder}quartz.config.ts`, /ignorePatterns/)];
  return globs.flatMap((glob) => [`content/${glob}`, `content/${glob.replace(/\/$/, '')}/**`]);
}

const stringsUnder = (repository: Repository, path: string, key: RegExp): string[] =>
  Array.from(
    repository
      .valuesUnder(path, key)
      .join()
      .matchAll(/["'`]([^"'`]+)["'`]/g),
    ([, text]) => text!,
  );

/** Each glob from anywhere in the folder of the articles. */
const fromAnywhere = (globs: string[]): string[] => globs.flatMap((glob) => [`*/**/${glob}`, `*/**/${glob}/**`]);

/** The globs that some settings list, in whichever of the files there is. */
const ignoredUnder =
  (names: string[], keys: string[]) =>
  (repository: Repository, folder: string): string[] => {
    const settings = names.map((name) => ifPossible(() => repository.fields(folder + name).data));
    const lines = textsOf(settings.flatMap((data) => keys.flatMap((key) => data?.[key]))).flatMap((text) =>
      text.split('\n'),
    );
    const globs = lines.map((line) =>
      line
        .replace(/#.*/, '')
        .trim()
        .replace(/^\/|\/$/g, ''),
    );
    return fromAnywhere(globs.filter((glob) => /^[^!]/.test(glob)));
  };

const scripts = (name: string): string[] =>
  ['js', 'mjs', 'cjs', 'ts', 'mts'].map((extension) => `${name}.${extension}`);

export const OTHER_GENERATORS: readonly OtherGenerator[] = [
  {
    name: 'Astro',
    files: scripts('astro.config'),
    package: 'astro',
    addressKeys: ['site'],
    subPathKeys: ['base'],
    ignored: ignoredByAstro,
  },
  {
    name: 'Docusaurus',
    files: scripts('docusaurus.config'),
    addressKeys: ['url'],
    subPathKeys: ['baseUrl'],
    titlesByName: true,
    // It reads `.md` files as MDX too, unless its `format` says otherwise.
    settings: [EMOJI, { sign: /^(?![^]*\bformat: *["'](md|detect)["'])/, dialect: 'mdx' }],
  },
  { name: 'Gatsby', files: scripts('gatsby-config'), addressKeys: ['siteUrl'], subPathKeys: ['pathPrefix'] },
  { name: 'Gridsome', files: scripts('gridsome.config'), addressKeys: ['siteUrl'], subPathKeys: ['pathPrefix'] },
  { name: 'Next', files: scripts('next.config'), package: 'next', addressKeys: [], subPathKeys: ['basePath'] },
  {
    name: 'Nuxt',
    files: scripts('nuxt.config'),
    package: 'nuxt',
    addressKeys: [],
    subPathKeys: ['baseURL'],
    settings: [{ markup: { mdc: true } }],
  },
  {
    name: 'SvelteKit',
    files: scripts('svelte.config'),
    package: '@sveltejs/kit',
    addressKeys: ['origin'],
    subPathKeys: ['base'],
  },
  {
    name: 'VitePress',
    files: [...scripts('.vitepress/config'), ...scripts('.vitepress/config/index')],
    addressKeys: ['hostname'],
    subPathKeys: ['base'],
    settings: [EMOJI],
  },
  {
    name: 'VuePress',
    files: scripts('.vuepress/config'),
    addressKeys: ['hostname', 'domain'],
    subPathKeys: ['base'],
    settings: [EMOJI],
  },
  { name: 'Lume', files: ['_config.ts', '_config.js'], sign: /\blume\b/, addressKeys: ['location'] },
  {
    name: 'Zola',
    files: ['zola.toml', 'config.toml'],
    sign: /^\s*base_url\s*=/m,
    addressKeys: ['base_url'],
    staticFolders: ['static/', 'themes/'],
    ignored: ignoredUnder(['zola.toml', 'config.toml'], ['ignored_content']),
    settings: [{ markup: { tagsRunInCode: true } }],
  },
  {
    name: 'MkDocs',
    files: ['mkdocs.yml', 'mkdocs.yaml'],
    addressKeys: ['site_url'],
    staticFolders: ['overrides/'],
    ignored: ignoredUnder(['mkdocs.yml', 'mkdocs.yaml'], ['exclude_docs', 'draft_docs']),
    titlesByName: true,
    settings: [{ sign: /global_password: *["']?[^\s"']/, keys: { encrypted: true } }],
  },
  {
    name: 'Quarto',
    files: ['_quarto.yml', '_quarto.yaml'],
    addressKeys: ['site-url'],
    settings: [{ markup: { smartDashes: true } }],
  },
  {
    name: 'Quartz',
    files: ['quartz.config.ts', 'quartz.config.yaml'],
    addressKeys: ['baseUrl'],
    articleFolder: 'content/',
    needsNoDates: true,
    staticFolders: ['quartz/static/'],
    settings: [{ sign: /ExplicitPublish\(|explicit-publish["']?\s+enabled: true/, keys: { publish: false } }],
    ignored: ignoredByQuartz,
  },
  {
    name: 'Pelican',
    files: ['publishconf.py', 'pelicanconf.py'],
    addressKeys: ['SITEURL'],
    staticFolders: ['theme/', 'themes/'],
    articleFolder: 'content/',
    ignored: (repository, folder) => fromAnywhere(stringsUnder(repository, `${folder}pelicanconf.py`, /IGNORE_FILES/)),
    // Its manual suggests making every article a draft until it says `Status: published`.
    settings: [{ sign: /^DEFAULT_METADATA\s*=\s*\{[^}]*["']status["']\s*:\s*["']draft/im, keys: { status: 'draft' } }],
  },
  { name: 'Nikola', files: ['conf.py'], sign: /^BLOG_TITLE\s*=/m, addressKeys: ['BASE_URL', 'SITE_URL'] },
];

/** Where starters and themes keep the address when the generator's own file only imports it, or has no key for it. */
export const SHARED_SETTINGS =
  /^((src|app|lib|data|_data|config|utils?|constants?)\/){0,3}((site|blog|theme|app|user|next-sitemap|astro-paper|gatsby-(meta|site))[.-]?(config|meta(data)?)|config|consts?|constants|(web)?site|meta(data)?|settings|info|layout|sitemap|robots)(\/index)?\.([cm]?[jt]sx?|json|ya?ml)$/i;

export const SHARED_ADDRESS_KEYS = /site_?url|metadataBase|base_?url|website(_?url)?|site|hostname|origin/i;

/** Addresses that a starter comes with. Its demo site has the starter's sample articles, and is not the author's. */
export const PLACEHOLDER_HOST =
  /^(www\.)?(example\.(com|org|net)|(your|my)-?[\w-]*(site|domain)[\w-]*\.(example\.)?com|astro-paper\.pages\.dev|quartz\.jzhao\.xyz|fuwari\.vercel\.app|tailwind-nextjs-starter-blog\.vercel\.app|portfolio-blog-starter\.vercel\.app|[\w-]+\.gatsbyjs\.io|gatsby-starter-[\w-]+\.netlify\.(app|com))$/;

/** Links to a profile, an API or a CDN are kept under the same keys. */
export const SERVICE_HOST =
  /^(api|cdn)\.|(^|\.)(github|gitlab|twitter|x|linkedin|facebook|instagram|youtube|googleapis|githubusercontent)\.com$/;
