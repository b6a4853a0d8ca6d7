import { checkLimit, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { withDenseLabels } from '../shared/dense.ts';
import { strongComponentLabels } from './kernel.ts';
import program from './program.ts';

export function stronglyConnectedComponents<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { maxIterations?: number },
): Graph<Id, ED, Id> {
  checkOptions('stronglyConnectedComponents', options, ['maxIterations']);
  const maxIterations = checkLimit('maxIterations', options.maxIterations);
  if (maxIterations === Infinity && !isStepped()) {
    return withDenseLabels(graph, strongComponentLabels(graph.state.edges));
  }
  const onLimit = (): void =>
    runtime.warn(
      `Strongly connected components stopped at maxIterations = ${maxIterations}. Unresolved vertices keep their own id.`,
    );
  return algorithm(() => program(graph as never, { maxIterations, onLimit })) as never;
}
