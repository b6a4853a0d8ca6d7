import { checkChoice, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { withDenseValues } from '../shared/dense.ts';
import { direction as parameter } from '../shared/parameters.ts';
import { weightedDegrees } from './kernel.ts';
import program from './program.ts';

export interface WeightedDegreeOptions {
  readonly direction?: 'either' | 'in' | 'out';
  /** With `false`, every edge counts 1. */
  readonly weighted?: boolean;
  /** Says that the graph holds each edge in both directions and a self loop once, as an undirected file gives it. */
  readonly undirected?: boolean;
}

export function weightedDegree<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: WeightedDegreeOptions,
): Graph<number, ED, Id> {
  checkOptions('weightedDegree', options, ['direction', 'weighted', 'undirected']);
  const { weighted = true, undirected = false } = options;
  const direction = checkChoice('direction', options.direction ?? parameter.default, parameter.choices);
  return algorithm(() => {
    if (isStepped()) return program(graph as never, { direction, weighted, undirected }) as never;
    const { edges } = (weighted ? graph.withWeights() : graph.mapEdgesLazily(() => 1)).state;
    return withDenseValues(graph, weightedDegrees(edges, direction, undirected));
  });
}
