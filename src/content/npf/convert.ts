import { startWithDefinitions } from '../markup/definitions.js';
import type { Source } from '../markup/source/index.js';
import type { Surroundings } from '../markup/surroundings.js';
import { offsetAfterTag, Templates } from '../markup/templates/expand.js';
import { storable } from '../markup/text.js';
import { startWithin } from '../markup/windows.js';
import { BlockBuilder, isProse } from './builder.js';
import { HANDLERS } from './handlers.js';
import { visit, type Context } from './walk.js';

export interface Conversion {
  builder: BlockBuilder;
  /** False if the article goes on beyond what was converted. */
  isWhole: boolean;
}

export interface ConvertOptions extends Pick<Context, 'showsFootnotes' | 'showsBackticks'> {
  /** The numbers of characters to convert. Each is tried in turn, until `isEnough`. */
  lengths: number[];
  isEnough?(builder: BlockBuilder): boolean;
}

const MOST_MARKS = 100_000;
const TOO_DEEP = "The article's HTML is nested too deeply to convert, so only its words were kept.";

/** Converts as much of the start of an article's text as is needed. */
export function convertText(source: Source, surroundings: Surroundings, options: ConvertOptions): Conversion {
  const { article, text } = source;
  let conversion: Conversion = { builder: new BlockBuilder(), isWhole: false };
  for (const characters of options.lengths) {
    const { length } = startWithin(text, { characters, marks: Math.min(characters / 2, MOST_MARKS) });
    const isWhole = length === text.length;
    const end = isWhole ? length : offsetAfterTag(text, length, article);
    const start = isWhole || article.markup.isHtml ? text.slice(0, end) : startWithDefinitions(text, end);
    conversion = { builder: buildAtAnyDepth({ ...source, text: storable(start) }, surroundings, options), isWhole };
    if (isWhole || options.isEnough?.(conversion.builder)) break;
  }
  // Half of a link or an element may be left where the conversion stopped.
  const { blocks } = conversion.builder;
  const endsInText = blocks.at(-1)?.type === 'styled-text';
  if (!conversion.isWhole && endsInText && blocks.slice(0, -1).some(isProse)) blocks.pop();
  return conversion;
}

/** Misnested HTML can get past the limit on depth, and overflow the stack of its parser. */
function buildAtAnyDepth(source: Source, surroundings: Surroundings, options: ConvertOptions): BlockBuilder {
  try {
    return build(source, surroundings, options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const text = source.text.replace(/<(?!\/?(?:script|style)\b)\/?[a-z][^<>]*>?/gi, ' ');
    const builder = build({ ...source, text }, surroundings, options);
    builder.notices.unshift({ text: TOO_DEEP, blockIndex: -1 });
    return builder;
  }
}

function build(source: Source, surroundings: Surroundings, options: ConvertOptions): BlockBuilder {
  const templates = new Templates(source.article, surroundings);
  const builder = new BlockBuilder();
  visit(templates.tree(source.text), {
    builder,
    templates,
    handlers: HANDLERS,
    showsFootnotes: options.showsFootnotes,
    showsBackticks: options.showsBackticks,
    excerptComment: source.excerptComment,
    style: {},
    format: { depth: 0 },
  });
  return builder;
}
