import type { Markup } from '../../articles/article.js';
import type { WrittenDate } from '../../articles/dates.js';
import { Fields } from '../../articles/fields.js';
import { dataOf, flagOf, textOf, textsOf, valueAt, type Data } from '../../articles/values.js';
import { instantOf } from '../../articles/zones.js';
import { unknownUrl, type Page } from '../generator.js';
import { nameOf } from '../paths.js';
import { cascadeOnto } from './cascade.js';
import { lowerKeys } from './config.js';
import type { ContentFile } from './content.js';
import { PageDates, type DateKind } from './dates.js';
import { addressOf, slugIn, type ListPage, type PermalinkInputs } from './permalink.js';

/** `lists` start with the nearest. */
export function hugoPage(
  file: ContentFile,
  own: Fields,
  lists: ListPage[],
  isRecentHugo: PermalinkInputs['isRecentHugo'],
): Page {
  const { settings } = file.language;
  const written = lowerKeys(own.data);
  const inherited = cascadeOnto(
    file,
    [written, ...lists.map(({ keys }) => keys), settings].map(({ cascade }) => cascade),
  );
  const keys = { ...inherited, ...written };
  const dates = new PageDates(settings, new Fields(own.path, keys, own.source), nameOf(file.place));

  function dated(kind: DateKind): WrittenDate | undefined {
    const date = dates.written(kind);
    // Each language may have a zone of its own.
    return date && { ...date, offset: date.wall - instantOf(date, textOf(settings.timezone)) };
  }

  return {
    inherited,
    // Hugo publishes a page whose `params` call it a draft.
    params: Object.fromEntries(
      Object.entries(dataOf(written.params)).filter(([key]) => !/^(draft|published)$/.test(key)),
    ),
    hidden: whyUnbuilt(keys, settings),
    title: textOf(inherited.title),
    markup: markupOf(settings),
    variable: (path) => siteVariable(settings, path),
    aliasPrefix: file.language.prefix,
    dates: () => ({
      date: dated('date'),
      publish: dated('publishdate'),
      expiry: flagOf(settings.buildexpired) ? undefined : dated('expirydate'),
    }),
    address() {
      const cause = whyUnknown(keys, settings);
      if (cause) throw unknownUrl(own.path, cause);
      if ('slug' in inherited)
        throw unknownUrl(own.path, 'a cascade gives the same slug to it and to the folders above it');
      const slug = 'slug' in keys ? slugIn(keys) : dates.slug() || undefined;
      const sections = lists.filter(({ key }) => key).reverse();
      return addressOf({ file, keys, slug, lists: sections, isRecentHugo, wall: () => dates.wall() });
    },
  };
}

function whyUnbuilt(keys: Data, settings: Data): string | undefined {
  if (flagOf(keys.headless)) return 'it is headless';
  const render = textOf(dataOf(keys._build ?? keys.build).render) ?? '';
  if (/^(never|link|false)$/.test(render)) return `its build option render is ${render}`;
  return textsOf(settings.disablekinds).includes('page') ? 'the disableKinds setting turns off all pages' : undefined;
}

function whyUnknown(keys: Data, settings: Data): string | undefined {
  const outputs = textsOf(keys.outputs ?? dataOf(settings.outputs).page);
  if (outputs.length > 0 && !outputs.some((name) => /^html$/i.test(name))) return 'its outputs leave out HTML';
  const html = dataOf(dataOf(settings.outputformats).html);
  const changed = ['path', 'ugly', 'nougly', 'protocol'].find(
    (key) => textOf(html[key]) && flagOf(html[key]) !== false,
  );
  if (changed) return `the setting outputFormats.html.${changed} changes its URL`;
  const hasFolder = flagOf(settings.defaultcontentversioninsubdir) || flagOf(settings.defaultcontentroleinsubdir);
  if (hasFolder || settings.versions || settings.roles || dataOf(keys.sites).matrix)
    return "its URL depends on the site's versions, roles or sites matrix";
  return undefined;
}

function markupOf(settings: Data): Markup {
  const goldmark = (...keys: string[]): boolean | undefined =>
    flagOf(valueAt(settings, ['markup', 'goldmark', ...keys]));
  return {
    hardWraps: goldmark('renderer', 'hardwraps'),
    // `typographer` was a switch before it became a map.
    smartDashes: goldmark('extensions', 'typographer') ?? !goldmark('extensions', 'typographer', 'disable'),
    emoji: flagOf(settings.enableemoji),
  };
}

/** `site.author` is looked for among the settings, and then among their `params`. */
function siteVariable(settings: Data, [scope, ...keys]: string[]): unknown {
  return scope === 'site' ? (valueAt(settings, keys) ?? valueAt(settings.params, keys)) : undefined;
}
