// The messages between the supervisor and its engine workers.
import type { GraphData } from '../engine/graph-data.ts';
import type { TraceEvent } from '../engine/trace/types.ts';
import type { FailurePlace, Job, JobResult } from './job.ts';

export interface RunRequest {
  readonly job: Omit<Job, 'graph'>;
  /** Left out when the worker has it from an earlier job. */
  readonly graph?: GraphData;
  readonly rank: number;
  readonly numWorkers: number;
  /** Absent where there is no shared memory, and so only one worker. */
  readonly memory?: SharedArrayBuffer;
}

export interface Failure {
  readonly message: string;
  readonly place: FailurePlace;
  /** The partition that failed, or -1 for the script itself. The lowest is reported, as one worker would have found it. */
  readonly partition: number;
}

/** A worker ends every run with exactly one `ended`. Only the leader's has the result. */
export type WorkerReport =
  | { readonly type: 'trace'; readonly events: readonly TraceEvent[] }
  | { readonly type: 'progress'; readonly stage: string; readonly superstep: number }
  | { readonly type: 'warning' | 'log'; readonly text: string }
  | { readonly type: 'ended'; readonly result?: JobResult; readonly failure?: Failure };

export interface WorkerHandle {
  post(request: RunRequest): void;
  terminate(): void;
}

export type SpawnWorker = (onReport: (report: WorkerReport) => void, onDeath: (reason: string) => void) => WorkerHandle;
