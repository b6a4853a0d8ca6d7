import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';

// Trusses (Cohen, 2008): the largest k for which a vertex is in a subgraph where every edge is in k - 2 triangles. Edges
// in fewer triangles are removed until no such edge is left, and then k goes up.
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
