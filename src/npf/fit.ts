import type { BodyBlock, Span, TextBlock } from './blocks.js';
import { wordsOf, type Passage, type Piece, type Run } from './draft.js';
import { codePoints, head, LONGEST_TEXT } from './text.js';

// Tumblr takes 1,000 blocks and 1 MB. The rest is for the link block, the author's own blocks and re-hosted images.
const ROOM = { blocks: 980, bytes: 850_000, links: 100, images: 30, videos: 10 };
type Limit = keyof typeof ROOM;

const LIMIT_NAMES: Record<Limit, string> = {
  blocks: '1,000 blocks',
  bytes: '1 MB',
  links: '100 links',
  images: '30 images',
  videos: '10 videos',
};
const DEEPEST_INDENT = 7;

export interface Fitted {
  /** The blocks of each piece, as far as they fit. */
  groups: BodyBlock[][];
  /** The limit that ended the post early. */
  limit?: string;
}

/** Splits long passages, and stops before the first block that Tumblr has no room for. */
export function fit(pieces: Piece[]): Fitted {
  const room = { ...ROOM };
  const groups: BodyBlock[][] = [];
  for (const piece of keepNumbers(pieces)) {
    const group: BodyBlock[] = [];
    groups.push(group);
    for (const block of piece.type === 'passage' ? split(piece) : [piece]) {
      for (const [limit, amount] of Object.entries(costOf(block)) as [Limit, number][]) {
        room[limit] -= amount;
        if (room[limit] >= 0) continue;
        // A block with more links than any post may hold would otherwise never be shown, even in part.
        if (limit === 'links' && amount > ROOM.links && block.type === 'text') {
          group.push(...upToLink(block, room.links + amount));
        }
        return { groups, limit: LIMIT_NAMES[limit] };
      }
      group.push(block);
    }
  }
  return { groups };
}

/** What comes before the link of that index. */
function upToLink({ formatting = [], ...block }: TextBlock, index: number): TextBlock[] {
  const cut = formatting.filter((span) => span.type === 'link')[index]?.start;
  const text = [...block.text].slice(0, cut).join('').trimEnd();
  const end = codePoints(text);
  const spans = formatting
    .filter(({ start }) => start < end)
    .map((span) => ({ ...span, end: Math.min(span.end, end) }));
  return text ? [{ ...block, text, formatting: spans }] : [];
}

function costOf(block: BodyBlock): Record<Limit, number> {
  // Tumblr may store JSON with everything outside ASCII escaped, which takes up to three times the bytes.
  const stored = JSON.stringify(block).replace(/[^ -~]/g, '\\u0000');
  return {
    blocks: 1,
    bytes: stored.length,
    links: block.type === 'text' ? (block.formatting ?? []).filter((span) => span.type === 'link').length : 0,
    images: Number(block.type === 'image'),
    videos: Number(block.type === 'video'),
  };
}

/** Tumblr counts from 1 after every interruption. Where it would show the wrong number, the right one is written out. */
function* keepNumbers(pieces: Piece[]): Generator<Piece> {
  let counts: number[] = [];
  for (const piece of pieces) {
    const depth = piece.type === 'passage' ? piece.depth : 0;
    counts = counts.slice(0, depth + 1);
    const next = (counts[depth] ?? 0) + 1;
    const number = piece.type === 'passage' ? piece.number : undefined;
    counts[depth] = number === next ? next : 0;
    if (piece.type !== 'passage' || number === undefined || number === next) {
      yield piece;
    } else {
      const runs = [{ text: `${number}. `, style: {} }, ...piece.runs];
      yield { ...piece, subtype: depth > 1 ? 'indented' : undefined, runs };
    }
  }
}

function* split(passage: Passage): Generator<TextBlock> {
  const whole = wordsOf(passage).trimEnd();
  const take = runTaker(passage.runs);
  let { subtype, depth } = passage;
  for (let at = 0; at < whole.length;) {
    const part = head(whole.slice(at), LONGEST_TEXT);
    const text = part.trimEnd();
    const formatting = spansOf(take(at, at + text.length));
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
    at += part.length;
    if (/[ \n]/.test(whole.charAt(at))) at++;
    if (subtype?.endsWith('list-item')) [subtype, depth] = ['indented', depth + 1];
  }
}

/** Gives the runs between two offsets of their joined text, for rising offsets. */
function runTaker(runs: Run[]): (from: number, to: number) => Run[] {
  let index = 0;
  let start = 0;
  return (from, to) => {
    const taken: Run[] = [];
    for (let run = runs[index]; run && start < to; run = runs[++index]) {
      taken.push({ ...run, text: run.text.slice(Math.max(0, from - start), to - start) });
      if (start + run.text.length > to) break;
      start += run.text.length;
    }
    return taken.filter((run) => run.text);
  };
}

function spansOf(runs: Run[]): Span[] {
  const spans: Span[] = [];
  const latest = new Map<string, Span>();
  let start = 0;
  for (const { text, style } of runs) {
    const end = start + codePoints(text);
    const types = (['bold', 'italic', 'strikethrough', 'small'] as const).filter((type) => style[type]);
    const here: Span[] = types.map((type) => ({ type, start, end }));
    if (style.link) here.push({ type: 'link', start, end, url: style.link });
    for (const span of here) {
      const key = span.type === 'link' ? span.url : span.type;
      const before = latest.get(key);
      if (before?.end === start) {
        before.end = end;
      } else {
        latest.set(key, span);
        spans.push(span);
      }
    }
    start = end;
  }
  return spans;
}
