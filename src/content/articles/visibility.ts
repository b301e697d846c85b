import {
  DRAFT_MARKS,
  LOCK_MARKS,
  PASSWORD_KEYS,
  UNLISTED_MARKS,
  UNPUBLISHED_PATHS,
  type GeneratorId,
} from './conventions.js';
import type { Fields } from './fields.js';
import { appliesOn, findMark } from './marks.js';
import { flagOf, isData, listOf, textOf, textsOf } from './values.js';

export const whyPathIsUnpublished = (path: string, generator: GeneratorId): string | undefined =>
  UNPUBLISHED_PATHS.find((rule) => appliesOn(rule, generator) && rule.pattern.test(path))?.reason;

/** Why the author holds the article back. `draft` and `published` count even where the generator ignores them. */
export function whyDraft(fields: Fields, generator: GeneratorId): string | undefined {
  if (flagOf(fields.get('draft'))) return 'it is a draft';
  if (flagOf(fields.get('published')) === false) return 'it is marked published: false';
  const mark = findMark(fields, DRAFT_MARKS, generator);
  return mark && `it is marked ${mark}`;
}

/** A mistyped switch may have been meant to hold the article back, so it is not passed over. */
export function checkDraftSwitches(fields: Fields): void {
  for (const key of ['draft', 'published']) {
    const [text] = textsOf(fields.get(key));
    if (!text || flagOf(fields.get(key)) !== undefined) continue;
    const isDate = key === 'published' && /\d/.test(text);
    if (isDate) continue;
    const cause = `${key} is neither true nor false, so it is unclear whether to post the article`;
    throw fields.problem(key, cause, 'Write true or false');
  }
}

export function whyUnlisted(fields: Fields, generator: GeneratorId): string | undefined {
  const mark = findMark(fields, UNLISTED_MARKS, generator);
  return mark && `it has ${mark}`;
}

export function hasPassword(fields: Fields, generator: GeneratorId): boolean {
  const passwords = PASSWORD_KEYS.flatMap((key) => fields.all(key)).flatMap(listOf);
  return passwords.some(isPassword) || findMark(fields, LOCK_MARKS, generator) !== undefined;
}

/** Anything but a blank or a switch that is off. `0` could be a real password. */
export function isPassword(value: unknown): boolean {
  if (isData(value)) return flagOf(value.enable) !== false && Object.values(value).flat().some(isPassword);
  return (typeof value === 'string' && /^\s+$/.test(value)) || !/^(false|no|off|)$/i.test(textOf(value) ?? '');
}
