import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// Single-source shortest paths (Bellman-Ford): a vertex whose distance fell offers it, plus the weight, to its neighbours.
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
