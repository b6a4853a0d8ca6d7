import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

// It makes text, and so runs as JavaScript.
export default (graph: Graph<VertexRow, EdgeRow>, params: { source: number }): unknown =>
  graph
    .mapVertices((id) => ({ hops: id === params.source ? 0 : Infinity, via: '' }))
    .pregel({
      initialMsg: { hops: Infinity, via: '' },
      vprog: (_id, best, offer) => (offer.hops < best.hops ? offer : best),
      sendMsg: (t) => {
        if (t.srcAttr.hops + 1 < t.dstAttr.hops) t.sendToDst({ hops: t.srcAttr.hops + 1, via: `vertex ${t.srcId}` });
      },
      mergeMsg: (a, b) => (b.hops < a.hops ? b : a),
    });
