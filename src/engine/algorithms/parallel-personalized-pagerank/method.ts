import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { requireVertices } from '../require-vertex.ts';
import { ranksFromEach } from './kernel.ts';
import program, { rescale } from './program.ts';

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
  return algorithm(() =>
    isStepped() ? program(graph as never, settings) : rescale(ranksFromEach(graph as never, settings)),
  ) as never;
}
