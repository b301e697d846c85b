import { closest, distance } from 'fastest-levenshtein';

/** A sentence to put before a remedy, if the mistyped word is a near miss of one of the choices. */
export function didYouMean(
  word: string,
  choices: readonly string[],
  quoted = (choice: string) => `"${choice}"`,
): string {
  const typed = word.toLowerCase();
  // By edit distance alone, "desc" would be nearer to "tags" than to "description".
  const abbreviated = choices.filter((choice) => abbreviates(typed, choice));
  const meant = closest(typed, abbreviated.length > 0 ? abbreviated : choices);
  const isNear = abbreviated.length > 0 || distance(typed, meant) <= Math.ceil(meant.length / 3);
  return isNear ? `Did you mean ${quoted(meant)}? ` : '';
}

/** Whether the word is the choice with some letters left out, as "msg" is "message". */
function abbreviates(word: string, choice: string): boolean {
  let matched = 0;
  for (const letter of choice) if (letter === word[matched]) matched++;
  return matched === word.length && word[0] === choice[0];
}
