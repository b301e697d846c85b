import { open, ROOT } from '../generators/support.js';
import { withKeys } from './support.js';

const hexoManifest = (...packages) =>
  JSON.stringify({ hexo: {}, dependencies: Object.fromEntries(packages.map((name) => [name, '*'])) });

/** The smallest blog of each generator: where its article is, and its files given more lines of configuration. */
const BLOGS = {
  jekyll: { path: '_posts/2023-10-14-quince.md', files: (config) => ({ '_config.yml': config }) },
  hugo: { path: 'content/posts/quince.md', files: (config) => ({ 'hugo.yaml': config }) },
  hexo: {
    path: 'source/_posts/quince.md',
    files: (config) => ({ '_config.yml': `permalink: :title/\n${config}`, 'package.json': hexoManifest() }),
  },
  eleventy: {
    path: 'posts/quince.md',
    files: (config) => ({ '.eleventy.js': `module.exports = (config) => {\n${config}\n};` }),
  },
  other: { path: 'content/quince.md', files: () => ({ 'astro.config.mjs': '' }) },
};

export const GENERATORS = Object.keys(BLOGS);
export const withPackages = (...packages) => ({ 'package.json': hexoManifest(...packages) });

/** A catalog of one blog, and its article. `keys` is YAML; `text` stands for the whole file instead. */
export function blog(generator, { keys = '', body, text, config = '', files = {}, path = BLOGS[generator].path } = {}) {
  const settings = generator === 'other' ? { files: ['content', '_posts'], urlTemplate: '/{slug}/' } : {};
  const all = { ...BLOGS[generator].files(config), ...files, [path]: text ?? withKeys(keys, body) };
  const catalog = open(all, { siteUrl: ROOT, ...settings });
  return { catalog, article: catalog.read(path) };
}

export const articleOn = (generator, options) => blog(generator, options).article;

/** Jekyll's configuration that hands these keys, in flow style, down to every post. */
export const defaults = (keys) => `defaults: [{ scope: { path: "" }, values: { ${keys} } }]`;
