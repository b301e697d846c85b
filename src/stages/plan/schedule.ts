import { DAY, formatTime, HOUR, MINUTE, SECOND } from '../../base/time.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { cardOf, linkedUrl, type Post, type PostFields } from '../../services/tumblr/post.js';
import { toSeconds } from '../../services/tumblr/timeline.js';
import { needsTumblr, type Change } from '../changes/change.js';
import type { Rendering } from './rendering.js';
import type { PlanSettings, Step } from './step.js';

// When a new post appears. Tumblr's own scheduler does the waiting, so no timer is needed.

const QUEUE_LIMIT = 1000;
/** Tumblr refuses a time that has passed, and a run takes a while to get to each post. */
const LEAST_NOTICE = 2 * MINUTE;

type Timing = Pick<PostFields, 'state' | 'date' | 'publishOn'>;

/** An article that is over a day old is backdated, unless it has a time of its own or a `slot` from `per-day`. */
export function timingOf({ article, state }: Rendering, time: number, slot?: number): Timing {
  const mayAppear = article.state ? article.state === 'published' || article.state === 'queue' : !article.isMature;
  const wanted = slot ?? (mayAppear ? article.publishOn : undefined);
  if (wanted !== undefined) return timingAt(wanted, time);
  return { state, date: article.date !== undefined && article.date < time - DAY ? article.date : undefined };
}

export function timingAt(wanted: number, time: number): Timing {
  const publishOn = toSeconds(wanted) * SECOND;
  return publishOn > time + LEAST_NOTICE
    ? { state: 'queue', publishOn }
    : { state: 'published', date: undefined, publishOn: undefined };
}

/** Whether `per-day` gives the article's post its time. A draft or a private post does not appear at all. */
export function mayBePaced({ state, isMature, publishOn = 0 }: Article, settings: PlanSettings): boolean {
  const appears = ['published', 'queue'].includes(state ?? (isMature ? 'draft' : settings.state));
  return settings.perDay !== undefined && settings.scope === 'all' && appears && publishOn <= settings.time;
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

/** A post counts as Bullhorn's if its card is its source, and that is on the site of one of the articles. */
export function queueOf(posts: Post[], changes: Change[]): PlanSettings['queue'] {
  const hostOf = (url = ''): string => urlKey(url).split('/')[0]!;
  const hosts = new Set(changes.filter(needsTumblr).map(({ version }) => hostOf(version.article.url)));
  const own = posts.filter((post) => cardOf(post) && hosts.has(hostOf(linkedUrl(post))));
  return { length: posts.length, lastTime: Math.max(0, ...own.map(({ publishOn = 0 }) => publishOn)) };
}

export function queueAfter(queue: PlanSettings['queue'], steps: Step[]): PlanSettings['queue'] {
  const times = steps.flatMap(({ write }) => (write?.kind === 'create' ? (write.planned.fields.publishOn ?? []) : []));
  return { length: queue.length + times.length, lastTime: Math.max(queue.lastTime, ...times) };
}
