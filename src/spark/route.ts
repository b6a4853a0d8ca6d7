// What has a way to run on Spark. Whatever is not named here is refused, so a new algorithm is refused until it has one.
import type { ParameterValue } from '../engine/algorithms/descriptor.ts';
import { strategyNames } from '../engine/partitioning/names.ts';

/** Built-ins whose definePregel program runs in the executors' JavaScript engine. */
const vertexPrograms = ['bfs', 'sssp', 'max-value', 'connected-components', 'shortest-paths'] as const;

export type VertexProgramName = (typeof vertexPrograms)[number];

/** Objects of the package `superstep.algorithms`. Those that only call GraphX's library keep no counters. */
const inScala = new Map([
  ['pagerank', { object: 'PageRank', records: true }],
  ['label-propagation', { object: 'LabelPropagation', records: true }],
  ['connected-components', { object: 'ConnectedComponents', records: false }],
  ['strongly-connected-components', { object: 'StronglyConnectedComponents', records: false }],
  ['shortest-paths', { object: 'ShortestPaths', records: false }],
  ['triangle-count', { object: 'TriangleCount', records: false }],
  ['degrees', { object: 'Degrees', records: false }],
]);

export type SparkRoute =
  { readonly scala: string } | { readonly vertexProgram: VertexProgramName } | { readonly refusal: string };

export function sparkRouteOf(
  name: string,
  params: Readonly<Record<string, ParameterValue>>,
  isRecorded: boolean,
): SparkRoute {
  const scala = inScala.get(name);
  const vertexProgram = vertexPrograms.find((known) => known === name);
  const refusal = name === 'pagerank' ? pageRankRefusal(params) : undefined;
  if (refusal) return { refusal };
  if (scala && (scala.records || !isRecorded)) return { scala: `superstep.algorithms.${scala.object}` };
  if (vertexProgram) return { vertexProgram };
  if (scala) return { refusal: `On Spark, ${name} is GraphX's own, which keeps no counters. Leave out --stats.` };
  const known = [...new Set([...inScala.keys(), ...vertexPrograms])].sort().join(', ');
  return {
    refusal:
      `${name} does not run on Spark: it is not a single definePregel program, and GraphX has no form of it that ` +
      `gives the same answer. Spark runs ${known}, and definePregel scripts.`,
  };
}

function pageRankRefusal({
  start,
  iterations,
  resetProb,
}: Readonly<Record<string, ParameterValue>>): string | undefined {
  if (start !== undefined) return 'On Spark, pagerank cannot start from a column. Leave out start.';
  if (iterations !== undefined || (resetProb !== 0 && resetProb !== 1)) return undefined;
  return 'To run to a tolerance, resetProb must be above 0 and below 1. Or give iterations.';
}

export function sparkStrategyRefusal(strategy: unknown): string | undefined {
  if (strategyNames.some((name) => name === strategy)) return undefined;
  return `Spark places edges only by GraphX's own strategies: ${strategyNames.join(', ')}.`;
}
