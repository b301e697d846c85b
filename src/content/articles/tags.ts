import { CATEGORY_KEYS, KEYWORD_KEYS, NO_CATEGORY, TAG_KEYS } from './conventions.js';
import type { Fields } from './fields.js';
import { isData, listOf, lookUp, singleLine, textOf } from './values.js';

const COMMA = /[,，、،]/;

/** What a generator knows of an article's tags beyond its keys. */
export interface TagRules {
  /** The keys under which `a b` is two tags. */
  splitAtSpaces?: string[];
  /** Tags that only steer the generator. */
  internalTags?: string[];
  /** Tags that the generator adds to the article's own. */
  addedTags?: string[];
  /** Categories that the generator adds to the article's own. */
  addedCategories?: string[];
}

export interface Taxonomies {
  tags: string[];
  categories: string[];
  keywords: string[];
}

export function taxonomiesOf(fields: Fields, rules: TagRules): Taxonomies {
  const under = (key: string): string[] =>
    fields.all(key).flatMap((value) => parseTags(value, rules.splitAtSpaces?.includes(key)));
  const firstOf = (keys: string[]): string[] => keys.map(under).find((tags) => tags.length > 0) ?? [];
  const categories = [...CATEGORY_KEYS.flatMap(under), ...(rules.addedCategories ?? [])];
  return {
    tags: firstOf(TAG_KEYS).filter((tag) => !rules.internalTags?.includes(tag)),
    categories: withoutRepeats(categories).filter((name) => !NO_CATEGORY.test(name)),
    keywords: firstOf(KEYWORD_KEYS),
  };
}

/** The tags in a list, or in one line such as `rye, sour dough` or `#rye #bread`. */
export function parseTags(value: unknown, splitsAtSpaces = false): string[] {
  const line = textOf(value);
  const written = line ? line.split(separatorIn(line, splitsAtSpaces)) : listOf(value).flat().flatMap(namesIn);
  return withoutRepeats(written.flatMap((tag) => tidyTag(tag) ?? []));
}

/** WordPress's exporters leave `&amp;` in tags. A CMS may keep each tag in a file, and list the paths of those. */
const tidyTag = (tag: string): string | undefined =>
  singleLine(
    tag
      .replace(/^[\s#]+/, '')
      .replace(/^\S*?\/([^/]+?)(?:\/_?index)?\.(?:mdx?|json|ya?ml)$/, '$1')
      .replaceAll('\u00a0', ' ')
      .replaceAll('&amp;', '&'),
  );

function separatorIn(line: string, splitsAtSpaces: boolean): RegExp {
  if (COMMA.test(line)) return COMMA;
  return splitsAtSpaces ? /\s+/ : /\s#/;
}

/** Docusaurus and some others let a tag be a map. YAML does not know the Arabic comma, so `[a، b]` is one item. */
function namesIn(tag: unknown): string[] {
  const name = isData(tag) ? ['label', 'name', 'tag', 'title'].map((key) => lookUp(tag, key)).find(textOf) : tag;
  return textOf(name)?.split('،') ?? [];
}

/** Of tags that differ only in case, the first stays. */
export function withoutRepeats(tags: string[]): string[] {
  const byLowerCase = new Map<string, string>();
  for (const tag of tags) {
    if (!byLowerCase.has(tag.toLowerCase())) byLowerCase.set(tag.toLowerCase(), tag);
  }
  return [...byLowerCase.values()];
}
