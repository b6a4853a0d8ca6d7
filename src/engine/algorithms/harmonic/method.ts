import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { scoreArrivals } from '../closeness/kernel.ts';
import { withDenseValues } from '../shared/dense.ts';
import { checkSampling, type SamplingOptions } from '../shared/sampling.ts';
import program from './program.ts';

export function harmonic<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: SamplingOptions,
): Graph<number, ED, Id> {
  checkSampling('harmonic', options);
  return algorithm(() => {
    if (isStepped()) return program(graph as never, options) as never;
    const others = graph.numVertices - 1;
    const scores = scoreArrivals(
      'Harmonic centrality',
      graph as never,
      options,
      ({ sources, inverseHops }) => inverseHops * (others / sources),
    );
    return withDenseValues(graph, scores);
  });
}
