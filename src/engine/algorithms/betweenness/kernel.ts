import { runtime } from '../../runtime/runtime.ts';
import type { Adjacency } from '../shared/adjacency.ts';

/**
 * By dense id: the summed dependencies of the sources on it (Brandes, 2001). The sources are dealt into `numShares`
 * shares whose sums add in order, so the result does not depend on the number of workers.
 */
export function dependencies(
  { start, neighbors }: Adjacency,
  sources: readonly number[],
  numShares: number,
): Float64Array {
  const count = start.length - 1;
  const hops = new Int32Array(count).fill(-1);
  const paths = new Float64Array(count);
  /** (1 + dependency) / paths. */
  const credit = new Float64Array(count);
  const queue = new Int32Array(count);
  // The edges that lie on shortest paths, in queue order, so that the way back reads only those.
  const onward = new Int32Array(neighbors.length);
  const onwardStart = new Int32Array(count + 1);

  const addFrom = (source: number, totals: Float64Array): void => {
    let reached = 1;
    let numOnward = 0;
    queue[0] = source;
    hops[source] = 0;
    paths[source] = 1;
    for (let head = 0; head < reached; head++) {
      const u = queue[head];
      const further = hops[u] + 1;
      for (let at = start[u], end = start[u + 1]; at < end; at++) {
        const v = neighbors[at];
        if (hops[v] < 0) {
          hops[v] = further;
          paths[v] = 0;
          queue[reached++] = v;
        }
        if (hops[v] !== further) continue;
        paths[v] += paths[u];
        onward[numOnward++] = v;
      }
      onwardStart[head + 1] = numOnward;
    }
    for (let head = reached - 1; head >= 0; head--) {
      const u = queue[head];
      let sum = 0;
      for (let at = onwardStart[head]; at < onwardStart[head + 1]; at++) sum += credit[onward[at]];
      credit[u] = (1 + paths[u] * sum) / paths[u];
      if (head > 0) totals[u] += paths[u] * sum;
      hops[u] = -1;
    }
  };

  const shares = runtime.gather('add dependencies', numShares, (share) => {
    const totals = new Float64Array(count);
    for (let i = share; i < sources.length; i += numShares) addFrom(sources[i], totals);
    return totals;
  });
  return shares.reduce((sum, totals) => sum.map((value, vertex) => value + totals[vertex]));
}
