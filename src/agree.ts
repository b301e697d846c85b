import { asProblem } from './base/errors.js';
import type { Io } from './base/io.js';
import type { Range } from './git/range.js';
import { openBlog } from './services/tumblr/blog.js';
import { Listings } from './services/tumblr/listings.js';
import type { SiteWait } from './services/website/wait.js';
import type { RunSettings } from './settings.js';
import { needsTumblr } from './stages/changes/change.js';
import { converted, type Convert } from './stages/changes/converted.js';
import type { Located } from './stages/locate/index.js';
import { BATCH_SIZE, orderBatches, type MatchBatch } from './stages/match/batches.js';
import { matchPosts } from './stages/match/index.js';
import type { Match } from './stages/match/match.js';
import { lacksPicture, whyNotCreated, withPagePicture } from './stages/plan/create.js';
import { likelyNewLinks, newLinksOf, planPosts } from './stages/plan/index.js';
import { pacedAmong, queueOf } from './stages/plan/schedule.js';
import type { Step } from './stages/plan/step.js';
import { publish } from './stages/publish/index.js';
import { LivePages } from './stages/publish/live-pages.js';
import type { OnResult, Result } from './stages/publish/result.js';
import { Writer } from './stages/publish/writer.js';

/** The stages that deal with Tumblr: match, plan and publish. A large run takes them for one batch after another. */
export async function makeTumblrAgree(
  located: Located,
  range: Range,
  settings: RunSettings,
  wait: SiteWait,
  io: Io,
  onResult?: OnResult,
): Promise<Result[]> {
  const { changes, head, siteOf } = located;
  const blog = openBlog(settings, io);
  const pages = new LivePages(changes, wait, io, settings.waitForSiteSeconds === 0);
  const writer = blog && !settings.whyDry ? new Writer({ blog, pages, files: head.files, io }) : undefined;
  const convert: Convert = (version) => converted(version.article, siteOf(version));
  const paced = pacedAmong(changes, settings);
  const planning = { ...settings, convert, paced, baseCommit: range.base?.id, hasLostCommits: range.hasLostCommits };
  const wanted = changes.filter(needsTumblr).filter((one) => one.kind !== 'removed' && !whyNotCreated(one, settings));
  const isLarge = writer !== undefined && wanted.length > BATCH_SIZE;

  async function openListings(): Promise<Listings | undefined> {
    const listings = blog && new Listings(blog);
    // Read first, a post cannot slip from the queue to a part of the blog that an earlier batch has read.
    if (isLarge) await listings?.readDraftsAndQueue(() => false).catch(asProblem);
    return listings;
  }

  // A post can appear while we wait for the site, so Tumblr is read after the waiting, and again if there is more of it.
  await pages.waitFor(likelyNewLinks(changes, settings));
  let listings = await openListings();
  const matchBatch: MatchBatch = (some) => matchPosts(some, located, listings, settings);
  const batches = isLarge ? await orderBatches(changes, wanted, paced, matchBatch, settings) : [{ changes }];

  const results: Result[] = [];
  const firstListings = listings;
  let [stepsSinceReading, doneCount]: [Step[], number] = [[], 0];
  for (const batch of batches) {
    const plan = (matches: Match[]): Step[] => {
      listings?.setAside(matches.flatMap((one) => (one.kind === 'with-post' ? one.post : [])));
      return planPosts(matches, { ...planning, queue: queueOf(listings?.queue ?? [], changes, stepsSinceReading) });
    };
    let steps = plan((listings === firstListings && batch.matches) || (await matchBatch(batch.changes)));
    while (await pages.waitFor(newLinksOf(steps))) {
      [listings, stepsSinceReading] = [await openListings(), []];
      steps = plan(await matchBatch(batch.changes));
    }
    steps = await Promise.all(
      steps.map(async (step) => (lacksPicture(step) ? withPagePicture(step, await pages.pictureOf(step.url!)) : step)),
    );
    results.push(...(await publish(steps, writer, (result) => onResult?.(result, ++doneCount, changes.length))));
    stepsSinceReading.push(...steps);
  }
  return results;
}
