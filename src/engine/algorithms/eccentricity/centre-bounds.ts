// Bounds for graphs of short paths, and for directed ones (Li and others, 2022). Searching back from the vertices farthest from a
// centre gives each vertex a lower bound. Every target that is left lies near the centre, so the way through the centre
// is an upper bound, and a vertex is settled once the two meet.
import { runtime } from '../../runtime/runtime.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { farthestFirst, hopsFromCentre } from '../shared/centre.ts';
import { sumOverWorkers } from '../shared/dense.ts';
import { hopsFrom, linksOf, positionOfMost, unreached } from '../shared/hops.ts';
import { percentReporter } from '../shared/progress.ts';
import { numTotals, type Searches, searchesAtOnce, Total } from '../shared/searches.ts';

/** Stands for an eccentricity that is still to be found. */
export const unknown = -1;

/** Fills in `found` for the `members` of one component, for as long as that looks cheaper than a search from each. */
export function settleByCentre(
  out: Adjacency,
  into: Adjacency,
  members: Int32Array,
  back: Searches,
  found: Int32Array,
): void {
  const { exchange } = runtime;
  const hub = members[positionOfMost(members.length, (i) => linksOf(out, into, members[i]))];
  const { centre, hops } = hopsFromCentre(out, into, hub);
  const toCentre = hopsFrom(into, centre);
  let open = members.filter((vertex) => toCentre[vertex] !== unreached && found[vertex] === unknown);
  if (open.length < searchesAtOnce) return;
  const report = percentReporter('Eccentricity, by bounds');
  // No bound holds for a target that the centre cannot reach. But a search back from it misses the centre, and is short.
  back.fromShareOf(
    members.filter((vertex) => hops[vertex] === unreached),
    exchange,
    percentReporter('Eccentricity, outskirts'),
  );
  const targets = farthestFirst(hops);
  const numTargets = members.reduce((sum, vertex) => sum + Number(hops[vertex] !== unreached), 0);
  // In a mesh the first few targets are enough, and each costs a whole search, so the rounds start small.
  for (
    let done = 0, size = 4;
    done < Math.min(open.length, numTargets);
    size = Math.min(2 * size, 4 * searchesAtOnce * exchange.size)
  ) {
    report(done / open.length);
    const some = targets.subarray(done, Math.min(done + size, numTargets));
    const depths = sumOverWorkers(back.fromShareOf(some, exchange));
    if (into === out) for (const [i, vertex] of some.entries()) found[vertex] = depths[i];
    done += some.length;
    const own = open.map((vertex) => back.totals[numTotals * vertex + Total.mostHops]);
    const bounds = exchange.allToAll('share bounds', new Array<Int32Array>(exchange.size).fill(own));
    const reach = done < numTargets ? hops[targets[done]] : -Infinity;
    open = open.filter((vertex, i) => {
      const atLeast = bounds.reduce((most, theirs) => Math.max(most, theirs[i]), 0);
      if (atLeast >= toCentre[vertex] + reach) found[vertex] = atLeast;
      return found[vertex] === unknown;
    });
  }
}
