import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Triangle count: the number of triangles through each vertex. Each vertex collects its neighbours, and each edge counts
// those that its two ends have in common. It follows GraphX's lib/TriangleCount.scala.
function program<ED>(graph: Graph<unknown, ED>): Graph<number, ED> {
  const simple = stage('Simplify', () =>
    graph
      .mapVertices(() => 0)
      .mapEdges(() => 1)
      .removeSelfEdges()
      .convertToCanonicalEdges(),
  );
  const neighbors = stage('Collect neighbours', () =>
    simple.aggregateMessages<Set<VertexId>>({
      sendMsg: (t) => {
        t.sendToSrc(new Set([t.dstId]));
        t.sendToDst(new Set([t.srcId]));
      },
      mergeMsg: (all, more) => {
        for (const id of more) all.add(id);
        return all;
      },
      tripletFields: 'none',
    }),
  );
  const withSets = simple.outerJoinVertices(neighbors, (_id, _value, set = new Set()) => set);
  const shared = stage('Intersect', () =>
    withSets.aggregateMessages({
      sendMsg: (t) => {
        const [small, large] = t.srcAttr.size < t.dstAttr.size ? [t.srcAttr, t.dstAttr] : [t.dstAttr, t.srcAttr];
        let common = 0;
        for (const id of small) if (large.has(id)) common++;
        t.sendToSrc(common);
        t.sendToDst(common);
      },
      mergeMsg: 'sum',
    }),
  );
  // Both edges of a triangle at a vertex reported it.
  return stage('Halve', () => graph.outerJoinVertices(shared, (_id, _value, twice = 0) => twice / 2));
}

export default program;
