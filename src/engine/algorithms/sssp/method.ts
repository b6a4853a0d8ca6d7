import { checkOptions } from '../../checks.ts';
import { definePregel } from '../../define-pregel.ts';
import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { isStepped } from '../../trace/scopes.ts';
import { positionOf } from '../../vertex-ids.ts';
import type { Weighted } from '../../weights.ts';
import { requireVertex } from '../require-vertex.ts';
import { withDenseValues } from '../shared/dense.ts';
import { distancesFrom } from './kernel.ts';
import program from './program.ts';

export function sssp<VD, ED extends Weighted, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { source: Id },
): Graph<number, ED, Id> {
  checkOptions('sssp', options, ['source']);
  const source = requireVertex(graph, 'source', options.source);
  const { edges } = graph.withWeights().state;
  const weightsOf = (partition: number): Float64Array =>
    edges.values.numbers(partition, edges.partitions[partition].numEdges);
  const sums = runtime.gather('check weights', edges.partitions.length, (partition) =>
    sumsBySign(weightsOf(partition)),
  );
  const [floor, positive] = sums.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  if (floor === 0 && isStepped()) return program(graph, { source });
  if (floor === 0) {
    // A few edges' worth of distance, and less where a vertex has many edges to choose from.
    const step = (4 * positive * graph.numVertices) / graph.numEdges ** 2 || 1;
    return withDenseValues(graph, distancesFrom(edges, positionOf(edges.index.ids, source), weightsOf, step));
  }

  // No path without a cycle is shorter than all negative weights together, or has as many edges as there are vertices.
  const refuse = (): never => {
    throw new SuperstepError(
      `A cycle of negative total weight can be reached from vertex ${source}, so there are no shortest paths.` +
        ' In an undirected graph, one negative edge is such a cycle.',
    );
  };
  const guarded = definePregel(() => ({
    ...program.program({ source }),
    maxIterations: graph.numVertices,
    onLimit: refuse,
    vprog: (_id, distance, msg) => (msg < floor * (1 + 1e-9) ? refuse() : Math.min(distance, msg)),
  }));
  try {
    return guarded(graph);
  } catch (error) {
    throw error instanceof SuperstepError && error.cause instanceof SuperstepError ? error.cause : error;
  }
}

function sumsBySign(weights: Float64Array): [negative: number, positive: number] {
  let [negative, positive] = [0, 0];
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] < 0) negative += weights[edge];
    else positive += weights[edge];
  }
  return [negative, positive];
}
