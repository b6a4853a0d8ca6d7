// The searches of closeness and of harmonic centrality.
import type { Graph } from '../../graph.ts';
import { runtime } from '../../runtime/runtime.ts';
import { positionOf } from '../../vertex-ids.ts';
import { distinctNeighbors, gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { presentVertices, sumOverWorkers } from '../shared/dense.ts';
import { percentReporter } from '../shared/progress.ts';
import { numTotals, Searches, searchesAtOnce, Total } from '../shared/searches.ts';
import { nearOrder } from './near-order.ts';
import { type Sampling, sourcesOf } from './program.ts';

/** What the searches from the sources other than a vertex itself have brought to it. */
export interface Arrivals {
  /** How many such sources there are, or 1 if there is none, and how many of them reach the vertex. */
  readonly sources: number;
  readonly reached: number;
  readonly totalHops: number;
  readonly inverseHops: number;
}

/** By dense id. Every total is exact, so it does not matter how the searches are divided among the workers. */
export function scoreArrivals(
  title: string,
  graph: Graph<unknown, unknown>,
  sampling: Sampling,
  scoreOf: (arrivals: Arrivals) => number,
): Float64Array {
  const { ids } = graph.state.edges.index;
  const isSample = (sampling.samples ?? Infinity) < graph.numVertices;
  const sources = isSample
    ? Int32Array.from(sourcesOf(graph, sampling), (id) => positionOf(ids, id))
    : presentVertices(graph);
  const out = distinctNeighbors(gatherAdjacency(graph.state.edges));
  const into = transposed(out);
  const searches = new Searches(out, into, { areSourcesClose: !isSample });
  const leading = sources.filter((source) => out.start[source] < out.start[source + 1]);
  searches.fromShareOf(nearOrder([out, into], leading, searchesAtOnce), runtime.exchange, percentReporter(title));
  const totals = sumOverWorkers(searches.totals);
  const isSource = new Uint8Array(ids.length);
  for (const source of sources) isSource[source] = 1;
  return new Float64Array(ids.length).map((_, vertex) => {
    const row = numTotals * vertex;
    return scoreOf({
      sources: Math.max(1, sources.length - isSource[vertex]),
      reached: totals[row + Total.sources],
      totalHops: totals[row + Total.hops],
      inverseHops: totals[row + Total.coarseInverseHops] + totals[row + Total.fineInverseHops],
    });
  });
}
