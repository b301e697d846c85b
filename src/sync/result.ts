import type { Format, State } from '../articles/article.js';
import type { Composition } from '../npf/blocks.js';

export const OUTCOMES = [
  'created',
  'updated',
  'removed',
  'held',
  'failed',
  'unchecked',
  'unchanged',
  'skipped',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** One field of a post that an edit changes. */
export interface Difference {
  field: string;
  before: string;
  after: string;
}

export interface Preview {
  composition: Composition;
  tags: string[];
  state: State;
  format: Format;
}

/** What became of one article, or in a dry run what would have. */
export interface Result {
  path: string;
  url: string | null;
  title: string | null;
  outcome: Outcome;
  reason?: string;
  postId?: string;
  postUrl?: string;
  /** Where a failure lies, which may be a configuration file. */
  at?: { path: string; line?: number };
  preview?: Preview;
  differences?: Difference[];
  /** What the post lacks because Tumblr has no way to show it. */
  notices?: string[];
  /** What went wrong without failing the article. */
  warnings?: string[];
}

export interface Report {
  results: Result[];
  /** Why nothing was written, if the run was dry. */
  dryRun?: string;
  /** Sentences about the run as a whole. */
  notes: string[];
}
