import type { Article } from '../../content/articles/article.js';
import type { SiteSettings } from '../../content/generators/catalog.js';
import type { EarlierCommit } from '../../git/range.js';
import { usageIn, type Usage } from '../../services/github/workflow.js';
import type { Version } from './change.js';
import { findRenames } from './renames.js';
import { SiteAtCommit } from './site-at-commit.js';

/**
 * Follows articles back through earlier commits, across renames, as `git log --follow` does.
 * It gives each article's versions, oldest first, by its last path. Articles that the head no longer has are included.
 */
export function followArticles(
  paths: readonly string[],
  head: SiteAtCommit,
  newestFirst: Iterable<SiteAtCommit>,
): Map<string, Version[]> {
  const versionsByPath = new Map<string, Version[]>(paths.map((path) => [path, []]));
  const add = (path: string, version: Version): void => {
    versionsByPath.set(path, [version, ...(versionsByPath.get(path) ?? [])]);
  };

  // In this order, an old file can be matched with any later version of itself.
  for (const site of newestFirst) {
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

/** Opens one commit at a time, since a large repository's would not all fit in memory. Each has its own workflow's URLs. */
export function* openOlder(commits: EarlierCommit[], head: SiteAtCommit): Iterable<SiteAtCommit> {
  const usageNow = usageIn(head.files);
  let later = head;
  for (const commit of commits.toReversed()) {
    const files = commit.files();
    const site = new SiteAtCommit(files, formerSettings(head.settings, usageIn(files), usageNow), later, commit.id);
    later.forgetLater();
    yield (later = site);
  }
}

function formerSettings(settings: SiteSettings, then: Usage | undefined, now: Usage | undefined): SiteSettings {
  function formerValue(input: string, present: string | undefined): string | undefined {
    const written = then?.input(input);
    const isKnownToDiffer = written !== undefined && written !== now?.input(input);
    return isKnownToDiffer ? written || undefined : present;
  }
  return {
    ...settings,
    siteUrl: formerValue('site-url', settings.siteUrl),
    urlTemplate: formerValue('url-template', settings.urlTemplate),
  };
}
