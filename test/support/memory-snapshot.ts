import { createHash } from 'node:crypto';
import type { Snapshot } from '../../src/git/snapshot.js';

export function memorySnapshot(files: Record<string, string | Uint8Array>): Snapshot {
  const contents = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
  return {
    paths: [...contents.keys()].sort(),
    has: (path) => contents.has(path),
    read: (path) => contents.get(path),
    version: (path) => {
      const bytes = contents.get(path);
      return bytes && createHash('sha1').update(bytes).digest('hex');
    },
    preloading: (paths) => paths,
    grep: (pattern, paths) => paths.filter((path) => RegExp(pattern, 'm').test(contents.get(path)!.toString('latin1'))),
  };
}
