// GraphX's 1D and 2D strategies, as tables that a compiled loop can read.
import type { IdColumn } from '../graph-data.ts';
import { arenaFor } from '../wasm/engine-arena.ts';
import { halvesOf, longsOf, mixedRemainder } from './hashes.ts';

/**
 * An edge's partition is its source's `column` times `stride`, plus its destination's `row`, or `lastRow` from partition
 * `lastColumn` on. A square grid has one table for all three, so that more of it stays in the cache.
 */
export interface Grid {
  /** By dense id. */
  readonly column: Int32Array;
  readonly stride: number;
  readonly row: Int32Array;
  readonly lastRow: Int32Array;
  readonly lastColumn: number;
}

export function grid1D(ids: IdColumn, numPartitions: number): Grid {
  const row = new Int32Array(ids.length);
  return { column: mixedRemainders(ids, numPartitions), stride: 1, row, lastRow: row, lastColumn: 0 };
}

export function grid2D(ids: IdColumn, numPartitions: number): Grid {
  const columns = Math.ceil(Math.sqrt(numPartitions));
  const rows = Math.ceil(numPartitions / columns);
  const lastColumn = rows * (columns - 1);
  const row = mixedRemainders(ids, rows);
  if (columns * columns === numPartitions) return { column: row, stride: rows, row, lastRow: row, lastColumn };
  const column = columnsOf(mixedRemainders(ids, numPartitions), rows);
  return { column, stride: 1, row, lastRow: mixedRemainders(ids, numPartitions - lastColumn), lastColumn };
}

/** By dense id. */
export function mixedRemainders(ids: IdColumn, modulus: number): Int32Array {
  const longs = longsOf(ids);
  if (!(longs instanceof Float64Array && longs[0] >= 0 && longs[longs.length - 1] < 2 ** 31)) {
    const [halves, remainders] = [halvesOf(longs), new Int32Array(longs.length)];
    for (let i = 0; i < remainders.length; i++)
      remainders[i] = mixedRemainder(halves[2 * i], halves[2 * i + 1], modulus);
    return remainders;
  }
  const arena = arenaFor(longs.length);
  const remainders = arena.ints(longs.length);
  arena.loops.mixRemainders(longs, longs.length, modulus, 2 ** 50 % modulus, remainders);
  return remainders;
}

function columnsOf(remainders: Int32Array, step: number): Int32Array {
  const arena = arenaFor(remainders.length);
  const column = arena.ints(remainders.length);
  arena.loops.roundToMultiples(remainders, remainders.length, step, column);
  return column;
}
