import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { hitsKernel } from './kernel.ts';
import program, { type HitsScores } from './program.ts';

export const defaults = { tol: 1e-8, maxIterations: 1000 };

export function hits<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: Partial<typeof defaults>,
): Graph<HitsScores, ED, Id> {
  checkOptions('hits', options, Object.keys(defaults));
  const tol = checkNumber('tol', options.tol ?? defaults.tol, 0);
  const maxIterations = checkInteger('maxIterations', options.maxIterations ?? defaults.maxIterations, 1);
  const onLimit = (): void => runtime.warn(`HITS had not converged after ${maxIterations} iterations.`);
  return algorithm(() =>
    (isStepped() ? program : hitsKernel)(graph as never, { tol, maxIterations, onLimit }),
  ) as never;
}
