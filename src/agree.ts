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
import { fromFirstUnfinished, inBatches } from './stages/match/batches.js';
import { matchPosts } from './stages/match/index.js';
import type { Match } from './stages/match/match.js';
import { lacksPicture, whyNotCreated, withPagePicture } from './stages/plan/create.js';
import { likelyNewLinks, newLinksOf, planPosts } from './stages/plan/index.js';
import { queueAfter, queueOf } from './stages/plan/schedule.js';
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
  const planning = { ...settings, convert, baseCommit: range.base?.id, hasLostCommits: range.hasLostCommits };
  const isPaced = settings.perDay !== undefined && settings.scope === 'all';
  let batches = writer ? inBatches(changes, settings.time) : [changes];

  async function openListings(): Promise<Listings | undefined> {
    const listings = blog && new Listings(blog);
    // Read first, a post cannot slip from the queue to a part of the blog that an earlier batch has read.
    if (isPaced || batches.length > 1) await listings?.readDraftsAndQueue(() => false).catch(asProblem);
    return listings;
  }

  // A post can appear while we wait for the site, so Tumblr is read after the waiting, and again if there is more of it.
  await pages.waitFor(likelyNewLinks(changes, settings));
  let listings = await openListings();
  let queue = queueOf(listings?.queue ?? [], changes);
  const match = (some: Change[]): Promise<Match[]> => matchPosts(some, located, listings, settings);
  const isWanted = (change: Change): boolean =>
    needsTumblr(change) && change.kind !== 'removed' && !whyNotCreated(change, settings);
  /** How many more posts the run could come to create. Past `max-new-posts`, none may be written before all are counted. */
  let mayCreate = changes.filter(isWanted).length;
  const mayWrite = (): boolean => isPaced || mayCreate <= settings.maxNewPosts;
  if (mayWrite())
    batches = await fromFirstUnfinished(batches, async (one) => (await match([one]))[0]?.kind === 'with-post');

  const results: Result[] = [];
  let [unwritten, matches, doneCount]: [Change[], Match[], number] = [[], [], 0];
  for (const batch of batches) {
    const found = await match(batch);
    mayCreate -= found.filter((one) => one.kind === 'with-post' && isWanted(one.change)).length;
    [unwritten, matches] = [
      [...unwritten, ...batch],
      [...matches, ...found],
    ];
    listings?.setAside(found.flatMap((one) => (one.kind === 'with-post' ? one.post : [])));
    if (!mayWrite() && batch !== batches.at(-1)) continue;

    let steps = planPosts(matches, { ...planning, queue });
    while (await pages.waitFor(newLinksOf(steps))) {
      listings = await openListings();
      steps = planPosts(await match(unwritten), { ...planning, queue });
    }
    steps = await Promise.all(
      steps.map(async (step) => (lacksPicture(step) ? withPagePicture(step, await pages.pictureOf(step.url!)) : step)),
    );
    results.push(...(await publish(steps, writer, (result) => onResult?.(result, ++doneCount, changes.length))));
    queue = queueAfter(queue, steps);
    [unwritten, matches] = [[], []];
  }
  return results;
}
