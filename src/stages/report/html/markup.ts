import { escapeUTF8 } from 'entities/escape';

/** Text that is HTML already. Any other text is escaped on its way into a page. */
export class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | false | undefined | Content[];

/** A template whose values stay text, unless they are `Html`. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(sourceOf)));
}

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escapeUTF8(String(content));
}

/** Any other kind of address, such as `javascript:`, leaves the label as it is. */
export function anchor(url: string, label: Html | string): Html {
  return /^(https?|mailto):/i.test(url) ? markup`<a href="${url}">${label}</a>` : markup`${label}`;
}

/** A file's name or an address. It is wrapped after a slash rather than inside a word. */
export function path(text: string): Html {
  return markup`${text.split(/(?<=\/)(?!\/)/).map((part) => markup`<span class="part">${part}</span>`)}`;
}
