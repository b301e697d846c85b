import { FileProblem } from '../../../base/errors.js';
import { dateInName, readDate, type WrittenDate } from '../../articles/dates.js';
import type { Fields } from '../../articles/fields.js';
import { dataOf, flagOf, textOf, UnquotedValue } from '../../articles/values.js';
import { instantOf, isZone, offsetAt } from '../../articles/zones.js';
import { unknownUrl, type Page } from '../generator.js';
import { MARKDOWN, nameOf } from '../paths.js';
import { defaultsFor, isExcluded } from './config.js';
import { documentAddress, nameSlug, pageAddress, siteEnding, siteTemplate } from './permalink.js';
import type { Plugins } from './plugins.js';

export const DATED_NAME = /^(?<year>\d{2,4})-(?<month>\d\d?)-(?<day>\d\d?)-.*\./;
/** Ruby's YAML reads this form, unquoted, as UTC. */
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(T|\s+)\d\d?:\d\d:\d\d(\.\d*)?$/i;

/** A post, or a file of another collection. `relative` starts at the folder of collections. */
export function documentPage(
  config: Fields,
  relative: string,
  collection: string,
  own: Fields,
  rewriterOf: Plugins['rewriterOf'],
): Page {
  const { path } = own;
  const defaults = defaultsFor(config, relative, collection);
  const data = { ...defaults, ...own.data };
  const { above, below } = splitAtCollection(relative);
  const settings = dataOf(dataOf(config.data.collections)[collection]);
  const date = (): WrittenDate | undefined => writtenDate(own, data.date) ?? nameDate(path);

  function wallClockTime(): number {
    const written = date();
    if (!written) throw unknownUrl(path, 'its permalink has a date in it, but the article has none');
    if (written.offset === undefined) return written.wall;
    const zone = textOf(config.data.timezone);
    if (zone && !isZone(zone)) {
      throw config.problem('timezone', `timezone "${zone}" is not known`, 'Use a name such as Europe/Paris');
    }
    const instant = instantOf(written);
    return instant + offsetAt(instant, zone);
  }

  return {
    inherited: defaults,
    // An empty title is how an author keeps Jekyll from making one up.
    title:
      own.get('title') === '' || defaults.title === ''
        ? undefined
        : (textOf(defaults.title) ?? nameSlug(path).split('-').map(capitalise).join(' ').trim()),
    tagRules: { addedCategories: above.split('/').filter(Boolean) },
    // Jekyll ignores `Date:`, so the URL does; the author still meant it.
    dates: () => ({ date: writtenDate(own, own.get('date')) ?? date() }),
    address() {
      if (collection !== 'posts' && !flagOf(settings.output)) {
        throw unknownUrl(path, `Jekyll writes no pages for _${collection}, since that collection lacks output: true`);
      }
      const rewriter = rewriterOf(data);
      if (rewriter) throw unknownUrl(path, `its URL is computed by ${rewriter}`);
      const fallback = collection === 'posts' ? siteTemplate(config) : `/:collection/:path${siteEnding(config)}`;
      const template = textOf(data.permalink) ?? textOf(settings.permalink) ?? fallback;
      return documentAddress(path, template, {
        collection,
        above: above.split('/'),
        below,
        defaults,
        own: own.data,
        wall: wallClockTime,
      });
    },
  };
}

/** The parts of a path above and below its collection's folder. Only posts can have anything above it. */
function splitAtCollection(relative: string): { above: string; below: string } {
  const post = /^(?:(.*?)\/)??_(?:posts|drafts)\/(.*)$/s.exec(relative);
  if (post) return { above: post[1] ?? '', below: post[2] ?? '' };
  return { above: '', below: relative.slice(relative.indexOf('/') + 1) };
}

/** A file outside the collections. `relative` starts at the source. */
export function plainPage(config: Fields, relative: string | undefined, own: Fields): Page {
  const defaults = defaultsFor(config, relative ?? '', 'pages');
  return {
    inherited: defaults,
    address() {
      const isBuilt = relative && !/(^|\/)[_.#~]|\.mdx$/.test(relative) && !isExcluded(config, relative);
      if (isBuilt && !own.source && !MARKDOWN.test(relative)) return relative;
      // Markdown without front matter is a page on GitHub Pages and a plain file elsewhere.
      if (!isBuilt || !own.source) throw unknownUrl(own.path, 'it is neither a post nor a page of the Jekyll site');
      return pageAddress(relative, textOf(own.data.permalink ?? defaults.permalink), siteEnding(config));
    },
  };
}

function writtenDate(fields: Fields, value: unknown): WrittenDate | undefined {
  const date = readDate(fields, 'date', value ?? null);
  return date && value instanceof UnquotedValue && TIMESTAMP.test(value.text) ? { ...date, offset: 0 } : date;
}

function nameDate(path: string): WrittenDate | undefined {
  const date = dateInName(nameOf(path), DATED_NAME);
  if (date || !DATED_NAME.test(nameOf(path))) return date;
  throw new FileProblem(
    path,
    'the date in its name is not in the calendar',
    'Rename it with the year, month and day in that order, as in 2024-03-09-title.md',
  );
}

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
