import type { Article } from '../../content/articles/article.js';
import { publishedText } from '../../content/markup/source/index.js';
import { BRACES } from '../../content/markup/source/jsx.js';
import { textOfHtml } from './markup.js';
import { lettersOf } from './words.js';

const MAX_PASSAGES = 400;
const LONGEST_SOURCE = 200_000;
/** In letters. A shorter passage could be on any page, and a longer one is lost to a single changed word. */
const SHORTEST_PASSAGE = 8;
const LONGEST_PASSAGE = 48;

/** What may be missing from the page or look different there, from its opening sign to its closing one. */
const ENCLOSED: [opening: string, closing: string][] = [
  ['<!--', '-->'],
  ['<script', '</script>'],
  ['<style', '</style>'],
  ['$$', '$$'],
  ['\\begin{', '\\end{'],
  ['\\[', '\\]'],
  ['{%', '%}'],
  ['{{', '}}'],
];
const FENCES = /^.*|[`~]{3} *$/g;
const MDX_EXPRESSION = new RegExp(BRACES, 'g');
/** Lines that only steer the generator: imports, link definitions, and the openers of boxes and directives. */
const STEERING_LINE = /^\s*((import|export)\s|\[[^\]]*\]:|:::|!!!|\?\?\?|\.\. |#\|)/;
/** What a page shows differently or not at all, within a line. */
const INLINE_MARKUP = new RegExp(
  [
    /\[\[[^[\]]*\]\]/, // a wiki link
    /!\[[^[\]]*/, // a picture's description
    /\]\([^()]*\)?|\]\[[^[\]]*\]/, // a link's target
    /https?:\/\/[!-;=?-~]+/, // a bare address, which may become an embed
    /\[[\^@!][^[\]]*\]/, // a footnote's mark, a citation or the kind of a box
    /<[^<>]*>/, // a tag
    /\$[^$\n]+\$/, // a formula
    /\{[^{}]*\}|`r [^`]*`/, // attributes, or code that is run
    /:[a-z][\w-]{0,60}:/, // the name of an emoji or an icon
    /(?<!\w):[a-z][\w-]{0,60}(?=[[{])/, // the name of a component
    /^[ \t>]*\d+[.)]/, // a list's number
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

const known = new WeakMap<Article, string[]>();

/** Pieces of an article's text that its page should show, as `lettersOf` gives them. */
export function passagesOf(article: Article): string[] {
  const passages = known.get(article) ?? findPassages(article);
  known.set(article, passages);
  return passages;
}

function findPassages(article: Article): string[] {
  const { prose, code } = splitOffCode(article);
  const written = article.dialect === 'mdx' ? prose.replace(MDX_EXPRESSION, '\n') : prose;
  const plain = ENCLOSED.reduce(withoutEnclosed, written).replace(INLINE_MARKUP, '\n');
  const ownTitle = lettersOf(article.title);
  const linesOf = (text: string): string[] =>
    text
      .split('\n')
      .map((line) => lettersOf(textOfHtml(line)))
      .filter((line) => line && line !== ownTitle);

  const lines = linesOf(plain);
  // Code comes last, since Quarto runs it and may show only the result.
  const choices = [lines.flatMap(cut), lines, linesOf(code).flatMap(cut)];
  const passages = [...new Set(choices.find((choice) => choice.length > 0))];
  const step = Math.ceil(passages.length / MAX_PASSAGES);
  return passages.filter((_, index) => index % step === 0);
}

function splitOffCode(article: Article): { prose: string; code: string } {
  const [prose, code]: [string[], string[]] = [[], []];
  for (const { text, info } of publishedText(article).lines) {
    // Quarto puts the content of a ```{=html} block into the page as it is.
    if (info !== undefined) (info === '{=html}' ? prose : code).push(text.replace(FENCES, ''));
    else if (!STEERING_LINE.test(text)) prose.push(text);
  }
  const join = (lines: string[]): string => lines.join('\n').slice(0, LONGEST_SOURCE);
  return { prose: join(prose), code: join(code) };
}

function withoutEnclosed(text: string, [opening, closing]: [string, string]): string {
  let kept = '';
  let position = 0;
  for (;;) {
    const start = text.indexOf(opening, position);
    const end = start < 0 ? -1 : text.indexOf(closing, start + opening.length);
    if (end < 0) return kept + text.slice(position);
    kept += `${text.slice(position, start)}\n`;
    position = end + closing.length;
  }
}

function cut(line: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start + SHORTEST_PASSAGE <= line.length; start += LONGEST_PASSAGE) {
    pieces.push(line.slice(start, start + LONGEST_PASSAGE));
  }
  return pieces;
}
