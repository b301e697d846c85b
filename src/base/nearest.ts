import { closest, distance } from 'fastest-levenshtein';

/** A sentence to put before a remedy, if the mistyped word is a near miss of one of the choices. */
export function didYouMean(
  word: string,
  choices: readonly string[],
  quoted = (choice: string) => `"${choice}"`,
): string {
  const typed = word.toLowerCase();
  const nearest = closest(typed, choices);
  const isMisspelt = choices.length > 0 && distance(typed, nearest) <= Math.max(1, Math.floor(nearest.length / 5));
  const meant = choices.find((choice) => isShortOrSwapped(typed, choice)) ?? (isMisspelt ? nearest : undefined);
  return meant ? `Did you mean ${quoted(meant)}? ` : '';
}

/** As "desc" and "msg" are short for "description" and "message", and "titel" is "title" with two letters swapped. */
function isShortOrSwapped(word: string, choice: string): boolean {
  if (word === '' || word[0] !== choice[0]) return false;
  const consonants = (text: string): string => text.slice(1).replace(/[aeiou]|(.)(?=\1)/g, '');
  const sorted = (text: string): string => [...text].sort().join('');
  return choice.startsWith(word) || word.slice(1) === consonants(choice) || sorted(word) === sorted(choice);
}
