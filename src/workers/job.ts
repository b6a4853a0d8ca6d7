// What the app and the command ask of the workers, and what they get back.
import type { GraphData, VertexId } from '../engine/graph-data.ts';
import type { StrategyName } from '../engine/partitioning/strategies.ts';
import type { TraceEvent, TraceRequest } from '../engine/trace/types.ts';

/** Parameters are the text that the user typed. An empty or absent one takes its default. */
export type ParameterTexts = Readonly<Record<string, string>>;

export type Program =
  | { readonly kind: 'algorithm'; readonly name: string; readonly params: ParameterTexts }
  | { readonly kind: 'script'; readonly source: string; readonly filename: string; readonly params: ParameterTexts };

export interface Job {
  /** Sent to the workers only when it is another object than the last job's. */
  readonly graph: GraphData;
  readonly program: Program;
  readonly partitions?: number;
  readonly strategy?: StrategyName;
  readonly trace?: TraceRequest;
}

export interface ResultColumn {
  readonly name: string;
  readonly values: Float64Array | BigInt64Array | readonly unknown[];
}

export interface JobResult {
  /** With `vertices`, the first column is `id`, ascending; then `value`, or one column per field. */
  readonly kind: 'vertices' | 'rows';
  readonly rowCount: number;
  readonly columns: readonly ResultColumn[];
  readonly workers: number;
  readonly milliseconds: number;
}

export interface JobListener {
  /** Batched, in order. */
  onTrace?(events: readonly TraceEvent[]): void;
  onProgress?(progress: { readonly stage: string; readonly superstep: number }): void;
  onWarning?(message: string): void;
  /** A line that a script wrote with `console.log` or its like. */
  onLog?(line: string): void;
}

/** Where a failure happened, as far as it is known. */
export interface FailurePlace {
  readonly functionName?: string;
  readonly superstep?: number;
  readonly vertex?: VertexId;
  readonly edge?: { readonly srcId: VertexId; readonly dstId: VertexId };
  /** The arguments of the call that threw, by name. */
  readonly args?: Readonly<Record<string, unknown>>;
  /** In the user's script, from 1. */
  readonly line?: number;
}

/** A run that failed. The message is complete and can be shown as it is. */
export class JobError extends Error {
  override name = 'JobError';
  readonly place: FailurePlace;

  constructor(message: string, place: FailurePlace = {}) {
    super(message);
    this.place = place;
  }
}

/** A run that was cancelled, or replaced by a newer one. */
export class JobCancelled extends Error {
  override name = 'JobCancelled';
}
