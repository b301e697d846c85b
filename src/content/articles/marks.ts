import type { GeneratorId, Mark } from './conventions.js';
import type { Fields } from './fields.js';
import { flagOf, textsOf } from './values.js';

export const appliesOn = ({ on }: Pick<Mark, 'on'>, generator: GeneratorId): boolean => on?.includes(generator) ?? true;

/** The first of these marks that the front matter has, written as `hidden: true`. */
export function findMark(fields: Fields, marks: Mark[], generator: GeneratorId): string | undefined {
  for (const mark of marks) {
    if (!appliesOn(mark, generator)) continue;
    const found = matchingValue(mark, fields.all(mark.key));
    if (found !== undefined) return `${mark.key}: ${found}`;
  }
  return undefined;
}

function matchingValue({ value: wanted }: Mark, values: unknown[]): string | undefined {
  if (typeof wanted === 'boolean') return values.map(flagOf).includes(wanted) ? String(wanted) : undefined;
  return textsOf(values).find((word) => wanted.includes(word.toLowerCase()));
}
