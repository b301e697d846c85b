import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, type ArticleChange, type Change, type Version } from '../changes/change.js';
import type { SiteAtCommit } from '../changes/site-at-commit.js';

/** A markdown file that may have a page on the site. */
export interface SourceFile {
  /** As it is now, or as it was last published if it has been removed. */
  article: Article;
  /** Its published versions that the site may still show, the latest first. */
  earlier: Article[];
  isNew?: boolean;
  /** Whether the site has had time to show this version, as when an earlier run had it too. */
  isCatchingUp?: boolean;
  /** Whether it is deleted or unpublished. The site may still show it. */
  isRemoved?: boolean;
}

export const versionsOf = ({ article, earlier }: SourceFile): Article[] => [article, ...earlier];

/** Every file that the site may show, by path: those at `paths` in the head, and those that the changes took away. */
export function sourceFilesOf(
  paths: string[],
  changes: Change<Version>[],
  head: SiteAtCommit,
  settings: RunSettings,
): Map<string, SourceFile> {
  const files = new Map<string, SourceFile>();
  for (const { article } of head.versions(paths)) {
    files.set(article.path, { article, earlier: [], isRemoved: whyUnpublished(article, settings.time) !== undefined });
  }
  for (const change of changes) {
    if (needsTumblr(change)) files.set(change.path, changedFile(change, settings.scope === 'all'));
    else if (change.kind === 'skipped' && !head.hasArticle(change.path))
      files.set(change.path, { article: change.article, earlier: [], isRemoved: true });
  }
  return files;
}

function changedFile({ kind, version, earlier }: ArticleChange<Version>, looksAtAll: boolean): SourceFile {
  const versions = new Set([version, ...earlier.toReversed()].map(({ article }) => article));
  const [article = version.article, ...others] = [...versions].filter(({ hidden }) => !hidden);
  // A manual run is how an author finishes what a failed run left, often at the very same commit.
  const isCatchingUp = looksAtAll || earlier.some((old) => old.article === version.article);
  return { article, earlier: others, isNew: kind === 'new', isCatchingUp, isRemoved: kind === 'removed' };
}
