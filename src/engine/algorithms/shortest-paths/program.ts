import { definePregel } from '../../define-pregel.ts';
import type { VertexId } from '../../graph-data.ts';

// The number of hops from each vertex to each of a few landmarks. Messages run against the edges. It follows GraphX's
// lib/ShortestPaths.scala.
type Hops = Map<VertexId, number>;

function nearest(a: Hops, b: Hops): Hops {
  const hops = new Map(a);
  for (const [landmark, count] of b) hops.set(landmark, Math.min(count, hops.get(landmark) ?? Infinity));
  return hops;
}

const program = definePregel((params: { landmarks: readonly VertexId[] }) => ({
  init: (id): Hops => new Map(params.landmarks.includes(id) ? [[id, 0]] : []),
  initialMsg: new Map() as Hops,
  activeDirection: 'in',
  vprog: (_id, hops, msg) => nearest(hops, msg),
  sendMsg: (t) => {
    const better = [...t.dstAttr].filter(([landmark, count]) => count + 1 < (t.srcAttr.get(landmark) ?? Infinity));
    if (better.length > 0) t.sendToSrc(new Map(better.map(([landmark, count]) => [landmark, count + 1])));
  },
  mergeMsg: nearest,
}));

export default program;

export type { Hops };
