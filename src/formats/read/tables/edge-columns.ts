import type { ColumnGroup, IdValues } from '../../columns/column-group.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { EdgeShape, EdgeSinks } from './edge-sinks.ts';

const ROWS_AT_ONCE = 8192;

/** Adds rows column by column. If one of them needs an error or a note, it adds none, and the general reader takes all. */
export async function addColumnGroup(group: ColumnGroup, shape: EdgeShape, sinks: EdgeSinks): Promise<boolean> {
  const { source, target, weight, missing, prefixes } = shape;
  if (missing !== undefined || prefixes) return false;
  const weightCells = weight === undefined ? undefined : await group.cells(weight);
  const numbers = Array.isArray(weightCells) ? undefined : weightCells?.numbers();
  if (weightCells && !numbers) return false;
  const ids = await group.ids(source, target);
  if (!ids) return false;

  addEnds(ids, sinks.draft);
  if (numbers) sinks.weights?.append(numbers);
  await addOtherColumns(group, sinks);
  return true;
}

export async function addOtherColumns(group: ColumnGroup, { others }: EdgeSinks): Promise<void> {
  for (const [column, sink] of others) {
    const cells = await group.cells(column);
    if (Array.isArray(cells)) for (const cell of cells) sink.push(cell);
    else sink.append(cells);
  }
}

/** Each value is looked up once, when a row first has it. A value that no row has must not become a vertex. */
function addEnds({ values, arena, sources, targets }: IdValues, draft: GraphDraft): void {
  const numValues = ('spans' in values ? values.spans : values).length / 2;
  const [isSeen, codeOf] = [arena.bytes(numValues), arena.ints(numValues)];
  const [fresh, ends] = [arena.ints(2 * ROWS_AT_ONCE + 1), arena.ints(2 * ROWS_AT_ONCE)];
  for (let row = 0; row < sources.length; row += ROWS_AT_ONCE) {
    arena.briefly(() => {
      const count = Math.min(ROWS_AT_ONCE, sources.length - row);
      const [from, to] = [sources, targets].map((side) => side.subarray(row, row + count));
      const picks = fresh.subarray(0, arena.loops.listUnseen(from, to, count, isSeen, ends, fresh));
      const codes =
        'spans' in values
          ? draft.codes.ofCells({ ...values, picks, arena })
          : draft.codes.ofLongs(values, picks, arena);
      arena.loops.lookUpCodes(picks, codes, picks.length, codeOf, ends, 2 * count);
      draft.ends.append(ends.subarray(0, 2 * count));
    });
  }
}
