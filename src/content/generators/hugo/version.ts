import type { Repository } from '../repository.js';

const PIN_FILE = /^\.github\/workflows\/[^/]+$|^(?!.*themes\/)(.*\/)?(netlify\.toml|vercel\.json|\.tool-versions)$/;
const PIN = /^(?:[^#\n]*hugo[-_]version|hugo )[^\w\n]*(?:extended.)?v?(?:0\.(\d+)|latest)/im;
/** Older versions make a folder of a slash in a title, and built most of the URLs that are live. */
const FIRST_RECENT = 166;

export const pinsVersion = (repository: Repository, path: string): boolean =>
  PIN_FILE.test(path) && repository.mentions(path, PIN);

/** Whether the repository's build settings name a version of Hugo, and none but recent ones. */
export function pinsRecentVersion(repository: Repository): boolean {
  const paths = repository.snapshot.paths.filter((path) => PIN_FILE.test(path));
  repository.preload(paths);
  const answers = paths
    .filter((path) => pinsVersion(repository, path))
    .map((path) => Number(PIN.exec(repository.text(path))?.[1] ?? Infinity) >= FIRST_RECENT);
  return answers.length > 0 && answers.every(Boolean);
}
