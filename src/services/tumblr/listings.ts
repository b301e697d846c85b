import { urlKey } from '../../base/url-key.js';
import { PAGE_SIZE, type Blog, type Query } from './blog.js';
import { articleUrlKey, byAge, type Post } from './post.js';
import { pagingFault, Timeline } from './timeline.js';

/** Nothing promises that every page but the last is full, so one that lacks only a few posts is not taken for the last. */
const NEARLY_FULL = PAGE_SIZE - 5;

/** A blog's drafts, queue and published posts. It remembers every post that it has seen, and reads no page twice. */
export class Listings {
  private readonly postsByUrl = new Map<string, Post[]>();
  private readonly readWhole = new Set<string>();
  private readonly takenIds = new Set<string>();
  private readonly queued = new Map<string, Post>();
  private readonly timelines = new Map<string, Timeline>();

  constructor(readonly blog: Blog) {}

  /** The posts seen so far in the queue. */
  get queue(): Post[] {
    return [...this.queued.values()];
  }

  /** Notes that these posts are some articles' own, so that a later search gives them to no other. */
  take(posts: Post[]): void {
    for (const { id } of posts) this.takenIds.add(id);
  }

  isFree = ({ id }: Post): boolean => !this.takenIds.has(id);

  /** Makes it fit for another search after a write. */
  forgetOffsets(): void {
    for (const timeline of this.timelines.values()) timeline.forgetOffsets();
  }

  /** The posts seen so far that belong to this URL, in the order they were made. Those without a link block come last. */
  postsAt(url: string): Post[] {
    const lacksLink = (post: Post): number => Number(!post.content.some((block) => block.type === 'link'));
    return (this.postsByUrl.get(urlKey(url)) ?? []).toSorted((a, b) => lacksLink(a) - lacksLink(b) || byAge(a, b));
  }

  /** Every post seen so far that is about one URL. */
  postsWithLink(): Post[] {
    return [...this.postsByUrl.values()].flat();
  }

  /** The published and private posts, or those of them that have one type or one tag. */
  published(filter: { type?: string; tag?: string } = {}): Timeline {
    const key = JSON.stringify(filter);
    if (!this.timelines.has(key)) {
      const list = (page: Query): Promise<Post[]> => this.list('/posts', { ...filter, ...page });
      // A tag's listing pages unreliably by offset.
      this.timelines.set(key, new Timeline(list, filter.tag === undefined ? undefined : this.published()));
    }
    return this.timelines.get(key)!;
  }

  async readDraftsAndQueue(isDone: () => boolean): Promise<void> {
    await this.readDrafts(isDone);
    await this.readQueue(isDone);
  }

  readDrafts(isDone: () => boolean): Promise<void> {
    return this.readToEnd('/posts/draft', (ids) => ({ before_id: ids.at(-1) }), isDone);
  }

  readQueue(isDone: () => boolean): Promise<void> {
    // Pages overlap by one, in case the head of the queue is published meanwhile.
    return this.readToEnd('/posts/queue', (ids) => ({ offset: ids.length > 1 ? ids.length - 1 : undefined }), isDone);
  }

  private async readToEnd(
    route: '/posts/draft' | '/posts/queue',
    pageAfter: (ids: string[]) => Query,
    isDone: () => boolean,
  ): Promise<void> {
    const ids = new Set<string>();
    while (!isDone() && !this.readWhole.has(route)) {
      const posts = await this.list(route, pageAfter([...ids]));
      if (posts.length < NEARLY_FULL) this.readWhole.add(route);
      else if (posts.every((post) => ids.has(post.id))) throw pagingFault();
      for (const { id } of posts) if (id) ids.add(id);
    }
  }

  private async list(...page: Parameters<Blog['list']>): Promise<Post[]> {
    const posts = await this.blog.list(...page);
    for (const post of posts) {
      if (post.state === 'queue') this.queued.set(post.id, post);
      const key = articleUrlKey(post);
      if (!key) continue;
      const others = (this.postsByUrl.get(key) ?? []).filter(({ id }) => id !== post.id);
      this.postsByUrl.set(key, [...others, post]);
    }
    return posts;
  }
}
