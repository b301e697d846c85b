import type { Io } from '../../base/io.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Blog } from '../../services/tumblr/blog.js';
import type { LivePages } from './live-pages.js';

/** What a run needs in order to write. A dry run has none. */
export interface Target {
  blog: Blog;
  pages: LivePages;
  /** Where the images to upload are. */
  files: Snapshot;
  io: Io;
}
