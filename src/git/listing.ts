import type { Git } from './git.js';

const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
const ABSENT_MODE = '000000';

/** What a commit has at each path, without the contents. */
export interface Listing {
  commit: string;
  /** Every file, sorted. Symbolic links count as files. */
  paths: readonly string[];
  links: ReadonlySet<string>;
  /** The commit of each submodule, by its folder. */
  submodules: ReadonlyMap<string, string>;
  blobAt: (path: string) => string | undefined;
}

interface Entry {
  path: string;
  mode: string;
  id: string;
}

export function listCommit(git: Git, commit: string): Listing {
  const nothing: Listing = { commit, paths: [], links: new Set(), submodules: new Map(), blobAt: () => undefined };
  return withEntries(nothing, commit, entriesOf(git, commit));
}

/**
 * Lists a commit by how it differs from one that is listed already, and shares the rest with that one.
 * A run may open dozens of commits, and in a large repository each whole listing takes tens of megabytes.
 */
export function listByDifference(git: Git, commit: string, known: Listing): Listing {
  return withEntries(known, commit, entriesThatDiffer(git, known.commit, commit));
}

function* entriesOf(git: Git, commit: string): Iterable<Entry> {
  const output = git.bytes(['ls-tree', '-r', '-z', '--full-tree', commit]).toString();
  // Each is "<mode> <type> <id>", a tab and the path.
  for (const [, mode, id, path] of output.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g))
    yield { path: path!, mode: mode!, id: id! };
}

function* entriesThatDiffer(git: Git, from: string, to: string): Iterable<Entry> {
  // `.gitmodules` could otherwise tell git to pass over a submodule that has changed.
  const output = git.bytes(['diff-tree', '-r', '-z', '--ignore-submodules=none', from, to, '--']).toString();
  // Each is ":<old mode> <mode> <old id> <id> <status>" and then the path.
  for (const [, mode, id, path] of output.matchAll(/:\d+ (\d+) \w+ (\w+) \w\0([^\0]+)\0/g))
    yield { path: path!, mode: mode!, id: id! };
}

/** The listing in which these entries take the place of whatever `known` has at their paths. */
function withEntries(known: Listing, commit: string, entries: Iterable<Entry>): Listing {
  const blobs = new Map<string, string | undefined>();
  const links = new Set(known.links);
  const submodules = new Map(known.submodules);
  const added: string[] = [];
  const removed = new Set<string>();
  for (const { path, mode, id } of entries) {
    const isFile = mode !== ABSENT_MODE && mode !== SUBMODULE_MODE;
    const wasFile = known.blobAt(path) !== undefined;
    blobs.set(path, isFile ? id : undefined);
    if (isFile && !wasFile) added.push(path);
    if (wasFile && !isFile) removed.add(path);
    if (mode === LINK_MODE) links.add(path);
    else links.delete(path);
    if (mode === SUBMODULE_MODE) submodules.set(path, id);
    else submodules.delete(path);
  }
  const kept = removed.size > 0 ? known.paths.filter((path) => !removed.has(path)) : known.paths;
  return {
    commit,
    paths: added.length > 0 ? kept.concat(added).sort() : kept,
    links,
    submodules,
    blobAt: (path) => (blobs.has(path) ? blobs.get(path) : known.blobAt(path)),
  };
}
