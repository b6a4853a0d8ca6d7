import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { positionOf } from '../../vertex-ids.ts';
import { distinctNeighbors, gatherAdjacency } from '../shared/adjacency.ts';
import { withDenseValues } from '../shared/dense.ts';
import { checkSampling } from '../shared/sampling.ts';
import { dependencies } from './kernel.ts';
import program, { type BetweennessOptions, plan } from './program.ts';

export function betweenness<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: BetweennessOptions,
): Graph<number, ED, Id> {
  checkSampling('betweenness', options, ['normalized', 'undirected']);
  return algorithm(() => {
    if (isStepped()) return program(graph as never, options) as never;
    const [sources, scale] = plan(graph, options);
    const { edges } = graph.state;
    const dense = sources.map((id) => positionOf(edges.index.ids, id));
    const sums = dependencies(distinctNeighbors(gatherAdjacency(edges)), dense, edges.partitions.length);
    if (!sums.every(Number.isFinite))
      throw new SuperstepError('Two vertices are joined by more than 10^308 shortest paths, too many to count.');
    return withDenseValues(
      graph,
      sums.map((sum) => scale * sum),
    );
  });
}
