import { isIP } from 'node:net';
import pLimit from 'p-limit';
import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { field, textField } from '../../base/unknown.js';
import { absoluteUrl, ifOnSite, onOrigin } from './addresses.js';
import { readBody } from './body.js';
import { MAX_PAGE_BYTES, MAX_PARALLEL_REQUESTS, MAX_REDIRECTS, MAX_REPLY_TIME, MEGABYTE } from './limits.js';

/**
 * Why there is nothing to read. `absent` is the site's own word that nothing is there, `down` may pass,
 * and `refused` is any other answer or a reply past our limits. `why` is a clause that names the address.
 */
export interface Miss {
  kind: 'absent' | 'down' | 'refused';
  why: string;
  isPastLimit?: boolean;
}

/** `url` is where the redirects ended. */
export type Reply = { kind: 'found'; url: string; text: string } | Miss;

const HEADERS = { 'user-agent': USER_AGENT, 'cache-control': 'no-cache' };
/** After this many requests in a row got no answer, the others are not left to time out one by one. */
const MAX_UNANSWERED = 4;
const CONNECTION_CLOSED = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];

/** Requests to one site. They carry no secret, and none leaves the site's origin. */
export class SiteClient {
  requestCount = 0;
  private readonly limit = pLimit(MAX_PARALLEL_REQUESTS);
  private unanswered: Miss[] = [];
  /** Whether the site has shown its home page at the stated root, and so has no reason to send us elsewhere. */
  private isRootSettled = false;
  /** Whether the site has redirected an address to the same with a slash, as GitHub Pages does for a folder. */
  private addsSlashes = false;

  /** Where the stated root leads, once the home page has been requested. */
  root: string;

  /** `statedRoot` ends in a slash. */
  constructor(
    private readonly statedRoot: string,
    private readonly io: Io,
  ) {
    this.root = statedRoot;
  }

  /** A listed address as one on the site. If the root redirects, a feed may still have addresses below the stated one. */
  ownAddress(url: string): string {
    const { statedRoot, root } = this;
    return onOrigin(url.startsWith(statedRoot) ? root + url.slice(statedRoot.length) : url, root);
  }

  /**
   * The home page. This request alone may be redirected to another origin, which then is the site's.
   * A host may redirect to a status page for a while, so the next reading starts from the stated root again.
   */
  async getHome(): Promise<Reply> {
    if (this.isRootSettled) return this.get(this.root, MAX_PAGE_BYTES);
    const stated = this.statedRoot;
    let lastUrl = stated;
    const reply = await this.follow(stated, MAX_PAGE_BYTES, (target) => {
      if (!mayRootMove(stated, target)) return undefined;
      lastUrl = target;
      return target;
    });
    if (reply.kind === 'found' || reply.kind === 'absent') {
      this.root = rootAfterRedirect(stated, lastUrl);
      this.isRootSettled = reply.kind === 'found' && this.root === stated;
    }
    return reply;
  }

  get(url: string, maxBytes: number): Promise<Reply> {
    const isOwn = new URL(url).origin === new URL(this.root).origin;
    if (!isOwn) return Promise.resolve({ kind: 'refused', why: `${url} is not on the site` });
    return this.limit(async () => {
      const follow = (start: string): Promise<Reply> =>
        this.follow(start, maxBytes, (target) => ifOnSite(target, this.root));
      // Where the site lists its pages without the slash, this saves a redirect for each.
      const withSlash = this.addsSlashes && /\/[^/.?]+$/.test(url) ? await follow(`${url}/`) : undefined;
      if (withSlash?.kind === 'found') return withSlash;
      const reply = await follow(url);
      if (reply.kind === 'found') this.addsSlashes = reply.url === `${url}/` || (this.addsSlashes && !withSlash);
      return reply;
    });
  }

  /** Gives a site that stopped answering another chance. */
  forgetFailures(): void {
    this.unanswered = [];
  }

  private async follow(start: string, maxBytes: number, allowed: (url: string) => string | undefined): Promise<Reply> {
    if (this.unanswered.length >= MAX_UNANSWERED) return this.unanswered[0]!;
    const signal = AbortSignal.timeout(MAX_REPLY_TIME);
    let url = start;
    try {
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const response = await this.send(url, signal);
        const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
        if (!location) {
          const reply = await replyOf(response, url, maxBytes);
          this.forgetFailures();
          return reply;
        }
        await response.body?.cancel();
        const target = absoluteUrl(location, url);
        const next = target && allowed(target);
        if (!next) return { kind: 'refused', why: `${start} redirects away from the site` };
        url = next;
      }
      return { kind: 'refused', why: `${start} redirects more than ${MAX_REDIRECTS} times` };
    } catch (error) {
      const miss: Miss = { kind: 'down', why: `${url} gave no answer (${networkTrouble(error)})` };
      this.unanswered.push(miss);
      return miss;
    }
  }

  /** A server may close an idle connection just as we use it again. That is no outage, so we ask once more. */
  private async send(url: string, signal: AbortSignal): Promise<Response> {
    const request = (): Promise<Response> => {
      this.requestCount++;
      return this.io.fetch(url, { headers: HEADERS, redirect: 'manual', signal });
    };
    try {
      return await request();
    } catch (error) {
      if (!CONNECTION_CLOSED.includes(textField(field(error, 'cause'), 'code') ?? '')) throw error;
      return request();
    }
  }
}

async function replyOf(response: Response, url: string, maxBytes: number): Promise<Reply> {
  const { status } = response;
  if (response.ok) {
    const text = await readBody(response, maxBytes);
    if (text !== undefined) return { kind: 'found', url, text };
    return { kind: 'refused', why: `${url} is larger than the limit of ${maxBytes / MEGABYTE} MB`, isPastLimit: true };
  }
  await response.body?.cancel();
  const why = `${url} answers ${status}`;
  if (status === 404 || status === 410) return { kind: 'absent', why };
  return { kind: status >= 500 || status === 408 || status === 429 ? 'down' : 'refused', why };
}

/** A public site has no reason to send us to a bare IP address or a name on the runner's own network. */
function mayRootMove(root: string, target: string): boolean {
  const { hostname } = new URL(target);
  if (hostname === new URL(root).hostname) return true;
  const name = hostname.replace(/\.$/, '');
  return name.includes('.') && !isIP(name) && !/\.(localhost|local|internal)$/.test(name);
}

/** A redirect below the root, as to `/en/`, only says where the home page is. */
function rootAfterRedirect(root: string, target: string): string {
  const [from, to] = [new URL(root), new URL(target)];
  if (`${to.pathname}/`.startsWith(from.pathname)) return to.origin + from.pathname;
  return to.origin + to.pathname.replace(/[^/]*\.\w+$/, '').replace(/\/?$/, '/');
}
