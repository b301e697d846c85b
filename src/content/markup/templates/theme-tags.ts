// Themes and authors define tags of their own. We cannot run them, but a name and its arguments often say what one does.
import type { Element } from 'hast';
import { IMAGE_FOLDERS } from '../../articles/conventions.js';
import { element, text } from '../html.js';
import { isPictureAddress } from '../icons.js';
import { isLockingName, takesPassword } from '../source/locked.js';
import {
  codeBlock,
  dropWithBody,
  FOLD_START,
  skipBody,
  TABLE_OF_CONTENTS,
  VIDEO_TAGS,
  type Expansion,
  type Scope,
  type Tag,
} from './tag.js';
import { evaluate } from './variables.js';

/** What the name of each kind of tag looks like, in lower case. For an include, it is the file's name. */
const NAMES = {
  contents: /^(toc|toc-?inline|table[-_]?of[-_]?contents?)$/,
  comment: /^(comments?|ignore)$/,
  notForReaders: /^(draft|todo|script)$/,
  code: /^(mermaid|plantuml|graphviz|e?charts?|chartjs|math|katex|(la)?tex|code)$/,
  fold: /^(details?|collaps\w+|expand|spoiler|fold(ing)?|toggle|accordion|hide(block|toggle))$/,
  image: /img|image|figure|picture|photo|lightbox|fancybox|screenshot|^(pic|fig)$/,
  icon: /icon|emoji|badge|avatar|inline/,
  link: /link|button|btn|bookmark|preview|card|href|new[-_]?tab|blank|^(a|url|embed|video|ext(ernal)?)$/,
};
/** The names under which tags take each kind of argument. */
const ARGUMENTS = {
  onlyImage: ['image', 'images', 'img'],
  image: ['src', 'image', 'images', 'img', 'image_path', 'path', 'file', 'filename', 'url', 'name'],
  address: ['href', 'url', 'link', 'to', 'src'],
  label: ['text', 'label', 'content', 'title', 'name', 'caption'],
  caption: ['caption', 'description', 'title'],
};
const ADDRESS = /^(https?:\/\/|\/|mailto:)\S+$/;

const firstOf = ({ named }: Tag, keys: string[]): string | undefined => keys.map((key) => named[key]).find(Boolean);

export const isFoldingTag = (name: string): boolean => NAMES.fold.test(name.toLowerCase());

/** What a tag stands for, if its name or its arguments plainly tell. */
export function guessTag(written: Tag, scope: Scope): Expansion {
  const tag = written.name.startsWith('include') ? asIncludedTag(written, scope) : written;
  // A tag without an inside may lock the picture or the address that it is given.
  if (isLockingName(tag.name) || takesPassword(tag.rest)) return undefined;
  const name = tag.name.toLowerCase();
  if (NAMES.contents.test(name)) return element(TABLE_OF_CONTENTS);
  if (tag.isPaired()) {
    if (isFoldingTag(name)) return foldStart(tag);
    if (NAMES.comment.test(name)) return skipBody(tag);
    if (NAMES.notForReaders.test(name)) return dropWithBody(tag);
    if (NAMES.code.test(name)) return codeBlock(tag.takeBody());
    if (isClosedBox(name, tag)) return element('details', {}, scope.markdown(tag.takeBody()));
  }
  const player = Object.keys(VIDEO_TAGS).find((provider) => name.includes(provider) || tag.named.provider === provider);
  if (player) return VIDEO_TAGS[player]!(tag, scope);
  if (NAMES.icon.test(name)) return asLink(name, tag, scope);
  if (NAMES.image.test(name)) return asImage(tag, scope) ?? asLink(name, tag, scope);
  const hasPicture = isPictureAddress(tag.named.src ?? tag.words[0] ?? '');
  const takesImage = !tag.isPaired() && (hasPicture || firstOf(tag, ARGUMENTS.onlyImage) !== undefined);
  return asLink(name, tag, scope) ?? (takesImage ? asImage(tag, scope) : undefined);
}

