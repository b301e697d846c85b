export const MAX_TAGS = 30;
const MAX_TAG_LENGTH = 140;

/** Tumblr does not tell tags apart by case. */
export const tagKey = (tag: string): string => tag.normalize('NFC').toLowerCase();

/** Tags as Tumblr will store them, so that what was sent equals what is read back. */
export function tidyTags(tags: readonly string[]): string[] {
  const tidy = new Map<string, string>();
  for (const tag of tags) {
    // Tags travel as one comma-separated string.
    const words = withCurlyQuotes(tag)
      .toWellFormed()
      .replace(/[\s,]+/g, ' ')
      .replace(/^[# ]+/, '');
    const short = [...words].slice(0, MAX_TAG_LENGTH).join('').trim();
    if (short && !tidy.has(tagKey(short))) tidy.set(tagKey(short), short);
  }
  return [...tidy.values()].slice(0, MAX_TAGS);
}

/** Tumblr cuts words between straight double quotes out of their tag, and makes another tag of them. */
const withCurlyQuotes = (tag: string): string => tag.replace(/"([^"]*)"/g, '“$1”').replaceAll('"', '”');

/** What the first release, which sent straight quotes, may have left on a post for these tags. */
export function tagsFromStraightQuotes(tags: readonly string[]): string[] {
  const withQuotes = tags.filter((tag) => tag.includes('"'));
  return withQuotes.flatMap((tag) => {
    const quoted = Array.from(tag.matchAll(/"([^"]*)"/g), ([, words = '']) => words);
    return [tag, ...tidyTags([tag.replace(/"[^"]*"/g, ''), ...quoted])];
  });
}

/** A post's tags after an edit: ours come and go, and the author's stay even where that leaves no room for ours. */
export function mergeTags(onPost: readonly string[], ours: readonly string[], oursBefore: readonly string[]): string[] {
  const wanted = new Map(ours.map((tag) => [tagKey(tag), tag]));
  const dropped = new Set(oursBefore.map(tagKey).filter((key) => !wanted.has(key)));
  const kept = onPost
    .filter((tag) => !dropped.has(tagKey(tag)))
    .map((tag) => (oursBefore.includes(tag) ? (wanted.get(tagKey(tag)) ?? tag) : tag));
  const present = new Set(kept.map(tagKey));
  const added = ours.filter((tag) => !present.has(tagKey(tag)));
  return [...kept, ...added.slice(0, Math.max(0, MAX_TAGS - kept.length))];
}
