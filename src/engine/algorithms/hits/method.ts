import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { withSlotValues } from '../shared/dense.ts';
import { hitsKernel } from './kernel.ts';
import program, { type HitsScores, type Settings } from './program.ts';

export const defaults = { tol: 1e-8, maxIterations: 1000 };

export function settingsOf(options: Partial<typeof defaults>): Settings {
  checkOptions('hits', options, Object.keys(defaults));
  const tol = checkNumber('tol', options.tol ?? defaults.tol, 0);
  const maxIterations = checkInteger('maxIterations', options.maxIterations ?? defaults.maxIterations, 1);
  const onLimit = (): void => runtime.warn(`HITS had not converged after ${maxIterations} iterations.`);
  return { tol, maxIterations, onLimit };
}

export function hits<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: Partial<typeof defaults>,
): Graph<HitsScores, ED, Id> {
  const settings = settingsOf(options);
  if (isStepped()) return algorithm(() => program(graph as never, settings)) as never;
  const [hubs, authorities] = hitsKernel(graph as never, settings);
  return withSlotValues(
    graph,
    hubs.map((column, owner) => Array.from(column, (hub, slot) => ({ hub, authority: authorities[owner][slot] }))),
  );
}
