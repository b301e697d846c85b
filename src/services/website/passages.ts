import type { Article } from '../../content/articles/article.js';
import { startWithin } from '../../content/markup/parse.js';
import { NOTHING_AROUND } from '../../content/markup/scope.js';
import { isCode, type StyledText } from '../../content/npf/builder.js';
import { convert, titleShown } from '../../content/npf/document.js';
import { lettersOf } from './words.js';

const MAX_PASSAGES = 400;
/** In characters of the source. Most checks need only this much of an article, and converting all of it is slow. */
const START = { characters: 1200, marks: 400 };
/** In letters. A shorter passage could be on any page, and a longer one is lost to a single changed word. */
const SHORTEST_PASSAGE = 8;
const LONGEST_PASSAGE = 48;
const ENOUGH_PASSAGES = 6;
/** What a page may show differently: a bare address, which may become an embed, a formula, and an emoji's name. */
const UNSURE =
  /https?:\/\/\S+|\$\$[^$]*\$\$|\$[^$\n]+\$|\\[([][^]*?\\[)\]]|\\begin\{[^]*\\end\{|:[a-z][\w-]*:|\[@[^\]]*\]|\n/;

const known = { start: new WeakMap<Article, string[]>(), whole: new WeakMap<Article, string[]>() };

/** Pieces of an article's text that its page should show, as `lettersOf` gives them. */
export function passagesOf(article: Article, reach: 'start' | 'whole' = 'whole'): string[] {
  if (!known[reach].has(article)) {
    const text = reach === 'start' ? startWithin(article.body, START) : article.body;
    const isAll = reach === 'start' && text === article.body;
    const passages = isAll ? [] : passagesIn(text, article);
    known[reach].set(article, reach === 'start' && passages.length < ENOUGH_PASSAGES ? passagesOf(article) : passages);
  }
  return known[reach].get(article)!;
}

function passagesIn(source: string, article: Article): string[] {
  // Without some URL, a picture would have no address, and its alt text would stand among the words.
  const { blocks } = convert(source, { ...article, url: 'https://site.invalid/' }, NOTHING_AROUND);
  const texts = blocks.filter((block) => block.type === 'styled-text');
  const ownTitle = lettersOf(titleShown(article));
  const linesOf = (blocks: StyledText[]): string[] =>
    blocks
      .flatMap(({ runs }) =>
        runs
          .map(({ text, style }) => (style.mark === 'footnote' ? '\n' : text))
          .join('')
          .split(UNSURE),
      )
      .map(lettersOf)
      .filter((line) => line && line !== ownTitle);

  const lines = linesOf(texts.filter((block) => !isCode(block) && !block.isAside));
  // Code and tables come last, since a page may show them in ways of its own.
  const choices = [lines.flatMap(cut), lines, linesOf(texts).flatMap(cut)];
  const passages = [...new Set(choices.find((choice) => choice.length > 0))];
  const step = Math.ceil(passages.length / MAX_PASSAGES);
  return passages.filter((_, index) => index % step === 0);
}

function cut(line: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start + SHORTEST_PASSAGE <= line.length; start += LONGEST_PASSAGE) {
    pieces.push(line.slice(start, start + LONGEST_PASSAGE));
  }
  return pieces;
}
