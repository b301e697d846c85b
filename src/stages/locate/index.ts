import type { Io } from '../../base/io.js';
import type { Range } from '../../git/range.js';
import type { SiteWait } from '../../services/website/wait.js';
import type { RunSettings } from '../../settings.js';
import { isLocated, needsTumblr, type Change } from '../changes/change.js';
import type { SiteAtCommit, Version } from '../changes/site-at-commit.js';

/**
 * Between the first two stages: asks the published site for the URLs that no rule gives, and which files are articles.
 * Every other change passes through untouched, and makes no request.
 */
export async function locateArticles(
  changes: Change<Version>[],
  head: SiteAtCommit,
  range: Range,
  settings: RunSettings,
  wait: SiteWait,
  io: Io,
): Promise<Change[]> {
  const known: Change[] = [];
  const unknown: Change<Version>[] = [];
  for (const change of changes) {
    const { catalog } = needsTumblr(change) ? change.version.site : head;
    if (isLocated(change) && !catalog.areGuesses) known.push(change);
    else unknown.push(change);
  }
  if (unknown.length === 0) return known;

  const { inquiriesAbout } = await import('./inquiry.js');
  const inquiries = inquiriesAbout(unknown, { head, range, settings, io });
  await wait.until(async () => {
    const awaited: string[] = [];
    for (const inquiry of inquiries) awaited.push(...(await inquiry.ask()));
    if (awaited.length === 0) return undefined;
    return `the site to show ${awaited[0]}${awaited.length > 1 ? ` and ${awaited.length - 1} more` : ''}`;
  });
  return [...known, ...inquiries.flatMap((inquiry) => inquiry.conclude())].sort((a, b) => (a.path < b.path ? -1 : 1));
}
