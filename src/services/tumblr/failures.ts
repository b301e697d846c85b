import { Problem } from '../../base/errors.js';
import { field } from '../../base/unknown.js';
import { API_CONSOLE } from '../../settings.js';

/** An answer that is not what was asked for, or none at all (status 0). */
export interface Failure {
  status: number;
  /** Tumblr's own error code. */
  code?: number;
  /** In words, to follow "Tumblr". */
  what: string;
  /** How long Tumblr asks us to stay away, in milliseconds. */
  retryAfter?: number;
  hasTimedOut?: boolean;
  /** The answer was not JSON, so it came from the server in front of the API. */
  isFromFrontServer?: boolean;
}

/** Tumblr clearly did not do what was asked. */
export class Refusal extends Problem {
  constructor(
    readonly failure: Failure,
    remedy: string,
  ) {
    super(`Tumblr ${failure.what}`, remedy);
  }
}

export const isNotFound = (error: unknown): boolean => error instanceof Refusal && error.failure.status === 404;

export const CODES = {
  badMultipart: 5002,
  uploadLimit: 8004,
  badMedia: 8005,
  uploadFailed: 8006,
  videoFailed: 8009,
  videoStillConverting: 8010,
  videoLimit: 8011,
  queueFull: 8022,
  postLimit: 8023,
};

/** Whether a post that Tumblr refused might be accepted without one of its images or videos. */
export const mayBeAboutMedia = (error: unknown): error is Refusal =>
  error instanceof Refusal &&
  ([400, 413, 415, 500].includes(error.failure.status) ||
    [CODES.uploadLimit, CODES.videoStillConverting, CODES.videoLimit].includes(error.failure.code ?? 0));

export function readFailure(response: Response, body: unknown, now: number): Failure {
  // Errors come beside `meta` or under `response`, as strings or objects, or as an HTML page, which says nothing of use.
  const errors = field(body, 'errors') ?? field(body, 'response', 'errors');
  const first: unknown = typeof errors === 'object' && errors ? Object.values(errors)[0] : errors;
  const code = Number(field(first, 'code')) || undefined;
  const words = [first, field(first, 'detail'), field(first, 'title'), field(body, 'meta', 'msg')];
  const detail = words.find((word): word is string => typeof word === 'string' && word !== '');
  return {
    status: response.status,
    code,
    what: `answered ${response.status}${code ? `.${code}` : ''}${detail ? ` (${detail.replace(/\.$/, '')})` : ''}`,
    isFromFrontServer: body === undefined,
    retryAfter: retryAfter(response.headers, now),
  };
}

function retryAfter(headers: Headers, now: number): number | undefined {
  const spent = ['perday', 'perhour'].find((period) => headers.get(`x-ratelimit-${period}-remaining`) === '0');
  const value = headers.get('retry-after') ?? (spent && headers.get(`x-ratelimit-${spent}-reset`));
  if (!value) return undefined;
  const wait = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return wait > 0 ? wait : undefined;
}

/** Whether every further call of this run would meet the same answer. */
export const endsTheRun = ({ status }: Failure): boolean => status === 401 || status === 429;

export function refusal(failure: Failure, isRead: boolean): Refusal {
  return new Refusal(failure, remedyFor(failure, isRead));
}

/** The end of retrying. A 500 can be Tumblr's answer to a dead image, so a write that is safe to repeat may try with less. */
export function lastingTrouble(failure: Failure, isSafeToRepeat: boolean): Problem {
  const remedy = `Nothing is lost: ${comeBack(failure.retryAfter, 'later')}`;
  return failure.status === 500 && isSafeToRepeat
    ? new Refusal(failure, remedy)
    : new Problem(`Tumblr ${failure.what}`, remedy);
}

function remedyFor({ status, code, retryAfter, isFromFrontServer }: Failure, isRead: boolean): string {
  if (status === 403 && isFromFrontServer) {
    return (
      "That answer came from the server in front of Tumblr's API, which sometimes turns a machine away for a while. " +
      'Nothing is lost: re-run later'
    );
  }
  if (status === 401) {
    return (
      'Check that the four secrets are not swapped, mistyped or revoked, that their account owns the blog, ' +
      `and that this machine's clock is right. For new ones, use ${API_CONSOLE} or \`bullhorn auth\``
    );
  }
  if (status === 429) return `Its rate limit is reached: ${comeBack(retryAfter, 'in an hour')}`;
  if (code === CODES.postLimit) return `Its daily limit of new posts is reached: ${comeBack(undefined, 'tomorrow')}`;
  if (code === CODES.queueFull)
    return 'The queue is full: run again in a few days, once some of its posts are out, or make room in it';
  if (isRead)
    return "Check that the `tumblr-blog` input names your blog, and that the secrets belong to that blog's account";
  if (status === 404)
    return 'The post may just have been deleted or published, so run again. If that does not help, check the `tumblr-blog` input';
  return 'Correct what Tumblr objects to, or put `tumblr: false` in the front matter to leave this article out';
}

function comeBack(wait: number | undefined, otherwise: string): string {
  const minutes = Math.ceil((wait ?? 0) / 60_000);
  const span = minutes > 120 ? `${Math.ceil(minutes / 60)} hours` : `${minutes} minute${minutes === 1 ? '' : 's'}`;
  return `re-run ${wait ? `in ${span}` : otherwise} to do what is left`;
}
