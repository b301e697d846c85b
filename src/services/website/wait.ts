import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';

const FIRST_PAUSE = SECOND;
const LONGEST_PAUSE = 15 * SECOND;

/** The time that a run may spend waiting for the site to deploy. All of its waits share it. */
export class SiteWait {
  private timeLeft: number;

  constructor(
    readonly seconds: number,
    private readonly io: Io,
  ) {
    this.timeLeft = seconds * SECOND;
  }

  /**
   * Calls `check` until it misses nothing or the time is up, and at least once. `check` gives words to follow
   * "Waiting for". The result says whether there was a pause.
   */
  async until(check: () => Promise<string | undefined>): Promise<boolean> {
    const deadline = this.io.now() + this.timeLeft;
    let hasPaused = false;
    for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
      const missing = await check();
      this.timeLeft = Math.max(0, deadline - this.io.now());
      if (missing === undefined || this.timeLeft === 0) return hasPaused;
      if (!hasPaused) this.io.log.info(`Waiting up to ${Math.ceil(this.timeLeft / SECOND)} s for ${missing}.`);
      hasPaused = true;
      await this.io.sleep(Math.min(pause, this.timeLeft));
    }
  }
}
