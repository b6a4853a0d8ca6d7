import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { rankerOf } from '../pagerank/kernel.ts';
import { withSlotValues } from '../shared/dense.ts';

/** The ranks before the rescale. The sources take turns, because one column of ranks stays in the cache where many would not. */
export function ranksFromEach(
  graph: Graph<unknown, unknown>,
  { sources, iterations, resetProb }: { sources: readonly VertexId[]; iterations: number; resetProb: number },
): Graph<number[], number> {
  const { edges, ranks } = rankerOf(graph.state);
  const bySource = sources.map((source) => ranks({ source, iterations, resetProb, isProbability: false }));
  const vectors = bySource[0].map((column, owner) =>
    Array.from(column, (_, slot) => bySource.map((columns) => columns[owner][slot])),
  );
  return withSlotValues<number[], unknown, unknown, VertexId>(graph, vectors).withEdges(edges);
}
