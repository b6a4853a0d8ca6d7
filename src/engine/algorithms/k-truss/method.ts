import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { gatherAdjacency } from '../shared/adjacency.ts';
import { withDenseValues } from '../shared/dense.ts';
import { trussNumbers } from './kernel.ts';
import program from './program.ts';

export function kTruss<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>): Graph<number, ED, Id> {
  if (isStepped()) return algorithm(() => program(graph as never)) as never;
  return withDenseValues(graph, trussNumbers(gatherAdjacency(graph.state.edges)));
}
