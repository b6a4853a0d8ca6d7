import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { gatherAdjacency } from '../shared/adjacency.ts';
import { withDenseValues } from '../shared/dense.ts';
import { eccentricities } from './kernel.ts';
import program from './program.ts';

export function eccentricity<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>): Graph<number, ED, Id> {
  return algorithm(() =>
    isStepped()
      ? (program(graph as never) as never)
      : withDenseValues(graph, eccentricities(gatherAdjacency(graph.state.edges))),
  );
}
