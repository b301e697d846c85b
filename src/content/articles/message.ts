import { Problem } from '../../base/errors.js';
import { didYouMean } from '../../base/nearest.js';

export const PLACEHOLDER_NAMES = ['title', 'description', 'url'] as const;

const PLACEHOLDERS = PLACEHOLDER_NAMES.map((name) => `{${name}}`);
/** One word in braces, doubled or spaced too. Braces around anything else, or after a backslash, are text. */
const PLACEHOLDER = /(?<![\\{])\{{1,2} ?([\p{L}_][\p{L}\d_.-]*) ?\}{1,2}/gu;

/** What is wrong with the placeholders in a message, if anything. The cause is to follow the message's name. */
export function findMistypedPlaceholder(template: string): { cause: string; remedy: string } | undefined {
  for (const [written, name = ''] of template.matchAll(PLACEHOLDER)) {
    if (PLACEHOLDERS.includes(written)) continue;
    return {
      cause: `has the unknown placeholder ${written}`,
      remedy: `${didYouMean(name, PLACEHOLDER_NAMES, (one) => `{${one}}`)}A message can use {title}, {description} and {url}`,
    };
  }
  return undefined;
}

/** Checks the `message` input. Throws a Problem. */
export function checkMessage(template: string): void {
  const mistake = findMistypedPlaceholder(template);
  if (mistake) throw new Problem(`The \`message\` input ${mistake.cause}`, mistake.remedy);
}
