import { flagOf } from '../articles/values.js';
import { codeBlock, element, FOLD_END, FOLD_START, onlyTheSiteCanRun, TABLE_OF_CONTENTS, text } from './elements.js';
import { addressOfImage, asGallery } from './galleries.js';
import { isLockingName, takesPassword } from './hidden.js';
import { isPictureAddress } from './icons.js';
import { evaluate } from './liquid.js';
import type { Arguments, Call, Expansion } from './scan.js';
import type { Scope } from './scope.js';

// Themes and authors define tags, shortcodes and components of their own. We cannot run them, but a name and its
// arguments often say what one does.

/** What the name of each kind of tag looks like, in lower case. For an include, it is the file's name. */
const NAMES = {
  contents: /^(toc|toc-?inline|table[-_]?of[-_]?contents?)$/,
  code: /^(mermaid|plantuml|graphviz|e?charts?|chartjs|math|katex|(la)?tex|code)$/,
  fold: /^(details?|collaps\w+|expand|spoiler|fold(ing)?|toggle|accordion|hide(block|toggle|inline))$/,
  sideNote: /^(side|margin)[-_]?note$/,
  box: /^(admonition|notice|note|callout)$/,
  image: /img|image|figure|picture|photo|lightbox|fancybox|screenshot|^(pic|fig)$/,
  icon: /icon|emoji|badge|avatar|inline/,
  link: /link|button|btn|bookmark|preview|card|href|new[-_]?tab|blank|^(a|url|embed|ext(ernal)?)$/,
};
/** The names under which tags take each kind of argument. */
const ARGUMENTS = {
  onlyImage: ['image', 'images', 'img'],
  image: ['src', 'image', 'images', 'img', 'image_path', 'path', 'file', 'filename', 'url', 'name', 'light_src'],
  address: ['href', 'url', 'link', 'to', 'src', 'tweetLink', 'gistLink'],
  file: ['path', 'file', 'mp4'],
  label: ['text', 'label', 'content', 'title', 'name', 'caption'],
  caption: ['caption', 'description', 'title'],
  title: ['summary', 'title', 'header', 'heading', 'label'],
  id: ['id', 'videoId', 'videoid', 'tweetId', 'hash', 'slug'],
};

/** What a tag with one of these names embeds, given the id and perhaps the user or the kind before it. */
const EMBEDS: [name: RegExp, address: (id: string, first?: string) => string][] = [
  [/youtube/, (id) => `https://www.youtube.com/embed/${id}`],
  [/vimeo/, (id) => `https://player.vimeo.com/video/${id}`],
  [/^(github[-_]?)?gist$/, (id, user) => `https://gist.github.com/${user ? `${user}/` : ''}${id}`],
  [/^(tweet|twitter|x)([-_]?(simple|embed))?$/, (id, user = 'i') => `https://twitter.com/${user}/status/${id}`],
  [/^instagram/, (id) => `https://www.instagram.com/p/${id}/`],
  [/^codepen/, (id, user = 'anon') => `https://codepen.io/${user}/pen/${id}`],
  [/^asciinema$/, (id) => `https://asciinema.org/a/${id}`],
  [/^spotify/, (id, kind = 'track') => `https://open.spotify.com/embed/${id.includes('/') ? id : `${kind}/${id}`}`],
  [/^(video|audio|soundcloud|bandcamp|bluesky|mastodon|toot)$/, (address) => address],
];
const ADDRESS = /^(https?:\/\/|\/|mailto:)\S+$/;

const firstOf = ({ named }: Call, keys: string[]): string | undefined => keys.map((key) => named[key]).find(Boolean);

/** What a tag stands for, if its name or its arguments plainly tell. */
export function guessCall(written: Call, scope: Scope): Expansion {
  const call = written.name.startsWith('include') ? asIncluded(written, scope) : written;
  // A tag without an inside may lock the picture or the address that it is given.
  if (isLockingName(call.name) || takesPassword(call.rest)) return undefined;
  const name = call.name.toLowerCase();
  if (NAMES.contents.test(name)) return element(TABLE_OF_CONTENTS);
  if (NAMES.sideNote.test(name)) return asSideNote(call, scope);
  if (name === 'ruby' && !call.isPaired && call.words[0]) return text(call.words.join('|').replace(/\|(.+)/, '($1)'));
  if (call.isPaired) {
    if (NAMES.fold.test(name) || isClosedBox(name, call)) return box(titleOf(name, call), true, scope);
    if (name === 'script') return { type: 'instead', of: () => onlyTheSiteCanRun('A script') };
    if (NAMES.code.test(name)) return { type: 'instead', of: (inside) => codeBlock(inside.text), isLiteral: true };
  }
  const gallery = asGallery(name, call, scope);
  if (gallery) return gallery;
  const embed = EMBEDS.find(([pattern]) => pattern.test(call.named.provider ?? name));
  if (embed) return asEmbed(call, embed[1]);
  if (NAMES.icon.test(name)) return asLink(name, call);
  const hasPicture = isPictureAddress(call.named.src ?? call.words[0] ?? '');
  const takesImage = !call.isPaired && (hasPicture || firstOf(call, ARGUMENTS.onlyImage) !== undefined);
  const guess = NAMES.image.test(name)
    ? (asImage(call, scope) ?? asLink(name, call))
    : (asLink(name, call) ?? (takesImage ? asImage(call, scope) : undefined));
  const title = call.isPaired && titleOf(name, call);
  return guess ?? (title ? box(title, false, scope) : undefined);
}

