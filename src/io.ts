import { setTimeout } from 'node:timers/promises';

export const SECOND = 1000;
export const DAY = 86_400 * SECOND;

export interface Log {
  info(message: string): void;
  warning(message: string): void;
  /** What is going on just now. Each message replaces the last, and none needs to be kept. */
  progress(message: string): void;
}

/** The world outside, in one place so that tests can run weeks of bad days in a moment. */
export interface Io {
  log: Log;
  now: () => number;
  sleep: (milliseconds: number) => Promise<void>;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
}

export const realIo = (log: Log): Io => ({ log, now: Date.now, sleep: setTimeout, fetch: fetchHeedingProxy });

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
let proxiedFetch: Promise<Io['fetch']> | undefined;

/** Node's own fetch ignores the proxy variables that self-hosted runners set. */
async function fetchHeedingProxy(url: string, init: RequestInit): Promise<Response> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return fetch(url, init);
  proxiedFetch ??= import('./proxy.js').then((proxy) => proxy.proxiedFetch());
  return (await proxiedFetch)(url, init);
}

/** Why a request got no answer, in a few words. fetch keeps the useful part in `cause`. */
export function networkTrouble(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'TimeoutError') return 'it timed out';
  const cause: NodeJS.ErrnoException = error.cause instanceof Error ? error.cause : error;
  return cause.message || (cause.code ?? error.message);
}

/** Left to itself, Node 24 lets the garbage from thousands of articles grow to 300 MiB. Collecting sooner costs time. */
export const favourMemory = (): void => process.getBuiltinModule('node:v8').setFlagsFromString('--optimize-for-size');
