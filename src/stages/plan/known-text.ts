import { lazily } from '../../base/lazily.js';
import { wordPairs, wordsIn } from '../../base/text.js';
import { isText } from '../../services/tumblr/blocks.js';
import type { Block } from '../../services/tumblr/post.js';
import type { Rendering } from './rendering.js';
import { isCopyOfPlayer } from './same-body.js';

/** A block is taken for ours if this share of its pairs of neighbouring words is in the article. */
const MOST = 0.6;
/** For a block that follows the whole of our text, and so is more likely the author's, though it may quote the article. */
export const NEARLY_ALL = 0.9;

const TEMPLATE_TAG = /\{[{%][^{}]*\}\}?/g;
const IMAGE = /\[?!\[[^[\]]*\]\([^()]*\)(\]\([^()]*\))?|<img\b[^<>]*>/gi;
const HTML_TAG = /<[^<>]*>/g;

/**
 * What the versions of an article say. It knows a block of ours even where Tumblr has changed it,
 * or an earlier release converted it differently, as long as most of its words are the article's.
 */
export class KnownText {
  /** Each version in every format, from its first text on. */
  readonly bodies: Block[][];
  private readonly media: Block[];
  private readonly lines: Set<string>;
  private readonly pairs: () => Set<string>;

  constructor(private readonly versions: Rendering[]) {
    const bodies = versions.flatMap(bodiesOf);
    this.bodies = bodies.map(fromFirstText);
    this.media = bodies.flat().filter((block) => !isText(block));
    // Tumblr may turn a video or the card into its address.
    const converted = bodies.flatMap((body) => withoutTitle(body).flatMap(({ text, url }) => text ?? url ?? []));
    // The first release left out most template tags.
    const sources = versions.flatMap(({ article: { body, url } }) => [body, body.replace(TEMPLATE_TAG, ''), url]);
    const texts = [...converted, ...sources];
    this.lines = new Set(texts.flatMap((text) => text.split('\n').map(lineKey)));
    this.pairs = lazily(() => wordPairs(wordsIn(texts.join('\n'))));
  }

  has(block: Block, share = MOST): boolean {
    if (block.type === 'text') return this.hasText(block.text ?? '', share) && !this.isQuotedByAuthor(block);
    if (block.type === 'image') return this.hasAltText(block.alt_text);
    return this.media.some((original) => isCopyOfPlayer(block, original));
  }

  /** The most images that a version's source ends with. An earlier release posted badges and locked ones too. */
  imagesAtEndOfSource(): number {
    return Math.max(...this.versions.map(({ article }) => imagesAtEnd(article.body)));
  }

  /** A quote on Tumblr of words that are no quote in the article. */
  private isQuotedByAuthor(block: Block): boolean {
    if (!isQuote(block)) return false;
    const originals = this.bodies.flat().filter(({ text }) => resembles(block.text, text));
    return originals.length > 0 && !originals.some(isQuote);
  }

  private hasText(text: string, share: number): boolean {
    const lines = text.split('\n').map(lineKey).filter(Boolean);
    return (lines.length > 0 && lines.every((line) => this.lines.has(line))) || shareIn(text, this.pairs()) >= share;
  }

  private hasAltText(altText: string | undefined): boolean {
    if (!altText) return false;
    const forms = [`![${altText}]`, `alt="${altText}"`, `alt='${altText}'`];
    const isInSource = this.versions.some(({ article }) => forms.some((form) => article.body.includes(form)));
    return isInSource || this.media.some((block) => block.alt_text === altText);
  }
}

export const bodiesOf = (version: Rendering): Block[][] =>
  (['excerpt', 'full', 'photo', 'auto'] as const).map((format) => version.as(format).body as Block[]);

/** A body without the pictures that it opens with. */
export const fromFirstText = (body: Block[]): Block[] => (body.some(isText) ? body.slice(body.findIndex(isText)) : []);

export const withoutTitle = (body: Block[]): Block[] => {
  const first = body.find(isText);
  return body.filter((block) => block !== first || block.subtype !== 'heading1');
};

const isQuote = ({ subtype }: Block): boolean => subtype === 'indented' || subtype === 'quote';

function imagesAtEnd(source: string): number {
  let count = 0;
  for (const line of source.split('\n').toReversed()) {
    count += line.match(IMAGE)?.length ?? 0;
    const prose = line.replace(IMAGE, '').replace(TEMPLATE_TAG, '').replace(HTML_TAG, '');
    if (wordsIn(prose).length > 0) break;
  }
  return count;
}

/** Whether one text is another, or a piece of it, give or take a few words. */
export function resembles(text: string | undefined, original: string | undefined): boolean {
  if (!text || !original) return false;
  return (
    original.split('\n').map(lineKey).includes(lineKey(text)) || shareIn(text, wordPairs(wordsIn(original))) >= MOST
  );
}

/** Markup and punctuation are left out, unless the line has nothing else. */
const lineKey = (line: string): string => wordsIn(line).join(' ') || line.trim();

function shareIn(text: string, known: Set<string>): number {
  const pairs = [...wordPairs(wordsIn(text))];
  return pairs.filter((pair) => known.has(pair)).length / Math.max(1, pairs.length);
}
