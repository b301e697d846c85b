import { perSnapshot, type Snapshot } from '../../git/snapshot.js';
import { OBSIDIAN_FILE } from '../articles/conventions.js';
import { folderOf, foldersAbove, MARKDOWN, nameOf } from './paths.js';

/** A vault is a folder of notes that Obsidian has opened. */
const vaultsIn = perSnapshot((snapshot) => {
  const vaults = new Set<string>();
  for (const path of snapshot.paths) {
    const end = path.search(OBSIDIAN_FILE);
    if (end >= 0) vaults.add(path.slice(0, end));
  }
  return vaults;
});

export const isInVault = (snapshot: Snapshot, path: string): boolean =>
  foldersAbove(path).some((folder) => vaultsIn(snapshot).has(folder));

/** Obsidian ignores case and `.md`, and the generators that follow it also take a hyphen for a space. */
const keyOf = (path: string): string => path.replace(MARKDOWN, '').normalize().toLowerCase().replaceAll(' ', '-');

const pathsByName = perSnapshot((snapshot) => {
  const byName = new Map<string, string[]>();
  for (const path of snapshot.paths) {
    const name = keyOf(nameOf(path));
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)?.push(path);
  }
  return byName;
});

/** The file that `[[name]]` stands for: the one beside the article, else the only one so named in its vault. */
export function findInVault(snapshot: Snapshot, from: string, name: string): string | undefined {
  const vault = foldersAbove(from).findLast((folder) => vaultsIn(snapshot).has(folder)) ?? '';
  const wanted = keyOf(name.trim().replace(/^\.?\//, ''));
  const namesakes = pathsByName(snapshot).get(nameOf(wanted)) ?? [];
  const candidates = namesakes.filter((path) => path.startsWith(vault) && `/${keyOf(path)}`.endsWith(`/${wanted}`));
  if (candidates.length === 1) return candidates[0];
  const under = (folder: string): string | undefined =>
    candidates.find((path) => keyOf(path) === keyOf(folder) + wanted);
  return under(folderOf(from)) ?? under(vault);
}
