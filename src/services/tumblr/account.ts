import * as v from 'valibot';
import { SECOND } from '../../base/time.js';
import { field, textField } from '../../base/unknown.js';
import type { Transport } from './transport.js';

/** What is left of one of an account's daily limits. */
export interface Allowance {
  remaining: number;
  /** When it is filled again, in milliseconds. */
  resetsAt: number;
}

const allowanceSchema = v.object({ remaining: v.number(), reset_at: v.number() });

/** The blogs that the secrets' account may post to. */
export function listBlogs(transport: Transport): Promise<string[]> {
  return transport.call({
    method: 'GET',
    path: '/user/info',
    read: (response) => {
      const blogs = field(response, 'user', 'blogs');
      return Array.isArray(blogs) ? blogs.flatMap((blog) => textField(blog, 'name') ?? []) : undefined;
    },
  });
}

export function readLimits(transport: Transport): Promise<{ posts?: Allowance; uploads?: Allowance }> {
  return transport.call({
    method: 'GET',
    path: '/user/limits',
    read: (response) => ({
      posts: parseAllowance(field(response, 'user', 'posts')),
      uploads: parseAllowance(field(response, 'user', 'photos')),
    }),
  });
}

function parseAllowance(value: unknown): Allowance | undefined {
  if (!v.is(allowanceSchema, value)) return undefined;
  return { remaining: value.remaining, resetsAt: value.reset_at * SECOND };
}
