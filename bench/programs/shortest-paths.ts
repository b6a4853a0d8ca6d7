import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

export default (graph: Graph<VertexRow, EdgeRow>, params: { source: number }): Graph<number, EdgeRow> =>
  graph
    .mapVertices((id) => (id === params.source ? 0 : Infinity))
    .pregel({
      initialMsg: Infinity,
      activeDirection: 'out',
      vprog: (_id, distance, offer) => Math.min(distance, offer),
      sendMsg: (t) => {
        const offer = t.srcAttr + t.attr.weight;
        if (offer < t.dstAttr) t.sendToDst(offer);
      },
      mergeMsg: (a, b) => Math.min(a, b),
    });
