import { attemptForArticle, FileProblem } from '../../base/errors.js';
import type { Article } from '../../content/articles/article.js';
import { startWithin } from '../../content/markup/parse.js';
import { NOTHING_AROUND } from '../../content/markup/scope.js';
import { isCode, type StyledText } from '../../content/npf/builder.js';
import { convert, withSomeUrl } from '../../content/npf/document.js';
import { lettersOf } from '../../services/website/letters.js';
import type { WebPage } from '../../services/website/page.js';
import { titlesOf, titleToCompare } from './names.js';

// Whether a page shows an article. A wrong link is worse than none, so every doubt is a no.

/** Below this share of its text, a page is not the article's. Components and formulas account for the rest. */
export const LEAST_SHARE = 0.5;
/** From this share on, a date or an address that disagrees no longer counts against a page. */
export const SURE_SHARE = 0.9;
/** A text with fewer letters, such as "Good morning!", can be on any page by chance. */
const FEW_LETTERS = 30;
/** A page that is the home page with this much added, such as the address that was asked for, is still the home page. */
const MOST_ADDED_TO_HOME = 0.25;

const MAX_PASSAGES = 400;
/** In characters of the source. Most checks need only this much of an article, and converting all of it is slow. */
const START = { characters: 1200, marks: 400 };
/** In letters. A shorter passage could be on any page, and a longer one is lost to a single changed word. */
const PASSAGE = /.{8,48}/gu;
const ENOUGH_PASSAGES = 6;
/** What a page may show differently: a bare address, which may become an embed, a formula, and an emoji's name. */
const UNSURE =
  /https?:\/\/\S+|\$\$[^$]*\$\$|\$[^$\n]+\$|\\[([][^]*?\\[)\]]|\\begin\{[^]*\\end\{|:[a-z][\w-]*:|\[@[^\]]*\]|\n/;

export const showsTitle = (page: WebPage, article: Article): boolean =>
  titlesOf(article).some((key) => page.titles.has(key) || page.headings.has(key));

export const isNamedAfter = (page: WebPage, article: Article): boolean =>
  titlesOf(article).some((key) => page.titles.has(key));

/** A note without a title is known by its text alone. */
export const mayShowTitle = (page: WebPage, article: Article): boolean =>
  article.isUntitled ?? showsTitle(page, article);

/** What stands for a note's title where it is looked up: its first letters, as `lettersOf` gives them. */
export const openingKey = (letters: string): string[] => (letters ? [`…${letters.slice(0, 20)}`] : []);

export const lookupKeysOf = (article: Article): string[] => [
  ...titlesOf(article),
  ...(article.isUntitled ? openingKey(passagesOf(article, 'start').join('')) : []),
];

/** Whether a page has this share of an article's text. Undefined if the article has none, being only pictures. */
export function showsText(page: WebPage, article: Article, share: number): boolean | undefined {
  const start = compareText(page, passagesOf(article, 'start'));
  if (share < SURE_SHARE && start.shown > SURE_SHARE * start.all) return true;
  const { shown, all } = compareText(page, passagesOf(article, 'whole'));
  return all === 0 ? undefined : shown / all >= share;
}

/** Of articles with one title, the page belongs to the one for which this is highest. */
export function textFit(page: WebPage, article: Article): number {
  const { shown, all } = compareText(page, passagesOf(article, 'whole'));
  return shown - (all - shown);
}

export const hasLittleText = (article: Article): boolean => passagesOf(article, 'start').join('').length < FEW_LETTERS;

/** Some hosts answer with the home page wherever they have no other. */
export const isNearlyHome = ({ letters }: WebPage, homeLetters: string): boolean =>
  letters.includes(homeLetters) && letters.length - homeLetters.length <= MOST_ADDED_TO_HOME * letters.length;

/** In letters. */
function compareText(page: WebPage, passages: string[]): { shown: number; all: number } {
  const shown = passages.filter((passage) => page.letters.includes(passage));
  return { shown: shown.join('').length, all: passages.join('').length };
}

const known = { start: new WeakMap<Article, string[]>(), whole: new WeakMap<Article, string[]>() };

/** Pieces of an article's text that its page should show, as `lettersOf` gives them. */
function passagesOf(article: Article, reach: 'start' | 'whole'): string[] {
  if (!known[reach].has(article)) {
    const text = reach === 'start' ? startWithin(article.body, START) : article.body;
    const passages = reach === 'start' && text === article.body ? [] : passagesIn(text, article);
    const isTooFew = reach === 'start' && passages.length < ENOUGH_PASSAGES;
    known[reach].set(article, isTooFew ? passagesOf(article, 'whole') : passages);
  }
  return known[reach].get(article)!;
}

function passagesIn(source: string, article: Article): string[] {
  const document = attemptForArticle(article.path, () => convert(source, withSomeUrl(article), NOTHING_AROUND));
  // Such an article fails later, when it is planned.
  if (document instanceof FileProblem) return [];
  const texts = document.blocks.filter((block) => block.type === 'styled-text');
  const ownTitle = lettersOf(titleToCompare(article));
  const linesOf = (blocks: StyledText[]): string[] =>
    blocks
      .map(({ runs }) => runs.map(({ text, style }) => (style.mark === 'footnote' ? '\n' : text)).join(''))
      .flatMap((text) => text.split(UNSURE).map(lettersOf))
      .filter((line) => line && line !== ownTitle);
  const cut = (line: string): string[] => line.match(PASSAGE) ?? [];

  const lines = linesOf(texts.filter((block) => !isCode(block) && !block.isAside));
  // Code and tables come last, since a page may show them in ways of its own.
  const choices = [lines.flatMap(cut), lines, linesOf(texts).flatMap(cut)];
  const passages = [...new Set(choices.find((choice) => choice.length > 0))];
  const step = Math.ceil(passages.length / MAX_PASSAGES);
  return passages.filter((_, index) => index % step === 0);
}
