import { isIP } from 'node:net';
import pLimit from 'p-limit';
import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { field, textField } from '../../base/unknown.js';
import { urlKey } from '../../base/url-key.js';
import { absoluteUrl, ifOnSite, onOrigin } from './addresses.js';
import { decode, readBody } from './body.js';
import { MAX_PAGE_BYTES, MAX_PARALLEL_REQUESTS, MAX_REDIRECTS, MEGABYTE } from './limits.js';
import { parsePage, type WebPage } from './page.js';
import type { SiteWait } from './wait.js';

/**
 * Why there is nothing to read. `absent` is the site's own word that nothing is there, `down` may pass, and `refused`
 * is any other answer. `why` is a clause that names the address.
 */
export interface Miss {
  kind: 'absent' | 'down' | 'bot-check' | 'login' | 'too-large' | 'refused';
  why: string;
  status?: number;
}

/** `url` is where the redirects ended. */
export type Reply = { kind: 'file'; url: string; bytes: Buffer; contentType: string } | Miss;

const HEADERS = { 'user-agent': USER_AGENT, 'cache-control': 'no-cache' };
/** After this many requests in a row got no answer, the others are not left to time out one by one. */
const MAX_UNANSWERED = 4;
const CONNECTION_CLOSED = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];
/** With these, Cloudflare, Vercel and Amazon mark a page that tests whether the visitor is a person. */
const BOT_CHECK_HEADERS = ['cf-mitigated', 'x-vercel-mitigated', 'x-amzn-waf-action'];
const LOGIN_ADDRESS = /[./](log[-_]?in|sign[-_]?in|sso(-api)?|o?auth2?|authorize|cloudflareaccess)([./?]|$)/i;

/** Every request to one site. They carry no secret, and leave its origin only where `mayMove` says so. */
export class SiteClient {
  requestCount = 0;
  /** Where the stated root leads, once the home page has been requested. */
  root: string;
  private readonly limit = pLimit(MAX_PARALLEL_REQUESTS);
  private readonly pages = new Map<string, Promise<WebPage | Miss>>();
  private unanswered: Miss[] = [];
  /** Whether the site has shown its home page at the stated root, and so has no reason to send us elsewhere. */
  private isRootSettled = false;
  /** Whether the site has redirected an address to the same with a slash, as GitHub Pages does for a folder. */
  private addsSlashes = false;

  /** `statedRoot` ends in a slash. */
  constructor(
    private readonly statedRoot: string,
    private readonly wait: SiteWait,
    private readonly io: Io,
  ) {
    this.root = statedRoot;
  }

  /** A listed address as one on the site. If the root redirects, a feed may still have addresses below the stated one. */
  ownAddress(url: string): string {
    const { statedRoot, root } = this;
    return onOrigin(url.startsWith(statedRoot) ? root + url.slice(statedRoot.length) : url, root);
  }

  /** After a wait, the pages may have changed, and a site that stopped answering gets another chance. */
  forget(): void {
    this.pages.clear();
    this.unanswered = [];
  }

  /** A host may redirect to a status page for a while, so each reading starts from the stated root again. */
  async getHome(): Promise<WebPage | Miss> {
    const stated = this.statedRoot;
    const reply = await this.follow(stated, MAX_PAGE_BYTES, !this.isRootSettled);
    this.root = rootAfterRedirect(stated, reply.url);
    this.isRootSettled ||= reply.kind === 'file' && this.root === stated;
    return this.asPage(reply);
  }

  /** Each page is requested once. Its links are dropped, since they take much room. */
  getPage(url: string, { mayMove = false } = {}): Promise<WebPage | Miss> {
    const read = async (): Promise<WebPage | Miss> => {
      const page = await this.asPage(await this.get(url, MAX_PAGE_BYTES, { mayMove }));
      return page.kind === 'page' ? { ...page, links: [] } : page;
    };
    if (!this.pages.has(url)) this.pages.set(url, read());
    return this.pages.get(url)!;
  }

  /** With `mayMove`, a redirect to another public host is followed, as from github.io to a custom domain. */
  async get(url: string, maxBytes: number, { mayMove = false } = {}): Promise<Reply> {
    const isOwn = [this.root, this.statedRoot].some((root) => new URL(url).origin === new URL(root).origin);
    if (!isOwn) return { kind: 'refused', why: `${url} is not on the site` };
    return this.limit(async () => {
      // Where the site lists its pages without the slash, this saves a redirect for each.
      const triesSlash = this.addsSlashes && /\/[^/.?]+$/.test(url);
      const withSlash = triesSlash ? await this.follow(`${url}/`, maxBytes, mayMove) : undefined;
      if (withSlash?.kind === 'file') return withSlash;
      const reply = await this.follow(url, maxBytes, mayMove);
      if (reply.kind === 'file') this.addsSlashes = reply.url === `${url}/` || (this.addsSlashes && !withSlash);
      return reply;
    });
  }

