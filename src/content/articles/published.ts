import { formatTime } from '../../base/time.js';
import type { Article } from './article.js';
import type { WrittenDate } from './dates.js';
import { instantOf } from './zones.js';

/** Why the site does not show the article at that time. Undefined if it does. */
export function whyUnpublished({ hidden, dueAt, expiresAt }: Article, time: number): string | undefined {
  if (hidden) return hidden;
  if (dueAt !== undefined && dueAt > time) return `it is not due until ${formatTime(dueAt)}`;
  if (expiresAt !== undefined && expiresAt <= time) return `it expired on ${formatTime(expiresAt)}`;
  return undefined;
}

/** A day without an offset is on the author's clock, as the articles' dates are. */
export function isDatedBefore(article: Article, day: WrittenDate | undefined): boolean {
  if (day === undefined) return false;
  const date = day.offset === undefined ? article.wall : article.date;
  return date !== undefined && date < instantOf(day);
}
