import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { SECOND } from '../../base/time.js';
import { field, textField } from '../../base/unknown.js';
import { withRetries, type Retry } from './retry.js';

const TIMEOUT = 10 * SECOND;
const PER_PAGE = 100;

type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

/** One call to the REST API. `{repository}` in the path is this run's. Throws a GitHubError. */
export type Api = (method: Method, path: string, data?: object) => Promise<unknown>;

export class GitHubError extends Error {
  /** `status` is missing if no answer came. `wait` is how long a rate limit lasts, if GitHub said. */
  constructor(
    readonly status: number | undefined,
    detail: string,
    readonly rateLimit?: { wait?: number },
  ) {
    super(status === undefined ? `GitHub did not answer: ${detail}` : `GitHub answered ${status}: ${detail}`);
  }

  /** Whether the same call may well succeed in a moment. */
  get isPassing(): boolean {
    return this.status === undefined || this.status >= 500;
  }

  /** Whether the token lacks a permission. GitHub may say so with a 404, and a rate limit can be a 403 too. */
  get isForbidden(): boolean {
    return (this.status === 403 || this.status === 404) && !this.rateLimit;
  }
}

export function connect(token: string, repository: string, io: Io): Api {
  async function callOnce(method: Method, path: string, data?: object): Promise<unknown> {
    // Loaded late, so that git is already fetching meanwhile.
    const { getOctokit } = await import('@actions/github');
    const route = `${method} ${path.replace('{repository}', `/repos/${repository}`)}`;
    try {
      const request = { fetch: io.fetch, signal: AbortSignal.timeout(TIMEOUT) };
      return (await getOctokit(token).request(route, { ...data, request })).data as unknown;
    } catch (error) {
      throw toGitHubError(error, io.now());
    }
  }
  return (method, path, data) =>
    withRetries(
      () => callOnce(method, path, data),
      (error) => retryFor(method, error),
      io,
    );
}

function retryFor(method: Method, error: unknown): Retry {
  if (!(error instanceof GitHubError)) return 'never';
  // Calling on during a rate limit can get a token banned.
  if (error.rateLimit) return error.rateLimit.wait === undefined ? 'never' : { after: error.rateLimit.wait };
  // It may have been carried out, and a second one would add a second comment.
  if (method === 'POST') return 'never';
  return error.isPassing ? 'soon' : 'never';
}

function toGitHubError(error: unknown, now: number): GitHubError {
  const detail = messageOf(error).slice(0, 200);
  if (!field(error, 'response')) return new GitHubError(undefined, detail);
  const status = Number(field(error, 'status'));
  // GitHub's own answers are JSON. A proxy's page says nothing about our permissions.
  if (status === 403 && textField(error, 'response', 'data')?.trimStart().startsWith('<')) {
    return new GitHubError(undefined, 'a server on the way answered 403');
  }
  if (status !== 403 && status !== 429) return new GitHubError(status, detail);

  const header = (name: string): number => Number(textField(error, 'response', 'headers', name));
  const retryAfter = header('retry-after') * SECOND;
  if (retryAfter >= 0) return new GitHubError(status, detail, { wait: retryAfter });
  if (header('x-ratelimit-remaining') === 0) {
    const resetTime = header('x-ratelimit-reset') * SECOND;
    return new GitHubError(status, detail, resetTime > 0 ? { wait: resetTime - now } : {});
  }
  const isRateLimit = status === 429 || /rate limit|abuse detection/i.test(detail);
  return new GitHubError(status, detail, isRateLimit ? {} : undefined);
}

/** The pages of a list, whose items lie under `key` if there is one. */
export async function* pagesOf(api: Api, path: string, key?: string, filters?: object): AsyncGenerator<unknown[]> {
  let previous: unknown;
  for (let page = 1; ; page++) {
    const reply = await api('GET', path, { ...filters, per_page: PER_PAGE, page });
    const items = key === undefined ? reply : field(reply, key);
    if (!Array.isArray(items)) throw new GitHubError(200, 'the reply is not a list');
    // Gitea ignores the paging of comments, and gives all of them every time.
    if (isDeepStrictEqual(items, previous)) return;
    yield items;
    if (items.length !== PER_PAGE) return;
    previous = items;
  }
}
