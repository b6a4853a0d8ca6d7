import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

export default (graph: Graph<VertexRow, EdgeRow>, { rounds }: { rounds: number }): unknown =>
  graph
    .outerJoinVertices(graph.outDegrees, (_id, _row, degree) => ({ rank: 1, degree: degree ?? 0 }))
    .iterate<number>({
      iterations: rounds,
      sendMsg: (t) => t.sendToDst(t.srcAttr.rank / t.srcAttr.degree),
      mergeMsg: (a, b) => a + b,
      vprog: (_id, { degree }, sum) => ({ rank: 0.15 + 0.85 * (sum ?? 0), degree }),
    });
