import picomatch from 'picomatch';
import type { Fields } from '../../articles/fields.js';
import { dataOf, isData, listOf, merge, textOf, textsOf, type Data } from '../../articles/values.js';

/** The values that `defaults` gives a file. `path` starts at the folder of collections, or for a page at the source. */
export function defaultsFor(config: Fields, path: string, type: string): Data {
  const collections = `${textOf(config.data.collections_dir) ?? ''}/`;
  const sets = listOf(config.data.defaults)
    .filter(isData)
    .map(({ scope, values }) => ({
      within: textOf(dataOf(scope).path)?.replace(/^\//, '') ?? '',
      only: textOf(dataOf(scope).type)?.replace(/^(page|post|draft)$/, '$1s'),
      values: dataOf(values),
    }))
    .filter(({ within, only = type }) => {
      const prefix = within.startsWith(collections) ? within.slice(collections.length) : within;
      if (only !== type) return false;
      return prefix.includes('*') ? picomatch.isMatch(path, [prefix, `${prefix}/**`]) : path.startsWith(prefix);
    });
  // The longest path wins, then the one with a type, then the later.
  const typeCount = ({ only }: { only?: string }): number => (only ? 1 : 0);
  sets.sort((one, another) => one.within.length - another.within.length || typeCount(one) - typeCount(another));
  return sets.reduce((merged, { values }) => merge(merged, values), {});
}

/** Whether `exclude` covers a path from the source, or a folder above it. */
export function isExcluded(config: Fields, path: string): boolean {
  const included = textsOf(config.data.include);
  return textsOf(config.data.exclude)
    .filter((pattern) => !included.includes(pattern))
    .map((pattern) => pattern.replace(/^\//, ''))
    .filter(Boolean)
    .some((pattern) => path.startsWith(pattern) || (/[*?[]/.test(pattern) && fnmatch(pattern, path)));
}

/** Ruby's `*` crosses `/`, which `bash` makes picomatch's do. */
const fnmatch = (pattern: string, path: string): boolean =>
  picomatch.isMatch(path, [pattern, `${pattern}/*`], {
    bash: true,
    dot: true,
    nobrace: true,
    noextglob: true,
    nonegate: true,
  });