/** `{% include figure.html src=page.photo %}` is read as the tag `figure`, with its variables filled in. */
function asIncludedTag(tag: Tag, scope: Scope): Tag {
  const [file = '', ...words] = tag.words;
  const named = { ...tag.named };
  for (const key of tag.unquoted) named[key] = /^\d+$/.test(named[key]!) ? named[key] : evaluate(named[key]!, scope);
  const name = file.slice(file.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  return { ...tag, name, words, named, isPaired: () => false };
}

/** A box that the reader has to open, such as LoveIt's `{{< admonition tip "Answer" false >}}`. */
function isClosedBox(name: string, { named, words }: Tag): boolean {
  if (name === 'admonition' && words[2] === 'false') return true;
  return named.open === 'false' || [named.collapse, named.collapsed, named.folded].includes('true');
}

function foldStart({ named, words }: Tag): Element {
  const summary = named.summary ?? named.title ?? words.join(' ');
  return element(FOLD_START, {}, summary ? [element('summary', {}, [text(summary)])] : []);
}

/** A tag may put a folder before a relative address, so such an address is trusted only if it leads to a file. */
function addressOfImage(written: string, { surroundings }: Scope): string | undefined {
  if (/^(https?:)?\//.test(written)) return written;
  const candidates = [written, ...IMAGE_FOLDERS.map((folder) => `/${folder}${written}`)];
  return candidates.find((address) => surroundings.imageFile(address));
}

function asImage(tag: Tag, scope: Scope): Expansion {
  const { named, words } = tag;
  const values = [...ARGUMENTS.image.flatMap((key) => named[key] ?? []), ...words];
  const written = values.find(isPictureAddress) ?? named.src;
  const src = written && addressOfImage(written, scope);
  if (!src) return undefined;
  const alt = named.alt ?? words.slice(words.indexOf(written) + 1).find((word) => /\p{L}{3}/u.test(word));
  const { width, height } = named;
  const caption = element('figcaption', {}, scope.markdown(firstOf(tag, ARGUMENTS.caption) ?? ''));
  const image = element('img', { src, alt, width, height });
  const href = [named.link, named.href].find((address) => address && ADDRESS.test(address));
  return element('figure', {}, [href ? element('a', { href }, [image]) : image, caption]);
}

/** Hexo's themes put commas between arguments that have no quotes, as in `{% btn /rye/, Read on %}`. */
function wordsOf({ rest, words }: Tag): string[] {
  const hasCommas = words.some((word) => word.includes(',')) && !/["']/.test(rest);
  return hasCommas ? rest.split(',').map((word) => word.trim()) : words;
}

/** The address of a web page, and at most a label: `{{< outbound "https://example.org" "Rye" >}}`. */
function takesOnlyPage(words: string[]): boolean {
  return words.length <= 2 && words.some((word) => /^https?:\/\//.test(word) && !isPictureAddress(word));
}

function asLink(name: string, tag: Tag, scope: Scope): Expansion {
  const namedAddress = firstOf(tag, ARGUMENTS.address);
  const namedLabel = firstOf(tag, ARGUMENTS.label);
  const words = wordsOf(tag);
  const hasLinkName = NAMES.link.test(name);
  const hasAddressAndLabel = namedAddress && namedLabel && !tag.named.src;
  if (!hasLinkName && !hasAddressAndLabel && !takesOnlyPage(words)) return undefined;
  const href = namedAddress ?? words.find((word) => ADDRESS.test(word));
  if (!href || !ADDRESS.test(href)) return undefined;
  if (tag.isPaired()) {
    // A pair with another name, such as a quote with its source, holds more than a link's label.
    if (!hasLinkName) return undefined;
    return element('a', { href }, scope.inlineMarkdown(tag.takeBody()));
  }
  const label = namedLabel ?? words.find((word) => word !== href && !/^(true|false)$/.test(word));
  return element('a', { href }, label ? [text(label)] : []);
}
