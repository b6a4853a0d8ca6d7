// From a file's edges to the partitions' batches, a chunk at a time. A source of -1 stands for an absent edge.
import type { int } from '../wasm/dialect.ts';

/** Follows each edge with its mirror image, which a self loop lacks. */
export function mirrorEdges(from: Int32Array, to: Int32Array, count: int, src: Int32Array, dst: Int32Array): void {
  for (let i = 0; i < count; i++) {
    src[2 * i] = from[i];
    dst[2 * i] = to[i];
    src[2 * i + 1] = from[i] === to[i] ? -1 : to[i];
    dst[2 * i + 1] = from[i];
  }
}

/** Places each edge by the tables of a `Grid`. An absent edge is placed in the extra partition `numPartitions`. */
export function placeOnGrid(
  src: Int32Array,
  dst: Int32Array,
  count: int,
  column: Int32Array,
  row: Int32Array,
  lastRow: Int32Array,
  lastColumn: int,
  numPartitions: int,
  placed: Uint16Array,
): void {
  for (let i = 0; i < count; i++) {
    if (src[i] < 0) placed[i] = numPartitions;
    else placed[i] = cellOf(column[src[i]], dst[i], row, lastRow, lastColumn, numPartitions);
  }
}

export function cellOf(
  column: int,
  dst: int,
  row: Int32Array,
  lastRow: Int32Array,
  lastColumn: int,
  numPartitions: int,
): int {
  // A mask chooses the row, because in an unsorted file a branch would be mispredicted for every other edge.
  const isBeforeLast = (column - lastColumn) >> 31;
  const cell = column + ((row[dst] & isBeforeLast) | (lastRow[dst] & ~isBeforeLast));
  return cell < 0 ? (cell + 2 * numPartitions) % numPartitions : cell;
}

export function tallyPlaced(placed: Uint16Array, count: int, sizes: Int32Array): void {
  for (let i = 0; i < count; i++) sizes[placed[i]]++;
}

/** `next` has the start of each partition's run, and is left with its end. `shift` is 1 where a record is two edges. */
export function groupEdges(
  placed: Uint16Array,
  src: Int32Array,
  dst: Int32Array,
  count: int,
  firstRecord: int,
  shift: int,
  next: Int32Array,
  groupedSrc: Int32Array,
  groupedDst: Int32Array,
  records: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    const at = next[placed[i]]++;
    groupedSrc[at] = src[i];
    groupedDst[at] = dst[i];
    records[at] = firstRecord + (i >> shift);
  }
}

/** Rounds each number towards 0 to a multiple of `step`, and scales it. */
export function roundAndScale(numbers: Int32Array, count: int, step: int, factor: int, results: Int32Array): void {
  for (let i = 0; i < count; i++) results[i] = (numbers[i] - (numbers[i] % step)) * factor;
}
