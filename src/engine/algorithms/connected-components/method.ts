import { checkLimit, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { isStepped } from '../../trace/scopes.ts';
import { withDenseLabels } from '../shared/dense.ts';
import { componentLabels } from './kernel.ts';
import program from './program.ts';

export function connectedComponents<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { maxIterations?: number },
): Graph<Id, ED, Id> {
  checkOptions('connectedComponents', options, ['maxIterations']);
  if (checkLimit('maxIterations', options.maxIterations) < Infinity || isStepped()) {
    return program(graph, options) as unknown as Graph<Id, ED, Id>;
  }
  return withDenseLabels(graph, componentLabels(graph.state.edges));
}
