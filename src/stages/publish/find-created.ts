import { HOUR, MINUTE, SECOND } from '../../base/time.js';
import { legacyType } from '../../services/tumblr/blocks.js';
import type { Blog } from '../../services/tumblr/blog.js';
import { Listings } from '../../services/tumblr/listings.js';
import { byAge, type PostFields } from '../../services/tumblr/post.js';
import { toSeconds, type Period } from '../../services/tumblr/timeline.js';

/** Allows for a clock that is a little wrong, and for a post that was not yet listed when the search passed by. */
const MARGIN = 10 * MINUTE;

/** How long to wait for Tumblr to show a post that it has just made. */
export const PAUSE_FOR_LISTING = 3 * SECOND;

/** A post that this run has made. */
export interface Created {
  id: string;
  sent: PostFields;
}

export const isListed = ({ id, sent }: Created, listings: Listings): boolean =>
  listings.postsAt(sent.sourceUrl!).some((post) => post.id === id);

/** After a create without a clear answer: the id of the post, if it was made. */
export async function findCreated(blog: Blog, fields: PostFields, sentAt: number): Promise<string | undefined> {
  const { state, date, sourceUrl = '' } = fields;
  const listings = new Listings(blog);
  const isDone = (): boolean => listings.postsAt(sourceUrl).length > 0;
  if (state === 'draft') await listings.readDrafts(isDone);
  if (state === 'queue') await listings.readQueue(isDone);
  if (date !== undefined) await listings.published().read([toSeconds(date), toSeconds(date)], isDone);
  await listings.published().read([toSeconds(sentAt - HOUR), Infinity], isDone);
  // If another run made one too, taking the later for ours means that at least one run deletes it.
  return listings.postsAt(sourceUrl).toSorted(byAge).at(-1)?.id;
}

/** Reads afresh the places where new posts went, and where another run's posts for the same articles would be. */
export async function readWhereCreated(blog: Blog, created: Created[], startedAt: number): Promise<Listings> {
  const listings = new Listings(blog);
  const readsAll = (): boolean => false;
  const periodOf = ({ date }: PostFields): Period =>
    date === undefined ? [toSeconds(startedAt - MARGIN), Infinity] : [toSeconds(date), toSeconds(date)];
  const hasManyDates = new Set(created.map(({ sent }) => sent.date)).size > 1;

  const newestFirst = created.toSorted((a, b) => periodOf(b.sent)[0] - periodOf(a.sent)[0]);
  for (const { id, sent } of newestFirst) {
    if (sent.state === 'draft') await listings.readDrafts(readsAll);
    else if (sent.state === 'queue') await listings.readQueue(readsAll);
    else {
      // A page of one type reaches over many dates. It may leave out private posts.
      const mayUseType = hasManyDates && sent.state === 'published';
      if (mayUseType) await listings.published({ type: legacyType(sent.content) }).read(periodOf(sent), readsAll);
      if (!mayUseType || !isListed({ id, sent }, listings)) await listings.published().read(periodOf(sent), readsAll);
    }
  }
  return listings;
}
