import { runtime } from '../../runtime/runtime.ts';
import type { Adjacency } from '../shared/adjacency.ts';

/**
 * By dense id: the summed dependencies of the sources on it (Brandes, 2001). The sources are dealt into `numShares`
 * shares whose sums add in order, so the result does not depend on the number of workers.
 */
export function dependencies(
  { start, neighbors, arena }: Adjacency,
  sources: readonly number[],
  numShares: number,
): Float64Array {
  const count = start.length - 1;
  const lists = [
    arena.ints(count).fill(-1),
    arena.ints(count),
    arena.ints(neighbors.length),
    arena.ints(count + 1),
  ] as const;
  const [paths, credit, totals] = [arena.numbers(count), arena.numbers(count), arena.numbers(count)];
  const shares = runtime.gather('add dependencies', numShares, (share) => {
    arena.clear(totals);
    for (let i = share; i < sources.length; i += numShares)
      arena.loops.addDependencies(start, neighbors, sources[i], ...lists, paths, credit, totals);
    return totals.slice();
  });
  return shares.reduce((sum, part) => sum.map((value, vertex) => value + part[vertex]));
}
