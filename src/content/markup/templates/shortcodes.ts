import { element, text } from '../html.js';
import { codeBlock, linkTo, VIDEO_TAGS, type Expansion, type Scope, type Tag, type TagHandlers } from './tag.js';

const ref = ({ named, words }: Tag, scope: Scope): Expansion =>
  named.lang || named.outputFormat ? undefined : linkTo(named.path ?? words[0] ?? '', scope);

function figure({ named, words }: Tag, scope: Scope): Expansion {
  const { src = words[0], alt, title, caption, attr, attrlink, link, width } = named;
  if (!src) return undefined;
  const credit = attr && attrlink ? `[${attr}](<${attrlink}>)` : attr;
  const image = element('img', { src, alt, width });
  return element('figure', {}, [
    link ? element('a', { href: link }, [image]) : image,
    element('figcaption', {}, [text(`${title ?? ''} `), ...scope.markdown(`${caption ?? ''} ${credit ?? ''}`)]),
  ]);
}

function video({ named, words }: Tag): Expansion {
  const src = named.src ?? named.url ?? words[0] ?? '';
  return /^(https?:)?\//.test(src) ? element('iframe', { src }) : undefined;
}

/** A value from the front matter, else from the site's parameters. */
function parameter(name: string, scope: Scope): Expansion {
  const path = name.split('.');
  return scope.variable(['page', ...path]) ?? scope.variable(['site', 'params', ...path]);
}

export const SHORTCODES: TagHandlers = {
  ...VIDEO_TAGS,
  figure,
  ref,
  relref: ref,
  highlight(tag, scope) {
    const code = scope.code(tag.takeBody());
    return tag.rest.includes('hl_inline=true') ? element('code', {}, [text(code)]) : codeBlock(code);
  },
  param: ({ words }, scope) => parameter(words[0] ?? '', scope),
  // Quarto's name for it.
  meta: ({ words }, scope) => parameter(words[0] ?? '', scope),
  video,
};
