import type { Io } from '../../base/io.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Blog } from '../../services/tumblr/blog.js';
import type { LivePages } from './live-pages.js';
import type { Step } from '../plan/step.js';

/** What became of one article, or in a dry run what would have. */
export type Result = Omit<Step, 'write' | 'newLink'>;

/**
 * Hears of each article as soon as it is done, and of how many of all are done by then. The look for duplicates at the
 * end can still change a result and add warnings to it, so the report has the last word.
 */
export type OnResult = (result: Result, done: number, total: number) => void;

export const withWarning = (result: Result, warning: string): Result => ({
  ...result,
  warnings: [...(result.warnings ?? []), warning],
});

/** What a run needs in order to write. A dry run has none. */
export interface Target {
  blog: Blog;
  pages: LivePages;
  /** Where the images to upload are. */
  files: Snapshot;
  io: Io;
}
