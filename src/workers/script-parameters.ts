import { parseParameters } from '../engine/algorithms/parameters.ts';
import { findAlgorithm } from '../engine/algorithms/registry.ts';
import type { GraphData } from '../engine/graph-data.ts';
import { runtime } from '../engine/runtime/runtime.ts';
import { typedParameters, withIdsForNames } from './id-parameters.ts';
import type { Program } from './job.ts';
import { warningAboutWrittenIds } from './written-ids.ts';

/** A script's `params`. A copy of a built-in has that one's parameters, and any that the user has added. */
export function parametersFor(
  { params, parametersOf, source }: Extract<Program, { kind: 'script' }>,
  graph: GraphData,
): Readonly<Record<string, unknown>> {
  const warning = warningAboutWrittenIds(source, graph.ids);
  if (warning) runtime.warn(warning);
  const declared = parametersOf ? findAlgorithm(parametersOf).parameters : [];
  const texts = (isDeclared: boolean): Record<string, string> =>
    Object.fromEntries(
      Object.entries(params).filter(([key]) => declared.some(({ name }) => name === key) === isDeclared),
    );
  // A built-in's descriptor tells its program how the graph was read, and so must a copy be told.
  const reading = parametersOf && !graph.directed ? { undirected: true } : {};
  return {
    ...reading,
    ...typedParameters(source, withIdsForNames(source, texts(false), graph), graph.ids),
    ...parseParameters(declared, texts(true), graph),
  };
}
