import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';

// Core numbers: the largest k for which a vertex is in a subgraph where every vertex has k neighbours. A vertex starts at
// its degree, and falls to the largest k for which k of its neighbours are still at k or above (Montresor et al., 2013).
function program<ED>(graph: Graph<unknown, ED>): Graph<number, ED> {
  const simple = graph
    .mapEdges(() => 1)
    .removeSelfEdges()
    .convertToCanonicalEdges();
  const start = simple.outerJoinVertices(simple.degrees, (_id, _value, degree = 0) => degree);
  const cores = stage('Lower the estimates', () =>
    start.iterate<Map<number, number>>({
      iterations: 2 * start.numEdges + 1,
      sendMsg: (t) => {
        const lower = Math.min(t.srcAttr, t.dstAttr);
        t.sendToSrc(new Map([[lower, 1]]));
        t.sendToDst(new Map([[lower, 1]]));
      },
      mergeMsg: (counts, more) => {
        for (const [estimate, count] of more) counts.set(estimate, (counts.get(estimate) ?? 0) + count);
        return counts;
      },
      vprog: (_id, estimate, counts) => {
        let k = estimate;
        for (let atLeast = counts?.get(k) ?? 0; atLeast < k; atLeast += counts?.get(k) ?? 0) k--;
        return k;
      },
      until: (before, after) => before === after,
    }),
  );
  return graph.outerJoinVertices(cores.vertices, (_id, _value, core = 0) => core);
}

export default program;
