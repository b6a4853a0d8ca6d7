import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// Breadth-first search: the number of hops from the source to each vertex, along the edges. Superstep k reaches the
// vertices that are k hops away. It is BFS as the LDBC Graphalytics benchmark defines it.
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
