import { lazily } from '../../base/lazily.js';
import type { SiteSettings } from '../../content/generators/catalog.js';
import type { EarlierCommit, Range } from '../../git/range.js';
import { usageIn, type Usage } from '../../services/github/workflow.js';
import type { FetchOlder } from './earlier-versions.js';
import { followArticles } from './follow.js';
import { SiteAtCommit } from './site-at-commit.js';

/** One fetch and one reading of the older commits serve all of a run's articles. Neither happens until it is needed. */
export function olderVersionsOf(paths: readonly string[], head: SiteAtCommit, range: Range): FetchOlder {
  return lazily(async () => {
    const commits = await range.earlierCommits('all');
    const versionsByPath = lazily(() => followArticles(paths, head, openAll(commits, head)));
    return (path: string) => versionsByPath().get(path) ?? [];
  });
}

/** Each commit's articles get the URLs that its own workflow gave them. */
function openAll(commits: EarlierCommit[], head: SiteAtCommit): SiteAtCommit[] {
  const usageNow = usageIn(head.files);
  const sites: SiteAtCommit[] = [];
  for (const commit of commits.toReversed()) {
    const files = commit.files();
    const settings = formerSettings(head.settings, usageIn(files), usageNow);
    sites.unshift(new SiteAtCommit(files, settings, sites[0] ?? head));
  }
  return sites;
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
