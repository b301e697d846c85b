import type { Io } from './base/io.js';
import type { Range } from './git/range.js';
import { SiteWait } from './services/website/wait.js';
import type { RunSettings } from './settings.js';
import { locateChanges } from './stages/locate/index.js';
import type { Step } from './stages/plan/step.js';
import type { OnResult } from './stages/publish/result.js';
import { reportOn, type Report } from './stages/report/index.js';

/** Compares the site as it was with the site as it is, then makes Tumblr agree. */
export async function run(settings: RunSettings, range: Range, io: Io, onResult?: OnResult): Promise<Report> {
  const wait = new SiteWait(settings.whyDry ? 0 : settings.waitForSiteSeconds, io);
  const located = await locateChanges(range, settings, wait, io);
  const { changes, head, siteOf } = located;
  if (changes.length === 0) return reportOn([], settings.whyDry);

  // Most pushes touch no article, so the rest is loaded only once there is work for it.
  const { openBlog } = await import('./services/tumblr/blog.js');
  const { matchPosts } = await import('./stages/match/index.js');
  const { planPosts, likelyNewLinks, newLinksOf, lacksPicture, withPagePicture } =
    await import('./stages/plan/index.js');
  const { publish } = await import('./stages/publish/index.js');
  const { LivePages } = await import('./stages/publish/live-pages.js');
  const { converted } = await import('./stages/changes/converted.js');
  const blog = openBlog(settings, io);
  const pages = new LivePages(changes, wait, io, settings.waitForSiteSeconds === 0);

  // A post can appear while we wait for the site, so Tumblr is read after the waiting, and again if there is more of it.
  await pages.waitFor(likelyNewLinks(changes, settings));
  let steps: Step[];
  do {
    const matches = await matchPosts(located, blog, settings);
    steps = planPosts(matches, settings, (version) => converted(version.article, siteOf(version)), range.base?.id);
  } while (await pages.waitFor(newLinksOf(steps)));
  steps = await Promise.all(
    steps.map(async (step) => (lacksPicture(step) ? withPagePicture(step, await pages.pictureOf(step.url!)) : step)),
  );

  const target = blog && !settings.whyDry ? { blog, pages, files: head.files, io } : undefined;
  const results = await publish(steps, target, onResult);
  return reportOn(results, settings.whyDry);
}
