/** An unquoted YAML value. Its spelling is kept, because `1.10` is a title and generators disagree about `no`. */
export class UnquotedValue {
  constructor(
    readonly text: string,
    readonly value: unknown,
  ) {}
}

/** Keys and their values, from YAML, TOML or JSON. */
export type Data = Record<string, unknown>;

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' &&
  value !== null &&
  !(Array.isArray(value) || value instanceof UnquotedValue || value instanceof Date);

export const dataOf = (value: unknown): Data => (isData(value) ? value : {});

/** A single value counts as a list of one, and no value as an empty list. */
export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value == null ? [] : [value];
}

/** A single value as its author spelt it. Blank text, a list and a map give undefined. */
export function textOf(value: unknown): string | undefined {
  if (value instanceof UnquotedValue) return value.text || undefined;
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  return (typeof value === 'string' && value.trim()) || undefined;
}

export const textsOf = (value: unknown): string[] =>
  listOf(value)
    .flat()
    .flatMap((item) => textOf(item) ?? []);

/** A single value as a generator prints it in a URL, where `1.10` has become `1.1` and `True` `true`. */
export function printedOf(value: unknown): string | undefined {
  const parsed = value instanceof UnquotedValue ? value.value : value;
  // A hash such as 12e45678 is too large for a number, and stays text.
  return typeof parsed === 'boolean' || Number.isFinite(parsed) ? String(parsed) : textOf(value);
}

/** The value `false` itself, which JavaScript generators tell from `no` and `"false"`. */
export const isFalse = (value: unknown): boolean => (value instanceof UnquotedValue ? value.value : value) === false;

/** Whether a switch is on or off. Undefined for any other value. */
export function flagOf(value: unknown): boolean | undefined {
  const text = textOf(value) ?? '';
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

/** The value under a key in any case. The exact spelling wins. */
export function lookUp(data: Data, key: string): unknown {
  if (Object.hasOwn(data, key)) return data[key];
  const wanted = key.toLowerCase();
  const found = Object.keys(data).findLast((each) => each.toLowerCase() === wanted);
  return found === undefined ? undefined : data[found];
}

/** Maps are merged at every depth; anything else in `over` replaces what is `under` it. */
export function merge(under: Data, over: Data): Data {
  const merged = Object.entries(over).map(([key, value]): [string, unknown] => {
    const below = Object.hasOwn(under, key) ? under[key] : undefined;
    return [key, isData(value) && isData(below) ? merge(below, value) : value];
  });
  return { ...under, ...Object.fromEntries(merged) };
}

/** Text for a title or a tag: on one line, and in one Unicode spelling. Blank text gives undefined. */
export const singleLine = (text: string | undefined): string | undefined =>
  text
    ?.replace(/[ \p{Cc}\u2028\u2029]+/gu, ' ')
    .trim()
    .toWellFormed()
    .normalize() || undefined;

/** The value at the end of a path of keys, in any case, and of positions in lists. */
export function valueAt(value: unknown, path: string[]): unknown {
  let found = value;
  for (const step of path) found = Array.isArray(found) ? found[Number(step)] : lookUp(dataOf(found), step);
  return found;
}

/** An `excerpt_separator`. Its line ends matter, and one blank line is what ends an excerpt anyway. */
export function separatorOf(value: unknown): string | undefined {
  const separator = typeof value === 'string' ? value : textOf(value);
  return separator && separator !== '\n\n' && flagOf(value) === undefined ? separator : undefined;
}
