// The compiled loops of `build-partition.ts`.
import type { int } from '../wasm/dialect.ts';

export function isInOrder(src: Int32Array, dst: Int32Array, count: int): boolean {
  for (let edge = 1; edge < count; edge++) {
    if (src[edge] < src[edge - 1] || (src[edge] === src[edge - 1] && dst[edge] < dst[edge - 1])) return false;
  }
  return true;
}

/** Lists where each run of one source starts, and returns how many there are. `starts` needs room for one more. */
export function findClusters(src: Int32Array, count: int, starts: Int32Array): int {
  let length = 0;
  let last = -1;
  for (let edge = 0; edge < count; edge++) {
    starts[length] = edge;
    length += src[edge] === last ? 0 : 1;
    last = src[edge];
  }
  starts[length] = count;
  return length;
}

/** As `sizesToStarts`, for runs that are laid out in the given order. */
export function sizesToStartsInOrder(sizes: Int32Array, order: Int32Array, count: int): void {
  let total = 0;
  for (let i = 0; i < count; i++) {
    const size = sizes[order[i]];
    sizes[order[i]] = total;
    total += size;
  }
}

/** One pass of a stable counting sort, which takes each key's two companions along. */
export function sortByKey(
  keys: Int32Array,
  first: Int32Array,
  second: Int32Array,
  count: int,
  next: Int32Array,
  sortedKeys: Int32Array,
  sortedFirst: Int32Array,
  sortedSecond: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    const at = next[keys[i]]++;
    sortedKeys[at] = keys[i];
    sortedFirst[at] = first[i];
    sortedSecond[at] = second[i];
  }
}
