import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { open, page, ROOT } from './support.js';

const SITES = {
  jekyll: [
    'blog/_posts/2024-03-09-rye.md',
    { 'blog/_config.yml': `url: ${ROOT}\nexclude: [household]\ncollections: { art: { output: true } }` },
  ],
  hugo: [
    'content/posts/rye.md',
    { 'hugo.toml': `baseURL = "${ROOT}"\nignoreFiles = ["scans/"]`, 'content/_index.md': '' },
  ],
  hexo: ['source/_posts/rye.md', { '_config.yml': `url: ${ROOT}\nnew_post_name: :title.md\nexclude: ["scans/*"]` }],
  eleventy: [
    'site/posts/rye.md',
    {
      'site/.eleventy.js': 'module.exports = (c) => { c.addPassthroughCopy("img"); }',
      'site/.eleventyignore': 'img\nscans',
    },
  ],
  quartz: [
    'content/rye.md',
    { 'quartz.config.ts': 'export default { configuration: { ignorePatterns: ["private"] } }' },
  ],
  mkdocs: ['docs/rye.md', { 'mkdocs.yaml': 'exclude_docs: scans/\ndraft_docs: wip/' }],
  zola: ['content/rye.md', { 'zola.toml': `base_url = "${ROOT}"\nignored_content = ["*.raw.png"]` }],
  pelican: ['content/rye.md', { 'pelicanconf.py': 'IGNORE_FILES = ["scans"]' }],
  astro: ['site/src/content/blog/rye.md', { 'site/astro.config.mjs': '' }],
};

test.each([
  ['jekyll', 'blog/assets/a.png', true],
  ['jekyll', 'blog/_art/a.png', true],
  ['jekyll', 'household/a.png', false],
  ['jekyll', 'blog/household/a.png', false],
  ['jekyll', 'blog/_private/a.png', false],
  ['hugo', 'static/a.png', true],
  ['hugo', 'household/a.png', false],
  ['hugo', 'content/scans/a.png', false],
  ['hugo', 'content/.trash/a.png', false],
  ['mkdocs', 'docs/a.png', true],
  ['mkdocs', 'docs/scans/a.png', false],
  ['mkdocs', 'docs/wip/a.png', false],
  ['zola', 'content/a.raw.png', false],
  ['pelican', 'content/scans/a.png', false],
  ['hexo', 'source/_posts/rye/a.png', true],
  ['hexo', 'source/_drafts/a.png', false],
  ['hexo', 'source/scans/a.png', false],
  ['hexo', 'household/a.png', false],
  ['eleventy', 'site/img/a.png', true],
  ['eleventy', 'site/scans/a.png', false],
  ['eleventy', 'household/a.png', false],
  ['quartz', 'content/files/a.png', true],
  ['quartz', 'content/private/a.png', false],
  ['astro', 'site/src/assets/a.png', true],
  ['astro', 'household/a.png', false],
])('on %s, %s may be uploaded: %s', (generator, file, mayBe) => {
  const [path, configuration] = SITES[generator];
  const files = { ...configuration, [path]: page('title: Rye', 'date: 2024-03-09'), [file]: '' };
  const catalog = open(files, { files: [path], siteUrl: ROOT, urlTemplate: '/{slug}/' });
  const address = posix.relative(posix.dirname(path), file);
  expect(catalog.imageFile(catalog.read(path), address)).toBe(mayBe ? file : undefined);
});
