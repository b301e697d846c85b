import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { MAX_REPLY_TIME } from './limits.js';

const FIRST_PAUSE = SECOND;
const LONGEST_PAUSE = 15 * SECOND;
/** Even when the time is up, a site that answers at its usual pace must be able to. */
const LEAST_REPLY_TIME = 3 * SECOND;

/** The time that a run may spend waiting for the site to deploy. All of its waits share it. */
export class SiteWait {
  private timeLeft: number;
  /** Set during a wait. */
  private deadline?: number;

  constructor(
    readonly seconds: number,
    private readonly io: Io,
  ) {
    this.timeLeft = seconds * SECOND;
  }

  /** A slow page is given up on when the time is up. A run that never waits has no such time. */
  timeForReply(): number {
    const left = this.deadline === undefined ? this.timeLeft : this.deadline - this.io.now();
    return this.seconds === 0 ? MAX_REPLY_TIME : Math.min(MAX_REPLY_TIME, Math.max(LEAST_REPLY_TIME, Math.ceil(left)));
  }

  /**
   * Calls `check` until it misses nothing or the time is up, and at least once. `check` gives words to follow
   * "Waiting for". The result says whether there was a pause.
   */
  async until(check: () => Promise<string | undefined>): Promise<boolean> {
    // Waits can overlap, and then end at the same time.
    const deadline = (this.deadline ??= this.io.now() + this.timeLeft);
    let hasPaused = false;
    for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
      const missing = await check();
      this.timeLeft = Math.max(0, deadline - this.io.now());
      if (missing === undefined || this.timeLeft === 0) break;
      if (!hasPaused) this.io.log.info(`Waiting up to ${Math.ceil(this.timeLeft / SECOND)} s for ${missing}.`);
      hasPaused = true;
      await this.io.sleep(Math.min(pause, this.timeLeft));
    }
    this.deadline = undefined;
    return hasPaused;
  }
}
