import type { EdgeRow, Graph, VertexRow } from '../../src/index.ts';

export default (graph: Graph<VertexRow, EdgeRow>, { rounds }: { rounds: number }): Graph<number, number> =>
  graph.staticPageRank({ iterations: rounds });
