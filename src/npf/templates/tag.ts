import type { ElementContent } from 'hast';
import type { Article } from '../../articles/article.js';
import type { Surroundings } from '../blocks.js';
import { element, text } from '../html.js';

/** A Liquid or Nunjucks tag, or a Hugo shortcode. */
export interface Tag {
  name: string;
  /** All that follows the name. */
  rest: string;
  /** The unnamed arguments, without their quotes. */
  words: string[];
  named: Partial<Record<string, string>>;
  /** Takes the text up to the closing tag out of the article. */
  takeBody(): string;
}

export interface Scope {
  article: Article & { url: string };
  surroundings: Surroundings;
  /** Expands what the generator would expand within a block of code. */
  code(source: string): string;
  /** Converts markdown that was given as an argument. */
  markdown(source: string): ElementContent[];
}

/** Markdown to read in the tag's place, or a finished node; nothing where the tag is not understood. */
export type Expansion = string | ElementContent | undefined;
export type TagHandlers = Record<string, (tag: Tag, scope: Scope) => Expansion>;

const ARGUMENT = /(?:([\w-]{1,40})\s?=\s?)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|(\S+))/g;

export function readArguments(rest: string): Pick<Tag, 'words' | 'named'> {
  const found: Pick<Tag, 'words' | 'named'> = { words: [], named: {} };
  for (const [, key, double, single, backtick, bare] of rest.matchAll(ARGUMENT)) {
    const value = double?.replaceAll('\\"', '"') ?? single ?? backtick ?? bare ?? '';
    if (key) found.named[key] = value;
    else found.words.push(value);
  }
  return found;
}

export const skipBody = (tag: Tag): Expansion => (tag.takeBody(), '');

/** Stands where something was left out, so that the author hears of it only if the post shows that part. */
export const omission = (notice: string): ElementContent => element('bullhorn-omission', { title: notice });

/** Precedes a whole URL: what the author put before it in the same address, such as `site.baseurl`, is void. */
export const WHOLE_URL = '\uFDD2';

export function linkTo(reference: string, { article, surroundings }: Scope): Expansion {
  const [page = '', fragment] = reference.split('#');
  const url = page || !fragment ? surroundings.linkTarget(page) : article.url;
  if (!url) return omission(`The link to \`${reference}\` was left out, because that page's address is not known.`);
  return WHOLE_URL + inMarkdown(fragment ? `${url}#${fragment}` : url);
}

export const inMarkdown = (url: string): string =>
  url.replace(/[ ()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export function codeBlock(code: string): ElementContent {
  const margins = Array.from(code.matchAll(/^[ \t]*(?=\S)/gm), ([margin]) => margin.length);
  const shared = margins.length > 0 ? margins.reduce((a, b) => Math.min(a, b)) : 0;
  return element('pre', {}, [text(code.replace(/^[ \t]+/gm, (margin) => margin.slice(shared)))]);
}

const player =
  (prefix: string) =>
  ({ named, words }: Tag): Expansion => {
    const id = named.id ?? words[0] ?? '';
    if (id.includes('//')) return element('iframe', { src: id });
    // A variable or a playlist in the place of the id would make the address of some other video.
    return /^[\w-]+(\?|$)/.test(id) && words[1] !== 'playlist' ? element('iframe', { src: prefix + id }) : undefined;
  };

export const VIDEO_TAGS: TagHandlers = {
  youtube: player('https://www.youtube.com/embed/'),
  vimeo: player('https://player.vimeo.com/video/'),
};
