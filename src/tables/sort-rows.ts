import type { FieldValue } from '../engine/graph-data.ts';
import { sharedArray } from '../formats/columns/shared-array.ts';
import type { Cells } from './columns.ts';

/** The rows by `keyOf`, a whole number below `keyCount`. Equal rows keep their order. */
export function sortByKey(rows: Int32Array, keyCount: number, keyOf: (row: number) => number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let at = 0; at < rows.length; at++) next[keyOf(rows[at]) + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = sharedArray(Int32Array, rows.length);
  for (let at = 0; at < rows.length; at++) sorted[next[keyOf(rows[at])]++] = rows[at];
  return sorted;
}

const collator = new Intl.Collator('en', { numeric: true });

function compare(a: FieldValue, b: FieldValue): number {
  if (typeof a === 'string' || typeof b === 'string') return collator.compare(String(a), String(b));
  return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
}

/** Each value's place among the sorted values, or -1 for an empty cell or NaN. */
function ranksOf(values: ArrayLike<FieldValue>): Int32Array {
  const ranks = new Int32Array(values.length);
  if (!(values instanceof Float64Array)) {
    const distinct = [...new Set(Array.from(values))].filter((cell) => cell !== null && !Number.isNaN(cell));
    const rankOf = new Map(distinct.sort(compare).map((cell, rank) => [cell, rank]));
    return ranks.map((_, at) => rankOf.get(values[at]) ?? -1);
  }
  const sorted = new Float64Array(values).sort();
  let count = 0;
  for (const value of sorted) if (!Number.isNaN(value) && value !== sorted[count - 1]) sorted[count++] = value;
  for (let at = 0; at < values.length; at++) {
    let low = 0;
    for (let high = count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < values[at]) low = middle + 1;
      else high = middle;
    }
    ranks[at] = Number.isNaN(values[at]) ? -1 : low;
  }
  return ranks;
}

/** Empty cells come last in both directions. */
export function sortRows(rows: Int32Array, { values, via }: Cells, descending: boolean): Int32Array {
  const last = values.length;
  const keys = ranksOf(values).map((rank) => (rank < 0 ? last : descending ? last - 1 - rank : rank));
  return sortByKey(rows, last + 1, via ? (row) => keys[via[row]] : (row) => keys[row]);
}
