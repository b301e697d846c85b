import { element, text } from '../html.js';
import { isPictureAddress } from '../icons.js';
import { omission, type Expansion, type Reader, type Syntax } from './tag.js';

/** `[[Note#Heading|label]]`, or `![[picture.png|alt|width]]`. In a table the bar is escaped. */
function wikiLink(source: string, reader: Reader): Expansion {
  const [target = '', ...options] = source
    .replace(/^!?\[\[|\]\]$/g, '')
    .split(/\\?\|/)
    .map((part) => part.trim());
  if (source.startsWith('!') && isPictureAddress(target)) return embeddedPicture(target, options, reader);
  const [note = '', heading = ''] = target.split('#');
  const { article, surroundings } = reader.scope;
  const url = note ? surroundings.linkTarget(note) : article.url;
  const isHeading = heading !== '' && !heading.startsWith('^');
  const label = text(options[0] || [note, isHeading ? heading : ''].filter(Boolean).join(' > '));
  // A note that is not published has no address, and the page shows only its name too.
  if (!url) return label;
  const fragment = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  return element('a', { href: isHeading ? `${url}#${fragment}` : url }, [label]);
}

function embeddedPicture(src: string, options: string[], { scope }: Reader): Expansion {
  if (!scope.surroundings.imageFile(src)) {
    return omission(`The image \`${src}\` was left out, because the repository has no file of that name.`);
  }
  const size = options.find((option) => /^\d+(x\d+)?$/.test(option));
  return element('img', { src, alt: options.find((option) => option !== size), width: size?.split('x')[0] });
}

const HIGHLIGHTED = '[^\\s=](?:[^=\\n]{0,500}[^\\s=])?';

export const OBSIDIAN_SYNTAXES: Syntax[] = [
  { pattern: /(?<!\\)!?\[\[[^[\]\n]{1,300}\]\](?!\()/, needs: 'obsidian', expand: wikiLink },
  // The signs before and after a highlight.
  { pattern: new RegExp(`==(?=${HIGHLIGHTED}==)|==(?<===${HIGHLIGHTED}==)`), needs: 'obsidian', expand: () => '' },
  // The id by which other notes link to a paragraph.
  { pattern: / \^[A-Za-z\d-]{1,40}$/, needs: 'obsidian', expand: () => '' },
];
