import { batchesOf } from '../../git/commit-snapshot.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange, Change } from '../changes/change.js';
import type { Match } from './match.js';

// On a busy blog, looking for hundreds of posts would use up the hour's calls before the first write. So a large run
// searches and writes a batch at a time.

/** Large enough for listings that serve many articles to pay. */
export const BATCH_SIZE = 100;

export type MatchBatch = (changes: Change[]) => Promise<Match[]>;

/** `matches` is there if its posts have been looked for already. */
export interface Batch {
  changes: Change[];
  matches?: Match[];
}

/** The batches in the order to write them. `wanted` are the articles that get a post if they have none. */
export async function orderBatches(
  changes: Change[],
  wanted: ArticleChange[],
  paced: Set<string>,
  match: MatchBatch,
  { maxNewPosts, time }: RunSettings,
): Promise<Batch[]> {
  // Nothing that `max-new-posts` limits is written until it is sure to fit. The latest articles most likely have posts.
  const unpaced = inBatches(
    wanted.filter(({ path }) => !paced.has(path)),
    time,
  );
  const counted: Required<Batch> = { changes: [], matches: [] };
  const withoutPost = (): number => counted.matches.filter(({ kind }) => kind !== 'with-post').length;
  while (unpaced.length > 0 && unpaced.flat().length + withoutPost() > maxNewPosts) {
    const batch = unpaced.pop()!;
    counted.changes.push(...batch);
    counted.matches.push(...(await match(batch)));
  }

  const hasPost = async (change: Change): Promise<boolean> => (await match([change]))[0]?.kind === 'with-post';
  const inTurn = async (batches: ArticleChange[][]): Promise<Batch[]> =>
    (await fromFirstUnfinished(batches, hasPost)).map((batch) => ({ changes: batch }));
  const isWanted = new Set<Change>(wanted);
  return [
    ...(await inTurn(unpaced)),
    counted,
    ...(await inTurn(
      inBatches(
        wanted.filter(({ path }) => paced.has(path)),
        time,
      ),
    )),
    // The removals stay together, since they are counted as a whole.
    { changes: changes.filter((change) => !isWanted.has(change)) },
  ];
}

/** New articles first, and each kind from its oldest. */
function inBatches(changes: ArticleChange[], time: number): ArticleChange[][] {
  const dateOf = ({ version }: ArticleChange): number => version.article.date ?? time;
  const sorted = changes.toSorted(
    (a, b) => Number(b.kind === 'new') - Number(a.kind === 'new') || dateOf(a) - dateOf(b),
  );
  return batchesOf(sorted, BATCH_SIZE);
}

/** The batches, starting where an earlier run stopped. Those before that are probably done, and are checked last. */
async function fromFirstUnfinished(
  batches: ArticleChange[][],
  hasPost: (change: ArticleChange) => Promise<boolean>,
): Promise<ArticleChange[][]> {
  let [low, high] = [0, batches.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    // One article may have been posted by hand, so both ends are tried.
    if ((await hasPost(batches[middle]!.at(-1)!)) && (await hasPost(batches[middle]![0]!))) low = middle + 1;
    else high = middle;
  }
  return [...batches.slice(low), ...batches.slice(0, low)];
}
