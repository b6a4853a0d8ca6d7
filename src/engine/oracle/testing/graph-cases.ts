import type { Graph } from '../../api.ts';
import { bag, partitions } from './answers.ts';
import { type Cases, type Fixture, type Id, rem, sum } from './fixture.ts';

const together = (f: Fixture) => f.graph.partitionBy('EdgePartition2D');
const some = (f: Fixture) =>
  f.graph.subgraph({ epred: (t) => t.attr % 3 === 0, vpred: (_, value) => value % 7 !== 0 }).mapEdges((e) => -e.attr);
const join = (left: Graph<number, number, Id>, right: Graph<number, number, Id>) =>
  left.edges.innerJoin(right.edges, (src, dst, a, b) => [rem(src, 10), rem(dst, 10), a, b]);

function* runningTotals(start: number, items: number[]): Iterable<number> {
  let total = start;
  for (const item of items) {
    total += item;
    yield total;
  }
}

export const graphCases: Cases = {
  counts: ({ graph }) => [graph.numVertices, graph.numEdges],
  degrees: ({ graph }) => [graph.inDegrees, graph.outDegrees, graph.degrees],
  triplets: ({ graph }) => partitions(graph.triplets),
  'triplet methods': ({ graph }) =>
    graph.triplets.map((t) => [
      t.otherVertexId(t.dstId),
      t.relativeDirection(t.dstId),
      t.vertexAttr(t.dstId),
      t.otherVertexAttr(t.dstId),
      t.toTuple(),
    ]),

  mapVertices: ({ graph }) => graph.mapVertices((id, value) => rem(id, 10) + value).triplets,
  mapEdges: ({ graph }) => graph.mapEdges((e) => rem(e.srcId, 10) - rem(e.dstId, 7) + e.attr),
  mapTriplets: ({ graph }) => graph.mapTriplets((t) => t.srcAttr * 100 + t.dstAttr - t.attr),
  'mapTriplets, one side': ({ graph }) =>
    graph.mapTriplets((t) => t.srcAttr, 'src').mapTriplets((t) => t.attr * t.dstAttr, 'dst'),
  mapEdgesPerPartition: ({ graph }) =>
    graph.mapEdgesPerPartition((p, edges) =>
      runningTotals(
        1000 * p,
        edges.map((e) => e.attr),
      ),
    ),
  mapTripletsPerPartition: ({ graph }) =>
    graph.mapTripletsPerPartition(
      (p, triplets) =>
        runningTotals(
          1000 * p,
          triplets.map((t) => t.dstAttr),
        ),
      'dst',
    ),

  reverse: ({ graph }) => graph.reverse(),
  'reverse, with sources shipped': ({ graph }) => graph.mapTriplets((t) => t.srcAttr, 'src').reverse().triplets,
  'subgraph, vpred': ({ graph }) => graph.subgraph({ vpred: (_, value) => value % 4 !== 0 }),
  'subgraph, epred': ({ graph }) => graph.subgraph({ epred: (t) => t.srcAttr < t.attr }),
  'subgraph, both': ({ graph }) => graph.subgraph({ epred: (t) => t.attr % 3 !== 0, vpred: (id) => rem(id, 5) !== 0 }),
  filter: ({ graph }) =>
    graph.filter((g) => g.outerJoinVertices(g.outDegrees, (_id, _value, degree = 0) => degree), {
      epred: (t) => t.srcAttr >= t.dstAttr,
      vpred: (_, degree) => degree > 1,
    }),
  removeSelfEdges: ({ graph }) => graph.removeSelfEdges(),
  convertToCanonicalEdges: ({ graph }) => graph.convertToCanonicalEdges(),
  'convertToCanonicalEdges, merged': ({ graph }) => graph.convertToCanonicalEdges(sum),
  joinVertices: ({ graph, pairs }) => graph.joinVertices(pairs, (id, value, other) => rem(id, 10) + value * other),
  outerJoinVertices: ({ graph, pairs }) =>
    graph.outerJoinVertices(pairs, (id, value, other) => [rem(id, 10), value, other]),
  pickRandomVertex: ({ graph, sources }) => {
    const kept = graph.subgraph({ vpred: (_, value) => value % 2 === 0 });
    const ids = new Map(kept.vertices.collect());
    return [
      [0, 1, 2, 3, 4].map((seed) => ids.has(kept.pickRandomVertex(seed))),
      graph.subgraph({ vpred: (id) => id === sources[0] }).pickRandomVertex(),
    ];
  },

  groupEdges: (f) => together(f).groupEdges((a, b) => (3 * a + b) % 1000),
  mask: (f) => together(f).mask(some(f).partitionBy('EdgePartition2D')),
  'edges.innerJoin': (f) => join(together(f), some(f).partitionBy('EdgePartition2D')),

  // Spark's answers to these come from edges that were first placed alike. Ours need no such help.
  'groupEdges, unpartitioned': (f) => bag(f.graph.groupEdges(sum).edges),
  'mask, placed differently': (f) => together(f).mask(some(f).partitionBy('EdgePartition1D')),
  'edges.innerJoin, placed differently': (f) => join(together(f), some(f).partitionBy('EdgePartition1D')),
  'filter, parallel edges apart': (f) => bag(f.graph.filter((g) => g, { epred: (t) => t.attr % 2 === 1 }).edges),
};
