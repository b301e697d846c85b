import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { SourceFile } from '../../services/website/source-file.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, type ArticleChange, type Change } from '../changes/change.js';
import type { SiteAtCommit, Version } from '../changes/site-at-commit.js';

/** Every file that the site may show, by path: those at `paths` in the head, and those that the changes took away. */
export function sourceFilesOf(
  paths: string[],
  changes: Change<Version>[],
  head: SiteAtCommit,
  { time, scope }: RunSettings,
): Map<string, SourceFile> {
  const files = new Map<string, SourceFile>();
  const addUnchanged = (article: Article, isRemoved: boolean): void => {
    files.set(article.path, { article, earlier: [], isNew: false, isRemoved });
  };
  for (const { article } of head.versions(paths)) addUnchanged(article, whyUnpublished(article, time) !== undefined);
  for (const change of changes) {
    if (needsTumblr(change)) files.set(change.path, changedFile(change, scope === 'all'));
    else if (change.kind === 'skipped' && !head.hasArticle(change.path)) addUnchanged(change.article, true);
  }
  return files;
}

function changedFile({ kind, version, earlier }: ArticleChange<Version>, looksAtAll: boolean): SourceFile {
  const versions = new Set([version, ...earlier.recent.toReversed()].map(({ article }) => article));
  const [article = version.article, ...others] = [...versions].filter(({ hidden }) => !hidden);
  // A manual run is how an author finishes what a failed run left, often at the very same commit.
  const isCatchingUp = looksAtAll || earlier.recent.some((old) => old.article === version.article);
  return { article, earlier: others, isNew: kind === 'new', isCatchingUp, isRemoved: kind === 'removed' };
}
