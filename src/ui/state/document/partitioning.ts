import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { allOptimisations, type Optimisations } from '../../../engine/messaging/optimisations.ts';
import { defaultStrategy } from '../../../engine/partitioning/defaults.ts';
import type { Job, Kill } from '../../../workers/job.ts';

export type Strategy = NonNullable<Job['strategy']>;

interface PartitioningState {
  readonly strategy: Strategy;
  /** The user's own strategy. It is kept, and compared, while another is in use. */
  readonly ownSource?: string;
  /** Absent while the count follows the graph's size. */
  readonly partitions?: number;
  readonly optimisations: Optimisations;
  /** Absent while the engine decides. */
  readonly checkpointInterval?: number;
  readonly kills?: readonly Kill[];
  /** Whether the canvas colours edges by partition. */
  readonly shown: boolean;
}

export const usePartitioning = create<PartitioningState>(() => ({
  strategy: defaultStrategy,
  optimisations: allOptimisations,
  shown: false,
}));

/** The new assignment is the point of the change, so it is brought into view. */
export function setStrategy(strategy: Strategy): void {
  usePartitioning.setState({
    strategy,
    shown: true,
    ...(typeof strategy === 'object' && { ownSource: strategy.source }),
  });
}

export function setOwnSource(source: string): void {
  if (typeof usePartitioning.getState().strategy === 'object') setStrategy({ source });
  else usePartitioning.setState({ ownSource: source });
}

export function setPartitions(partitions: number | undefined): void {
  usePartitioning.setState({ partitions });
}

export function setOptimisations(changes: Partial<Optimisations>): void {
  usePartitioning.setState(({ optimisations }) => ({ optimisations: { ...optimisations, ...changes } }));
}

export function setCheckpointInterval(checkpointInterval: number | undefined): void {
  usePartitioning.setState({ checkpointInterval });
}

/** A run is recorded faster than it plays, so it is made again, and the worker is terminated as that step begins. */
export function killWorker(kill: Kill): void {
  usePartitioning.setState(({ kills = [] }) => ({ kills: [...kills, kill] }));
}

export function clearKills(): void {
  usePartitioning.setState({ kills: undefined });
}

export function showPartitions(shown: boolean): void {
  usePartitioning.setState({ shown });
}

/** The choices that decide how a program is run, rather than what it computes. */
export type PartitioningSettings = Omit<Job, 'graph' | 'program' | 'trace'>;

export function usePartitioningSettings(): PartitioningSettings {
  return usePartitioning(useShallow(({ ownSource: _kept, shown: _shown, ...settings }) => settings));
}

export function setPartitioningSettings(settings: Partial<PartitioningState>): void {
  usePartitioning.setState(settings);
}

export function resetPartitioning(): void {
  usePartitioning.setState(usePartitioning.getInitialState(), true);
}
