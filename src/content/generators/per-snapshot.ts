import type { Snapshot } from '../../git/snapshot.js';

/** For what takes a pass over all of a snapshot's paths, and so is worked out once instead of for each article. */
export function perSnapshot<T>(compute: (snapshot: Snapshot) => T): (snapshot: Snapshot) => T {
  const computed = new WeakMap<Snapshot, T>();
  return (snapshot) => {
    if (!computed.has(snapshot)) computed.set(snapshot, compute(snapshot));
    return computed.get(snapshot)!;
  };
}
