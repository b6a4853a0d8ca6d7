import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// The local clustering coefficient of LDBC Graphalytics: the directed edges among a vertex's neighbours, over all possible.
function program<ED>(graph: Graph<unknown, ED>): Graph<number, ED> {
  // Each pair of neighbours becomes one edge, worth 2 if it ran both ways and otherwise 1.
  const pairs = stage('Simplify', () =>
    graph
      .mapVertices(() => 0)
      .removeSelfEdges()
      .mapEdges((edge): number => (edge.srcId < edge.dstId ? 0b01 : 0b10))
      .convertToCanonicalEdges((a, b) => a | b)
      .mapEdges((edge) => (edge.attr === 0b11 ? 2 : 1)),
  );
  const neighbors = stage('Collect neighbours', () =>
    pairs.aggregateMessages<Map<VertexId, number>>({
      sendMsg: (t) => {
        t.sendToSrc(new Map([[t.dstId, t.attr]]));
        t.sendToDst(new Map([[t.srcId, t.attr]]));
      },
      mergeMsg: (all, more) => {
        for (const [id, worth] of more) all.set(id, worth);
        return all;
      },
      tripletFields: 'edgeOnly',
    }),
  );
  const withMaps = pairs.outerJoinVertices(neighbors, (_id, _value, map = new Map()) => map);
  const links = stage('Count links', () =>
    withMaps.aggregateMessages({
      sendMsg: (t) => {
        let [fromSrc, fromDst] = [0, 0];
        for (const id of (t.srcAttr.size < t.dstAttr.size ? t.srcAttr : t.dstAttr).keys()) {
          if (!t.srcAttr.has(id) || !t.dstAttr.has(id)) continue;
          fromSrc += t.srcAttr.get(id) ?? 0;
          fromDst += t.dstAttr.get(id) ?? 0;
        }
        t.sendToSrc(fromDst);
        t.sendToDst(fromSrc);
      },
      mergeMsg: 'sum',
    }),
  );
  // Both ends of a link reported it.
  const ratios = links.innerJoin(neighbors, (_id, twice, { size }) => (size < 2 ? 0 : twice / 2 / (size * (size - 1))));
  return stage('Divide', () => graph.outerJoinVertices(ratios, (_id, _value, ratio = 0) => ratio));
}

export default program;
