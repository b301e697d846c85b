import type { Article } from './article.js';
import { DESCRIPTION_KEYS, LINKED_PAGE_KEYS, MATURE_KEYS, SUBTITLE_KEYS, WARNING_KEYS } from './conventions.js';
import { coverOf, picturesOf } from './cover.js';
import type { Fields } from './fields.js';
import { taxonomiesOf, withoutRepeats, type TagRules } from './tags.js';
import { tumblrOptionsOf } from './tumblr-keys.js';
import { flagOf, singleLine, textOf, textsOf } from './values.js';
import { instantOf } from './zones.js';

/** What the front matter offers for the post, apart from the title. */
export type Details = Pick<Article, 'tags' | 'tagsAndCategories' | 'tumblr'> & Partial<Article>;

export const NO_DETAILS: Details = { tags: [], tagsAndCategories: [], tumblr: {} };

/** An article's own description or cover wins over one that all articles inherit, whichever key each is under. */
export function detailsOf(
  own: Fields,
  inherited: Fields,
  tagRules: TagRules,
  featureFile?: string,
  zone?: string,
): Details {
  const fields = own.over(inherited.data);
  const options = tumblrOptionsOf(own, inherited);
  const { tags, categories, keywords } = taxonomiesOf(fields, tagRules);
  const addedTags = tagRules.addedTags ?? [];
  const ownCover = coverOf(own) ?? featureFile;
  return {
    tags: options.tags ?? [tags, categories].find((names) => names.length > 0) ?? keywords,
    tagsAndCategories: withoutRepeats([...tags, ...addedTags, ...categories, ...(options.tags ?? [])]),
    description: firstText(own, DESCRIPTION_KEYS) ?? firstText(fields, DESCRIPTION_KEYS),
    subtitle: firstText(fields, SUBTITLE_KEYS),
    image: ownCover ?? coverOf(fields),
    pictures: picturesOf(own, ownCover),
    linkedPage: textsOf(LINKED_PAGE_KEYS.flatMap((key) => own.all(key))).find((text) => /^https?:\/\/\S+$/i.test(text)),
    warnings: warningsOf(fields),
    isMature: MATURE_KEYS.some((key) => fields.all(key).some(flagOf)) || undefined,
    format: options.format,
    state: options.state,
    publishOn: options.publishOn && instantOf(options.publishOn, zone),
    tumblr: options.choices,
  };
}

function warningsOf(fields: Fields): string[] | undefined {
  const values = textsOf(WARNING_KEYS.flatMap((key) => fields.all(key))).filter(
    (text) => flagOf(text) !== false && !/^none$/i.test(text),
  );
  const topics = values
    .filter((text) => !flagOf(text))
    .flatMap((text) => text.replace(/^[ct]w:? /i, '').split(/[,;，、،]/));
  return values.length > 0 ? withoutRepeats(topics.flatMap((topic) => singleLine(topic) ?? [])) : undefined;
}

function firstText(fields: Fields, keys: string[]): string | undefined {
  const texts = keys.flatMap((key) => fields.all(key)).map(textOf);
  // Some themes use these keys as switches.
  return singleLine(texts.find((text) => text && !/^(true|false)$/.test(text)));
}

/** What may stand above the first heading: blank lines, comments, a picture, and MDX's imports and exports. */
const PREAMBLE = /^(?:\s|<!--(?:(?!-->)[^])*-->|!\[.*\)\n|import .*['"];?\n|export .*\n(?:(?:[ \t})\]].*)?\n)*)*/;
const HEADING = /^(?:#{1,6}[ \t]+(.+)|<h1\b[^<>]*>(.+)<\/h1>|(.+)\n=+ *(?:\n|$))/;
const SEARCHED_LENGTH = 2000;
export const titleOf = (fields: Fields): string | undefined => singleLine(fields.plainText('title', 'the title'));

/** The heading that a text opens with, as it is written. */
export function openingHeading(body: string): string | undefined {
  const top = body.trimStart().slice(0, SEARCHED_LENGTH).replace(PREAMBLE, '');
  return singleLine(HEADING.exec(top)?.slice(1).join(''));
}
