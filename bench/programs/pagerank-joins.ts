import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

// The loop of two operators that GraphX's guide teaches.
export default (graph: Graph<VertexRow, EdgeRow>, { rounds }: { rounds: number }): unknown => {
  let pages = graph.outerJoinVertices(graph.outDegrees, (_id, _row, degree) => ({ rank: 1, degree: degree ?? 0 }));
  for (let round = 0; round < rounds; round++) {
    const sums = pages.aggregateMessages({
      sendMsg: (t) => t.sendToDst(t.srcAttr.rank / t.srcAttr.degree),
      mergeMsg: 'sum',
    });
    pages = pages.outerJoinVertices(sums, (_id, page, sum = 0) => ({ ...page, rank: 0.15 + 0.85 * sum }));
  }
  return pages;
};
