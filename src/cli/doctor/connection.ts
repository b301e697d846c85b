import { setTimeout } from 'node:timers/promises';
import type { Io } from '../../base/io.js';
import { Blog } from '../../services/tumblr/blog.js';
import { API_ORIGIN, Transport } from '../../services/tumblr/transport.js';
import type { Settings } from '../../settings.js';

/** The way to Tumblr. A transport gives up for good after some failures, so every check gets a new one. */
export class Connection {
  /** Tumblr's latest reply, for the clock and the rate limits in its headers. */
  lastReply?: { headers: Headers; receivedAt: number };

  constructor(
    readonly settings: Settings,
    private readonly io: Io,
  ) {}

  transport(): Transport {
    const fetch: Io['fetch'] = async (url, init) => {
      const response = await this.io.fetch(url, init);
      this.lastReply = { headers: response.headers, receivedAt: this.io.now() };
      return response;
    };
    return new Transport(this.settings.apiUrl ?? API_ORIGIN, this.settings.credentials, { ...this.io, fetch });
  }

  blog(): Blog {
    return new Blog(this.transport(), this.settings.blog);
  }

  /** A connection whose calls and pauses all end as soon as `signal` is aborted. */
  until(signal: AbortSignal): Connection {
    return new Connection(this.settings, {
      ...this.io,
      fetch: (url, init) => this.io.fetch(url, { ...init, signal: AbortSignal.any([signal, init.signal ?? signal]) }),
      sleep: (milliseconds) => setTimeout(milliseconds, undefined, { signal }),
    });
  }
}
