import type { Snapshot } from '../../git/snapshot.js';
import type { Article, Dialect, Markup } from '../articles/article.js';
import { IMAGE_FOLDER_KEYS, NO_TEMPLATE_MARKS } from '../articles/conventions.js';
import { findMark } from '../articles/marks.js';
import { flagOf, separatorOf } from '../articles/values.js';
import type { ArticleFile } from './article-file.js';
import type { Site } from './generator.js';
import { isInVault } from './obsidian.js';

/** How the site turns this article's text into its page. */
export function renderingOf(
  snapshot: Snapshot,
  site: Site,
  file: ArticleFile,
): Pick<Article, 'dialect' | 'markup' | 'imageFolder'> {
  // An article that puts the folder into its images' paths itself is not on a theme that does so.
  const usesFolderItself = IMAGE_FOLDER_KEYS.some((key) => file.body.includes(`page.${key}`));
  const dialect = dialectOf(site, file);
  // Hexo keeps code from Nunjucks, and Eleventy does not.
  const tagsRunInCode = dialect === 'nunjucks' && file.generator === 'eleventy';
  return {
    dialect,
    markup: { ...markupOf(snapshot, file), ...(tagsRunInCode && { tagsRunInCode }) },
    imageFolder: usesFolderItself ? undefined : file.page.imageFolder,
  };
}

function dialectOf(site: Site, { fields, page, generator }: ArticleFile): Dialect {
  if (/\.mdx$/i.test(fields.path)) return 'mdx';
  if (/\.qmd$/i.test(fields.path)) return 'quarto';
  if (findMark(fields, NO_TEMPLATE_MARKS, generator)) return 'none';
  return page.dialect ?? site.dialect;
}

function markupOf(snapshot: Snapshot, { fields, page, generator }: ArticleFile): Markup {
  const markup: Markup = { ...page.markup };
  if (/\.html?$/i.test(fields.path)) Object.assign(markup, { isHtml: true, hardWraps: false, smartDashes: false });
  // `dg-publish` is the key of Obsidian's Digital Garden plugin.
  if (isInVault(snapshot, fields.path) || flagOf(fields.get('dg-publish'))) markup.obsidian = true;
  const separator = fields.get('excerpt_separator');
  const heedsSeparator = generator !== 'hugo' && generator !== 'hexo';
  if (heedsSeparator && separator != null) markup.excerptSeparator = separatorOf(separator);
  // A switch that is off must give the same article as one that is not there.
  return Object.fromEntries(Object.entries(markup).filter(([, value]) => value));
}
