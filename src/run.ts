import type { Io } from './base/io.js';
import type { Range } from './git/range.js';
import { SiteWait } from './services/website/wait.js';
import type { RunSettings } from './settings.js';
import { locateChanges } from './stages/locate/index.js';
import type { OnResult } from './stages/publish/result.js';
import { reportOn, type Report } from './stages/report/index.js';

/** Compares the site as it was with the site as it is, then makes Tumblr agree. */
export async function run(settings: RunSettings, range: Range, io: Io, onResult?: OnResult): Promise<Report> {
  const wait = new SiteWait(settings.whyDry ? 0 : settings.waitForSiteSeconds, io);
  const located = await locateChanges(range, settings, wait, io);
  if (located.changes.length === 0) return reportOn([], settings.whyDry);
  // Most pushes touch no article, so the rest is loaded only once there is work for it.
  const { makeTumblrAgree } = await import('./agree.js');
  return reportOn(await makeTumblrAgree(located, range, settings, wait, io, onResult), settings.whyDry);
}
