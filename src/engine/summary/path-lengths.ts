// The diameter and the mean path length of a connected graph without direction.
import type { Adjacency } from '../algorithms/shared/adjacency.ts';
import { farthestFirst, hopsFromCentre } from '../algorithms/shared/centre.ts';
import { bestLinked } from '../algorithms/shared/hops.ts';
import { numTotals, Searches, searchesAtOnce, Total } from '../algorithms/shared/searches.ts';
import { Random } from '../runtime/random.ts';
import { upTo } from '../storage/int-arrays.ts';
import type { Figure } from './figure.ts';

/** `maxWork` limits each of the two, in the unit of `Searches.work`. */
export function pathLengths(graph: Adjacency, maxWork: number): { diameter: Figure; meanPathLength: Figure } {
  const count = graph.start.length - 1;
  const searches = new Searches(graph, graph);
  const sources = shuffled(count);
  let [searched, longest] = [0, 0];
  do {
    const depths = searches.from(sources.subarray(searched, searched + searchesAtOnce));
    longest = Math.max(longest, ...depths);
    searched += depths.length;
  } while (searched < count && searches.work < maxWork);
  let hops = 0;
  for (let vertex = 0; vertex < count; vertex++) hops += searches.totals[numTotals * vertex + Total.hops];
  const isEstimate = searched < count;
  return {
    diameter: isEstimate ? diameterOf(graph, searches, longest, maxWork) : { value: longest, isEstimate },
    meanPathLength: { value: hops / searched / (count - 1), isEstimate },
  };
}

/**
 * iFUB (Crescenzi and others, 2013) searches from the vertices farthest from a centre. Two vertices within `k` hops of it
 * are at most `2k` apart, so it can stop once it has seen a path that long.
 */
function diameterOf(graph: Adjacency, searches: Searches, atLeast: number, maxWork: number): Figure {
  const { hops } = hopsFromCentre(graph, graph, bestLinked(graph, graph));
  const order = farthestFirst(hops);
  const limit = searches.work + maxWork;
  let longest = atLeast;
  // In a mesh the first few sources are enough, and each costs a whole search, so the batches start small.
  for (let at = 0, size = 4; at < order.length && longest < 2 * hops[order[at]]; ) {
    if (searches.work >= limit) return { value: longest, isEstimate: true };
    longest = Math.max(longest, ...searches.from(order.subarray(at, at + size)));
    at += size;
    size = Math.min(2 * size, searchesAtOnce);
  }
  return { value: longest, isEstimate: false };
}

function shuffled(count: number): Int32Array {
  const [order, random] = [upTo(count), new Random(0)];
  for (let i = count - 1; i > 0; i--) {
    const other = random.below(i + 1);
    [order[i], order[other]] = [order[other], order[i]];
  }
  return order;
}
