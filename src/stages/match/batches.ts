import { batchesOf } from '../../git/commit-snapshot.js';
import type { Listings } from '../../services/tumblr/listings.js';
import type { RunSettings } from '../../settings.js';
import { oldestFirst, type ArticleChange, type Change } from '../changes/change.js';
import type { Located } from '../locate/index.js';
import { matchPosts } from './index.js';
import type { Match } from './match.js';

// On a busy blog, looking for hundreds of posts would use up the hour's calls before the first write. So a large run
// searches and writes a batch at a time.

/** Large enough for listings that serve many articles to pay. */
export const BATCH_SIZE = 100;

/** `matches` is there if its posts have been looked for already. */
export interface Batch {
  changes: Change[];
  matches?: Match[];
}

/** The articles that get a post if they have none: as many as `max-new-posts` allows, or at the pace of `per-day`. */
export interface Wanted {
  limited: ArticleChange[];
  paced: ArticleChange[];
}

/** Finds the posts of a batch, and keeps later batches from taking them. */
export async function matchBatch(...search: Parameters<typeof matchPosts>): Promise<Match[]> {
  const [, , listings] = search;
  const matches = await matchPosts(...search);
  listings?.take(matches.flatMap((match) => (match.kind === 'with-post' ? match.post : [])));
  return matches;
}

/** The batches in the order to write them. */
export async function orderBatches(
  { limited, paced }: Wanted,
  located: Located,
  listings: Listings,
  settings: RunSettings,
): Promise<Batch[]> {
  const hasPost = async (change: Change): Promise<boolean> =>
    (await matchPosts([change], located, listings, settings))[0]?.kind === 'with-post';
  const uncounted = await unfinishedFirst(inBatches(limited, settings.time), hasPost);

  // None is written until it is sure that they fit the limit. Those that most likely have posts are counted first.
  const counted: Required<Batch> = { changes: [], matches: [] };
  const withoutPost = (): number => counted.matches.filter(({ kind }) => kind !== 'with-post').length;
  while (uncounted.length > 0 && uncounted.flat().length + withoutPost() > settings.maxNewPosts) {
    const batch = uncounted.pop()!;
    counted.changes.push(...batch);
    counted.matches.push(...(await matchBatch(batch, located, listings, settings)));
  }

  const wanted = new Set<Change>([...limited, ...paced]);
  const others = located.changes.filter((change) => !wanted.has(change));
  const isPublished = (change: Change): change is ArticleChange => change.kind === 'new' || change.kind === 'edited';
  const later = [
    ...(await unfinishedFirst(inBatches(paced, settings.time), hasPost)),
    ...inBatches(others.filter(isPublished), settings.time),
    // The removals stay together, since they are counted as a whole.
    others.filter((change) => !isPublished(change)),
  ];
  const asBatch = (changes: Change[]): Batch => ({ changes });
  return [...uncounted.map(asBatch), counted, ...later.map(asBatch)];
}

/** New articles first, and each kind from its oldest. */
function inBatches(changes: ArticleChange[], time: number): ArticleChange[][] {
  const sorted = oldestFirst(changes, time);
  const ofKind = (wanted: string): ArticleChange[] => sorted.filter(({ kind }) => kind === wanted);
  return [...batchesOf(ofKind('new'), BATCH_SIZE), ...batchesOf(ofKind('edited'), BATCH_SIZE)];
}

/** A batch whose first and last articles have posts was probably done by an earlier run, and is checked last. */
async function unfinishedFirst(
  batches: ArticleChange[][],
  hasPost: (change: ArticleChange) => Promise<boolean>,
): Promise<ArticleChange[][]> {
  const done: ArticleChange[][] = [];
  for (const batch of batches) {
    if ((await hasPost(batch[0]!)) && (await hasPost(batch.at(-1)!))) done.push(batch);
  }
  return [...batches.filter((batch) => !done.includes(batch)), ...done];
}
