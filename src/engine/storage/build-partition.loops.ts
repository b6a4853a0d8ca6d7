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
