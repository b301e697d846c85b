import type { Article } from '../../content/articles/article.js';
import { pagePath } from '../../content/generators/folders.js';
import { nameOf, withoutExtension } from '../../content/generators/paths.js';
import { titleIfConvertible } from '../../content/npf/document.js';
import { lettersOf, titleLetters } from '../../services/website/letters.js';

/** A name without the date or the serial number in front of it, unless that is all there is. */
export const withoutDate = (name: string): string =>
  name.replace(/^(\d{4}[-_.]?\d\d?[-_.]?\d\d?|\d{4}-\d\d|\d+(?=\.))[-_. ]+(?=.)/, '');

/** The forms in which a page or a feed may have an article's title. */
export const titlesOf = (article: Article): string[] =>
  titleLetters(article.isTitleFromText ? titleToCompare(article) : article.title);

export const titleToCompare = (article: Article): string => titleIfConvertible(article) ?? article.title;

export const fileNameOf = ({ path }: Article): string => nameOf(pagePath(path));

/** The parts of a file's path that may name its language, as in `fr/rye.md` and `rye.fr.md`. */
export function languagesOf({ path }: Article): string[] {
  const parts = withoutExtension(path.toLowerCase()).split(/[/.]/);
  return parts.filter((part) => /^[a-z]{2}(-[a-z]{2,4})?$/.test(part));
}

/** The slug as a path without slashes around it. A whole address under such a key is a link to something else. */
export function slugOf({ slug }: Article): string | undefined {
  if (!slug || /^\w+:\/\//.test(slug)) return undefined;
  return slug.replace(/^\/+/, '').replace(/(\/index\.html|\.html|\/)$/, '') || undefined;
}

/** The forms in which the last part of an address is compared with what a file is called. */
export const nameKeys = (name: string): string[] =>
  [...new Set([name, withoutDate(name)].map(lettersOf))].filter(Boolean);

/** Everything that the last part of an article's address is commonly made from. */
export function nameKeysOf(article: Article): string[] {
  const fileName = fileNameOf(article);
  const withoutLanguage = fileName.replace(/\.[a-z]{2}(-\w+)?$/i, '');
  return [...new Set([nameOf(slugOf(article) ?? ''), fileName, withoutLanguage, article.title].flatMap(nameKeys))];
}
