import type { Block, Layout, PostFields } from './post.js';

/**
 * The layout after blocks have come and gone. `moved` gives each old block's new index, if it is still there.
 * A `rows` layout must list every block, and cannot fold after the last.
 */
export function relayout(
  layout: Layout[],
  moved: (index: number) => number | undefined,
  blockCount: number,
  foldAfter: number | undefined,
): Layout[] {
  const move = (blocks: number[]): number[] => blocks.flatMap((index) => moved(index) ?? []);
  const others = layout
    .filter(({ type }) => type !== 'rows' && type !== 'condensed')
    .map((one) => (one.blocks ? { ...one, blocks: move(one.blocks) } : one));
  const old = layout.some(({ type }) => type === 'rows');
  const folds = foldAfter !== undefined && foldAfter < blockCount - 1;
  if (!old && !folds) return others;

  const rows = rowsOf(layout)
    .map((row) => ({ ...row, blocks: move(row.blocks) }))
    .filter(({ blocks }) => blocks.length > 0);
  const listed = new Set(rows.flatMap(({ blocks }) => blocks));
  for (let index = 0; index < blockCount; index++) {
    if (listed.has(index)) continue;
    rows.splice(rows.findLastIndex(({ blocks }) => blocks[0]! < index) + 1, 0, { blocks: [index] });
  }
  // A fold can only follow a whole row.
  const foldRow = rows.slice(0, -1).find(({ blocks }) => blocks.includes(foldAfter!));
  const fold = foldAfter === -1 ? -1 : foldRow?.blocks.at(-1);
  return [...others, { type: 'rows', display: rows, ...(folds && fold !== undefined && { truncate_after: fold }) }];
}

/** The layout with these rows of pictures added. They take their blocks out of any other row. */
export function layoutWith(
  layout: Layout[],
  rows: number[][],
  blockCount: number,
  foldAfter: number | undefined,
): Layout[] {
  const taken = new Set(rows.flat());
  const display = rowsOf(layout)
    .map((row) => ({ ...row, blocks: row.blocks.filter((index) => !taken.has(index)) }))
    .filter(({ blocks }) => blocks.length > 0);
  for (const blocks of rows)
    display.splice(display.findLastIndex((row) => row.blocks[0]! < blocks[0]!) + 1, 0, { blocks });
  const others = layout.filter(({ type }) => type !== 'rows');
  const hasRows = display.length > 0 || others.length < layout.length;
  return relayout(hasRows ? [...others, { type: 'rows', display }] : others, (index) => index, blockCount, foldAfter);
}

/** In the order in which they are shown. */
export function rowsOf(layout: Layout[]): { blocks: number[] }[] {
  const rows = layout.find(({ type }) => type === 'rows');
  return rows?.display ?? rows?.rows?.map((blocks) => ({ blocks })) ?? [];
}

/** The index of the last block above "Keep reading". */
export function foldOf(layout: Layout[]): number | undefined {
  const condensed = layout.find(({ type }) => type === 'condensed');
  return layout.find((one) => one.truncate_after !== undefined)?.truncate_after ?? condensed?.blocks?.at(-1);
}

export function withoutBlocks(fields: PostFields, dropped: (index: number) => boolean): PostFields {
  const kept = fields.content.map((_, index) => index).filter((index) => !dropped(index));
  const newIndex = new Map(kept.map((old, index) => [old, index]));
  const fold = foldOf(fields.layout);
  const newFold = fold === undefined ? undefined : kept.findLastIndex((index) => index <= fold);
  return {
    ...fields,
    content: kept.map((index) => fields.content[index]!),
    layout: relayout(fields.layout, (index) => newIndex.get(index), kept.length, newFold),
  };
}

/** The post with `count` blocks from `start` on replaced by others. */
export function replaceBlocks(fields: PostFields, start: number, count: number, blocks: Block[]): PostFields {
  const content = fields.content.toSpliced(start, count, ...blocks);
  function newIndex(index: number): number | undefined {
    if (index < start) return index;
    return index < start + count ? undefined : index - count + blocks.length;
  }
  const fold = foldOf(fields.layout);
  const newFold = fold === undefined ? undefined : (newIndex(fold) ?? start + blocks.length - 1);
  return { ...fields, content, layout: relayout(fields.layout, newIndex, content.length, newFold) };
}
