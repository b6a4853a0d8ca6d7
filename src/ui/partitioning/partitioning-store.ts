import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { defaultStrategy } from '../../engine/partitioning/defaults.ts';
import type { StrategyName } from '../../engine/partitioning/strategies.ts';
import type { Job } from '../../workers/job.ts';

interface PartitioningState {
  readonly strategy: StrategyName;
  /** Absent while the count follows the graph's size. */
  readonly partitions?: number;
  /** Whether the canvas colours edges by partition. */
  readonly shown: boolean;
}

export const usePartitioning = create<PartitioningState>(() => ({ strategy: defaultStrategy, shown: false }));

/** The new assignment is the point of the change, so it is brought into view. */
export function setStrategy(strategy: StrategyName): void {
  usePartitioning.setState({ strategy, shown: true });
}

export function setPartitions(partitions: number | undefined): void {
  usePartitioning.setState({ partitions });
}

export function showPartitions(shown: boolean): void {
  usePartitioning.setState({ shown });
}

/** The choices that decide how a program is run, rather than what it computes. */
export type MachineSettings = Omit<Job, 'graph' | 'program' | 'trace'>;

export function useMachineSettings(): MachineSettings {
  return usePartitioning(useShallow(({ strategy, partitions }) => ({ strategy, partitions })));
}
