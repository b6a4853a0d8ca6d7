import type { StrategyName } from './names.ts';

export const maxPartitions = 1024;

/** For graphs that the app and the command load. It bounds replication whatever the order of the file. */
export const defaultStrategy: StrategyName = 'EdgePartition2D';

/** It depends on the graph alone, so the default answer is the same to the bit on every machine. */
export function defaultPartitionCount(numEdges: number): number {
  return numEdges <= 32_000_000 ? 4 : 16;
}
