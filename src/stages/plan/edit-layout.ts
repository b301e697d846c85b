import { isImage } from '../../services/tumblr/blocks.js';
import { foldOf, layoutWith, relayout, rowsOf } from '../../services/tumblr/layout.js';
import type { Block, Layout } from '../../services/tumblr/post.js';
import type { Edit, PlannedEdit } from './differences.js';
import { showsBody } from './same-body.js';
import { differenceIn } from './step.js';

// The author may have moved "Keep reading" or arranged the pictures on Tumblr. That stands for as long as it can.

/** `successors` gives the index in the new body of each old block of ours that is still there. */
export function layoutAfterEdit(
  edit: Edit,
  content: Block[],
  card: Block,
  successors: Map<Block, number>,
): Pick<PlannedEdit, 'differences'> & { layout: Layout[] } {
  const { post, parts, now, earlier } = edit;
  const start = parts.above.length;
  function newIndex(oldIndex: number): number | undefined {
    const old = post.content[oldIndex];
    if (old && parts.body.includes(old)) return successors.has(old) ? start + successors.get(old)! : undefined;
    return old && content.indexOf(old === parts.link ? card : old);
  }
  const isBodySame = showsBody(parts.body, now.body);
  const isComparable = isBodySame && content.length === post.content.length;

  const { foldAfter, hidesSomething } = now.composition;
  const shown = foldOf(post.layout);
  const isInOtherBody = !isComparable && parts.body.includes(post.content[shown ?? -1]!);
  const fold = placeFold({
    shown,
    kept: shown === undefined || isInOtherBody ? undefined : shown < 0 ? shown : newIndex(shown),
    wanted: foldAfter === undefined ? undefined : start + foldAfter,
    // In a changed body, the old place may no longer cover what must be hidden.
    hasMovedInArticle:
      (hidesSomething && !isBodySame) || earlier.some(({ composition }) => composition.foldAfter !== foldAfter),
    isBodySame,
  });

  const layout = withRows(edit, relayout(post.layout, newIndex, content.length, undefined), content, successors, fold);
  const describeRows = (of: Layout[]): string =>
    rowsOf(of)
      .map(({ blocks }) => blocks.length)
      .filter((length) => length > 1)
      .join(', ');
  const describeFold = (index: number | undefined): string => (index === undefined ? '' : `after block ${index + 1}`);
  // Once other blocks come or go, the indexes change without anything having moved.
  const differences = [
    ...differenceIn('keep reading', describeFold(shown), describeFold(foldOf(layout))),
    ...differenceIn('pictures in a row', describeRows(post.layout), describeRows(layout)),
  ];
  return { layout, differences: isComparable ? differences : [] };
}

/** A fold is the index of the last block above "Keep reading". Undefined means that there is none. */
export interface Folds {
  /** The post's fold before the edit. */
  shown?: number;
  /** The same place after the edit, if that block is still there. */
  kept?: number;
  /** Where a new post would fold. */
  wanted?: number;
  hasMovedInArticle: boolean;
  isBodySame: boolean;
}

export function placeFold({ shown, kept, wanted, hasMovedInArticle, isBodySame }: Folds): number | undefined {
  if (hasMovedInArticle) return wanted;
  if (shown === undefined) return isBodySame ? undefined : wanted;
  return kept ?? wanted;
}

/** The `moved` layout with the article's rows, except among the pictures that the author has arranged. */
function withRows(
  edit: Edit,
  moved: Layout[],
  content: Block[],
  successors: Map<Block, number>,
  fold: number | undefined,
): Layout[] {
  const { parts, now } = edit;
  const start = parts.above.length;
  const areNeighbours = (row: number[]): boolean => Math.max(...row) - Math.min(...row) === row.length - 1;
  const arranged = isArranged(edit)
    ? new Set([...successors.values()].map((index) => start + index))
    : new Set<number>();
  const isOurs = (index: number): boolean => index >= start && index < start + now.body.length;
  const stays = (row: number[]): boolean =>
    (row.length === 1 || areNeighbours(row)) && row.every((index) => !isOurs(index) || arranged.has(index));
  const display = rowsOf(moved).filter(({ blocks }) => stays(blocks));
  const own = now.composition.rows
    .map((row) => row.map((index) => start + index))
    .filter((row) => !row.some((index) => arranged.has(index)));
  const others = moved.filter(({ type }) => type !== 'rows');
  const hasOwnOrder = display.some(
    ({ blocks }, index) => blocks.length > 1 || blocks[0]! < (display[index - 1]?.blocks[0] ?? 0),
  );
  return layoutWith(
    hasOwnOrder || arranged.size > 0 ? [...others, { type: 'rows', display }] : others,
    own,
    content.length,
    fold,
  );
}

/** Whether the post's pictures stand in other rows, or in another order, than any version of the article gives them. */
function isArranged({ post, parts, now, earlier }: Edit): boolean {
  const shapeOf = (rows: number[][], blocks: Block[], body: Block[]): string => {
    const images = body.filter(isImage);
    return JSON.stringify(
      rows
        .map((row) => row.map((index) => images.indexOf(blocks[index]!)))
        .filter((row) => row.some((turn) => turn >= 0)),
    );
  };
  const shown = shapeOf(
    rowsOf(post.layout).map(({ blocks }) => blocks),
    post.content,
    parts.body,
  );
  const shapeWith = (rows: number[][], body: Block[]): string =>
    shapeOf(
      rowsOf(layoutWith([{ type: 'rows' }], rows, body.length, undefined)).map(({ blocks }) => blocks),
      body,
      body,
    );
  const written = [now, ...earlier].flatMap((version) => [
    version.composition,
    version.as('full'),
    version.as('photo'),
  ]);
  // Earlier releases made no rows, and a layout only for "Keep reading".
  const mayBeOlder =
    foldOf(post.layout) !== undefined && now.composition.format !== 'photo' && shown === shapeWith([], parts.body);
  return shown !== '[]' && !mayBeOlder && !written.some(({ rows, body }) => shapeWith(rows, body as Block[]) === shown);
}
