import { posix } from 'node:path';
import { asProblem, FileProblem } from '../base/errors.js';
import type { Blobs } from './blobs.js';
import type { Git } from './git.js';
import type { Listing } from './listing.js';
import { linkLeadsNowhere, type Snapshot } from './snapshot.js';

const FILES_PER_READ = 500;
/** So many paths fit on a command line, even on Windows. */
const PATHS_PER_COMMAND = 100;
const MAX_LINK_HOPS = 8;

/** The files of a commit, exactly as git has them, whatever has since happened to the working tree. */
export function commitSnapshot(git: Git, blobs: Blobs, listing: Listing): Snapshot {
  const { commit, links, blobAt } = listing;
  const has = (path: string): boolean => blobAt(path) !== undefined;
  const idsOf = (paths: readonly string[]): string[] => paths.flatMap((path) => blobAt(path) ?? []);

  /** The blob of a file, or of the file at the end of a symbolic link. */
  function targetId(path: string): string | undefined {
    for (let hops = 0; links.has(path); hops++) {
      blobs.load(idsOf([...links]));
      const target = blobs.get(blobAt(path)!)?.toString();
      if (!target || posix.isAbsolute(target) || hops === MAX_LINK_HOPS) return undefined;
      path = posix.join(posix.dirname(path), target);
    }
    return blobAt(path);
  }

  /** One list for each git command. Together they name these paths, and perhaps others. */
  function pathspecsFor(paths: readonly string[]): string[][] {
    // git would fetch every file that a glob matches, one request after another.
    const exactPaths = paths.map((path) => `:(literal)${path}`);
    if (blobs.isPartialClone) return batchesOf(exactPaths, PATHS_PER_COMMAND);
    const globs = new Set(paths.map((path) => `*${/\.\w+$/.exec(path)?.[0] ?? ''}`));
    return batchesOf([...globs], PATHS_PER_COMMAND);
  }

  return {
    paths: listing.paths,
    submodules: listing.submodules,
    has,
    version: (path) => targetId(path) ?? blobAt(path),
    read(path) {
      if (!has(path)) return undefined;
      const id = targetId(path);
      if (!id) throw linkLeadsNowhere(path);
      const content = blobs.get(id);
      if (!content) throw new FileProblem(path, 'git does not have its content', 'Check out the whole repository');
      return content;
    },
    copy(path, descriptor) {
      const id = targetId(path);
      if (!id) throw linkLeadsNowhere(path);
      blobs.fetch([id]);
      git.bytes(['cat-file', 'blob', id], { output: descriptor });
    },
    prefetch(paths) {
      try {
        blobs.fetch(idsOf(paths));
      } catch (error) {
        // Reading a file tries again, and then says what went wrong.
        asProblem(error);
      }
    },
    *preloading(paths) {
      blobs.fetch(idsOf(paths));
      for (const batch of batchesOf(paths, FILES_PER_READ)) {
        blobs.load(idsOf(batch));
        yield* batch;
      }
    },
    grep(pattern, paths) {
      blobs.fetch(idsOf(paths));
      const found = new Set(pathspecsFor(paths).flatMap((pathspecs) => git.grep(commit, pattern, pathspecs)));
      // git does not look through a link.
      return paths.filter((path) => found.has(path) || links.has(path));
    },
  };
}

export function batchesOf<T>(items: readonly T[], size: number): T[][] {
  const batches: T[][] = [];
  for (let start = 0; start < items.length; start += size) batches.push(items.slice(start, start + size));
  return batches;
}
