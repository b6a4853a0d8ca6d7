import { checkInteger, checkNumber, checkOptions } from '../checks.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { algorithm, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';
import { resetProbParameter } from './page-rank.ts';
import { requireVertices } from './require-vertex.ts';

// Personalized PageRank for several sources in one run: each value is a vector, with one rank per source.
const add = (a: number[], b: number[]): number[] => a.map((rank, i) => rank + b[i]);

function program(
  graph: Graph<unknown, unknown>,
  { sources, iterations, resetProb }: { sources: readonly VertexId[]; iterations: number; resetProb: number },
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

export interface ParallelPageRankOptions<Id extends VertexId = VertexId> {
  readonly sources: readonly Id[];
  readonly iterations: number;
  readonly resetProb?: number;
}

export function parallelPersonalizedPageRank<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: ParallelPageRankOptions<Id>,
): Graph<number[], number, Id> {
  checkOptions('staticParallelPersonalizedPageRank', options, ['sources', 'iterations', 'resetProb']);
  const settings = {
    sources: requireVertices(graph, 'sources', options.sources),
    iterations: checkInteger('iterations', options.iterations, 1),
    resetProb: checkNumber('resetProb', options.resetProb ?? 0.15, 0, 1),
  };
  return algorithm(() => program(graph as never, settings)) as never;
}

export const descriptor: Descriptor<ParallelPageRankOptions> = {
  name: 'parallel-personalized-pagerank',
  title: 'PageRank from several sources',
  summary: 'Personalized PageRank for several sources in one run.',
  conventions: 'One column per source, each summing to 1.',
  parameters: [
    {
      name: 'sources',
      label: 'Sources',
      description: 'The vertices to restart at, with commas between.',
      type: 'vertices',
      required: true,
    },
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'How many rounds to run.',
      type: 'integer',
      default: 20,
      min: 1,
    },
    resetProbParameter,
  ],
  output: { label: 'Rank', kind: 'quantity' },
  run: (graph, options) =>
    algorithm(() =>
      parallelPersonalizedPageRank(graph, options).mapVertices((_id, ranks) =>
        Object.fromEntries(options.sources.map((source, i) => [source, ranks[i]])),
      ),
    ),
};
