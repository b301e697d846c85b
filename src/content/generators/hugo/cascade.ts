import { splitDocument } from '../../articles/front-matter.js';
import { dataOf, listOf, textOf, type Data } from '../../articles/values.js';
import type { Repository } from '../repository.js';
import { lowerKeys } from './config.js';
import type { ContentFile } from './content.js';
import { languagesIn } from './mounts.js';
import { matchesGlob } from './text.js';

/** Whether the `target` of a cascade or a permalink takes in an article. */
export function isTargeted(target: Data, { key, language }: ContentFile): boolean {
  const facts = { kind: 'page', environment: 'production', path: key };
  const fitsFacts = Object.entries(facts).every(([name, fact]) => matchesGlob(textOf(target[name]) ?? '**', fact));
  const fitsLanguage = (glob: string): boolean => matchesGlob(glob, language.code);
  const negated = languagesIn(target).filter((glob) => glob.startsWith('! '));
  const wanted = languagesIn(target).filter((glob) => !glob.startsWith('! '));
  return fitsFacts && negated.every(fitsLanguage) && (wanted.length === 0 || wanted.some(fitsLanguage));
}

/** The keys that an article inherits from these `cascade` values, of which the earliest wins. */
export function cascadeOnto(file: ContentFile, cascades: unknown[]): Data {
  const layers = cascades
    .flatMap(listOf)
    .map(dataOf)
    .map(({ target, _target, params, ...keys }) =>
      isTargeted(dataOf(target ?? _target), file) ? { ...keys, ...dataOf(params) } : {},
    );
  return layers.reduce((nearer, further) => ({ ...further, ...nearer }), {});
}

/** Reads the front matter of `_index` files, each once. Throws a FileProblem. */
export function listReader(repository: Repository): (list: ContentFile) => Data {
  const read = new Map<string, Data>();
  return ({ path }) => {
    const data = read.get(path) ?? lowerKeys(splitDocument(path, repository.text(path)).fields.data);
    read.set(path, data);
    return data;
  };
}
