import type { Io } from './base/io.js';
import type { Range } from './git/range.js';
import { SiteWait } from './services/website/wait.js';
import type { RunSettings } from './settings.js';
import { findChanges, openSite } from './stages/changes/index.js';
import { locateArticles } from './stages/locate/index.js';
import type { Step } from './stages/plan/step.js';
import type { OnResult } from './stages/publish/result.js';
import { reportOn, type Report } from './stages/report/index.js';

/** Compares the site as it was with the site as it is, then makes Tumblr agree. */
export async function run(settings: RunSettings, range: Range, io: Io, onResult?: OnResult): Promise<Report> {
  const site = openSite(range, settings, io);
  const wait = new SiteWait(settings.whyDry ? 0 : settings.waitForSiteSeconds, io);
  const changes = await locateArticles(await findChanges(site, range, settings, io), site, range, settings, wait, io);
  if (changes.length === 0) return reportOn([], settings.whyDry);

  // Most pushes touch no article, so the rest is loaded only once there is work for it.
  const { openBlog } = await import('./services/tumblr/blog.js');
  const { matchPosts } = await import('./stages/match/index.js');
  const { planPosts, likelyNewLinks, newLinksOf, withPagePicture } = await import('./stages/plan/index.js');
  const { publish, LivePages } = await import('./stages/publish/index.js');
  const blog = openBlog(settings, io);
  const pages = new LivePages(changes, wait, io);

  // A post can appear while we wait for the site, so Tumblr is read after the waiting, and again if there is more of it.
  await pages.waitFor(likelyNewLinks(changes, settings));
  let steps: Step[];
  do {
    const matches = await matchPosts(changes, site, blog, settings);
    steps = planPosts(matches, settings, range.base?.id);
  } while (await pages.waitFor(newLinksOf(steps)));
  steps = steps.map((step) => withPagePicture(step, pages.pictures));

  const target = blog && !settings.whyDry ? { blog, pages, files: site.files, io } : undefined;
  const results = await publish(steps, target, onResult);
  return reportOn(results, settings.whyDry);
}
