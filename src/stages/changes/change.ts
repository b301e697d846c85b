import type { FileProblem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import type { OnRemove } from '../../settings.js';

/** An article as one commit has it. Without `commit`, the pictures and links in it are looked up in the head. */
export interface Version {
  article: Article;
  commit?: string;
}

export type VersionWithUrl = Version & { article: { url: string } };

export const hasUrl = (version: Version): version is VersionWithUrl => version.article.url !== undefined;

/** What this run found out about one article, as plain data. A `Change<Version>` may still lack its URL. */
export type Change<V extends Version = VersionWithUrl> = ArticleChange<V> | SkippedArticle | UnreadableArticle;

/** An article whose post is to be created, edited or removed. */
export interface ArticleChange<V extends Version = VersionWithUrl> {
  /** `edited` covers a move, a changed image, and every published article in a run that looks at all of them. */
  kind: 'new' | 'edited' | 'removed';
  path: string;
  /** The article as it is now, or as it last was if it is gone. */
  version: V;
  /** The article at the base and in the runs around it, under whatever path, oldest first. Its post may show any. */
  earlier: Version[];
  /** The same in older commits. They cost a fetch, so they are missing until a stage needs them. */
  older?: Version[];
  /** For a `removed` article, what becomes of its post. With `keep`, it is only looked for so that a warning can name it. */
  removal?: OnRemove;
  /** Whether its site shows it, as it may even where its post is `removed`. */
  isOnSite: boolean;
  /** Whether every recent commit had it published and wanted on Tumblr, so that no run can owe it a post. */
  wasAlwaysWanted: boolean;
  /** Set where the URL came from the published site. Unless the page `isRead`, the URL is only what a pattern gives. */
  page?: { isRead: boolean; image?: string };
}

/** An article that needs nothing from Tumblr, such as a draft. */
export interface SkippedArticle {
  kind: 'skipped';
  path: string;
  article: Article;
  reason: string;
}

/** An article whose file cannot be read, or whose URL cannot be found. */
export interface UnreadableArticle {
  kind: 'unreadable';
  path: string;
  problem: FileProblem;
}

export const needsTumblr = <V extends Version>(change: Change<V>): change is ArticleChange<V> =>
  change.kind !== 'skipped' && change.kind !== 'unreadable';

export const isLocated = (change: Change<Version>): change is Change => !needsTumblr(change) || hasUrl(change.version);

export const byPath = (a: { path: string }, b: { path: string }): number => (a.path < b.path ? -1 : 1);

/** An article without a date counts as one of the time `undatedAt`. */
export function oldestFirst(changes: ArticleChange[], undatedAt: number): ArticleChange[] {
  const dateOf = ({ version }: ArticleChange): number => version.article.date ?? undatedAt;
  return changes.toSorted((a, b) => dateOf(a) - dateOf(b));
}

/** The article as it is, and as it was at each place and in each recent commit. */
export function newestFirst(change: ArticleChange): Article[] {
  return [...olderPlaces(change), ...change.earlier, change.version].map(({ article }) => article).reverse();
}

/** Every URL that its post may link to: the latest first, and those it really had before those it only names. */
export function urlsOf(change: ArticleChange): string[] {
  const articles = newestFirst(change);
  const urls = [...articles.flatMap(({ url }) => url ?? []), ...articles.flatMap(({ formerUrls }) => formerUrls)];
  // Some hosts redirect to lower case, and a link that was copied from a browser then has that spelling.
  const inLowerCase = urls.map((url) => url.toLowerCase()).filter((url, index) => urlKey(url) !== urlKey(urls[index]!));
  return [...new Set([...urls, ...inLowerCase])];
}

/** An older version for each URL and date that no recent one has. */
export function olderPlaces(change: ArticleChange): VersionWithUrl[] {
  const { path, title } = change.version.article;
  const places = olderThatDiffer(change, ({ date, url }) => `${date} ${url}`);
  // A deletion cannot be undone, so a likeness of the text is not enough for it.
  return places.filter(({ article }) => change.kind !== 'removed' || article.path === path || article.title === title);
}

/** An older version for each body that no recent one has. Its files' bytes do not matter, so its commit is not read again. */
export function olderTexts(change: ArticleChange): VersionWithUrl[] {
  const keyOf = ({ title, description, body, warnings, format, pictures }: Article): string =>
    JSON.stringify([title, description, body, warnings, format, pictures]);
  return olderThatDiffer(change, keyOf).map(({ article }) => ({ article }));
}

function olderThatDiffer(change: ArticleChange, keyOf: (article: Article) => string): VersionWithUrl[] {
  if (!change.older?.length) return [];
  const latestByKey = new Map(change.older.filter(hasUrl).map((version) => [keyOf(version.article), version]));
  for (const { article } of [change.version, ...change.earlier]) latestByKey.delete(keyOf(article));
  return change.older.filter(hasUrl).filter((version) => latestByKey.get(keyOf(version.article)) === version);
}
