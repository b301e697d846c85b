import { attempt, FileProblem, ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import { decodeText } from '../articles/decode.js';
import { Fields } from '../articles/fields.js';
import { parseData } from '../articles/parse-data.js';

const LONGEST_CONFIGURATION = 200_000;

/** A snapshot as the generators see it: each file that configures a site is fetched and decoded once. */
export class Repository {
  readonly #texts = new Map<string, string | FileProblem>();

  constructor(readonly snapshot: Snapshot) {}

  has(path: string): boolean {
    return this.snapshot.has(path);
  }

  under(folder: string): readonly string[] {
    return folder ? this.snapshot.paths.filter((path) => path.startsWith(folder)) : this.snapshot.paths;
  }

  hasFolder(folder: string): boolean {
    return this.snapshot.paths.some((path) => path.startsWith(folder));
  }

  preload(paths: readonly string[]): void {
    const missing = paths.filter((path) => !this.#texts.has(path) && this.has(path));
    if (missing.length > 0) for (const path of this.snapshot.preloading(missing)) this.#load(path);
  }

  /** Empty if there is no such file. Throws a FileProblem. */
  text(path: string): string {
    const text = this.#load(path);
    if (text instanceof FileProblem) throw text;
    return text;
  }

  /** For recognising a file, which must work on a broken one too. */
  mentions(path: string, pattern: RegExp): boolean {
    const text = this.#load(path);
    return typeof text === 'string' && pattern.test(text);
  }

  /**
   * What follows each `key:` or `key =` in a configuration, up to the end of that setting. Such a file may be a program
   * in any of several languages, so it is searched as text, and never run.
   */
  valuesUnder(path: string, key: RegExp): string[] {
    // A long condition goes on in lines that start with its operators.
    const value = String.raw`(\[[^\]]{0,5000}|(?:[^\n,;]|\n\s{0,40}(?=[?:|])|(?<=\|\||\?\?|\()\n){1,400})`;
    const setting = String.raw`(?<![\w$-])(?:${key.source})["']?(?:: ?string)?[ \t]*[:=]\s{0,40}${value}`;
    return [...this.#code(path).matchAll(new RegExp(setting, `g${key.flags}`))].map((match) => match.at(-1)!);
  }

  /** Whether such a configuration has something outside its comments. */
  says(path: string, pattern: RegExp): boolean {
    return pattern.test(this.#code(path));
  }

  #code(path: string): string {
    const text = (ifPossible(() => this.text(path)) ?? '').slice(0, LONGEST_CONFIGURATION);
    return text.replace(/^[ \t]*(\/\/|#|\/?\*).*|[ \t](\/\/|# ).*/gm, '');
  }

  /** A YAML, TOML or JSON file. Throws a FileProblem. */
  fields(path: string): Fields {
    const text = this.text(path);
    const language = (['toml', 'json'] as const).find((name) => path.endsWith(`.${name}`)) ?? 'yaml';
    return new Fields(path, parseData(path, text, language), text);
  }

  /** The first of these files that exists, else the first. A broken one reads as empty, beside its problem. */
  firstConfig(paths: string[]): { config: Fields; problem?: FileProblem } {
    const path = paths.find((each) => this.has(each)) ?? paths[0]!;
    const read = attempt(() => this.fields(path));
    return read instanceof FileProblem ? { config: new Fields(path), problem: read } : { config: read };
  }

  #load(path: string): string | FileProblem {
    const bytes = (): Buffer | undefined => (this.has(path) ? this.snapshot.read(path) : undefined);
    const text = this.#texts.get(path) ?? attempt(() => decodeText(path, bytes() ?? Buffer.alloc(0)));
    this.#texts.set(path, text);
    return text;
  }
}
