import { tagKey, tidyTags } from '../../services/tumblr/tags.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import type { Settings } from '../../settings.js';
import { newestFirst, type ArticleChange } from '../changes/change.js';

/** What tells where on the blog an article's post would be. */
export interface Clues {
  url: string;
  /** Whether a post seen so far is its own, at this URL or at a former one. */
  isFound: () => boolean;
  /** Every date that the article is known to have had, in seconds. */
  dates: number[];
  isNew: boolean;
  /** Whether its post may have text above the link. Images or code in that text change the post's type. */
  hasBody: boolean;
  /** Whether its post would be private. Nothing promises that a listing by type or by tag has private posts. */
  isPrivate: boolean;
  /** Tags that its post would have. */
  tags: string[];
}

export function cluesOf(change: ArticleChange, settings: Settings, isFound: () => boolean): Clues {
  const { article } = change.version;
  const formats = [article.format ?? settings.format, ...newestFirst(change).map(({ format }) => format)];
  return {
    url: article.url,
    isFound,
    dates: [...new Set(newestFirst(change).flatMap(({ date, publishOn }) => [date ?? [], publishOn ?? []].flat()))].map(
      toSeconds,
    ),
    isNew: change.kind === 'new',
    hasBody: formats.some((format) => format !== undefined && format !== 'link'),
    isPrivate: (article.state ?? settings.state) === 'private',
    tags: tagsOnPost(change, settings),
  };
}

function tagsOnPost({ version: { article }, earlier }: ArticleChange, settings: Settings): string[] {
  // The post does not yet have a tag that was only just added.
  const oldTags = earlier.map((old) => old.article.tags.map(tagKey));
  const lasting = tidyTags(article.tags).filter((tag) => oldTags.every((tags) => tags.includes(tagKey(tag))));
  if (lasting.length > 0) return lasting;
  const likeliest = earlier[0]?.article.tags[0] ?? tidyTags([...article.tags, ...settings.tags]).at(-1);
  return likeliest ? [likeliest] : [];
}
