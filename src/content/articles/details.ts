import type { Article } from './article.js';
import { DESCRIPTION_KEYS, SUBTITLE_KEYS } from './conventions.js';
import { coverOf } from './cover.js';
import type { Fields } from './fields.js';
import { taxonomiesOf, withoutRepeats, type TagRules } from './tags.js';
import { tumblrOptionsOf } from './tumblr-keys.js';
import { singleLine, textOf } from './values.js';

/** What the front matter offers for the post, apart from the title. */
export type Details = Pick<
  Article,
  'tags' | 'tagsAndCategories' | 'description' | 'subtitle' | 'image' | 'format' | 'state' | 'tumblr'
>;

export const NO_DETAILS: Details = { tags: [], tagsAndCategories: [], tumblr: {} };

/** An article's own description or cover wins over one that all articles inherit, whichever key each is under. */
export function detailsOf(own: Fields, inherited: Fields, tagRules: TagRules, featureFile?: string): Details {
  const fields = own.over(inherited.data);
  const options = tumblrOptionsOf(own, inherited);
  const { tags, categories, keywords } = taxonomiesOf(fields, tagRules);
  const addedTags = tagRules.addedTags ?? [];
  return {
    tags: options.tags ?? [tags, categories].find((names) => names.length > 0) ?? keywords,
    tagsAndCategories: withoutRepeats([...tags, ...addedTags, ...categories, ...(options.tags ?? [])]),
    description: firstText(own, DESCRIPTION_KEYS) ?? firstText(fields, DESCRIPTION_KEYS),
    subtitle: firstText(fields, SUBTITLE_KEYS),
    image: coverOf(own) ?? featureFile ?? coverOf(fields),
    format: options.format,
    state: options.state,
    tumblr: options.choices,
  };
}

function firstText(fields: Fields, keys: string[]): string | undefined {
  const texts = keys.flatMap((key) => fields.all(key)).map(textOf);
  // Some themes use these keys as switches.
  return singleLine(texts.find((text) => text && !/^(true|false)$/.test(text)));
}
