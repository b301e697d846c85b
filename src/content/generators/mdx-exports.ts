import { ifPossible } from '../../base/errors.js';
import { readScript } from '../articles/script.js';
import { dataOf, type Data } from '../articles/values.js';

const EXPORT_OF_KEYS = /^export const (?:metadata|meta|frontmatter|article) *= *(?=\{)/m;
/** An object on one line, or one that closes at the margin. */
const OBJECT = /^\{.*\}(?=;? *(?:\n|$))|^\{[^]*?\n\}/;

/** The keys that an MDX article exports in place of front matter, as is usual in Next. The code is parsed, never run. */
export function exportedKeys(path: string, text: string): Data {
  const start = EXPORT_OF_KEYS.exec(text);
  const object = start && OBJECT.exec(text.slice(start.index + start[0].length))?.[0];
  if (!object) return {};
  const keys = dataOf(ifPossible(() => readScript(path, `export default ${object}`).exported));
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => typeof value !== 'symbol'));
}
