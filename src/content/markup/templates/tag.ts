import type { ElementContent } from 'hast';
import type { Article, Dialect } from '../../articles/article.js';
import { element, text } from '../html.js';
import type { Surroundings } from '../surroundings.js';

/** A Liquid or Nunjucks tag, or a Hugo shortcode. */
export interface Tag {
  name: string;
  /** All that follows the name. */
  rest: string;
  /** The unnamed arguments, without their quotes. */
  words: string[];
  named: Partial<Record<string, string>>;
  /** The keys of `named` whose values had no quotes. In Liquid, those are variables. */
  unquoted: string[];
  /** Whether the article closes tags of this name. */
  isPaired(): boolean;
  /** Takes the text up to the closing tag out of the article. */
  takeBody(): string;
}

/** What a tag can know and do. */
export interface Scope {
  article: { url: string } & Pick<Article, ArticleFacts>;
  surroundings: Surroundings;
  /** A plain value from the configuration or the front matter, such as `['site', 'author', 'name']`. */
  variable(path: string[]): string | undefined;
  /** The variables that `assign` has set so far. */
  assigned: Map<string, string>;
  /** Expands what the generator would expand within a block of code. */
  code(source: string): string;
  /** Converts markdown that was given as an argument. */
  markdown(source: string): ElementContent[];
  /** The same, without a paragraph around it. */
  inlineMarkdown(source: string): ElementContent[];
  /** The names of the tags that the article closes. */
  closedTags(): Set<string>;
  /** The path of each file that an MDX article imports, by its name there. */
  imports(): Map<string, string>;
}

type ArticleFacts = 'title' | 'body' | 'dialect' | 'markup' | 'siteRoot' | 'siteUrl' | 'image' | 'imageFolder';

/** Markdown to read in the tag's place, or a finished node. It is undefined if the tag is not understood. */
export type Expansion = string | ElementContent | undefined;
export type TagHandlers = Record<string, (tag: Tag, scope: Scope) => Expansion>;

/** Something that a generator understands and plain markdown does not. */
export interface Syntax {
  /** Has no capturing group, and reads no further than the next opener of its kind: thousands may be unclosed. */
  pattern: RegExp;
  /** Where it applies. Without this, it applies everywhere. */
  dialects?: Dialect[];
  /** What the site must have switched on. */
  needs?: 'obsidian' | 'inlineNotes' | 'mdc';
  /** The dialect whose generator expands it even in code. */
  runsInCode?: Dialect;
  /** True if it looks like inline code itself, so that only code around it keeps it from running. */
  isInlineCode?: boolean;
  expand(source: string, reader: Reader): Expansion;
}

/** Gives a syntax the text that follows its match. */
export interface Reader {
  scope: Scope;
  /** The text from the match's end to its closer, or to the end if it has none. The scan skips both. */
  takeUntil(findCloser: CloserFinder): string;
  /** The next few hundred characters. */
  textAfter: string;
}

/** Finds the tag that closes a tag, in the text that follows that tag. */
export type CloserFinder = (textAfter: string) => RegExpExecArray | null;

// Elements of our own, which the handlers in ../handlers.ts act on.
export const OMISSION = 'bullhorn-omission';
export const TABLE_OF_CONTENTS = 'bullhorn-contents';
export const FOLD_START = 'bullhorn-fold-start';
export const FOLD_END = 'bullhorn-fold-end';

const ARGUMENT = /(?:([\w-]{1,40})\s?=\s?)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|(\S+))/g;

type Arguments = Pick<Tag, 'words' | 'named' | 'unquoted'>;

export function readArguments(rest: string): Arguments {
  const found: Arguments = { words: [], named: {}, unquoted: [] };
  for (const [, key, double, single, backtick, bare] of rest.matchAll(ARGUMENT)) {
    // Nunjucks puts commas between arguments.
    if (bare === ',') continue;
    const value = double?.replaceAll('\\"', '"') ?? single ?? backtick ?? bare ?? '';
    if (key) found.named[key] = value;
    else found.words.push(value);
    if (key && bare) found.unquoted.push(key);
  }
  return found;
}

/** For a tag whose inside the page does not show either. */
export function skipBody(tag: Tag): Expansion {
  tag.takeBody();
  return '';
}

/** Leaves out a tag's inside with a notice, since the page may show it. */
export function dropWithBody(tag: Tag): Expansion {
  tag.takeBody();
  return undefined;
}

/** Stands where something was left out, so that the author hears of it only if the post shows that part. */
export const omission = (notice: string): ElementContent => element(OMISSION, { title: notice });

export const onlyTheSiteCanRun = (what: string): ElementContent =>
  omission(`${what} was left out, because only the site can run it.`);

/** Marks the start of a whole URL. What the author put before it in the same address, such as `site.baseurl`, is dropped. */
export const WHOLE_URL = '\uFDD2';

export function linkTo(reference: string, { article, surroundings }: Scope): Expansion {
  const [page = '', fragment] = reference.split('#');
  const url = page || !fragment ? surroundings.linkTarget(page) : article.url;
  if (!url)
    return omission(`The link to \`${reference}\` was left out, because that page's address could not be worked out.`);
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
