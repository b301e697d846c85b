import { Problem } from '../../base/errors.js';
import { networkTrouble, USER_AGENT } from '../../base/http.js';
import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { field } from '../../base/unknown.js';
import type { Credentials } from '../../settings.js';
import { CODES, endsTheRun, lastingTrouble, readFailure, refusal, Refusal, type Failure } from './failures.js';
import { authorization } from './sign.js';

export const API_ORIGIN = 'https://api.tumblr.com';

const TIMEOUT = 10 * SECOND;
const MAX_ATTEMPTS = 5;
const MAX_CREATE_ATTEMPTS = 3;
/** No retry starts this long after trouble began. With one last time-out, an outage costs a run under 30 seconds. */
const RETRY_WINDOW = 15 * SECOND;
const OUTAGE_LIMIT = 26 * SECOND;
const MAX_RATE_LIMIT_WAIT = 30 * SECOND;
const CALLS_PER_MINUTE = 280;

/** With just these two, fetch keeps no second copy of the body for a redirect. */
const NO_REDIRECTS = { redirect: 'error', window: null } as const;

export interface ApiCall<T> {
  method: 'GET' | 'POST' | 'PUT';
  /** From `/v2`, with its query. */
  path: string;
  form?: Record<string, string>;
  body?: { type: string; content: string | Blob };
  /** Time allowed beyond the usual, for images. */
  extraTime?: number;
  /** Whether the call only adds an image or a video to a post that Tumblr has just accepted without it. */
  onlyAddsMedia?: boolean;
  /** Validates the reply's `response`. Undefined means that it is not the answer to this call. */
  read: (response: unknown) => T | undefined;
  /** For a call that is not safe to repeat: finds its result, if it had one. */
  lookForResult?: () => Promise<T | undefined>;
}

/** Signed calls to Tumblr: paced, retried where that is safe, and given up together once they cannot succeed. */
export class Transport {
  private calls = 0;
  private readonly recentCalls: number[] = [];
  private readonly outage = new Outage();
  private halted?: Problem;

  constructor(
    private readonly origin: string,
    private readonly credentials: Credentials,
    private readonly io: Io,
  ) {}

  async call<T>(call: ApiCall<T>): Promise<T> {
    const isRead = call.method === 'GET';
    const { lookForResult } = call;
    for (let attempt = 1; ; attempt++) {
      const answer = await this.attemptWithinLimits(call);
      if ('value' in answer) return this.succeeded(answer.value, isRead);

      const { failure, waited } = answer;
      const since = this.outage.noteFailure(this.io.now() - waited, isRead);
      const pause = pauseAfter(failure, attempt);
      const isOutage = this.io.now() + pause - since > RETRY_WINDOW;
      if (lookForResult) {
        const result = await this.lookTwice(lookForResult, isOutage ? undefined : Math.max(pause, 3 * SECOND));
        if (result !== undefined) return this.succeeded(result, isRead);
      }
      if (isAboutMedia(failure, call, attempt)) {
        this.outage.end(isRead);
        throw refusal(failure, isRead);
      }

      // A create that we stopped waiting for may still be under way.
      const mayRepeat = !lookForResult || (waited < TIMEOUT && !isOutage);
      const hasAttemptsLeft = attempt < (lookForResult ? MAX_CREATE_ATTEMPTS : MAX_ATTEMPTS);
      if (isOutage || !mayRepeat || !hasAttemptsLeft) {
        const problem = lastingTrouble(failure, mayRepeat && !isRead);
        // A write may fail for its article alone, so the others get an attempt each while there is time for one.
        const isOver = this.io.now() + waited + (failure.retryAfter ?? 0) - since > OUTAGE_LIMIT;
        if (isRead ? isOutage : isOver) this.halted = problem;
        throw problem;
      }
      if (!lookForResult) await this.io.sleep(pause);
    }
  }

  /** Waits out rate limits, and throws Tumblr's refusals. A failure that it returns may be a passing one. */
  private async attemptWithinLimits<T>(call: ApiCall<T>): Promise<{ value: T } | { failure: Failure; waited: number }> {
    for (let attempt = 1, paused = 0; ; attempt++) {
      if (this.halted) throw this.halted;
      await this.pace();
      const started = this.io.now();
      const answer = await this.attempt(call);
      if ('value' in answer) return answer;

      const { failure } = answer;
      if (failure.status < 400 || failure.status >= 500 || failure.status === 408) {
        return { failure, waited: failure.hasTimedOut ? TIMEOUT : Math.min(this.io.now() - started, TIMEOUT) };
      }
      const pause = pauseAfter(failure, attempt);
      paused += pause;
      if (failure.status !== 429 || attempt === MAX_ATTEMPTS || paused > MAX_RATE_LIMIT_WAIT) {
        const problem = refusal(failure, call.method === 'GET');
        if (endsTheRun(failure)) this.halted = problem;
        throw problem;
      }
      await this.io.sleep(pause);
    }
  }

