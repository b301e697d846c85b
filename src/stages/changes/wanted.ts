import type { Article } from '../../content/articles/article.js';
import { isDatedBefore } from '../../content/articles/published.js';
import { tagKey } from '../../services/tumblr/tags.js';
import type { Settings } from '../../settings.js';

/** Why a published article that has no post is not to get one. A post that it already has is still edited. */
export function whyNoNewPost(article: Article, settings: Settings): string | undefined {
  const why = whyUnwanted(article, settings);
  return why && `${why}, so it gets no new post`;
}

function whyUnwanted(article: Article, { since, onlyTags }: Settings): string | undefined {
  if (article.unlisted) return `${article.unlisted}, and does not say \`tumblr: true\``;
  if (isDatedBefore(article, since)) return 'it is dated before the `since` input';

  const tags = new Set(article.tagsAndCategories.map(comparable));
  const excluded = onlyTags.exclude.find((tag) => tags.has(comparable(tag)));
  if (excluded) return `the \`only-tags\` input excludes its tag "${excluded}"`;
  const isIncluded = onlyTags.include.length === 0 || onlyTags.include.some((tag) => tags.has(comparable(tag)));
  return isIncluded ? undefined : 'it has none of the tags in the `only-tags` input';
}

const comparable = (tag: string): string => tagKey(tag.trim().replace(/^#/, ''));
