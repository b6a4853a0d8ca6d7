import { checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { isStepped } from '../../trace/scopes.ts';
import { positionOf } from '../../vertex-ids.ts';
import { requireVertex } from '../require-vertex.ts';
import { withDenseValues } from '../shared/dense.ts';
import { distancesFrom } from '../sssp/kernel.ts';
import program from './program.ts';

export function bfs<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { source: Id },
): Graph<number, ED, Id> {
  checkOptions('bfs', options, ['source']);
  const source = requireVertex(graph, 'source', options.source);
  if (isStepped()) return program(graph, { source });
  const { edges } = graph.state;
  return withDenseValues(graph, distancesFrom(edges, positionOf(edges.index.ids, source)));
}