  /** A post can appear a little after its answer was lost, so a retry waits for a second look. */
  private async lookTwice<T>(look: () => Promise<T | undefined>, secondAfter?: number): Promise<T | undefined> {
    try {
      await this.io.sleep(SECOND);
      const result = await look();
      if (result !== undefined || secondAfter === undefined) return result;
      await this.io.sleep(secondAfter);
      return await look();
    } catch (error) {
      // A refused look must not pass for a refused post, which may safely be sent again.
      if (!(error instanceof Refusal)) throw error;
      throw new Problem(
        `It is not known whether the post was made, since ${error.reason}`,
        'Nothing is lost: re-run later',
      );
    }
  }

  private succeeded<T>(value: T, isRead: boolean): T {
    this.outage.end(isRead);
    return value;
  }

  private async pace(): Promise<void> {
    if (this.recentCalls.length === CALLS_PER_MINUTE) {
      const wait = this.recentCalls.shift()! + 60 * SECOND - this.io.now();
      if (wait > 0) await this.io.sleep(wait);
    }
    this.recentCalls.push(this.io.now());
    this.calls++;
    this.io.log.progress(`Talking to Tumblr: call ${this.calls}`);
  }

  private async attempt<T>(call: ApiCall<T>): Promise<{ value: T } | { failure: Failure }> {
    const { method, form } = call;
    const url = `${this.origin}/v2${call.path}`;
    const body = form
      ? { type: 'application/x-www-form-urlencoded', content: new URLSearchParams(form).toString() }
      : call.body;
    const headers = {
      'user-agent': USER_AGENT,
      authorization: authorization({ method, url, form }, this.credentials),
      ...(body && { 'content-type': body.type }),
    };
    let response: Response, reply: unknown;
    try {
      const signal = AbortSignal.timeout(TIMEOUT + (call.extraTime ?? 0));
      response = await this.io.fetch(url, { method, headers, body: body?.content, signal, ...NO_REDIRECTS });
      reply = parseJson(await response.text());
    } catch (error) {
      const what = `gave no answer (${this.redact(networkTrouble(error))})`;
      return { failure: { status: 0, what, hasTimedOut: field(error, 'name') === 'TimeoutError' } };
    }
    if (!response.ok) {
      const failure = readFailure(response, reply, this.io.now());
      return { failure: { ...failure, what: this.redact(failure.what) } };
    }
    const value = call.read(field(reply, 'response'));
    if (value !== undefined) return { value };
    const expected = method === 'GET' ? 'a list of posts' : 'a confirmation';
    return { failure: { status: response.status, what: `answered ${response.status}, but not with ${expected}` } };
  }

  /** An error may quote the request, and nothing masks what goes into a comment or onto a terminal. */
  private redact(text: string): string {
    const safe = Object.values(this.credentials).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
    return safe.length > 300 ? `${safe.slice(0, 300).toWellFormed()}…` : safe;
  }
}

/** Tumblr may answer a dead image with a plain 500. Taking that for an outage would fail the next article too. */
const isAboutMedia = ({ status, code }: Failure, { onlyAddsMedia }: ApiCall<unknown>, attempt: number): boolean =>
  code === CODES.uploadFailed ||
  code === CODES.videoFailed ||
  (onlyAddsMedia === true && status === 500 && attempt > 1);

const pauseAfter = ({ retryAfter = 0 }: Failure, attempt: number): number =>
  Math.max(retryAfter, 2 ** (attempt - 2) * SECOND * (0.5 + Math.random() / 2));

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Since when Tumblr's calls have been failing without a success in between. */
class Outage {
  private since?: number;
  /** Apart, because reads go on working while posting is switched off. */
  private writesSince?: number;

  /** Notes that a call which started at this time has failed, and tells since when calls of its kind have. */
  noteFailure(startedAt: number, isRead: boolean): number {
    this.since ??= startedAt;
    if (isRead) return this.since;
    this.writesSince ??= startedAt;
    return Math.min(this.since, this.writesSince);
  }

  /** Notes that calls of this kind work. */
  end(isRead: boolean): void {
    this.since = undefined;
    if (!isRead) this.writesSince = undefined;
  }
}
