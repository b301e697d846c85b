// Parts of patterns for MDX's tags and expressions. They have no capturing groups.

const DEEPEST_BRACES = 8;

function nestedBraces(depth: number): string {
  return depth === 1 ? '\\{[^{}]*\\}' : `\\{(?:[^{}]|${nestedBraces(depth - 1)})*\\}`;
}

/** A pair of braces with all that it holds. */
export const BRACES = nestedBraces(DEEPEST_BRACES);
/** All that follows a tag's name. A value may hold other tags. */
export const ATTRIBUTES = `(?:${BRACES}|"[^"]*"|'[^'\\n]*'|[^<>{}"'])*`;
