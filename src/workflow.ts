import { dataOf, listOf, textOf } from './articles/values.js';
import { ifPossible } from './errors.js';
import type { Snapshot } from './git/snapshot.js';
import { Repository } from './sites/repository.js';

export const WORKFLOWS = '.github/workflows/';

const FORM_FIELD = /^\$\{\{\s*inputs\.[\w-]+\s*(?:\|\|\s*'((?:[^']|'')*)'\s*)?\}\}$/;

/** A use of the action in one of the repository's workflows. */
export interface Use {
  path: string;
  /** As on a push: empty if it is not given, and undefined if only GitHub can work it out. */
  input: (name: string) => string | undefined;
}

export function usesIn(files: Snapshot): Use[] {
  const repository = new Repository(files);
  const paths = repository.under(WORKFLOWS).filter((path) => /\.ya?ml$/.test(path));
  repository.preload(paths);
  return paths.flatMap((path) =>
    Object.values(dataOf(ifPossible(() => repository.fields(path))?.data.jobs))
      .flatMap((job) => listOf(dataOf(job).steps).map(dataOf))
      .filter(({ uses }) => textOf(uses)?.includes('/bullhorn-action@'))
      .map((step) => ({ path, input: (name) => onPush(textOf(dataOf(step.with)[name]) ?? '') })),
  );
}

function onPush(written: string): string | undefined {
  const value = written.replace(FORM_FIELD, (_, usual: string = '') => usual.replaceAll("''", "'"));
  return value.includes('${{') ? undefined : value;
}