  /** A static host redirects with a page that only refreshes. */
  async asPage(reply: Reply, followsRefresh = true): Promise<WebPage | Miss> {
    if (reply.kind !== 'file') return reply;
    const page = parsePage(decode(reply.bytes, reply.contentType), reply.url);
    if (!followsRefresh || !page.refreshesTo || urlKey(page.refreshesTo) === urlKey(page.url)) return page;
    const target = ifOnSite(page.refreshesTo, page.url);
    if (!target) return { kind: 'refused', why: `${page.url} redirects away from the site` };
    return this.asPage(await this.limit(() => this.follow(target, MAX_PAGE_BYTES, false)), false);
  }

  /** The reply, with the last address that was requested. */
  private async follow(start: string, maxBytes: number, mayMove: boolean): Promise<Reply & { url: string }> {
    let url = start;
    if (this.unanswered.length >= MAX_UNANSWERED) return { ...this.unanswered[0]!, url };
    const signal = AbortSignal.timeout(this.wait.timeForReply());
    try {
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const response = await this.send(url, signal);
        const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
        if (!location) {
          const reply = await replyOf(response, url, maxBytes);
          this.unanswered = [];
          return { ...reply, url };
        }
        await response.body?.cancel();
        const target = absoluteUrl(location, url);
        if (target && isLogin(target, start)) return { kind: 'login', why: `${start} redirects to a login`, url };
        const next = target && (mayMove && isPublicMove(start, target) ? target : ifOnSite(target, url));
        if (!next) return { kind: 'refused', why: `${start} redirects away from the site`, url };
        url = next;
      }
      return { kind: 'refused', why: `${start} redirects more than ${MAX_REDIRECTS} times`, url };
    } catch (error) {
      const miss: Miss = { kind: 'down', why: `${url} gave no answer (${networkTrouble(error)})` };
      this.unanswered.push(miss);
      return { ...miss, url };
    }
  }

  /** A server may close an idle connection just as we use it again. That is no outage, so we ask once more. */
  private async send(url: string, signal: AbortSignal, isRetry = false): Promise<Response> {
    this.requestCount++;
    try {
      return await this.io.fetch(url, { headers: HEADERS, redirect: 'manual', signal });
    } catch (error) {
      if (isRetry || !CONNECTION_CLOSED.includes(textField(field(error, 'cause'), 'code') ?? '')) throw error;
      return this.send(url, signal, true);
    }
  }
}

async function replyOf(response: Response, url: string, maxBytes: number): Promise<Reply> {
  const { status, headers } = response;
  const isBotCheck = BOT_CHECK_HEADERS.some((name) => headers.has(name));
  if (response.ok && !isBotCheck) {
    const bytes = await readBody(response, maxBytes);
    if (bytes) return { kind: 'file', url, bytes, contentType: headers.get('content-type') ?? '' };
    return { kind: 'too-large', why: `${url} is larger than the limit of ${maxBytes / MEGABYTE} MB` };
  }
  await response.body?.cancel();
  if (isBotCheck) return { kind: 'bot-check', why: `${url} answers with a bot check` };
  if (status === 401) return { kind: 'login', why: `${url} asks for a login` };
  const why = `${url} answers ${status}`;
  if (status === 404 || status === 410) return { kind: 'absent', why, status };
  return { kind: status >= 500 || status === 408 || status === 429 ? 'down' : 'refused', why, status };
}

/** A login is named like one, or lies on another host and is told where to send the visitor back to. */
function isLogin(target: string, start: string): boolean {
  const leadsBack = !ifOnSite(target, start) && new URL(target).search.includes(new URL(start).hostname);
  return leadsBack || (LOGIN_ADDRESS.test(target) && !LOGIN_ADDRESS.test(start));
}

/** A public site has no reason to send us to a bare IP address or a name on the runner's own network. */
function isPublicMove(start: string, target: string): boolean {
  const { hostname } = new URL(target);
  if (hostname === new URL(start).hostname) return true;
  const name = hostname.replace(/\.$/, '');
  return name.includes('.') && !isIP(name) && !/\.(localhost|local|internal)$/.test(name);
}

/** A redirect below the root, as to `/en/`, only says where the home page is. */
function rootAfterRedirect(root: string, target: string): string {
  const [from, to] = [new URL(root), new URL(target)];
  if (`${to.pathname}/`.startsWith(from.pathname)) return to.origin + from.pathname;
  return to.origin + to.pathname.replace(/[^/]*\.\w+$/, '').replace(/\/?$/, '/');
}