/** `{% include figure.html src=page.photo %}` is read as the tag `figure`, with its variables filled in. */
function asIncluded(call: Call, scope: Scope): Call {
  const [file = '', ...words] = call.words;
  const named = { ...call.named };
  for (const key of call.unquoted) named[key] = evaluate(named[key]!, scope);
  const name = file.slice(file.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  return { ...call, name, words, named, isPaired: false };
}

/** Tumblr has no boxes, so only their title and their inside are kept. */
export function box(title: string, isFolded: boolean, scope: Scope): Expansion {
  const heading = element('p', {}, [element('b', {}, scope.markdown(title))]);
  if (!isFolded) return { type: 'around', before: heading, after: element('p') };
  return { type: 'around', before: element(FOLD_START, {}, title ? [heading] : []), after: element(FOLD_END) };
}

/** A box that the reader has to open, such as LoveIt's `{{< admonition tip "Answer" false >}}`. */
export function isClosedBox(name: string, { named, words }: Arguments): boolean {
  if (NAMES.fold.test(name) || (name === 'admonition' && words[2] === 'false')) return true;
  return named.open === 'false' || [named.collapse, named.collapsed, named.folded].includes('true');
}

function titleOf(name: string, call: Call): string {
  // Before a box's title stand its kind and its style, each a word in lower case.
  const titleStart = call.words.findIndex((word) => !/^[a-z-]+$/.test(word));
  const ofBox =
    titleStart < 0
      ? ''
      : call.words
          .slice(titleStart)
          .filter((word) => flagOf(word) === undefined)
          .join(' ');
  const unnamed = NAMES.fold.test(name) ? call.words.join(' ') : NAMES.box.test(name) && ofBox;
  return firstOf(call, ARGUMENTS.title) ?? (unnamed || '');
}

/** Tufte's notes for the margin go into brackets. A tag without an inside has an id first, and its words last. */
function asSideNote({ isPaired, words, named }: Call, scope: Scope): Expansion {
  if (isPaired) return { type: 'around', before: text(' ('), after: text(') ') };
  return element('span', { className: 'sidenote' }, scope.markdown(named.note ?? named.text ?? words.at(-1) ?? ''));
}

function asEmbed(call: Call, addressOf: (id: string, first?: string) => string): Expansion {
  const { named, words } = call;
  const written = firstOf(call, [...ARGUMENTS.id, ...ARGUMENTS.address, ...ARGUMENTS.file]) ?? words[0] ?? '';
  const given = written.replace(/^spotify:(\w+):/, '$1/');
  if (/^(https?:)?\/|\.mp4$/i.test(given)) return element('iframe', { src: given });
  // In `gist robin 5f3a9c` and `tweet robin 1234`, the user comes first, and in Spotify's tags the kind.
  const isId = (word = ''): boolean => /^([\da-f]{6,}|\w{22})$/.test(word);
  const [first, id = ''] = isId(words[1]) && !isId(given) ? words : [named.user ?? named.username ?? named.type, given];
  const src = addressOf(id, first);
  // A variable or a playlist in the place of the id would make the address of something else.
  return /^[\w/-]+(\?|$)/.test(id) && words[1] !== 'playlist' && ADDRESS.test(src)
    ? element('iframe', { src })
    : undefined;
}

function asImage(call: Call, scope: Scope): Expansion {
  const { named, words } = call;
  const values = [...ARGUMENTS.image.flatMap((key) => named[key] ?? []), ...words];
  const written = values.find(isPictureAddress) ?? named.src;
  const src = written && addressOfImage(written, scope.surroundings);
  if (!src) return undefined;
  const alt = named.alt ?? words.slice(words.indexOf(written) + 1).find((word) => /\p{L}{3}/u.test(word));
  const { width, height, style, class: className } = named;
  const caption = element('figcaption', {}, scope.markdown(firstOf(call, ARGUMENTS.caption) ?? ''));
  const image = element('img', { src, alt, width, height, style, className });
  const href = [named.link, named.href].find((address) => address && ADDRESS.test(address));
  return element('figure', {}, [href ? element('a', { href }, [image]) : image, caption]);
}

/** Hexo's themes put commas between arguments that have no quotes, as in `{% btn /rye/, Read on %}`. */
function wordsOf({ rest, words }: Call): string[] {
  const hasCommas = words.some((word) => word.includes(',')) && !/["']/.test(rest);
  return hasCommas ? rest.split(',').map((word) => word.trim()) : words;
}

/** The address of a web page, and at most a label: `{{< outbound "https://example.org" "Rye" >}}`. */
function takesOnlyPage(words: string[]): boolean {
  return words.length <= 2 && words.some((word) => /^https?:\/\//.test(word) && !isPictureAddress(word));
}

function asLink(name: string, call: Call): Expansion {
  const namedAddress = firstOf(call, ARGUMENTS.address);
  const namedLabel = firstOf(call, ARGUMENTS.label);
  const words = wordsOf(call);
  const hasLinkName = NAMES.link.test(name);
  const hasAddressAndLabel = namedAddress && namedLabel && !call.named.src;
  if (!hasLinkName && !hasAddressAndLabel && !takesOnlyPage(words)) return undefined;
  const href = namedAddress ?? words.find((word) => ADDRESS.test(word));
  if (!href || !(ADDRESS.test(href) || (name === 'link' && call.isPaired))) return undefined;
  if (call.isPaired) {
    // A pair with another name, such as a quote with its source, holds more than a link's label.
    return hasLinkName ? { type: 'instead', of: (inside) => element('a', { href }, inside.nodes()) } : undefined;
  }
  const label = namedLabel ?? words.find((word) => word !== href && !/^(true|false)$/.test(word));
  return element('a', { href }, label ? [text(label)] : []);
}
