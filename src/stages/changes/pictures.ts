import { attemptForArticle } from '../../base/errors.js';
import type { Format } from '../../content/articles/article.js';
import { compose } from '../../content/npf/compose.js';
import { hasUrl, type Version, type VersionWithUrl } from './site-at-commit.js';

/** Whether the post of one version of an article would show other pictures than that of any of the others. */
export function showsOtherPictures(version: VersionWithUrl, others: Version[], format: Format): boolean {
  // If a version cannot be converted, the answer is yes, and the plan then says what is wrong.
  const attemptFor = (one: VersionWithUrl) => attemptForArticle(one.article.path, () => picturesOf(one, format));
  const pictures = attemptFor(version);
  return others.filter(hasUrl).some((other) => attemptFor(other) !== pictures);
}

function picturesOf({ article, site }: VersionWithUrl, usualFormat: Format): string {
  const { body, link } = compose(article, article.format ?? usualFormat, site.surroundingsOf(article));
  const pictures = [...body.flatMap((block) => (block.type === 'image' ? block.media : [])), ...(link.poster ?? [])];
  return pictures.map((picture) => site.versionOfPicture(picture)).join('\n');
}
