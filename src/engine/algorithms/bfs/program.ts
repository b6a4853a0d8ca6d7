import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// Breadth-first search: hops from the source along the edges. Superstep k reaches the vertices k hops away.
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
