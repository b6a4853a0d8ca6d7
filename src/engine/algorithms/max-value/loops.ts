// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** From the last of `order` to the first, each vertex claims what it reaches and no other has claimed. `origins` start as -1. */
export function claimReached(
  start: Int32Array,
  neighbors: Int32Array,
  order: Int32Array,
  count: int,
  queue: Int32Array,
  origins: Int32Array,
): void {
  for (let i = count - 1; i >= 0; i--) {
    const origin = order[i];
    if (origins[origin] >= 0) continue;
    origins[origin] = origin;
    queue[0] = origin;
    for (let head = 0, length = 1; head < length; head++) {
      for (let at = start[queue[head]], end = start[queue[head] + 1]; at < end; at++) {
        if (origins[neighbors[at]] >= 0) continue;
        origins[neighbors[at]] = origin;
        queue[length++] = neighbors[at];
      }
    }
  }
}
