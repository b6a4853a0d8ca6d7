import type { RecorderProgress } from '../trace/recorder.ts';
import type { Column } from '../values/column.ts';
import type { Packed } from '../values/packed.ts';

/** One vertex partition of a loop, between two supersteps. A compiled loop gives its values packed. */
export interface LoopShare {
  readonly owner: number;
  readonly values: Column | Packed;
  readonly inbox: Column | Packed;
  readonly receivers: Int32Array;
}

/** One worker's share of a loop's state at the end of a superstep. */
export interface Checkpoint {
  /** Which loop of the run, counted from 0. */
  readonly loop: number;
  readonly superstep: number;
  /** For each of the worker's vertex partitions. */
  readonly partitions: readonly LoopShare[];
  readonly randomStreams: readonly (readonly [stream: number, state: number])[];
  readonly recorder?: RecorderProgress;
}

/** Storage that outlives a worker. */
export interface CheckpointStore {
  /** Every so many supersteps. Without it, whenever enough work has been done to be worth a copy of the values. */
  readonly interval?: number;
  /** The run computes everything before this checkpoint's loop again, as Spark does from its lineage, and then goes on from it. */
  readonly resumeFrom?: Checkpoint;
  /** The checkpoint shares the loop's arrays, so it must be copied before this returns. */
  save(checkpoint: Checkpoint): void;
}

const defaultInterval = 25;
const workPerVertex = 10;

/** `work` is how many vertices got messages, summed over the supersteps since the last checkpoint. */
export function isCheckpointDue(store: CheckpointStore, superstep: number, work: number, numVertices: number): boolean {
  if (superstep === 0 || superstep % (store.interval ?? defaultInterval) !== 0) return false;
  return store.interval !== undefined || work >= workPerVertex * Math.max(numVertices, 1000);
}
