import type { EdgeDirection } from '../edge.ts';
import { runAt } from '../storage/counting-sort.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import { lookUp } from '../storage/int-arrays.ts';

/** The edges to look at, in stored order: range `r` is `starts[r]` up to `ends[r]`, all from `sources[r]`. */
export interface ScanPlan {
  readonly sources: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** The active replicas of a partition: marked by local number in `counts`, and listed in the first `size` of `used`. */
export interface ActiveSet {
  readonly counts: ArrayLike<number>;
  readonly used: Int32Array;
  readonly size: number;
}

/** GraphX's threshold for leaving the source index aside. */
const denseSources = 0.8;
/** Below this share of active replicas, collecting and sorting their edges beats a pass over all edges. */
const sparseReplicas = 1 / 32;

export function fullScan({ clusterSource, clusterStart }: EdgePartition): ScanPlan {
  return { sources: clusterSource, starts: clusterStart, ends: clusterStart.subarray(1) };
}

/** Every plan visits edges in the same order, so the choice never changes a floating-point sum. */
export function planScan(partition: EdgePartition, direction: EdgeDirection | 'all', active: ActiveSet): ScanPlan {
  if (direction === 'all') return fullScan(partition);
  const isSparse = active.size <= partition.dense.length * sparseReplicas;
  if (direction === 'in' || direction === 'either') {
    return isSparse ? edgeScan(partition, active, direction === 'either') : fullScan(partition);
  }
  if (active.size >= partition.clusterSource.length * denseSources) return fullScan(partition);
  const { clusterSource, clusterStart, clusterOf } = partition;
  const clusters = isSparse
    ? withoutMissing(lookUp(clusterOf, active.used.subarray(0, active.size)).sort())
    : activeClusters(clusterSource, active);
  return {
    sources: lookUp(clusterSource, clusters),
    starts: lookUp(clusterStart, clusters),
    ends: lookUp(clusterStart.subarray(1), clusters),
  };
}

/** Drops the -1s, which sort first. */
function withoutMissing(sorted: Int32Array): Int32Array {
  return sorted.subarray(sorted.lastIndexOf(-1) + 1);
}

function activeClusters(clusterSource: Int32Array, active: ActiveSet): Int32Array {
  const clusters = new Int32Array(active.size);
  let count = 0;
  for (let c = 0; c < clusterSource.length; c++) if (active.counts[clusterSource[c]]) clusters[count++] = c;
  return clusters.subarray(0, count);
}

/** Single edges found through the destination index, which GraphX lacks: it scans all edges in these directions. */
function edgeScan(partition: EdgePartition, active: ActiveSet, withOutgoing: boolean): ScanPlan {
  const { clusterSource, clusterStart, clusterOf, incoming, dst } = partition;
  const found: number[] = [];
  for (let i = 0; i < active.size; i++) {
    const local = active.used[i];
    for (let at = incoming.starts[local]; at < incoming.starts[local + 1]; at++) found.push(incoming.edges[at]);
    const cluster = withOutgoing ? clusterOf[local] : -1;
    for (let edge = clusterStart[cluster]; cluster >= 0 && edge < clusterStart[cluster + 1]; edge++) {
      // An edge into an active vertex is found from that end.
      if (!active.counts[dst[edge]]) found.push(edge);
    }
    // A few active hubs can hold most of the edges.
    if (found.length > 8 + partition.numEdges / 8) return fullScan(partition);
  }
  const starts = Int32Array.from(found).sort();
  return {
    sources: starts.map((edge) => clusterSource[runAt(clusterStart, edge)]),
    starts,
    ends: starts.map((edge) => edge + 1),
  };
}
