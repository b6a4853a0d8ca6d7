import { checkOptions } from '../checks.ts';
import { definePregel } from '../define-pregel.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { withDenseValues } from '../kernels/dense.ts';
import { distancesFrom } from '../kernels/distances.ts';
import { isStepped } from '../trace/scopes.ts';
import { positionOf } from '../vertex-ids.ts';
import type { Descriptor } from './descriptor.ts';
import { requireVertex } from './require-vertex.ts';

// Breadth-first search: hops from the source along the edges. Superstep k reaches the vertices k hops away.
const program = definePregel((params: { source: VertexId }) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  initialMsg: Infinity,
  activeDirection: 'out',
  vprog: (_id, hops, msg) => Math.min(hops, msg),
  sendMsg: (t) => {
    if (t.srcAttr + 1 < t.dstAttr) t.sendToDst(t.srcAttr + 1);
  },
  mergeMsg: 'min',
}));

export default program;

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

export const descriptor: Descriptor<{ source: VertexId }> = {
  name: 'bfs',
  title: 'Breadth-first search',
  summary: 'Hops from a source vertex to every other.',
  conventions: 'Follows edge direction and ignores weights. An unreachable vertex has Infinity.',
  parameters: [
    { name: 'source', label: 'Source', description: 'The vertex to start from.', type: 'vertex', required: true },
  ],
  output: { label: 'Hops', kind: 'distance' },
  run: bfs,
};
