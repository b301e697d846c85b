import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import { bundleName } from '../../content/generators/paths.js';
import type { OnRemove } from '../../settings.js';
import type { ArticleChange, Version } from './change.js';
import type { SiteAtCommit } from './site-at-commit.js';

export const SUPERSEDED = 'a later commit has changed it, and old text never goes over new';

export interface SkipRules {
  head: SiteAtCommit;
  /** The branch's tip, if it is later than the head. */
  tip?: SiteAtCommit;
  time: number;
  /** Whether a file that was added cannot be read. It may be a deleted article under a new name. */
  hasUnreadableNewFile: boolean;
}

export const isOnSite = (article: Article, head: SiteAtCommit, time: number): boolean =>
  head.hasArticle(article.path) && !whyUnpublished(article, time);

/**
 * The article's own key goes before the `on-remove` input. That applies only in a run that sees an article go: for one
 * that had its password before, or that says `tumblr: false`, a run can only warn.
 */
export function removalFor(article: Article, earlier: Version[], onRemove: OnRemove): OnRemove {
  const wasAlreadyLocked = article.isLocked && earlier.every((old) => old.article.isLocked);
  return article.remove ?? (wasAlreadyLocked || article.optedOut ? 'keep' : onRemove);
}

/** Why a changed article needs nothing from Tumblr. `versions` ends with its last one. */
export function whySkip(kind: ArticleChange['kind'], versions: Article[], rules: SkipRules): string | undefined {
  const article = versions.at(-1)!;
  if (article.optedOut && kind !== 'removed') return 'it says `tumblr: false`';
  if (rules.tip && differsAtTip(article.path, rules.head, rules.tip)) return SUPERSEDED;
  return kind === 'removed' ? whyKeepPost(versions, rules) : whyUnpublished(article, rules.time);
}

function whyKeepPost(versions: Article[], { head, tip, time, hasUnreadableNewFile }: SkipRules) {
  const article = versions.at(-1)!;
  const isGone = !head.hasArticle(article.path);

  if (isGone && head.files.has(article.path)) {
    return 'its file is still there but no longer counts as an article; its post stays';
  }
  if (isGone && hasUnreadableNewFile) {
    return 'its post stays for now: a file that cannot be read may be this one, renamed';
  }
  // In a re-run, some of the versions are from later commits, where the article may be back under another name.
  if (tip && !isOnSite(article, head, time) && versions.some((version) => isBackAtTip(version, head, tip, time)))
    return SUPERSEDED;
  return undefined;
}

/** Where only the site knows the URL, a file that was added later with the same title or name may be this article. */
function isBackAtTip(article: Article, head: SiteAtCommit, tip: SiteAtCommit, time: number): boolean {
  if (article.url) return tip.publishes(article.url, time);
  const added = tip.versions(tip.catalog.paths.filter((path) => !head.hasArticle(path)));
  const isAlike = ({ title, path }: Article): boolean =>
    title === article.title || bundleName(path) === bundleName(article.path);
  return added.some((version) => isAlike(version.article) && !whyUnpublished(version.article, time));
}

function differsAtTip(path: string, head: SiteAtCommit, tip: SiteAtCommit): boolean {
  // The file may be the same while a change of configuration has moved it.
  function placeIn(site: SiteAtCommit): string {
    const article = site.versions([path])[0]?.article;
    return JSON.stringify([article?.url, article?.hidden, article?.date]);
  }
  return head.files.version(path) !== tip.files.version(path) || placeIn(head) !== placeIn(tip);
}
