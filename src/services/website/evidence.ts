import type { Article } from '../../content/articles/article.js';
import type { WebPage } from './page.js';
import { passagesOf } from './passages.js';
import { titleLetters } from './words.js';

// Whether a page is an article's. A wrong link is worse than none, so every doubt is a no.

/** How the site itself pointed us to an address. `predicted` is not at all. */
export type Mention = 'feed' | 'list' | 'predicted';

/** Below this share of its text, a page is not the article's. Components and formulas account for the rest. */
const LEAST_SHARE = 0.5;
/** From this share on, a date or an address that disagrees no longer counts against a page. */
const SURE_SHARE = 0.9;
/** A text with fewer letters, such as "Good morning!", can be on any page by chance. */
const FEW_LETTERS = 30;

export const showsTitle = (page: WebPage, title: string): boolean =>
  titleLetters(title).some((key) => page.titles.has(key) || page.headings.has(key));

/** How many letters of an article's text a page has, and how many it lacks. */
function compareText(page: WebPage, article: Article, reach?: 'start'): { shown: number; missing: number } {
  let [shown, missing] = [0, 0];
  for (const passage of passagesOf(article, reach)) {
    if (page.letters.includes(passage)) shown += passage.length;
    else missing += passage.length;
  }
  return { shown, missing };
}

/** An article of nothing but pictures has no text to show, so it needs the site's own word for the address. */
export function showsText(page: WebPage, article: Article, mention: Mention, mayBeNamesake: boolean): boolean {
  const start = compareText(page, article, 'start');
  if (!mayBeNamesake && start.shown > SURE_SHARE * (start.shown + start.missing)) return true;
  const { shown, missing } = compareText(page, article);
  if (shown + missing === 0) return mention !== 'predicted' && !mayBeNamesake;
  return shown / (shown + missing) >= (mayBeNamesake ? SURE_SHARE : LEAST_SHARE);
}

export const hasLittleText = (article: Article): boolean => passagesOf(article, 'start').join('').length < FEW_LETTERS;

/** Whether a page has next to all of an article's text. */
export function showsWholeText(page: WebPage, article: Article): boolean {
  const { shown, missing } = compareText(page, article);
  return shown > 0 && shown / (shown + missing) >= SURE_SHARE;
}

/** Of articles with one title, the page belongs to the one for which this is highest. */
export function textFit(page: WebPage, article: Article): number {
  const { shown, missing } = compareText(page, article);
  return shown - missing;
}
