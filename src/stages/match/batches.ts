import { batchesOf } from '../../git/commit-snapshot.js';
import { needsTumblr, type ArticleChange, type Change } from '../changes/change.js';

// On a busy blog, looking for hundreds of posts would use up the hour's calls before the first write. So a large run
// searches and writes a batch at a time.

/** Large enough for listings that serve many articles to pay. */
const BATCH_SIZE = 100;

/** New articles first, and each kind from its oldest. The removals stay together, since they are counted as a whole. */
export function inBatches(changes: Change[], time: number): Change[][] {
  const published = changes.filter(needsTumblr).filter(({ kind }) => kind !== 'removed');
  if (published.length <= BATCH_SIZE) return [changes];
  const dateOf = ({ version }: ArticleChange): number => version.article.date ?? time;
  published.sort((a, b) => Number(b.kind === 'new') - Number(a.kind === 'new') || dateOf(a) - dateOf(b));
  const others = changes.filter((change) => change.kind !== 'new' && change.kind !== 'edited');
  return [...batchesOf(published, BATCH_SIZE), ...(others.length > 0 ? [others] : [])];
}

/** The batches, starting where an earlier run stopped. Those before that are probably done, and are checked last. */
export async function fromFirstUnfinished(
  batches: Change[][],
  hasPost: (change: Change) => Promise<boolean>,
): Promise<Change[][]> {
  let [low, high] = [0, batches.findLastIndex(([change]) => change!.kind === 'edited' || change!.kind === 'new')];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await hasPost(batches[middle]!.at(-1)!)) low = middle + 1;
    else high = middle;
  }
  return [...batches.slice(low), ...batches.slice(0, low)];
}
