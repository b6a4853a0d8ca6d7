import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { withDenseValues } from '../shared/dense.ts';
import { checkSampling, type SamplingOptions } from '../shared/sampling.ts';
import { scoreArrivals } from './kernel.ts';
import program from './program.ts';

export function closeness<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: SamplingOptions,
): Graph<number, ED, Id> {
  checkSampling('closeness', options);
  return algorithm(() => {
    if (isStepped()) return program(graph as never, options) as never;
    const scores = scoreArrivals(
      'Closeness',
      graph as never,
      options,
      ({ sources, reached, totalHops }) => reached && (reached / totalHops) * (reached / sources),
    );
    return withDenseValues(graph, scores);
  });
}
