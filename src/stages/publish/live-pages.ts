import { Problem } from '../../base/errors.js';
import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { readOgImage } from '../../services/website/og-image.js';
import type { SiteWait } from '../../services/website/wait.js';
import { needsTumblr, type Change } from '../changes/change.js';

const TIMEOUT = 10 * SECOND;

/** Checks that a page is on the site before a post links to it. */
export class LivePages {
  /** The `og:image` of each page that has one, by the page's URL. */
  readonly pictures = new Map<string, string>();
  private readonly asked = new Set<string>();
  /** The status, 404 or 410, of each page that has not appeared. */
  private readonly notFound = new Map<string, number>();
  private readonly unreachableOrigins = new Set<string>();

  /** A page that was read to find the URL of one of the `changes` is not requested again. */
  constructor(
    changes: Change[],
    private readonly wait: SiteWait,
    private readonly io: Io,
  ) {
    for (const { page, version } of changes.filter(needsTumblr)) {
      if (page?.isRead) this.asked.add(version.article.url);
      if (page?.image) this.pictures.set(version.article.url, page.image);
    }
  }

  /** Resolves to whether it had to wait, after which whatever was read from Tumblr is out of date. */
  async waitFor(urls: string[]): Promise<boolean> {
    if (this.wait.seconds === 0) return false;
    let pending = urls.filter((url) => !this.asked.has(url));
    return this.wait.until(async () => {
      for (const url of pending) await this.ask(url);
      pending = pending.filter((url) => this.notFound.has(url));
      return pending[0] && `${pending[0]} to be live`;
    });
  }

  requireLive(url: string): void {
    const status = this.notFound.get(url);
    if (!status) return;
    throw new Problem(
      `${url} still answers ${status} after ${this.wait.seconds} s, so it was not linked`,
      'If the site is slow to build, re-run or raise the `wait-for-site` input. ' +
        'If the address is wrong, set the `site-url` input or the `url-template` input',
    );
  }

  /** Only the site's own word that a page is absent counts. Any other trouble may be this machine's. */
  private async ask(url: string): Promise<void> {
    this.asked.add(url);
    this.notFound.delete(url);
    const { origin } = new URL(url);
    if (this.unreachableOrigins.has(origin)) return;
    const warn = (trouble: string): void =>
      this.io.log.warning(`Could not check that ${url} is live (${trouble}). The run goes on without that check.`);
    try {
      const headers = { 'user-agent': USER_AGENT, 'cache-control': 'no-cache' };
      const response = await this.io.fetch(url, { headers, signal: AbortSignal.timeout(TIMEOUT) });
      if (response.ok) {
        const picture = await readOgImage(response, url);
        if (picture) this.pictures.set(url, picture);
        return;
      }
      await response.body?.cancel();
      if (response.status === 404 || response.status === 410) this.notFound.set(url, response.status);
      else warn(`it answered ${response.status}`);
    } catch (error) {
      this.unreachableOrigins.add(origin);
      warn(networkTrouble(error));
    }
  }
}
