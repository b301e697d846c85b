import { element, omission, text } from './elements.js';
import { isPictureAddress, isVideoFile } from './icons.js';
import { drop, type Expansion, type Syntax, type Tag } from './scan.js';
import type { Scope } from './scope.js';

// Obsidian's links, embeds and highlights.

/** `[[Note#Heading|label]]`, or `![[picture.png|alt|width]]`. In a table the bar is escaped. */
function wikiLink({ source }: Tag, { article, surroundings }: Scope): Expansion {
  const [target = '', ...options] = source
    .replace(/^!?\[\[|\]\]$/g, '')
    .split(/\\?\|/)
    .map((part) => part.trim());
  if (source.startsWith('!') && (isPictureAddress(target) || isVideoFile(target))) {
    const size = options.find((option) => /^\d+(x\d+)?$/.test(option));
    const image = element('img', {
      src: target,
      alt: options.find((option) => option !== size),
      width: size?.split('x')[0],
    });
    if (surroundings.imageFile(target)) return image;
    return omission(`The image \`${target}\` was left out, because the repository has no file of that name.`);
  }
  const [note = '', heading = ''] = target.split('#');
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

const HIGHLIGHTED = '[^\\s=](?:[^=\\n]{0,500}[^\\s=])?';

export const OBSIDIAN_SYNTAXES: Syntax[] = [
  { pattern: /(?<!\\)!?\[\[[^[\]\n]{1,300}\]\](?!\()/, on: ['obsidian'], expand: wikiLink },
  // The signs before and after a highlight, then the id by which other notes link to a paragraph.
  {
    pattern: new RegExp(`==(?=${HIGHLIGHTED}==)|==(?<===${HIGHLIGHTED}==)| \\^[A-Za-z\\d-]{1,40}$`),
    on: ['obsidian'],
    expand: drop,
  },
];
