import { attemptForArticle } from '../../base/errors.js';
import type { Article, Format } from '../../content/articles/article.js';
import { compose } from '../../content/npf/compose.js';
import { convert, type Converted } from '../../content/npf/document.js';
import { hasUrl, type SiteAtCommit, type Version, type VersionWithUrl } from './site-at-commit.js';

const conversions = new WeakMap<SiteAtCommit, WeakMap<Article, Converted>>();

/** A version with its text converted, which is done at most once. */
export function converted({ article, site }: VersionWithUrl): Converted {
  const owner = site.latestWithSameSurroundings(article.path);
  const known = conversions.get(owner) ?? new WeakMap<Article, Converted>();
  conversions.set(owner, known);
  if (!known.has(article)) {
    const surroundings = owner.surroundingsOf(article);
    known.set(article, { article, surroundings, document: convert(article.body, article, surroundings) });
  }
  return known.get(article)!;
}

/** Whether the post of one version of an article would show other pictures than that of any of the others. */
export function showsOtherPictures(version: VersionWithUrl, others: Version[], format: Format): boolean {
  // If a version cannot be converted, the answer is yes, and the plan then says what is wrong.
  const attemptFor = (one: VersionWithUrl) => attemptForArticle(one.article.path, () => picturesOf(one, format));
  const pictures = attemptFor(version);
  return others.filter(hasUrl).some((other) => attemptFor(other) !== pictures);
}

function picturesOf(version: VersionWithUrl, usualFormat: Format): string {
  const { body, link } = compose(converted(version), version.article.format ?? usualFormat);
  const pictures = [...body.flatMap((block) => (block.type === 'image' ? block.media : [])), ...(link.poster ?? [])];
  return pictures.map((picture) => version.site.versionOfPicture(picture)).join('\n');
}
