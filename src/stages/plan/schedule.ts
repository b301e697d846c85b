import { DAY, formatTime, HOUR, MINUTE, SECOND } from '../../base/time.js';
import { hostKey, urlKey } from '../../base/url-key.js';
import type { State } from '../../content/articles/article.js';
import { articleUrlKey, cardOf, linkedUrl, type Post, type PostFields } from '../../services/tumblr/post.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import type { RunSettings } from '../../settings.js';
import { needsTumblr, type Change } from '../changes/change.js';
import { whyNoNewPost } from '../changes/wanted.js';
import type { WithPost } from '../match/match.js';
import { stateOf, type Rendering } from './rendering.js';
import type { PlanSettings, Step } from './step.js';

// When a new post appears. Tumblr's own scheduler does the waiting, so no timer is needed.

const QUEUE_LIMIT = 1000;
/** Tumblr refuses a time that has passed, and a run takes a while to get to each post. */
const LEAST_NOTICE = 2 * MINUTE;

const appears = (state: State): boolean => state === 'published' || state === 'queue';

type Timing = Pick<PostFields, 'state' | 'date' | 'publishOn'>;

/** An article that is over a day old is backdated, unless it has a time of its own or a `slot` from `per-day`. */
export function timingOf({ article, state }: Rendering, time: number, slot?: number): Timing {
  const wanted = slot ?? (appears(state) ? article.publishOn : undefined);
  if (wanted !== undefined) return timingAt(wanted, time);
  return { state, date: article.date !== undefined && article.date < time - DAY ? article.date : undefined };
}

/** A post that still waits follows a change of `tumblr.publish_on`. A time that the author gave it on Tumblr stays. */
export function timingAfterEdit({ post, change }: WithPost, { time, hasLostCommits }: PlanSettings): Partial<Timing> {
  const { publishOn } = change.version.article;
  if (post.state !== 'queue' || publishOn === undefined) return {};
  const hasChanged = change.earlier.some(({ article }) => article.publishOn !== publishOn);
  const hasOlderTime = change.older?.some(({ article }) => article.publishOn && article.publishOn === post.publishOn);
  return hasChanged || hasOlderTime || hasLostCommits ? timingAt(publishOn, time) : {};
}

function timingAt(wanted: number, time: number): Timing {
  const publishOn = toSeconds(wanted) * SECOND;
  return publishOn > time + LEAST_NOTICE
    ? { state: 'queue', publishOn }
    : { state: 'published', date: undefined, publishOn: undefined };
}

/** The paths of the articles whose new posts get their time from `per-day`. */
export function pacedAmong(changes: Change[], settings: RunSettings): Set<string> {
  if (settings.perDay === undefined || settings.scope !== 'all') return new Set();
  const paceable = changes.filter(needsTumblr).filter(({ kind, version: { article } }) => {
    const hasOwnTime = (article.publishOn ?? 0) > settings.time;
    return kind !== 'removed' && appears(stateOf(article, settings)) && !hasOwnTime;
  });
  // New articles do not wait behind the archive, unless there are so many that they are one.
  const fresh = paceable.filter(({ kind, version }) => kind === 'new' && !whyNoNewPost(version.article, settings));
  const paced = paceable.filter(({ kind }) => kind !== 'new' || fresh.length > settings.maxNewPosts);
  return new Set(paced.map(({ path }) => path));
}

/** The time for the post with this index among those that are paced, or a sentence if the queue has no room for it. */
export function slotFor(index: number, { perDay = 1, queue, time }: PlanSettings): number | string {
  const interval = DAY / perDay;
  // An hour leaves time for the run itself, and for the author to look at the queue.
  const first = queue.lastTime > time ? queue.lastTime + interval : time + HOUR;
  if (queue.length + index < QUEUE_LIMIT) return first + index * interval;
  const day = formatTime(time + Math.ceil(100 / perDay) * DAY).slice(0, 10);
  return `Tumblr's queue holds only 1,000 posts. Run again around ${day}, when it has room for 100 more.`;
}

/**
 * The queue as it was before this run, with the posts that these steps have added.
 * A post counts as Bullhorn's if its card is its source, and that is on the site of one of the articles.
 */
export function queueOf(posts: Post[], changes: Change[], steps: Step[]): PlanSettings['queue'] {
  const hosts = new Set(changes.filter(needsTumblr).map(({ version }) => hostKey(version.article.url)));
  const added = steps.flatMap(({ write }) =>
    write?.kind === 'create' && write.planned.fields.state === 'queue' ? write : [],
  );
  const addedUrls = new Set(added.map(({ planned }) => urlKey(planned.fields.sourceUrl!)));
  const earlier = posts.filter((post) => !addedUrls.has(articleUrlKey(post) ?? ''));
  const own = earlier.filter((post) => cardOf(post) && hosts.has(hostKey(linkedUrl(post) ?? '')));
  return {
    length: earlier.length + added.length,
    lastTime: Math.max(0, ...own.map(({ publishOn = 0 }) => publishOn), ...added.map(({ slot = 0 }) => slot)),
  };
}
