// Placements that need the whole edge list, in order, so they are made when a graph is loaded.

import { checkChoice } from '../checks.ts';
import type { GraphData } from '../graph-data.ts';
import { floorMod, javaLongHash, longsOf, pairHash, scalaLongHash } from './hashes.ts';
import type { LoadStrategyName } from './names.ts';
import { loadStrategyNames } from './names.ts';
import { type PartitionStrategy, type Placement, placementOf } from './strategies.ts';

export type LoadStrategy = LoadStrategyName | PartitionStrategy;

/** Input order has no placement. One must be asked about every edge once and in order, because HDRF keeps state. */
export function loadPlacementOf(strategy: LoadStrategy, data: GraphData, numPartitions: number): Placement | undefined {
  const { ids } = data;
  if (typeof strategy === 'function') return placementOf(strategy, ids, numPartitions);
  const name = checkChoice('The partition strategy', strategy, loadStrategyNames);
  switch (name) {
    case 'InputOrder':
      return undefined;
    case 'EdgeCut': {
      const longs = longsOf(ids);
      // Pregel's layout: a vertex keeps its out-edges, so it is the edges between partitions that are cut.
      return (src) => floorMod(javaLongHash(longs[src]), numPartitions);
    }
    case 'DegreeBasedHashing':
      return degreeBasedHashing(data, numPartitions);
    case 'HDRF':
      return highDegreeReplicatedFirst(data, numPartitions);
    default:
      return placementOf(name, ids, numPartitions);
  }
}

/** Xie et al., NIPS 2014: an edge follows its end of lower degree, so it is the hubs that are cut. */
function degreeBasedHashing({ ids, src, dst }: GraphData, numPartitions: number): Placement {
  const degree = new Int32Array(ids.length);
  for (let edge = 0; edge < src.length; edge++) {
    degree[src[edge]]++;
    degree[dst[edge]]++;
  }
  const longs = longsOf(ids);
  const home = degree.map((_, vertex) => floorMod(pairHash(scalaLongHash(longs[vertex]), 0), numPartitions));
  return (a, b) => home[(degree[a] - degree[b] || a - b) < 0 ? a : b];
}

const balanceWeight = 1.1;
/** Files are usually sorted, and the greedy rule would then put everything in one partition. */
const maxImbalance = 1.05;

/** Petroni et al., CIKM 2015: prefers partitions that hold an end already, above all the end of lower degree so far. */
function highDegreeReplicatedFirst({ ids, src, directed }: GraphData, numPartitions: number): Placement {
  const words = Math.ceil(numPartitions / 32);
  const holders = new Int32Array(ids.length * words);
  const degree = new Int32Array(ids.length);
  const sizes = new Int32Array(numPartitions);
  const capacity = Math.ceil((maxImbalance * src.length * (directed ? 1 : 2)) / numPartitions);
  const holds = (vertex: number, partition: number): number =>
    (holders[vertex * words + (partition >>> 5)] >>> (partition & 31)) & 1;

  return (a, b) => {
    degree[a]++;
    degree[b]++;
    const shareOfA = degree[a] / (degree[a] + degree[b]);
    let [smallest, largest] = [Infinity, 0];
    for (const size of sizes) {
      smallest = Math.min(smallest, size);
      largest = Math.max(largest, size);
    }
    let best = 0;
    let bestScore = -1;
    for (let partition = 0; partition < numPartitions; partition++) {
      const balance = (balanceWeight * (largest - sizes[partition])) / (1 + largest - smallest);
      const score = holds(a, partition) * (2 - shareOfA) + holds(b, partition) * (1 + shareOfA) + balance;
      if (score <= bestScore || sizes[partition] >= capacity) continue;
      best = partition;
      bestScore = score;
    }
    sizes[best]++;
    holders[a * words + (best >>> 5)] |= 1 << (best & 31);
    holders[b * words + (best >>> 5)] |= 1 << (best & 31);
    return best;
  };
}
