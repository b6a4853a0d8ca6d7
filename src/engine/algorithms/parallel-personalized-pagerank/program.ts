import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Personalized PageRank for several sources in one run: each value is a vector, with one rank per source. It follows
// runParallelPersonalizedPageRank in GraphX's lib/PageRank.scala.
type Settings = { sources: readonly VertexId[]; iterations: number; resetProb: number };

const add = (a: number[], b: number[]): number[] => a.map((rank, i) => rank + b[i]);

function program(
  graph: Graph<unknown, unknown>,
  { sources, iterations, resetProb }: Settings,
): Graph<number[], number> {
  const start = graph
    .outerJoinVertices(graph.outDegrees, (_id, _value, degree = 0) => degree)
    .mapTriplets((t) => 1 / t.srcAttr, 'src')
    .mapVertices((id) => sources.map((source): number => (source === id ? 1 : 0)));
  const ranks = stage('PageRank', () =>
    start.iterate({
      iterations,
      tripletFields: 'src',
      sendMsg: (t) => t.sendToDst(t.srcAttr.map((rank) => rank * t.attr)),
      mergeMsg: add,
      vprog: (id, _ranks, sums) =>
        sources.map((source, i) => (source === id ? resetProb : 0) + (1 - resetProb) * (sums?.[i] ?? 0)),
    }),
  );
  const totals = ranks.vertices.map(([, vector]) => vector).reduce(add);
  return stage('Rescale', () =>
    ranks.mapVertices((_id, vector) => vector.map((rank, i) => (rank === 0 ? 0 : rank / totals[i]))),
  );
}

export default program;

export type { Settings };
