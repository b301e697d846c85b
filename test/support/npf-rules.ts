/** The rules and limits of Tumblr's Neue Post Format, checked without any code of the converter. */

type Json = Record<string, unknown>;

const NESTING = ['indented', 'ordered-list-item', 'unordered-list-item'];
const SUBTYPES = [...NESTING, 'heading1', 'heading2', 'quirky', 'quote', 'chat'];
const RANGES = ['bold', 'italic', 'strikethrough', 'small', 'link', 'mention', 'color'];
const MOST_OF_TYPE = { link: 10, image: 30, video: 10, audio: 10 };

const objects = (value: unknown): Json[] => (Array.isArray(value) ? value.map((item) => Object(item) as Json) : []);
const isWebUrl = (value: unknown): boolean => typeof value === 'string' && /^https?:\/\/[^\s/]\S*$/.test(value);
const isBetween = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const fits = (value: unknown): value is string => typeof value === 'string' && [...value].length <= 4096;

/** Every reason for which Tumblr would refuse a post with these wire-format blocks. */
export function npfProblems(content: unknown, layout: unknown, uploadIdentifiers: string[] = []): string[] {
  const blocks = objects(content);
  if (blocks.length === 0) return ['content is not a list of blocks'];
  return [
    ...limitProblems(blocks),
    ...blocks.flatMap((block, at) => [...blockProblems(block, uploadIdentifiers)].map((why) => `block ${at}: ${why}`)),
    ...objects(layout).flatMap((entry) => [...layoutProblems(entry, blocks)]),
  ];
}

function* limitProblems(blocks: Json[]): Generator<string> {
  if (blocks.length > 1000) yield 'more than 1,000 blocks';
  if (Buffer.byteLength(JSON.stringify(blocks)) > 1_000_000) yield 'more than 1 MB';
  for (const [type, most] of Object.entries(MOST_OF_TYPE)) {
    if (blocks.filter((block) => block.type === type).length > most) yield `more than ${most} ${type} blocks`;
  }
  const links = blocks.flatMap((block) => objects(block.formatting)).filter((range) => range.type === 'link');
  if (links.length > 100) yield 'more than 100 inline links';
}

function* blockProblems(block: Json, uploads: string[]): Generator<string> {
  for (const [key, value] of Object.entries(block)) {
    if (typeof value === 'string' && !value.isWellFormed()) yield `${key} has a lone surrogate`;
  }
  if (block.type === 'text') {
    yield* textProblems(block);
  } else if (block.type === 'image') {
    yield* mediaProblems(block.media, uploads);
    for (const key of ['alt_text', 'caption']) if (!fits(block[key] ?? '')) yield `${key} is too long`;
  } else if (block.type === 'video' && block.media) {
    yield* mediaProblems([block.media], uploads);
  } else if (block.type === 'link' || block.type === 'video' || block.type === 'audio') {
    if (!isWebUrl(block.url)) yield `${String(block.url)} is not a web address`;
    if (block.poster !== undefined) yield* mediaProblems(block.poster, uploads);
  } else {
    yield `${String(block.type)} is not a type of block`;
  }
}

function* textProblems({ text, subtype, indent_level: level, formatting }: Json): Generator<string> {
  if (!fits(text)) return yield 'text is not a string of up to 4,096 code points';
  if (subtype !== undefined && !SUBTYPES.includes(String(subtype))) yield `${String(subtype)} is not a subtype`;
  if (!isBetween(level ?? 0, 0, 7)) yield 'indent_level is not from 0 to 7';
  if (level && !NESTING.includes(String(subtype))) yield 'only list items and quotes have an indent_level';
  const length = [...text].length;
  const reached = new Map<unknown, number>();
  for (const { type, start, end, url } of objects(formatting).sort((a, b) => Number(a.start) - Number(b.start))) {
    if (!RANGES.includes(String(type))) yield `${String(type)} is not a type of range`;
    if (!isBetween(start, 0, length) || !isBetween(end, Number(start) + 1, length)) yield 'a range is out of bounds';
    if (Number(start) < (reached.get(type) ?? 0)) yield `two ${String(type)} ranges overlap`;
    if (type === 'link' && !isWebUrl(url) && !/^mailto:/.test(String(url))) yield `${String(url)} cannot be linked to`;
    reached.set(type, Number(end));
  }
}

function* mediaProblems(media: unknown, uploads: string[]): Generator<string> {
  if (objects(media).length === 0) yield 'media is not a list of media objects';
  for (const { url, identifier } of objects(media)) {
    if (!isWebUrl(url) && !uploads.includes(String(identifier))) yield 'media has neither an address nor an upload';
  }
}

function* layoutProblems({ type, display, truncate_after: fold }: Json, blocks: Json[]): Generator<string> {
  if (type !== 'rows') return;
  const rows = objects(display).map((row) => (Array.isArray(row.blocks) ? (row.blocks as number[]) : []));
  if (String(rows.flat().sort((a, b) => a - b)) !== String([...blocks.keys()])) {
    yield 'the rows do not list every block once';
  }
  if (rows.some((row) => row.length > 1 && row.some((at) => blocks[at]?.type !== 'image'))) {
    yield 'only images can share a row';
  }
  if (rows.some((row) => row.slice(0, -1).includes(Number(fold)))) yield 'truncate_after divides a row';
  if (fold !== undefined && !isBetween(fold, -1, blocks.length - 2)) yield 'truncate_after leaves nothing to fold';
}
