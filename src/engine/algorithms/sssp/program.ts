import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// Single-source shortest paths: the least total weight from the source to each vertex. A vertex whose distance fell offers
// it, plus the edge's weight, to its neighbours. This is Bellman-Ford, as in the Pregel paper (Malewicz et al., 2010).
const program = definePregel((params: { source: VertexId }) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  initialMsg: Infinity,
  activeDirection: 'out',
  vprog: (_id, distance, msg) => Math.min(distance, msg),
  sendMsg: (t) => {
    if (t.srcAttr + t.attr < t.dstAttr) t.sendToDst(t.srcAttr + t.attr);
  },
  mergeMsg: 'min',
}));

export default program;
