import type { GraphRecord } from '../../../engine/trace/types.ts';

/** Replicas per vertex that has an edge. */
export function replicationFactor({ edgePartitions, numReplicated }: GraphRecord): number {
  return edgePartitions.reduce((sum, { replicas }) => sum + replicas, 0) / Math.max(1, numReplicated);
}

/** The largest edge partition over the mean. A superstep waits for it. */
export function edgeBalance({ edgePartitions, numEdges }: GraphRecord): number {
  if (numEdges === 0) return 1;
  return (Math.max(...edgePartitions.map(({ edges }) => edges)) * edgePartitions.length) / numEdges;
}
