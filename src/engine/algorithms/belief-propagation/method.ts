import { checkChoice, checkFunction, checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Edge } from '../../edge.ts';
import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { propagateKernel } from './kernel.ts';
import { propagate } from './program.ts';

export interface BeliefPropagationOptions<VD, ED, Id extends VertexId> {
  /** A weight for each of the vertex's states. */
  prior(id: Id, value: VD): number[];
  /** A weight for each pair of states: rows for the source's, columns for the destination's. */
  potential(edge: Edge<ED, Id>): number[][];
  readonly mode?: 'sum-product' | 'max-product';
  readonly iterations?: number;
  readonly tol?: number;
}

export const modes = ['sum-product', 'max-product'] as const;
export const defaults = { iterations: 100, tol: 1e-9 };

export function beliefPropagation<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: BeliefPropagationOptions<VD, ED, Id>,
): Graph<number[], ED, Id> {
  checkOptions('beliefPropagation', options, ['prior', 'potential', 'mode', 'iterations', 'tol']);
  checkFunction('prior', options.prior);
  checkFunction('potential', options.potential);
  const settings = {
    mode: checkChoice('mode', options.mode ?? 'sum-product', modes),
    iterations: checkInteger('iterations', options.iterations ?? defaults.iterations, 1),
    tol: checkNumber('tol', options.tol ?? defaults.tol, 0),
  };
  const checked = (weights: number[]): number[] => weights.map((weight) => checkNumber('A weight', weight, 0));
  return algorithm(() => {
    const model = graph
      .mapEdgesAs('potential', (edge) => options.potential(edge).map(checked))
      .mapVerticesAs('prior', (id, value) => checked(options.prior(id, value)));
    const misfit = model.triplets.filter(
      (t) => t.attr.length !== t.srcAttr.length || t.attr.some((row) => row.length !== t.dstAttr.length),
    );
    for (const { srcId, dstId } of misfit.take(1)) {
      throw new SuperstepError(
        `The potential of ${srcId} → ${dstId} needs a row per state of the source and a column per state of the destination.`,
      );
    }
    return graph.withVertices<number[]>(
      (isStepped() ? propagate : propagateKernel)(model as never, settings).vertices as never,
    );
  });
}
