import { checkChoice, checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { requireVertex } from '../require-vertex.ts';
import { withSlotValues } from '../shared/dense.ts';
import { plainWeights } from '../shared/plain-weights.ts';
import { rankerOf } from './kernel.ts';
import program, { isDynamic, limitsOf, rescale, type Settings } from './program.ts';

export interface PageRankOptions<Id extends VertexId = VertexId> {
  /** Runs until no rank changes by more than this, on the scale where the mean rank is 1. The default is 1e-4. */
  readonly tol?: number;
  /** Runs this many rounds instead. */
  readonly iterations?: number;
  readonly resetProb?: number;
  /** Personalizes: all restarts are at this vertex. */
  readonly source?: Id;
  /** Shares rank in proportion to the edges' weights. */
  readonly weighted?: boolean;
  readonly convention?: 'graphx' | 'probability';
  /** `false` leaves out the final rescale of the `graphx` convention. */
  readonly normalized?: boolean;
  /** An earlier result to go on from, with `iterations`. */
  readonly prePageRank?: Graph<number, unknown, Id>;
}

const optionNames = ['tol', 'iterations', 'resetProb', 'source', 'weighted', 'convention', 'normalized', 'prePageRank'];
export const defaultTol = 1e-4;
export const conventions = ['graphx', 'probability'] as const;

export function pageRank<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: PageRankOptions<Id>,
  required: readonly (keyof PageRankOptions)[] = [],
): Graph<number, number, Id> {
  checkOptions('pageRank', options, optionNames);
  for (const name of required) if (options[name] === undefined) throw new SuperstepError(`${name} is required.`);
  const { tol, iterations, resetProb = 0.15, source, convention = 'graphx', prePageRank } = options;
  checkNumber('resetProb', resetProb, 0, 1);
  if (iterations !== undefined) {
    checkInteger('iterations', iterations, 1);
    if (tol !== undefined) throw new SuperstepError('Give tol or iterations, not both.');
  } else if (resetProb === 0 || resetProb === 1) {
    throw new SuperstepError('To run to a tolerance, resetProb must be above 0 and below 1. Or give iterations.');
  } else if (prePageRank) {
    throw new SuperstepError('To go on from earlier ranks, give iterations.');
  }
  const settings: Settings = {
    ...options,
    resetProb,
    tol: iterations === undefined ? checkNumber('tol', tol ?? defaultTol, 0) : undefined,
    convention: checkChoice('convention', convention, conventions),
    source: source === undefined ? undefined : requireVertex(graph, 'source', source),
    start: prePageRank as never,
  };
  return algorithm(() => {
    if (isStepped() || prePageRank) return program(graph as never, settings);
    const weights = settings.weighted ? plainWeights(graph.state.edges) : undefined;
    // The program refuses a bad weight, and names its edge.
    if (settings.weighted && !weights) return program(graph as never, settings);
    const limits = isDynamic(settings)
      ? { iterations: Infinity, deltaAbove: settings.tol }
      : limitsOf(settings, graph.numVertices);
    const plan = { ...limits, resetProb, source: settings.source, isProbability: convention === 'probability' };
    const { edges, ranks } = rankerOf(graph.state, weights);
    return rescale(withSlotValues(graph, ranks(plan)).withEdges(edges) as never, settings);
  }) as never;
}
