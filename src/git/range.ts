import type { Snapshot } from './snapshot.js';

/** At most this many recent commits are fetched and compared, and this many older ones. */
export const MAX_COMMITS = 30;

/** A commit, other than the head, from which a run may have written to Tumblr. */
export interface EarlierCommit {
  id: string;
  files: () => Snapshot;
  /** True for the base, and for later commits whose runs did not succeed. What changed since then is this run's work. */
  isSinceBase: boolean;
}

/** The states of the repository that a run compares. */
export interface Range {
  head: Snapshot;
  /** The commit that Tumblr last agreed with, and when. Without one, every article is looked at. */
  base?: { id: string; time: number };
  /** Whether Tumblr may be further behind than `base`, so that every article is looked at all the same. */
  hasGap?: boolean;
  /** Whether a commit that a post may have been written from is gone, as after a force push. */
  hasLostCommits?: boolean;
  /**
   * Oldest first, the base among them. The `recent` ones are those that posts most likely show, and are fetched already.
   * Asking for `all` fetches older ones too.
   */
  earlierCommits: (reach: 'recent' | 'all') => Promise<EarlierCommit[]>;
  /** The branch's tip, where this run may be older than what Tumblr shows. */
  tip?: Snapshot;
  /** The only files to look at, where a person has named some. */
  onlyPaths?: string[];
  /** Set if the head is not merged yet: the files that it would be merged into. Unlike the head, they can be trusted. */
  baseBranch?: Snapshot;
  /** Whether the head is a folder's files as they are, which the site may never have seen. */
  isWorkingTree?: boolean;
}

/** For files that have no history, such as a working tree. */
export const rangeOfFiles = (head: Snapshot): Range => ({
  head,
  isWorkingTree: true,
  earlierCommits: () => Promise.resolve([]),
});
