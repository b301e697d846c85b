import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { RETRY_PAUSES } from '../../git/git.js';

/** No retry starts later than this after the first attempt, so that attempts which time out do not add up. */
const RETRY_WINDOW = 25 * SECOND;
/** A secondary rate limit usually asks for a minute. The hourly one may ask for much more, and is not waited for. */
const RATE_LIMIT_WINDOW = 90 * SECOND;

/** Whether to try again after an error: not at all, after a short pause, or when a rate limit has ended. */
export type Retry = 'never' | 'soon' | { after: number };

/** Tries something at GitHub up to four times. Rejects with the last error. */
export async function withRetries<T>(
  action: () => Promise<T>,
  retryFor: (error: unknown) => Retry,
  io: Io,
): Promise<T> {
  const started = io.now();
  for (const usualPause of RETRY_PAUSES) {
    try {
      return await action();
    } catch (error) {
      const retry = retryFor(error);
      if (retry === 'never') throw error;
      const pause = retry === 'soon' ? usualPause : Math.max(retry.after, usualPause);
      const window = retry === 'soon' ? RETRY_WINDOW : RATE_LIMIT_WINDOW;
      if (io.now() + pause > started + window) throw error;
      await io.sleep(pause);
    }
  }
  return action();
}
