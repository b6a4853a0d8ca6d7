// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/**
 * Adds one source's dependencies to `totals`. `hops` is all -1 before and after. `credit` is (1 + dependency) / paths.
 * `onward` gets the edges that lie on shortest paths, in queue order, so that the way back reads only those.
 */
export function addDependencies(
  start: Int32Array,
  neighbors: Int32Array,
  source: int,
  hops: Int32Array,
  queue: Int32Array,
  onward: Int32Array,
  onwardStart: Int32Array,
  paths: Float64Array,
  credit: Float64Array,
  totals: Float64Array,
): void {
  let reached = 1;
  let numOnward = 0;
  queue[0] = source;
  hops[source] = 0;
  paths[source] = 1;
  for (let head = 0; head < reached; head++) {
    const u = queue[head];
    const further = hops[u] + 1;
    const ways = paths[u];
    for (let at = start[u], end = start[u + 1]; at < end; at++) {
      const v = neighbors[at];
      if (hops[v] < 0) {
        hops[v] = further;
        paths[v] = 0;
        queue[reached++] = v;
      }
      if (hops[v] !== further) continue;
      paths[v] += ways;
      onward[numOnward++] = v;
    }
    onwardStart[head + 1] = numOnward;
  }
  for (let head = reached - 1; head >= 0; head--) {
    const u = queue[head];
    let sum: number = 0;
    for (let at = onwardStart[head], end = onwardStart[head + 1]; at < end; at++) sum += credit[onward[at]];
    credit[u] = (1 + paths[u] * sum) / paths[u];
    if (head > 0) totals[u] += paths[u] * sum;
    hops[u] = -1;
  }
}
