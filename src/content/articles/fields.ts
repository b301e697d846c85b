import { FileProblem } from '../../base/errors.js';
import { lazily } from '../../base/lazily.js';
import { lineAt } from './decode.js';
import { dataOf, isData, lookUp, textOf, type Data } from './values.js';

/** The same for `featured_image`, `featuredImage` and `featured-image`. */
export const looseSpelling = (key: string): string => key.toLowerCase().replace(/[_-]/g, '');

const valuesUnder = (data: Data, looseKey: string): unknown[] =>
  Object.keys(data)
    .filter((key) => looseSpelling(key) === looseKey)
    .map((key) => data[key]);

/** Reading an article tries a hundred keys from the tables of conventions, so their spellings are worked out once. */
const loosePaths = new Map<string, string[]>();

/** The keys of some front matter or of a configuration file, able to say where a bad one is. */
export class Fields {
  readonly #looseKeys = lazily(() => new Set(Object.keys(this.data).map(looseSpelling)));

  constructor(
    readonly path: string,
    readonly data: Data = {},
    /** The file's text, at least as far as its last key. */
    readonly source = '',
  ) {}

  get(key: string): unknown {
    return lookUp(this.data, key);
  }

  /** The values under a key such as `cover_image` or `header.image`, in any case and with or without `_` and `-`. */
  all(key: string): unknown[] {
    const path = loosePaths.get(key) ?? looseSpelling(key).split('.');
    loosePaths.set(key, path);
    if (!this.#looseKeys().has(path[0] ?? '')) return [];
    let values: unknown[] = [this.data];
    for (const step of path) values = values.flatMap((value) => valuesUnder(dataOf(value), step));
    return values;
  }

  /** The text under a key, which YAML takes for a list or a map if it starts with a bracket. Throws a FileProblem. */
  plainText(key: string, name = key): string | undefined {
    const value = this.get(key);
    if (!isData(value) && !Array.isArray(value)) return textOf(value);
    throw this.problem(key, `${name} reads as a list or a map instead of text`, 'Put all of it in quotes');
  }

  /** The first of these keys that holds a single value, in any case. */
  firstKey(...keys: string[]): string | undefined {
    return keys.find((key) => textOf(this.get(key)) !== undefined);
  }

  text(...keys: string[]): string | undefined {
    const key = this.firstKey(...keys);
    return key && textOf(this.get(key));
  }

  /** These fields, with others for the keys that they lack. */
  over(inherited: Data): Fields {
    const lacking = Object.entries(inherited).filter(([key]) => this.get(key) === undefined);
    return new Fields(this.path, { ...Object.fromEntries(lacking), ...this.data }, this.source);
  }

  /** An error that points at the key's line. `tumblr.state` is found as that, or as `state` under `tumblr`. */
  problem(key: string, cause: string, remedy: string): FileProblem {
    const [outer = key, inner = key] = key.split('.');
    const anyIndent = '(?:[ \\t]*|\\.\\. )';
    const lines = [
      this.#lineOf(key, ''),
      this.#lineOf(key, anyIndent),
      this.#lineOf(inner, '[ \\t]+'),
      this.#lineOf(outer, ''),
      this.#lineOf(inner, ''),
    ];
    return new FileProblem(this.path, cause, remedy, lines.find(Boolean));
  }

  #lineOf(key: string, indent: string): number | undefined {
    const pattern = new RegExp(`^${indent}["']?${key.slice(0, 100).replace(/\W/g, '.')}["']?[ \\t]*[:=]`, 'gim');
    const match = [...this.source.matchAll(pattern)].at(-1);
    return match && lineAt(this.source, match.index);
  }
}
