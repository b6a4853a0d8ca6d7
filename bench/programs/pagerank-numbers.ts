import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

// GraphX's own static PageRank, with the share of each edge as its value. The word console here must cost nothing.
export default (graph: Graph<VertexRow, EdgeRow>, { rounds }: { rounds: number }): Graph<number, number> => {
  const reset = 0.15;
  return graph
    .outerJoinVertices(graph.outDegrees, (_id, _row, degree) => degree ?? 0)
    .mapTriplets((t) => 1 / t.srcAttr, 'src')
    .mapVertices(() => 0)
    .pregel({
      initialMsg: 0,
      maxIterations: rounds,
      onLimit: () => {},
      vprog: (_id, _rank, sum) => reset + (1 - reset) * sum,
      sendMsg: (t) => t.sendToDst(t.srcAttr * t.attr),
      mergeMsg: (a, b) => a + b,
    });
};
