import { checkFunction, checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { FieldValue, VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { spreadKernel } from './kernel.ts';
import { type Settings, spread } from './program.ts';

export interface LabelSpreadingOptions<VD, Label, Id extends VertexId> extends Partial<Settings> {
  /** A vertex's known label, or null. */
  labelOf(id: Id, value: VD): Label | null | undefined;
}

export const defaults = { alpha: 0.99, iterations: 30 };

export function labelSpreading<VD, ED, Label extends FieldValue, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: LabelSpreadingOptions<VD, Label, Id>,
): Graph<Label | null, ED, Id> {
  checkOptions('labelSpreading', options, ['labelOf', 'alpha', 'iterations', 'weighted']);
  checkFunction('labelOf', options.labelOf);
  const settings = {
    alpha: checkNumber('alpha', options.alpha ?? defaults.alpha, 0, 0.999999),
    iterations: checkInteger('iterations', options.iterations ?? defaults.iterations, 1),
    weighted: options.weighted === true,
  };
  return algorithm(() =>
    (isStepped() ? spread : spreadKernel)(
      graph.mapVerticesAs('labelOf', (id, value) => options.labelOf(id, value) ?? null) as never,
      settings,
    ),
  ) as never;
}
