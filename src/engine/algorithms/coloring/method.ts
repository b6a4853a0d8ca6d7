import { checkInteger, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { simpleAdjacencyOf, solveOnLeader } from '../shared/adjacency.ts';
import { withDenseValues } from '../shared/dense.ts';
import { greedyColors } from './kernel.ts';
import program from './program.ts';

export function coloring<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { seed?: number },
): Graph<number, ED, Id> {
  checkOptions('coloring', options, ['seed']);
  const seed = checkInteger('seed', options.seed ?? 0);
  if (isStepped()) return algorithm(() => program(graph as never, { seed })) as never;
  const { edges } = graph.state;
  return withDenseValues(
    graph,
    solveOnLeader(edges, simpleAdjacencyOf, (simple) => greedyColors(simple, edges.index.ids, seed)),
  );
}
