import { asProblem } from './base/errors.js';
import type { Io } from './base/io.js';
import type { Range } from './git/range.js';
import { openBlog } from './services/tumblr/blog.js';
import { Listings } from './services/tumblr/listings.js';
import type { SiteWait } from './services/website/wait.js';
import type { RunSettings } from './settings.js';
import { needsTumblr, type Change } from './stages/changes/change.js';
import { converted, type Convert } from './stages/changes/converted.js';
import type { Located } from './stages/locate/index.js';
import { BATCH_SIZE, matchBatch, orderBatches, type Batch } from './stages/match/batches.js';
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
  const isLarge = writer !== undefined && changes.filter(needsTumblr).length > BATCH_SIZE;

  async function openListings(): Promise<Listings | undefined> {
    const listings = blog && new Listings(blog);
    // Read first, a post cannot slip from the queue to a part of the blog that an earlier batch has read.
    if (isLarge) await listings?.readDraftsAndQueue(() => false).catch(asProblem);
    return listings;
  }

  // A post can appear while we wait for the site, so Tumblr is read after the waiting, and again if there is more of it.
  await pages.waitFor(likelyNewLinks(changes, settings));
  let listings = await openListings();
  const firstListings = listings;
  const isPaced = ({ path }: Change): boolean => paced.has(path);
  const groups = { limited: wanted.filter((one) => !isPaced(one)), paced: wanted.filter(isPaced) };
  const batches = isLarge && listings ? await orderBatches(groups, located, listings, settings) : [{ changes }];

  const results: Result[] = [];
  const earlierSteps: Step[] = [];
  let doneCount = 0;
  async function plan(batch: Batch): Promise<Step[]> {
    const known = listings === firstListings ? batch.matches : undefined;
    const matches = known ?? (await matchBatch(batch.changes, located, listings, settings));
    return planPosts(matches, { ...planning, queue: queueOf(listings?.queue ?? [], changes, earlierSteps) });
  }
  for (const batch of batches) {
    let steps = await plan(batch);
    while (await pages.waitFor(newLinksOf(steps))) {
      listings = await openListings();
      steps = await plan(batch);
    }
    steps = await Promise.all(
      steps.map(async (step) => (lacksPicture(step) ? withPagePicture(step, await pages.pictureOf(step.url!)) : step)),
    );
    results.push(...(await publish(steps, writer, (result) => onResult?.(result, ++doneCount, changes.length))));
    earlierSteps.push(...steps);
    if (steps.some(({ write }) => write)) listings?.forgetOffsets();
  }
  return results;
}
