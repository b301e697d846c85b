import { setTimeout } from 'node:timers/promises';
import { fetchHeedingProxy } from './http.js';

export interface Log {
  info(message: string): void;
  notice(message: string): void;
  warning(message: string): void;
  /** What is going on just now. Each message replaces the last, and none needs to be kept. */
  progress(message: string): void;
}

/** A line of the job's log. Any level but `info` is also shown as an annotation, on `file` if there is one. */
export interface LogEntry {
  level: 'info' | 'notice' | 'warning' | 'error';
  text: string;
  file?: string;
  line?: number;
}

/** The world outside, in one place so that tests can run weeks of bad days in a moment. */
export interface Io {
  log: Log;
  now: () => number;
  sleep: (milliseconds: number) => Promise<void>;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
}

export const realIo = (log: Log): Io => ({ log, now: Date.now, sleep: setTimeout, fetch: fetchHeedingProxy });
