/** `1 post`, `2 posts`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `a`, `a and b`, `a, b and c`. Past `limit`, the rest are counted. */
export function listed(items: string[], limit = Infinity): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${items.length - limit} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** Cuts a text to about `length` characters. It ends between words, and so never inside an address, where it can. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const lastSpace = text.slice(0, length + 1).search(/\s+\S*$/);
  // Some scripts have no spaces. There the cut only keeps a surrogate pair whole.
  const start = lastSpace > 0 ? text.slice(0, lastSpace) : text.slice(0, length).replace(/\p{Cs}$/u, '');
  return `${start}…`;
}
