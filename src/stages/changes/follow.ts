import type { Article } from '../../content/articles/article.js';
import { findRenames } from './renames.js';
import type { SiteAtCommit, Version } from './site-at-commit.js';

/**
 * Follows articles back through earlier commits, across renames, as `git log --follow` does.
 * It gives each article's versions, oldest first, by its last path. Articles that the head no longer has are included.
 */
export function followArticles(
  paths: readonly string[],
  head: SiteAtCommit,
  earlier: SiteAtCommit[],
): Map<string, Version[]> {
  const versionsByPath = new Map<string, Version[]>(paths.map((path) => [path, []]));
  const add = (path: string, version: Version): void => {
    versionsByPath.set(path, [version, ...(versionsByPath.get(path) ?? [])]);
  };

  // Newest first, so that an old file can be matched with any later version of itself.
  for (const site of earlier.toReversed()) {
    for (const version of site.versions(paths)) add(version.article.path, version);

    const deleted = site.versions(site.catalog.paths.filter((path) => !head.hasArticle(path)));
    if (deleted.length === 0) continue;
    const added = [...versionsByPath]
      .filter(([path]) => !site.hasArticle(path))
      .map(([path, versions]) => ({ path, versions: articlesOf([...head.versions([path]), ...versions]) }));
    const renames = findRenames(articlesOf(deleted), added);
    for (const version of deleted) add(renames.get(version.article.path) ?? version.article.path, version);
  }
  return versionsByPath;
}

const articlesOf = (versions: Version[]): Article[] => versions.map(({ article }) => article);
