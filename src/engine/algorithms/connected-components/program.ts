import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// Connected components: each vertex gets the smallest id in its component. An edge whose ends disagree sends the smaller
// label to the other end, in either direction. It follows GraphX's lib/ConnectedComponents.scala.
const program = definePregel((params: { maxIterations?: number }) => ({
  init: (id) => id,
  initialMsg: null as VertexId | null,
  maxIterations: params.maxIterations,
  vprog: (_id, label, msg) => (msg !== null && msg < label ? msg : label),
  sendMsg: (t) => {
    if (t.srcAttr < t.dstAttr) t.sendToDst(t.srcAttr);
    else if (t.dstAttr < t.srcAttr) t.sendToSrc(t.dstAttr);
  },
  mergeMsg: 'min',
}));

export default program;
