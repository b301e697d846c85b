import { type Article, FORMATS, STATES } from './article.js';
import { Fields } from './fields.js';
import { dataOf, flagOf, isData, listOf, lookUp, textOf, textsOf } from './values.js';

const TUMBLR_KEYS = ['format', 'state', 'tags'];
const oneLine = (text: string | undefined): string | undefined =>
  text
    ?.replace(/[ \p{Cc}\u2028\u2029]+/gu, ' ')
    .trim()
    .toWellFormed()
    .normalize() || undefined;

export const isOptedOut = (fields: Fields): boolean => flagOf(fields.get('tumblr')) === false;

/** Why the author holds the article back, whatever the generator makes of these keys. */
export function heldBack(fields: Fields): string | undefined {
  if (flagOf(fields.get('draft'))) return 'it is a draft';
  if (flagOf(fields.get('published')) === false) return 'it is marked published: false';
  // A mistyped switch may have meant to hold it back. Some themes keep a date in `published`.
  const unclear = ['draft', 'published'].find((key) => {
    const [value, text = ''] = [fields.get(key), textsOf(fields.get(key))[0]];
    return text && flagOf(value) === undefined && !(key === 'published' && /\d/.test(text));
  });
  if (!unclear || isOptedOut(fields)) return undefined;
  throw fields.problem(unclear, `${unclear} is neither true nor false`, 'Write true or false');
}

export function titleOf(fields: Fields): string | undefined {
  const value = fields.get('title');
  if (isData(value) || Array.isArray(value)) {
    throw fields.problem('title', 'the title reads as a list or a map', 'Put the whole title in quotes');
  }
  return oneLine(textOf(value));
}

/** The heading that a text opens with, without its markup. */
export function openingHeading(body: string): string | undefined {
  const [, hashed, underlined] = /^(?:#{1,6}[ \t]+(.+)|(.+)\n=+ *(?:\n|$))/.exec(body.trimStart().slice(0, 1000)) ?? [];
  const heading = (hashed ?? underlined)?.replace(/ #+ *$|\{#.*\}|[*`]/g, '').replace(/!?\[(.*?)\]\(.*?\)/g, '$1');
  return oneLine(textOf(heading));
}

type Details = Pick<Article, 'tags' | 'description' | 'image' | 'format' | 'state'>;

export function detailsOf(fields: Fields, spacesSplitTags: boolean): Details {
  const tumblr = tumblrOptions(fields);
  const ownTags = fields.get('tags') ?? fields.get('tag') ?? dataOf(fields.get('taxonomies')).tags;
  const descriptions = ['description', 'summary', 'excerpt'].map((key) => fields.text(key));
  return {
    tags:
      tumblr.get('tags') === undefined
        ? tagsOf(ownTags, spacesSplitTags && fields.get('tags') != null)
        : tagsOf(tumblr.get('tags'), false),
    // Some themes use these keys as switches.
    description: oneLine(descriptions.find((text) => text && !/^(true|false)$/.test(text))),
    image: imageOf(fields.get('image')),
    format: choice(tumblr, 'format', FORMATS),
    state: choice(tumblr, 'state', STATES),
  };
}

function tumblrOptions(fields: Fields): Fields {
  const value = fields.get('tumblr');
  if (value != null && !isData(value) && flagOf(value) === undefined) {
    const remedy = 'Write `tumblr: false`, or give it format, state or tags';
    throw fields.problem('tumblr', 'tumblr is neither false nor a map', remedy);
  }
  const unknown = Object.keys(dataOf(value)).find((key) => !TUMBLR_KEYS.includes(key.toLowerCase()));
  if (unknown !== undefined) {
    throw fields.problem('tumblr', `tumblr has the unknown key "${unknown}"`, 'Use format, state or tags');
  }
  return new Fields(fields.path, dataOf(value), fields.source);
}

function choice<T extends string>(tumblr: Fields, key: string, allowed: readonly T[]): T | undefined {
  if (tumblr.get(key) == null) return undefined;
  const chosen = allowed.find((each) => each === tumblr.text(key)?.toLowerCase());
  if (chosen) return chosen;
  throw tumblr.problem(key, `tumblr.${key} cannot be "${tumblr.text(key) ?? ''}"`, `Use one of ${allowed.join(', ')}`);
}

function tagsOf(value: unknown, spacesSplit: boolean): string[] {
  const text = textOf(value);
  const separator = text && /[,，、]/.test(text) ? /[,，、]/ : spacesSplit ? /\s+/ : /\s#/;
  const tags = new Map<string, string>();
  for (const written of text ? text.split(separator) : textsOf(value)) {
    const tag = oneLine(written.replace(/^[\s#]+/, '').trim());
    if (tag && !tags.has(tag.toLowerCase())) tags.set(tag.toLowerCase(), tag);
  }
  return [...tags.values()];
}

function imageOf(value: unknown): string | undefined {
  const [first] = listOf(value);
  const candidates = isData(first) ? ['path', 'url', 'src'].map((key) => lookUp(first, key)) : [first];
  return textsOf(candidates).find((text) => flagOf(text) === undefined);
}
