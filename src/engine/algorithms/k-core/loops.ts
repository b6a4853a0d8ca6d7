// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/**
 * Lowers `levels` from degrees to core numbers. `rest` starts as all vertices, and `queue` has room for one more. A vertex
 * stays in `rest` for no more levels than it has edges, so going through it at each level takes linear time in all.
 */
export function peelCores(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  rest: Int32Array,
  queue: Int32Array,
  levels: Int32Array,
): void {
  for (let level = 0, numLeft = count; numLeft > 0; level++) {
    let length = 0;
    let kept = 0;
    for (let i = 0; i < numLeft; i++) {
      const vertex = rest[i];
      if (levels[vertex] > level) rest[kept++] = vertex;
      else if (levels[vertex] === level) queue[length++] = vertex;
    }
    numLeft = kept;
    for (let head = 0; head < length; head++) {
      for (let at = start[queue[head]], end = start[queue[head] + 1]; at < end; at++) {
        const neighbor = neighbors[at];
        const before = levels[neighbor];
        // Whether the neighbour is still above the level cannot be predicted, so the sign bit stands in for a branch.
        levels[neighbor] = before + ((level - before) >> 31);
        if (before === level + 1) queue[length++] = neighbor;
      }
    }
  }
}
