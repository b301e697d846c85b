import { countCodePoints, firstPart, LONGEST_TEXT } from '../markup/text.js';
import type { Span, TextBlock } from './blocks.js';
import { plainTextOf, type StyledText, type TextRun } from './builder.js';

const DEEPEST_INDENT = 7;
const PLAIN_STYLES = ['bold', 'italic', 'strikethrough', 'small'] as const;

/** A text as Tumblr's text blocks: one, or several if it is too long for one. */
export function* toTextBlocks(styled: StyledText): Generator<TextBlock> {
  const whole = plainTextOf(styled).trimEnd();
  const runsBetween = runSlicer(styled.runs);
  let { subtype, depth } = styled;
  let offset = 0;
  while (offset < whole.length) {
    const part = firstPart(whole.slice(offset), LONGEST_TEXT);
    const text = part.trimEnd();
    const formatting = spansOf(runsBetween(offset, offset + text.length));
    const level = subtype === undefined ? 0 : Math.min(depth - 1, DEEPEST_INDENT);
    if (text) {
      yield {
        type: 'text',
        text,
        ...(subtype && { subtype }),
        ...(level > 0 && { indent_level: level }),
        ...(formatting.length > 0 && { formatting }),
      };
    }
    offset += part.length;
    if (/[ \n]/.test(whole.charAt(offset))) offset++;
    // Only the first part of a list item has the bullet.
    if (subtype?.endsWith('list-item')) {
      subtype = 'indented';
      depth++;
    }
  }
}

/** The part of a block that comes before its link with that index, if there is any. */
export function textBeforeLink({ formatting = [], ...block }: TextBlock, index: number): TextBlock[] {
  const cut = formatting.filter((span) => span.type === 'link')[index]?.start;
  const text = [...block.text].slice(0, cut).join('').trimEnd();
  const end = countCodePoints(text);
  const spans = formatting
    .filter(({ start }) => start < end)
    .map((span) => ({ ...span, end: Math.min(span.end, end) }));
  return text ? [{ ...block, text, formatting: spans }] : [];
}

/** Makes a function that gives the runs between two offsets of their joined text. Offsets must rise from call to call. */
function runSlicer(runs: TextRun[]): (from: number, to: number) => TextRun[] {
  let index = 0;
  let runStart = 0;
  return (from, to) => {
    const slice: TextRun[] = [];
    while (index < runs.length && runStart < to) {
      const run = runs[index]!;
      const text = run.text.slice(Math.max(0, from - runStart), to - runStart);
      if (text) slice.push({ ...run, text });
      // The next call needs the rest of this run.
      if (runStart + run.text.length > to) break;
      runStart += run.text.length;
      index++;
    }
    return slice;
  };
}

/** Tumblr's formatting ranges for these runs. Ranges of one kind that touch become one. */
function spansOf(runs: TextRun[]): Span[] {
  const spans: Span[] = [];
  const latestOfKind = new Map<string, Span>();
  let start = 0;
  for (const { text, style } of runs) {
    const end = start + countCodePoints(text);
    const own: Span[] = PLAIN_STYLES.filter((type) => style[type]).map((type) => ({ type, start, end }));
    if (style.link) own.push({ type: 'link', start, end, url: style.link });
    for (const span of own) {
      const kind = span.type === 'link' ? span.url : span.type;
      const previous = latestOfKind.get(kind);
      if (previous?.end === start) {
        previous.end = end;
      } else {
        latestOfKind.set(kind, span);
        spans.push(span);
      }
    }
    start = end;
  }
  return spans;
}
