import { attemptForArticle } from '../../base/errors.js';
import type { Article, Format } from '../../content/articles/article.js';
import type { Picture } from '../../content/markup/addresses.js';
import { allMediaIn } from '../../content/npf/blocks.js';
import { compose } from '../../content/npf/compose.js';
import { convert, withSomeUrl, type Converted } from '../../content/npf/document.js';
import type { VersionWithUrl } from './change.js';
import type { SiteAtCommit } from './site-at-commit.js';

export interface ConvertedVersion extends Converted {
  /** Equal in two versions when the picture is the same. */
  versionOfPicture: (picture: Picture) => string;
}

/** How a later stage gets at a version's text without knowing of commits. */
export type Convert = (version: VersionWithUrl) => ConvertedVersion;

const conversions = new WeakMap<SiteAtCommit, WeakMap<Article, Converted>>();

/** An article with its text converted, which is done at most once. */
export function converted(article: Converted['article'], site: SiteAtCommit): ConvertedVersion {
  const owner = site.latestWithSameSurroundings(article.path);
  const known = conversions.get(owner) ?? new WeakMap<Article, Converted>();
  conversions.set(owner, known);
  if (!known.has(article)) {
    const surroundings = owner.surroundingsOf(article);
    const document = convert(article.body, article, surroundings);
    // The size of each GIF will be asked for, and a partial clone would fetch them one by one.
    const files = document.blocks.flatMap((block) => (block.type === 'image' && block.media[0].file) || []);
    site.files.prefetch?.(files.filter((file) => /\.gif$/i.test(file)));
    known.set(article, { article, surroundings, document });
  }
  return { ...known.get(article)!, versionOfPicture: ({ file, url }) => (file && site.files.version(file)) ?? url };
}

/** Equal for two versions whose posts show the same pictures. A version that cannot be converted equals no other. */
export function pictureVersionsOf(article: Article, site: SiteAtCommit, usualFormat: Format): unknown {
  return attemptForArticle(article.path, () => {
    const text = converted(withSomeUrl(article), site);
    const { body, link } = compose(text, article.format ?? usualFormat);
    return allMediaIn({ body, link }).map(text.versionOfPicture).join('\n');
  });
}
