import { flagOf, printedOf, UnquotedValue, type Data } from '../../articles/values.js';

const DROPPED = /(?:[^\p{L}\p{Nd}\p{M}./\\_#+~@%-]|%(?![\da-fA-F]{2}))+/gu;

/** Go lowers one letter at a time: it has no final sigma, and no dot left over from `İ`. */
export const lower = (text: string): string => text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();

/** A path as Hugo files it, to match it against sections, globs and references. */
export const normalise = (path: string): string => lower(path).replaceAll(' ', '-');

/** A value as Hugo prints it. Its YAML parser has its own idea of which spellings are numbers. */
export function printed(value: unknown): string | undefined {
  if (!(value instanceof UnquotedValue)) return printedOf(value);
  if (/^0[0-7]+$/.test(value.text)) return String(parseInt(value.text, 8));
  if (/^[1-9][\d_]*$/.test(value.text)) return value.text.replaceAll('_', '');
  return /^\d+(e\d+)?$/i.test(value.text) ? value.text : printedOf(value);
}

/** Text as Hugo puts it into a path. */
export function sanitise(text: string, settings: Data): string {
  let clean = text.replace(DROPPED, (run, index: number) => {
    const neighbours = [text[index - 1], text[index + run.length]];
    return /\p{White_Space}/u.test(run) && neighbours.every((each) => each && each !== '-') ? '-' : '';
  });
  if (flagOf(settings.removepathaccents)) {
    clean = clean.normalize('NFD').replace(/\p{Mn}/gu, '');
    clean = clean.normalize();
  }
  return flagOf(settings.disablepathtolower) ? clean : lower(clean);
}

const WILDCARDS: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]', '{': '(?:', '}': ')', '[!': '[^' };

/** Unlike picomatch's, Hugo's `**` crosses folders wherever it stands. A leading `! ` negates. */
export function matchesGlob(glob: string, text: string): boolean {
  if (glob.startsWith('! ')) return !matchesGlob(glob.slice(2), text);
  const source = glob
    .replace(/\\.|\*\*|\[!|[*?{}.+^$()|]/g, (token) => WILDCARDS[token] ?? `\\${token.slice(-1)}`)
    .replace(/(?<=\(\?:.*),(?=.*\))/g, '|');
  return regExpOf(`(?i)^${source}$`)?.test(text) ?? false;
}

/** One of Go's regular expressions, if JavaScript can read it. */
export function regExpOf(source: string): RegExp | undefined {
  const translated = source.replace(/\\./g, (escape) => ({ '\\A': '^', '\\z': '$' })[escape] ?? escape);
  try {
    return new RegExp(translated.replace(/^\(\?i\)/, ''), source.startsWith('(?i)') ? 'i' : '');
  } catch {
    return undefined;
  }
}
