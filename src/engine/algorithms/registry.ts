// The app's forms, the command's help and the docs' table all come from this list.
import { SuperstepError } from '../errors.ts';
import { descriptor as bfs } from './bfs.ts';
import { descriptor as clusteringCoefficient } from './clustering-coefficient.ts';
import { descriptor as connectedComponents } from './connected-components.ts';
import { descriptor as degrees } from './degrees.ts';
import type { Descriptor } from './descriptor.ts';
import { descriptor as labelPropagation } from './label-propagation.ts';
import { descriptor as maxValue } from './max-value.ts';
import { descriptor as pageRank } from './page-rank.ts';
import { descriptor as parallelPageRank } from './parallel-page-rank.ts';
import { descriptor as shortestPaths } from './shortest-paths.ts';
import { descriptor as sssp } from './sssp.ts';
import { descriptor as stronglyConnectedComponents } from './strongly-connected-components.ts';
import { descriptor as svdPlusPlus } from './svd-plus-plus.ts';
import { descriptor as triangleCount } from './triangle-count.ts';

const descriptors: readonly Descriptor<never>[] = [
  maxValue,
  pageRank,
  parallelPageRank,
  connectedComponents,
  stronglyConnectedComponents,
  sssp,
  bfs,
  shortestPaths,
  degrees,
  triangleCount,
  clusteringCoefficient,
  labelPropagation,
  svdPlusPlus,
];

// Each `run` is given what `parseParameters` makes of its own `parameters`.
export const algorithms = descriptors as readonly Descriptor[];

export function findAlgorithm(name: string): Descriptor {
  const found = algorithms.find((algorithm) => algorithm.name === name);
  if (found) return found;
  throw new SuperstepError(
    `There is no algorithm "${name}". Choose one of: ${algorithms.map((a) => a.name).join(', ')}.`,
  );
}
