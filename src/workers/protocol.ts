// The messages between the supervisor and its engine workers.
import type { TraceEvent } from '../engine/trace/types.ts';
import type { FailurePlace, Job, JobResult, Kill, LogLine, ResultColumn } from './job.ts';
import type { PackedGraph } from './packed-graph.ts';

export interface RunRequest {
  readonly job: Omit<Job, 'graph'>;
  /** Left out when the worker has it from an earlier job. */
  readonly graph?: PackedGraph;
  readonly rank: number;
  readonly numWorkers: number;
  /** Absent where there is no shared memory, and so only one worker. */
  readonly memory?: SharedArrayBuffer;
  readonly resumeFrom?: SavedShare;
}

/** One worker's share of a checkpoint. The supervisor only keeps the bytes. */
export interface SavedShare {
  readonly loop: number;
  readonly superstep: number;
  readonly step?: number;
  readonly bytes: Uint8Array;
}

export interface Failure {
  readonly message: string;
  readonly place: FailurePlace;
  /** The partition that failed, or -1 for the script itself. The lowest is reported, as one worker would have found it. */
  readonly partition: number;
}

/** A column without values holds the graph's ids, which the supervisor has already. */
export interface ReportedResult extends Omit<JobResult, 'columns'> {
  readonly columns: readonly (Pick<ResultColumn, 'name'> & Partial<ResultColumn>)[];
}

/** A worker ends every run with exactly one `ended`. Only the leader's has the result. */
export type WorkerReport =
  | { readonly type: 'trace'; readonly events: readonly TraceEvent[] }
  | { readonly type: 'progress'; readonly stage: string; readonly superstep: number }
  | { readonly type: 'warning'; readonly text: string }
  | { readonly type: 'log'; readonly line: LogLine }
  | { readonly type: 'checkpoint'; readonly share: SavedShare }
  /** The worker has reached a planned kill, and waits for it. */
  | { readonly type: 'awaiting-kill'; readonly kill: Kill }
  | { readonly type: 'ended'; readonly result?: ReportedResult; readonly failure?: Failure };

export interface WorkerHandle {
  post(request: RunRequest): void;
  terminate(): void;
}

export type SpawnWorker = (onReport: (report: WorkerReport) => void, onDeath: (reason: string) => void) => WorkerHandle;
