import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';
import { presentVertices, withDenseValues } from '../shared/dense.ts';
import { eigenvectorScores } from './kernel.ts';
import program from './program.ts';

export interface EigenvectorOptions {
  readonly tol?: number;
  readonly maxIterations?: number;
  readonly weighted?: boolean;
}

export const defaults = { tol: 1e-6, maxIterations: 100, weighted: false };

/** Above this, the square of a score could overflow. */
const maxWeight = 1e100;

export function eigenvector<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: EigenvectorOptions,
): Graph<number, ED, Id> {
  checkOptions('eigenvector', options, Object.keys(defaults));
  const maxIterations = checkInteger('maxIterations', options.maxIterations ?? defaults.maxIterations, 1);
  const settings = {
    tol: checkNumber('tol', options.tol ?? defaults.tol, 0),
    maxIterations,
    weighted: Boolean(options.weighted),
    onLimit: () =>
      runtime.warn(
        `Eigenvector centrality had not converged after ${maxIterations} iterations, so its scores are not final. ` +
          'Raise maxIterations. On a directed graph without cycles, use PageRank.',
      ),
  };
  return algorithm(() => {
    const checked = settings.weighted
      ? graph.mapEdgesAs('Reading the weight', ({ attr }) =>
          checkNumber('A weight', weightOf(attr as Weighted), 0, maxWeight),
        )
      : graph;
    if (isStepped()) return graph.withVertices<number>(program(checked as never, settings).vertices as never);
    return withDenseValues(graph, eigenvectorScores(checked.state.edges, presentVertices(graph), settings));
  });
}
