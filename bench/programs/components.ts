import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

export default (graph: Graph<VertexRow, EdgeRow, number>): Graph<number, EdgeRow, number> =>
  graph
    .mapVertices((id) => id)
    .pregel({
      initialMsg: Infinity,
      vprog: (_id, label, offer) => Math.min(label, offer),
      sendMsg: (t) => {
        if (t.srcAttr < t.dstAttr) t.sendToDst(t.srcAttr);
        else if (t.dstAttr < t.srcAttr) t.sendToSrc(t.dstAttr);
      },
      mergeMsg: 'min',
    });
