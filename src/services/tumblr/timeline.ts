import { Problem } from '../../base/errors.js';
import { PAGE_SIZE, type Query } from './blog.js';
import type { Post } from './post.js';

/** In whole seconds since 1970, as Tumblr counts. Both ends are included. */
export type Period = [from: number, to: number];

export const toSeconds = (milliseconds: number): number => Math.floor(milliseconds / 1000);

export const pagingFault = (): Problem =>
  new Problem("Tumblr's pages of posts do not follow one another", 'Nothing is lost: re-run later');

/** One listing of published posts, newest first. It knows which periods it has shown in full. */
export class Timeline {
  private readonly covered: Period[] = [];
  private readonly pages = new Map<string, number[]>();
  private readonly idsAtOffsets = new Set<string>();

  /** `offsetsFrom` is the listing to turn to where this one cannot be paged by offset. */
  constructor(
    private readonly list: (query: Query) => Promise<Post[]>,
    private readonly offsetsFrom?: Timeline,
  ) {}

  covers(period: Period): boolean {
    return this.latestUnread(period) === undefined;
  }

  /** Reads what is unread of the period, latest first, until `isDone` or for at most `maxPages`. */
  async read(period: Period, isDone: () => boolean, maxPages = Infinity): Promise<void> {
    for (let pages = 0; pages < maxPages && !isDone(); pages++) {
      const second = this.latestUnread(period);
      if (second === undefined) return;
      await this.readPageFrom(second, isDone);
    }
  }

  /** The time of the first post past so many pages; -Infinity if there is none. */
  async timeAfterPages(pages: number): Promise<number> {
    return (await this.timesOn({ offset: pages * PAGE_SIZE }))[0] ?? -Infinity;
  }

  /** A new post moves every older one to another offset. */
  forgetOffsets(): void {
    this.idsAtOffsets.clear();
    for (const key of this.pages.keys()) if (!key.includes('before')) this.pages.delete(key);
  }

  knowsTimeAfterPages(pages: number): boolean {
    return this.pages.has(JSON.stringify({ offset: pages * PAGE_SIZE }));
  }

  private async readPageFrom(second: number, isDone: () => boolean): Promise<void> {
    const times = await this.timesOn({ before: second === Infinity ? undefined : second + 1 });
    const oldest = times.at(-1) ?? -Infinity;
    if (oldest > second) throw pagingFault();
    if (times.length < PAGE_SIZE) {
      this.covered.push([oldest, second]);
    } else if (oldest < second) {
      // More posts may share the last second of a full page, so that second counts as unread.
      this.covered.push([oldest + 1, second]);
    } else {
      await (this.offsetsFrom ?? this).readCrowdedSecond(second, isDone);
      if (!isDone()) this.covered.push([second, second]);
    }
  }

  /** More posts share this second than fit a page. Only an offset gets past them, so a binary search finds theirs. */
  private async readCrowdedSecond(second: number, isDone: () => boolean): Promise<void> {
    const oldestOn = async (page: number): Promise<number> =>
      (await this.timesOn({ offset: page * PAGE_SIZE || undefined })).at(-1) ?? -Infinity;
    let [low, high] = [0, 0];
    while ((await oldestOn(high)) > second) [low, high] = [high + 1, high * 2 + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((await oldestOn(middle)) > second) low = middle + 1;
      else high = middle;
    }
    while ((await oldestOn(low)) === second && !isDone()) low++;
  }

  /** The times of a page's posts. A pinned post comes first whatever its time, so it takes its neighbour's. */
  private async timesOn(query: Query): Promise<number[]> {
    const key = JSON.stringify(query);
    if (!this.pages.has(key)) {
      const posts = await this.list(query);
      if (query.offset && posts.length > 0) {
        // A listing that ignores the offset would never end.
        const ids = posts.map(({ id }) => id).join();
        if (this.idsAtOffsets.has(ids)) throw pagingFault();
        this.idsAtOffsets.add(ids);
      }
      const inOrder = posts.map((post, index) => (post.isPinned && index === 0 ? posts[1] : post));
      const times = inOrder.flatMap((post) => (post ? [toSeconds(post.date)] : []));
      this.pages.set(key, times);
    }
    return this.pages.get(key)!;
  }

  private latestUnread([from, to]: Period): number | undefined {
    let second = to;
    for (;;) {
      const around = this.covered.find(([start, end]) => start <= second && second <= end);
      if (!around) return second;
      if (around[0] <= from) return undefined;
      second = around[0] - 1;
    }
  }
}
