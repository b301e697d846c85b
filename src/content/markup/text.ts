/** Tumblr's limit for a text block, an alt text and a caption, in code points. */
export const LONGEST_TEXT = 4096;

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

export const countCodePoints = (text: string): number => [...text].length;

export const foldSpace = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Without what Tumblr could not store: lone surrogates, control characters and non-characters. */
export const storable = (text: string): string => text.toWellFormed().replace(/(?![\t\n\r\f])[\p{Cc}\p{NChar}]/gu, '');

/** The longest start of `text` within `most` code points that ends with a line, else a word, else a grapheme. */
export function firstPart(text: string, most: number): string {
  const points = [...text.slice(0, 2 * most + 2)];
  if (points.length <= most) return text;
  const room = points.slice(0, most).join('').length;
  const sample = text.slice(0, room + 2);
  const gap = ['\n', ' '].map((space) => sample.lastIndexOf(space, room)).find((at) => at > room / 2);
  return text.slice(0, gap ?? (graphemes.segment(sample).containing(room)?.index || room));
}

export function shorten(text: string, most: number): string {
  return firstPart(text, most) === text ? text : withEllipsis(firstPart(text, most - 1));
}

/** Commas, stops and colons of any script, dashes, and marks that open something. */
const LOOSE_PUNCTUATION = /(?![!?！？])[\s\p{Terminal_Punctuation}…·・•|\p{Pd}\p{Ps}\p{Pi}/&]/u;

function withEllipsis(start: string): string {
  let end = start.length;
  while (LOOSE_PUNCTUATION.test(start.charAt(end - 1))) end--;
  return `${start.slice(0, end || start.length)}…`;
}

/** Not the dot after an initial or a common abbreviation, nor one before a lower-case word. */
const SENTENCE_END =
  /(?<=[\p{L}\p{N}]{2}[)"”’]?)(?<!\b(?:Mrs?|Ms|Dr|St|vs|etc|Prof))[.!?]["”’)]?(?= \P{Ll})|[。！？؟۔।։።][”」）]?/gu;

/** Prose within `most` code points. It ends with a sentence if one ends late enough, and else with a word and "…". */
export function shortenProse(text: string, most: number): string {
  const isWhole = firstPart(text, most) === text;
  if (isWhole && !/[:：,，、،]$/.test(text)) return text;
  const start = isWhole ? text : firstPart(text, most - 1);
  const sentenceEnds = Array.from(
    text.slice(0, start.length + 2).matchAll(SENTENCE_END),
    (end) => end.index + end[0].length,
  );
  const lastSentenceEnd = sentenceEnds.findLast((end) => end <= start.length) ?? 0;
  return lastSentenceEnd > start.length * 0.6 ? start.slice(0, lastSentenceEnd) : withEllipsis(start);
}

/** A length that is fair across scripts: a Chinese, Japanese or Korean character says as much as two or three letters. */
export function widthOf(text: string): number {
  const dense = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu)?.length ?? 0;
  return text.length + 1.5 * dense;
}
