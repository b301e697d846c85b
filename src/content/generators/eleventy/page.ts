import { FileProblem } from '../../../base/errors.js';
import { dateInName, readDate, type WrittenDate } from '../../articles/dates.js';
import { Fields } from '../../articles/fields.js';
import { CODE } from '../../articles/script.js';
import { parseTags } from '../../articles/tags.js';
import { dataOf, isFalse, merge, textOf, type Data } from '../../articles/values.js';
import { unknownUrl, type Page } from '../generator.js';
import type { Cascade, Lookup } from './cascade.js';
import { addressOf, permalinkOf } from './permalink.js';
import { overriddenEngines } from './rendering.js';

export const POST_TAGS = ['posts', 'post'];
/** These hide an article wherever they come from. A layout's other keys, such as its title, describe the layout. */
const HIDING_KEYS = ['password', 'hidden', 'unlisted', 'eleventyExcludeFromCollections'];
/** Dates that come from the history or the disk of the machine that builds the site. */
const FILE_DATE = /^(git )?(created|last modified)$/i;

export function pageOf(cascade: Cascade, own: Fields): Page {
  const { config } = cascade;
  const { path } = own;
  // Eleventy takes any other front matter, such as keys below a blank line, for the text of the page.
  const isRead = /^(---[^-]|$)/.test(own.source);
  const lookup = cascade.lookupFor(isRead ? own : new Fields(path));

  function refuse(cause: string): never {
    if (isRead) throw unknownUrl(path, cause);
    const remedy = 'Write the front matter in YAML, with --- as the very first line';
    throw new FileProblem(path, 'Eleventy does not read this front matter', remedy, 1);
  }

  function dateOf(value: unknown): WrittenDate | undefined {
    if (value === CODE || FILE_DATE.test(textOf(value) ?? '')) return undefined;
    return readDate(own, 'date', value ?? null) ?? dateInName(path, /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/);
  }

  const inherited = inheritedKeys(cascade, path, lookup);
  const engines = lookup('templateEngineOverride');
  return {
    inherited,
    hidden: whyNoArticle(permalinkOf(lookup), own),
    title: textOf(inherited.title),
    // A password that is computed, as from the environment, is a password all the same.
    isLocked: lookup('password') === CODE && cascade.mentions(path, /\bpassword\b/),
    // Eleventy adds the tags in data files to the article's own.
    tagRules: {
      internalTags: POST_TAGS,
      addedTags: parseTags(inherited.tags).filter((tag) => !POST_TAGS.includes(tag)),
    },
    markup: config.markup(),
    ...(engines === undefined || engines === CODE ? {} : overriddenEngines(engines, config.markup())),
    variable(names) {
      const [scope, ...rest] = names;
      const value = lookup(...names) ?? (scope === 'site' && rest.length > 0 ? lookup(...rest) : undefined);
      return value === CODE ? undefined : value;
    },
    dates: () => ({ date: dateOf(own.get('date') ?? lookup('date')) }),
    address: () => addressOf({ path, config, lookup, refuse, date: () => dateOf(lookup('date')) }),
  };
}

function whyNoArticle(permalink: unknown, own: Fields): string | undefined {
  if (isFalse(permalink)) return 'its permalink is false';
  return own.data.pagination ? 'it lists other pages' : undefined;
}

function inheritedKeys(cascade: Cascade, path: string, lookup: Lookup): Data {
  const inDataFiles = cascade
    .filesOf(path)
    .reverse()
    .map((file) => dataOf(cascade.dataIn(file)))
    .reduce(merge, {});
  const hiding = HIDING_KEYS.map((key) => [key, lookup('eleventyComputed', key) ?? lookup(key)] as const);
  const entries = [...Object.entries(inDataFiles), ...hiding];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== CODE));
}
