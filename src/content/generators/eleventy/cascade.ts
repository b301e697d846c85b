import { posix } from 'node:path';
import { attempt, FileProblem, ifPossible } from '../../../base/errors.js';
import type { Fields } from '../../articles/fields.js';
import { splitDocument } from '../../articles/front-matter.js';
import { CODE, readScript } from '../../articles/script.js';
import { textOf } from '../../articles/values.js';
import { foldersAbove, withoutExtension } from '../paths.js';
import type { Repository } from '../repository.js';
import { valueUnder, type Config } from './config.js';

const LAYOUT_ENDINGS = ['', '.liquid', '.njk', '.html', '.md', '.webc', '.11ty.js'];
const MAX_LAYOUTS = 20;

/** The value under some keys, from the first source that has one. */
export type Lookup = (...keys: string[]) => unknown;

/** Eleventy's sources of data: front matter, then data files from the nearest, then layouts, then global data. */
export class Cascade {
  readonly #read = new Map<string, unknown>();
  readonly #endings: string[];
  readonly #globalEndings: string[];
  readonly #baseName: string | undefined;

  constructor(
    readonly repository: Repository,
    readonly config: Config,
  ) {
    const added = config.calls('addDataExtension').flatMap(([names]) => textOf(names)?.split(/\s*,\s*/) ?? []);
    const plain = ['.json', ...added.filter((name) => /^(ya?ml|toml)$/.test(name)).map((name) => `.${name}`)];
    const stated = config.calls('setDataFileSuffixes').at(-1)?.[0];
    const suffixes = Array.isArray(stated) ? stated.map(String) : ['.11tydata', ''];
    this.#globalEndings = ['.js', '.cjs', '.mjs', ...plain];
    this.#endings = suffixes.flatMap((suffix) => (suffix ? this.#globalEndings : plain).map((each) => suffix + each));
    this.#baseName = textOf(config.calls('setDataFileBaseName').at(-1)?.[0]);
  }

  /** The data files that lie in a folder and cover all of it. */
  folderFiles(folder: string): string[] {
    const isCovered = folder.startsWith(this.config.input);
    return isCovered ? this.#existing(folder + (this.#baseName ?? posix.basename(folder)), this.#endings) : [];
  }

  /** A page's data files, the strongest first. */
  filesOf(path: string): string[] {
    const inFolders = foldersAbove(path)
      .reverse()
      .flatMap((folder) => this.folderFiles(folder));
    return [...this.#existing(withoutExtension(path), this.#endings), ...inFolders];
  }

  /** Whether one of a page's data files has this text, for a value that cannot be read without running it. */
  mentions(path: string, pattern: RegExp): boolean {
    return this.filesOf(path).some((file) => this.repository.mentions(file, pattern));
  }

  globalFiles(name: string): string[] {
    return this.#existing(this.config.data + name, this.#globalEndings);
  }

  /** Throws a FileProblem. */
  dataIn(path: string): unknown {
    return this.#once(path, () =>
      /\.[cm]?js$/.test(path)
        ? readScript(path, this.repository.text(path)).exported
        : this.repository.fields(path).data,
    );
  }

  lookupFor(own: Fields): Lookup {
    const sources = [own.data, ...this.filesOf(own.path).map((path) => this.dataIn(path))];
    const lookup: Lookup = (...keys) => {
      const overriding = keys.with(0, `override:${keys[0]}`);
      const values = sources.flatMap((source) => [valueUnder(source, overriding), valueUnder(source, keys)]);
      const local = values.find((value) => value !== undefined);
      return local === undefined ? this.#global(keys) : local;
    };
    // A layout may have a layout of its own.
    let name = textOf(lookup('layout'));
    for (let count = 0; name && count < MAX_LAYOUTS; count++) {
      const layout = this.#layout(name);
      sources.push(layout);
      name = textOf(valueUnder(layout, ['layout']));
    }
    return lookup;
  }

  #layout(name: string): unknown {
    const alias = this.config.calls('addLayoutAlias').find(([from]) => from === name)?.[1];
    const [path] = this.#existing(posix.join(this.config.layouts, textOf(alias) ?? name), LAYOUT_ENDINGS);
    if (!path) return {};
    return this.#once(path, () => {
      const data = path.endsWith('.js') ? undefined : ifPossible(() => splitDocument(path, this.repository.text(path)));
      // A layout whose data is code seldom has a hand in the URL, and cannot without naming the key.
      return data?.fields.data ?? (this.repository.mentions(path, /\bpermalink\s*[:(]/) ? { permalink: CODE } : {});
    });
  }

  #global([name = '', ...rest]: string[]): unknown {
    const keys = [name, ...rest];
    const added = this.config.calls('addGlobalData').flatMap(([key, value]) => {
      const start = textOf(key)?.split('.');
      return start?.every((each, index) => each === keys[index]) ? [valueUnder(value, keys.slice(start.length))] : [];
    });
    const filed = this.globalFiles(name).map((path) => valueUnder(ifPossible(() => this.dataIn(path)) ?? CODE, rest));
    return [...added, ...filed].find((value) => value !== undefined);
  }

  #existing(stem: string, endings: string[]): string[] {
    return endings.map((ending) => stem + ending).filter((path) => this.repository.has(path));
  }

  #once(path: string, read: () => unknown): unknown {
    if (!this.#read.has(path)) this.#read.set(path, attempt(read));
    const data = this.#read.get(path);
    if (data instanceof FileProblem) throw data;
    return data;
  }
}
