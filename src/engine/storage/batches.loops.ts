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

/**
 * Places each edge by the tables of a `Grid`. An absent edge is placed in the extra partition `numPartitions`. The
 * tables are read in loops of their own, which are short enough for the processor to overlap many misses of the cache.
 */
export function placeOnGrid(
  src: Int32Array,
  dst: Int32Array,
  count: int,
  column: Int32Array,
  stride: int,
  row: Int32Array,
  lastRow: Int32Array,
  lastColumn: int,
  numPartitions: int,
  columns: Int32Array,
  rows: Int32Array,
  placed: Uint16Array,
): void {
  for (let i = 0; i < count; i++) columns[i] = stride * column[src[i] & ~(src[i] >> 31)];
  for (let i = 0; i < count; i++) rows[i] = row[dst[i]];
  if (lastRow !== row) for (let i = 0; i < count; i++) if (columns[i] >= lastColumn) rows[i] = lastRow[dst[i]];
  for (let i = 0; i < count; i++) placed[i] = src[i] < 0 ? numPartitions : cellOf(columns[i], rows[i], numPartitions);
}

export function cellOf(column: int, row: int, numPartitions: int): int {
  const cell = column + row;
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

/** Rounds each number towards 0 to a multiple of `step`. */
export function roundToMultiples(numbers: Int32Array, count: int, step: int, results: Int32Array): void {
  for (let i = 0; i < count; i++) results[i] = numbers[i] - (numbers[i] % step);
}
