import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

interface Page {
  readonly rank: number;
  readonly degree: number;
}

const damped = (sum: number, damping = 0.85): number => 1 - damping + damping * sum;

export default (graph: Graph<VertexRow, EdgeRow>, { rounds }: { rounds: number }): Graph<Page, EdgeRow> =>
  graph
    .outerJoinVertices(graph.outDegrees, (_id, _row, degree = 0) => ({ rank: 0, degree }))
    .pregel({
      initialMsg: 0,
      maxIterations: rounds,
      onLimit: () => {},
      vprog: (_id, page, sum) => ({ ...page, rank: damped(sum) }),
      sendMsg({ srcAttr: { rank, degree }, sendToDst }) {
        if (degree > 0) sendToDst(rank / degree);
      },
      mergeMsg: 'sum',
    });
