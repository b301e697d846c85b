import { FileProblem } from '../base/errors.js';

/** The files of a commit or of the working tree. Paths start at the repository's root and use `/`. */
export interface Snapshot {
  /** Every file, sorted. */
  readonly paths: readonly string[];
  /** The commit of each submodule, by its folder. Their files are not among the `paths`. */
  readonly submodules?: ReadonlyMap<string, string>;
  has(path: string): boolean;
  /**
   * The file's bytes, or undefined if there is no such file. A symbolic link is followed inside the repository;
   * one that leads out of it, or nowhere, throws a FileProblem.
   */
  read(path: string): Buffer | undefined;
  /** Writes a file's bytes to an open file, without holding them in memory. */
  copy?(path: string, descriptor: number): void;
  /** Equal in two snapshots when the file's bytes are equal. */
  version(path: string): string | undefined;
  /** Yields `paths`, having fetched their bytes in batches. A lone `read` from a commit starts a git process. */
  preloading(paths: readonly string[]): Iterable<string>;
  /** Fetches in one request those of these files that a partial clone lacks, without reading them. */
  prefetch?(paths: readonly string[]): void;
  /** Those of `paths` that may have a line whose bytes match an extended regular expression. It errs towards yes. */
  grep(pattern: string, paths: readonly string[]): readonly string[];
}

export const linkLeadsNowhere = (path: string): FileProblem =>
  new FileProblem(
    path,
    'it is a symbolic link that does not lead to a file in the repository',
    'Replace the link with the file itself',
  );

export const NO_FILES: Snapshot = {
  paths: [],
  has: () => false,
  read: () => undefined,
  version: () => undefined,
  preloading: (paths) => paths,
  grep: () => [],
};

/** For what takes a pass over all of a snapshot's paths, and so is worked out once instead of for each article. */
export function perSnapshot<T>(compute: (snapshot: Snapshot) => T): (snapshot: Snapshot) => T {
  const computed = new WeakMap<Snapshot, T>();
  return (snapshot) => {
    if (!computed.has(snapshot)) computed.set(snapshot, compute(snapshot));
    return computed.get(snapshot)!;
  };
}
