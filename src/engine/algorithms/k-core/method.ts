import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { simpleAdjacencyOf, solveOnLeader } from '../shared/adjacency.ts';
import { withDenseValues } from '../shared/dense.ts';
import { coreNumbers } from './kernel.ts';
import program from './program.ts';

export function kCore<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>): Graph<number, ED, Id> {
  if (isStepped()) return algorithm(() => program(graph as never)) as never;
  return withDenseValues(graph, solveOnLeader(graph.state.edges, simpleAdjacencyOf, coreNumbers));
}
