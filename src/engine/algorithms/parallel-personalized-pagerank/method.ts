import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { requireVertices } from '../require-vertex.ts';
import { withSlotValues } from '../shared/dense.ts';
import { ranksFromEach } from './kernel.ts';
import program, { type Settings } from './program.ts';

export interface ParallelPageRankOptions<Id extends VertexId = VertexId> {
  readonly sources: readonly Id[];
  readonly iterations: number;
  readonly resetProb?: number;
}

export function settingsOf<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: ParallelPageRankOptions<Id>,
): Settings {
  checkOptions('staticParallelPersonalizedPageRank', options, ['sources', 'iterations', 'resetProb']);
  return {
    sources: requireVertices(graph, 'sources', options.sources),
    iterations: checkInteger('iterations', options.iterations, 1),
    resetProb: checkNumber('resetProb', options.resetProb ?? 0.15, 0, 1),
  };
}

export function parallelPersonalizedPageRank<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: ParallelPageRankOptions<Id>,
): Graph<number[], number, Id> {
  const settings = settingsOf(graph, options);
  if (isStepped()) return algorithm(() => program(graph as never, settings)) as never;
  const { columns, edges } = ranksFromEach(graph as never, settings);
  const vectors = columns[0].map((part, owner) =>
    Array.from(part, (_, slot) => columns.map((ranks) => ranks[owner][slot])),
  );
  return withSlotValues<number[], VD, ED, Id>(graph, vectors).withEdges(edges);
}
