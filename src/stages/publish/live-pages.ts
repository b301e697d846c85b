import { Problem } from '../../base/errors.js';
import { USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { urlKey } from '../../base/url-key.js';
import { isLocal } from '../../content/generators/root.js';
import { hasIconName } from '../../content/markup/icons.js';
import { suitsCard } from '../../content/npf/pictures.js';
import { ifOnSite } from '../../services/website/addresses.js';
import { SiteClient, type Miss } from '../../services/website/client.js';
import { MEGABYTE } from '../../services/website/limits.js';
import type { SiteWait } from '../../services/website/wait.js';
import { needsTumblr, type ArticleChange, type Change } from '../changes/change.js';
import { isNamedAfter, isNearlyHome, LEAST_SHARE, showsText, showsTitle } from '../locate/evidence.js';

/** Checks that a page is on the site before a post links to it. */
export class LivePages {
  private readonly changes = new Map<string, ArticleChange>();
  private readonly clients = new Map<string, SiteClient>();
  /** The `og:image` of each page that has been seen, or has been given up on. */
  private readonly done = new Map<string, string | undefined>();
  private readonly missing = new Map<string, Miss>();
  private readonly served = new Set<string>();

  /** A page that was read to find the URL of one of the `changes` is not requested again. If it `isOff`, nothing is. */
  constructor(
    changes: Change[],
    private readonly wait: SiteWait,
    private readonly io: Io,
    private readonly isOff = false,
  ) {
    for (const change of changes.filter(needsTumblr)) {
      this.changes.set(change.version.article.url, change);
      if (change.page?.isRead) this.done.set(change.version.article.url, change.page.image);
    }
  }

  /** Resolves to whether it had to wait, after which whatever was read from Tumblr is out of date. */
  async waitFor(urls: string[]): Promise<boolean> {
    if (this.wait.seconds === 0) return false;
    let pending = urls.filter((url) => !this.done.has(url) && !this.missing.has(url));
    return this.wait.until(async () => {
      for (const client of this.clients.values()) client.forget();
      await Promise.all(pending.map((url) => this.update(url)));
      pending = pending.filter((url) => this.missing.has(url));
      return pending[0] && `${pending[0]} to be live`;
    });
  }

  requireLive(url: string): void {
    const miss = this.missing.get(url);
    if (!miss) return;
    const ifWrong = 'If the address is wrong, set the `site-url` input or the `url-template` input';
    const ifLogin = 'Make the site public. To link to it as it is, set the `wait-for-site` input to 0';
    const ifLate = 'If the site is slow to build, re-run or raise the `wait-for-site` input';
    const state =
      miss.kind === 'login' ? 'is behind a login' : miss.status ? `answers ${miss.status}` : 'shows another page';
    const cause = `its URL still ${state} after ${this.wait.seconds} s, so it was not linked`;
    throw new Problem(cause, `${miss.kind === 'login' ? ifLogin : ifLate}. ${ifWrong}`, url);
  }

  /** The page's `og:image`, if it suits a card and, where it is the site's own, exists. */
  async pictureOf(url: string): Promise<string | undefined> {
    const picture = this.done.get(url);
    if (!picture || (isLocal(picture) && !isLocal(url)) || !suitsCard(picture) || hasIconName(picture))
      return undefined;
    return (await this.serves(picture, url)) ? picture : undefined;
  }

  /**
   * False if `address` is on the site of the article at `url`, and that site does not serve a file there, or not one with
   * these `bytes`. Another site is not asked.
   */
  async serves(
    address: string,
    url = '',
    { bytes, waits }: { bytes?: Buffer; waits?: boolean } = {},
  ): Promise<boolean> {
    const { siteRoot = url } = this.changes.get(url)?.version.article ?? {};
    const isOwn = [url, siteRoot].some((root) => root && ifOnSite(address, root));
    if (!isOwn || this.isOff || (this.served.has(address) && !bytes)) return true;
    const ask = async (): Promise<string | undefined> => {
      const reply = await this.clientFor(address).get(address, bytes?.length ?? MEGABYTE, { mayMove: true });
      const isFile = reply.kind === 'file' && !reply.contentType.includes('html');
      // Trouble that may be this machine's is no reason to leave a picture out, unless it could be the old one.
      const isMissing = bytes
        ? !isFile || !reply.bytes.equals(bytes)
        : !isFile && ['file', 'absent', 'login'].includes(reply.kind);
      this.served[isMissing ? 'delete' : 'add'](address);
      return isMissing && waits ? `the site to serve ${address}` : undefined;
    };
    await this.wait.until(ask);
    return this.served.has(address);
  }

  /** The article's page, or why the site does not show it. Its `image` is missing unless it is surely the article's. */
  async check(url: string): Promise<{ kind: 'page'; image?: string } | Miss> {
    const { version, earlier } = this.changes.get(url)!;
    const { isUrlStated, siteRoot = '' } = version.article;
    const versions = [version, ...earlier].map(({ article }) => article);
    const client = this.clientFor(url);
    const page = await client.getPage(url, { mayMove: true });
    const home = url.startsWith(siteRoot || '.') ? siteRoot : client.root;
    // Amazon S3 answers 403 for a file that it does not have.
    const mayBeMissing = page.kind === 'refused' && page.status === 403 && !isUrlStated;
    if (mayBeMissing && (await client.getPage(home, { mayMove: true })).kind === 'page')
      return { ...page, kind: 'absent' };
    if (page.kind !== 'page') return page;
    // The title alone may be the site's own, as for an article called "Welcome".
    if (versions.some((one) => isNamedAfter(page, one) && showsText(page, one, LEAST_SHARE) !== false)) return page;
    const showsHome: Miss = { kind: 'absent', why: `${url} shows the home page` };
    const pathOf = (address: string): string => urlKey(address).replace(/^[^/?]*/, '');
    if (['', pathOf(home)].includes(pathOf(page.url)) && pathOf(url) !== pathOf(page.url)) return showsHome;
    const hasHeading = versions.some((article) => showsTitle(page, article));
    // A page that is drawn in the browser looks like any other of its site.
    if (isUrlStated) return hasHeading ? page : { kind: 'page' };
    const homePage = await client.getPage(home, { mayMove: true });
    const isHome =
      homePage.kind === 'page' &&
      urlKey(homePage.url) !== urlKey(url) &&
      homePage.letters &&
      isNearlyHome(page, homePage.letters);
    if (isHome) return showsHome;
    const isShown =
      hasHeading || versions.some((article) => showsText(page, article, LEAST_SHARE) ?? article.isUntitled);
    return isShown ? page : { kind: 'absent', why: `${url} shows another page` };
  }

  /** Trouble that may be this machine's does not stop a post, unless the page has been seen to be missing. */
  private async update(url: string): Promise<void> {
    let answer = await this.check(url);
    // A host may answer 503 for a moment while it deploys.
    if (answer.kind === 'down' && answer.status && !this.missing.has(url)) {
      this.clientFor(url).forget();
      answer = await this.check(url);
    }
    const isBehindLogin = answer.kind === 'login' && !this.changes.get(url)!.version.article.isUrlStated;
    if (answer.kind === 'absent' || (answer.kind === 'login' && isBehindLogin))
      return void this.missing.set(url, answer);
    if (answer.kind !== 'page' && this.missing.has(url)) return;
    this.missing.delete(url);
    this.done.set(url, answer.kind === 'page' ? answer.image : undefined);
    if (answer.kind === 'page') return;
    const remedy = answer.kind === 'bot-check' ? ` To have it checked, let the user agent ${USER_AGENT} through.` : '';
    this.io.log.warning(
      `Could not check that a page is live: ${answer.why}. The run goes on without that check.${remedy}`,
    );
  }

  private clientFor(url: string): SiteClient {
    const root = new URL('/', url).href;
    if (!this.clients.has(root)) this.clients.set(root, new SiteClient(root, this.wait, this.io));
    return this.clients.get(root)!;
  }
}
