import { didYouMean } from '../../base/nearest.js';
import { listed } from '../../base/text.js';
import { FORMATS, STATES, type Article, type TumblrChoices } from './article.js';
import { addressesIn } from './cover.js';
import { readDate, type WrittenDate } from './dates.js';
import { Fields } from './fields.js';
import { findMistypedPlaceholder } from './message.js';
import { parseTags } from './tags.js';
import { dataOf, flagOf, isData, singleLine, textOf, type Data } from './values.js';

const KEYS = ['format', 'state', 'tags', 'title', 'description', 'image', 'message', 'publish_on', 'remove'];
const MISSPELT_NAME = /^(tumbler|tumbr|tumlr|tumlbr|tumbrl|tmblr|tublr|tumbl)(?:\.(.*))?$/i;
const UNDOTTED_KEY = /^tumblr[_-](state|format|message|remove|publish_on)$/i;

export interface TumblrOptions extends Pick<Article, 'format' | 'state'> {
  tags?: string[];
  publishOn?: WrittenDate;
  choices: TumblrChoices;
}

/** The keys under `tumblr:` and those written as `tumblr.state`, all in the second spelling. */
function dottedKeys(fields: Fields): Data {
  const nested = Object.entries(dataOf(fields.get('tumblr'))).map(([key, value]) => [`tumblr.${key}`, value] as const);
  const dotted = Object.entries(fields.data).filter(([key]) => /^tumblr\./i.test(key));
  return Object.fromEntries([...nested, ...dotted].map(([key, value]) => [key.toLowerCase(), value]));
}

/** Whether these keys ask for a post, refuse one, or say nothing about it. */
export function wantsPost(fields: Fields): boolean | undefined {
  const hasOptions = Object.keys(dottedKeys(fields)).length > 0;
  return flagOf(fields.get('tumblr')) ?? (hasOptions ? true : undefined);
}

/** This one is read for a draft too, and only from the article itself. Throws a FileProblem. */
export function removalOf(own: Fields): Article['remove'] {
  const options = new Fields(own.path, dottedKeys(own), own.source);
  return flagOf(options.get('tumblr.remove')) === false
    ? undefined
    : oneOf(options, 'tumblr.remove', ['private', 'delete'] as const);
}

/** The article's options for Tumblr, each its own or else the inherited one. Throws a FileProblem. */
export function tumblrOptionsOf(own: Fields, inherited: Fields): TumblrOptions {
  checkKeys(own);
  checkKeys(inherited);
  const options = new Fields(own.path, { ...dottedKeys(inherited), ...dottedKeys(own) }, own.source);
  const [tags, image] = [options.get('tumblr.tags'), options.get('tumblr.image')];
  return {
    format: oneOf(options, 'tumblr.format', FORMATS),
    state: oneOf(options, 'tumblr.state', STATES),
    publishOn: readDate(options, 'tumblr.publish_on'),
    tags: tags === undefined ? undefined : parseTags(isWord(tags, 'false') ? [] : tags),
    choices: {
      title: singleLine(textOrNone(options, 'tumblr.title')),
      description: textOrNone(options, 'tumblr.description')?.replace(/\s+/g, ' '),
      image: flagOf(image) === false || isWord(image, 'none') ? false : addressesIn(image)[0],
      message: messageIn(options),
    },
  };
}

function checkKeys(fields: Fields): void {
  const value = fields.get('tumblr');
  if (value != null && !isData(value) && flagOf(value) === undefined) {
    const remedy = 'Write `tumblr: false` to keep the article off Tumblr, or a key such as `tumblr.state: draft`';
    throw fields.problem('tumblr', 'tumblr is neither true, false nor a set of keys', remedy);
  }
  for (const dotted of Object.keys(dottedKeys(fields))) {
    const key = dotted.slice('tumblr.'.length);
    if (KEYS.includes(key)) continue;
    const remedy = `${didYouMean(key, KEYS)}The keys are ${listed(KEYS)}`;
    throw fields.problem(dotted, `tumblr has the unknown key "${key}"`, remedy);
  }
  for (const [key, value] of Object.entries(fields.data)) {
    const undotted = UNDOTTED_KEY.exec(key)?.[1]?.toLowerCase();
    // Importers write keys of this form beside `tumblr_url`.
    if (undotted && fields.get('tumblr_url') === undefined) {
      throw fields.problem(key, `the key "${key}" looks mistyped`, `Did you mean "tumblr.${undotted}"? Write a dot`);
    }
    if (!isMeantForTumblr(key, value)) continue;
    throw fields.problem(key, `the key "${key}" looks mistyped`, 'Did you mean "tumblr"? Correct its spelling');
  }
}

/** `tumbler: false` must not lead to a post, while `tumbler: stoneware` is none of our business. */
function isMeantForTumblr(key: string, value: unknown): boolean {
  const [, misspelling, option] = MISSPELT_NAME.exec(key) ?? [];
  if (!misspelling) return false;
  const options = option ? [option] : Object.keys(dataOf(value));
  return flagOf(value) === false || options.some((each) => KEYS.includes(each.toLowerCase()));
}

function oneOf<T extends string>(options: Fields, key: string, allowed: readonly T[]): T | undefined {
  if (options.get(key) == null) return undefined;
  const written = options.text(key) ?? '';
  const chosen = allowed.find((each) => each === written.toLowerCase());
  if (chosen) return chosen;
  const remedy = `${didYouMean(written, allowed)}Use one of ${allowed.join(', ')}`;
  throw options.problem(key, `${key} cannot be "${written}"`, remedy);
}

/** A header such as Pelican's has only text, so a switch is known by its spelling. */
const isWord = (value: unknown, word: string): boolean => textOf(value)?.toLowerCase() === word;

/** `false` and `""` give an empty text, by which the author asks for none. `true` asks for the usual one. */
function textOrNone(options: Fields, key: string): string | undefined {
  const value = options.get(key);
  if (value == null || isWord(value, 'true')) return undefined;
  return isWord(value, 'false') ? '' : (options.plainText(key)?.toWellFormed() ?? '');
}

function messageIn(options: Fields): string | undefined {
  const message = textOrNone(options, 'tumblr.message');
  const mistake = message && findMistypedPlaceholder(message);
  if (mistake) throw options.problem('tumblr.message', `tumblr.message ${mistake.cause}`, mistake.remedy);
  return message;
}
