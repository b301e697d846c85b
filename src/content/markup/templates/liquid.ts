import { element, text } from '../html.js';
import {
  codeBlock,
  dropWithBody,
  inMarkdown,
  linkTo,
  skipBody,
  VIDEO_TAGS,
  type CloserFinder,
  type Expansion,
  type Scope,
  type Tag,
  type TagHandlers,
} from './tag.js';
import { guessTag } from './theme-tags.js';
import { evaluate, evaluateCondition } from './variables.js';

const ANY_TAG = /\{%-?\s{0,99}([\w./]{1,60}(?:-\w{1,60}){0,9})(?:(?!\{%)[^])*?%\}/g;
const TAGS_WITH_BRANCHES = ['if', 'unless', 'case', 'for'];
const LATER_BRANCHES = ['elsif', 'elif', 'else'];

/** The tags that end the inside of a tag, and the tags whose pairs are passed over on the way there. */
function boundsOf(name: string): { closers: string[]; nested: string[] } {
  const endTags = TAGS_WITH_BRANCHES.map((each) => `end${each}`);
  if (LATER_BRANCHES.includes(name)) return { closers: endTags, nested: TAGS_WITH_BRANCHES };
  if (TAGS_WITH_BRANCHES.includes(name))
    return { closers: [...LATER_BRANCHES, ...endTags], nested: TAGS_WITH_BRANCHES };
  return { closers: [`end${name}`], nested: name === 'comment' ? [name] : [] };
}

export function findLiquidCloser(name: string): CloserFinder {
  const { closers, nested } = boundsOf(name);
  return (textAfter) => {
    let depth = 0;
    for (const tag of textAfter.matchAll(ANY_TAG)) {
      const found = tag[1]!;
      if (depth === 0 && closers.includes(found)) return tag;
      if (nested.includes(found)) depth++;
      else if (nested.includes(found.replace(/^end/, ''))) depth--;
    }
    return null;
  };
}

/** Where a condition cannot be known, its first branch stands for it, with a notice. */
const showsWhen =
  (wanted: boolean) =>
  (tag: Tag, scope: Scope): Expansion => {
    const holds = evaluateCondition(tag.rest, scope);
    if (holds === undefined) return undefined;
    return holds === wanted ? '' : skipBody(tag);
  };

function assign({ rest }: Tag, scope: Scope): Expansion {
  const [, name = '', expression = ''] = /^([\w-]+)\s*=(.*)/s.exec(rest) ?? [];
  const value = evaluate(expression, scope);
  if (value === undefined) scope.assigned.delete(name);
  else scope.assigned.set(name, value);
  // The tag itself shows nothing. A variable that stays unknown gets its notice where it is used.
  return '';
}

const literalBody = (tag: Tag): Expansion => tag.takeBody();
const literalCode = (tag: Tag): Expansion => codeBlock(tag.takeBody());
const link = ({ rest }: Tag, scope: Scope): Expansion => linkTo(rest.replace(/^["']|["']$/g, ''), scope);

export const LIQUID_TAGS: TagHandlers = {
  ...VIDEO_TAGS,
  raw: literalBody,
  verbatim: literalBody,
  comment: skipBody,
  capture: dropWithBody,
  assign,
  if: showsWhen(true),
  unless: showsWhen(false),
  // These are reached only if an earlier branch was shown.
  elsif: skipBody,
  elif: skipBody,
  else: skipBody,
  '#': () => '',
  highlight: (tag, scope) => codeBlock(scope.code(tag.takeBody())),
  codeblock: literalCode,
  post_url: link,
  // Jekyll's tag names a file. On Eleventy, an author's own tag of this name takes an address.
  link: (tag, scope) => (tag.rest.includes('://') ? guessTag(tag, scope) : link(tag, scope)),
};

function quote(tag: Tag, scope: Scope): Expansion {
  const source = tag.rest ? `\n\n— ${tag.rest}` : '';
  return element('blockquote', {}, scope.markdown(tag.takeBody() + source));
}

/** `[classes] address [width] [height] [title [alt]]` */
function image({ words }: Tag): Expansion {
  const at = words.findIndex((word) => /[./]/.test(word));
  const caption = words.slice(at + 1).filter((word) => !/^\d+$/.test(word));
  const alt = caption.join(' ');
  return at < 0 ? undefined : element('img', { src: words[at], alt: /["']([^"']*)["']$/.exec(alt)?.[1] ?? alt });
}

const labelOf = (words: string[]): string => words.filter((word) => !/^(true|false)$/.test(word)).join(' ');
const anchor = (href: string, label: string): Expansion => element('a', { href }, [text(label || href)]);

function postLink({ words: [slug = '', ...label] }: Tag, scope: Scope): Expansion {
  const target = linkTo(slug, scope);
  const words = labelOf(label) || slug;
  return typeof target === 'object' ? element('span', {}, [text(words), target]) : anchor(target ?? '', words);
}

/** `text address`. Some themes put commas between them instead. */
function hexoLink({ words }: Tag): Expansion {
  const parts = words.flatMap((word) => word.split(/,(?=https?:)/));
  const at = parts.findIndex((part) => /^(https?:)?\//.test(part));
  return at < 0
    ? undefined
    : anchor(parts[at]!.replace(/,(https?:.*)?$/, ''), parts.slice(0, at).join(' ').replace(/,$/, ''));
}

export const HEXO_TAGS: TagHandlers = {
  ...LIQUID_TAGS,
  set: assign,
  code: literalCode,
  blockquote: quote,
  quote,
  pullquote: (tag, scope) => quote({ ...tag, rest: '' }, scope),
  img: image,
  asset_img: image,
  asset_path: ({ words }) => inMarkdown(words[0] ?? ''),
  asset_link: ({ words: [file = '', ...label] }) => anchor(file, labelOf(label)),
  post_link: postLink,
  post_path: link,
  iframe: ({ words }) => element('iframe', { src: words[0] }),
  link: hexoLink,
};
