import { checkInteger, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { withDenseLabels } from '../shared/dense.ts';
import { votedLabels } from './kernel.ts';
import program from './program.ts';

export function labelPropagation<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { iterations: number },
): Graph<Id, ED, Id> {
  checkOptions('labelPropagation', options, ['iterations']);
  checkInteger('iterations', options.iterations, 1);
  if (!isStepped()) return withDenseLabels(graph, votedLabels(graph.state.edges, options.iterations));
  return algorithm(() => program(graph as never, options)) as never;
}
