import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { simpleAdjacency } from '../kernels/adjacency.ts';
import { withDenseValues } from '../kernels/dense.ts';
import { trussNumbers } from '../kernels/peeling.ts';
import { algorithm, isStepped, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// Trusses (Cohen, 2008): in the k-truss every edge is in k - 2 triangles. Weaker edges are peeled off until none is left,
// and then k goes up.
function program<ED>(graph: Graph<unknown, ED>): Graph<number, ED> {
  let rest = graph
    .mapVertices(() => 0)
    .mapEdges(() => 0)
    .removeSelfEdges()
    .convertToCanonicalEdges();
  for (let k = 2; rest.numEdges > 0; ) {
    const supported = rest
      .outerJoinVertices(rest.collectNeighborIds('either'), (_id, _truss, neighbors) => new Set(neighbors))
      .mapTriplets((t) => [...t.srcAttr].filter((id) => t.dstAttr.has(id)).length)
      .outerJoinVertices(rest.vertices, (_id, _neighbors, truss = 0) => truss);
    // What is left is a truss of the order that its weakest edge allows, unless a higher one has been reached already.
    k = Math.max(k, 2 + supported.edges.map((edge) => edge.attr).reduce(Math.min));
    const marked = supported.joinVertices(supported.degrees, () => k);
    rest = stage(`Peel the ${k}-truss`, () => marked.subgraph({ epred: (t) => t.attr > k - 2 }));
  }
  return stage('Trusses', () => graph.outerJoinVertices(rest.vertices, (_id, _value, truss = 0) => truss));
}

export default program;

export function kTruss<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>): Graph<number, ED, Id> {
  if (isStepped()) return algorithm(() => program(graph as never)) as never;
  return withDenseValues(graph, trussNumbers(simpleAdjacency(graph.state.edges)));
}

export const descriptor: Descriptor = {
  name: 'k-truss',
  title: 'Trusses',
  summary: 'The largest k for which a vertex is in a subgraph where every edge is in k − 2 triangles.',
  conventions:
    'Direction, self loops and parallel edges are ignored. A vertex with an edge has at least 2, and one without has 0.',
  parameters: [],
  output: { label: 'Truss', kind: 'quantity', picture: 'rings' },
  maxSteppedEdges: 12_000,
  run: kTruss,
};
