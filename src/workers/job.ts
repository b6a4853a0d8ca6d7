// What the app and the command ask of the workers, and what they get back.
import type { GraphData, VertexId } from '../engine/graph-data.ts';
import type { Optimisations } from '../engine/messaging/optimisations.ts';
import type { LoadStrategyName } from '../engine/partitioning/names.ts';
import type { TraceEvent, TraceRequest } from '../engine/trace/types.ts';

/** Parameters are the text that the user typed. An empty or absent one takes its default. */
export type ParameterTexts = Readonly<Record<string, string>>;

export type Program =
  | { readonly kind: 'algorithm'; readonly name: string; readonly params: ParameterTexts }
  | {
      readonly kind: 'script';
      readonly source: string;
      readonly filename: string;
      readonly params: ParameterTexts;
      /** For a copy of a built-in: the algorithm whose parameters it takes, with their types and defaults. */
      readonly parametersOf?: string;
    };

export interface Job {
  /** Sent to the workers only when it is another object than the last job's. */
  readonly graph: GraphData;
  readonly program: Program;
  readonly partitions?: number;
  /** A name, or the text of a function `(srcId, dstId, numPartitions) => partition`. */
  readonly strategy?: LoadStrategyName | { readonly source: string };
  readonly trace?: TraceRequest;
  /** Records the input's placement, which is the trace's first event, and leaves the program out. */
  readonly placementOnly?: boolean;
  readonly optimisations?: Partial<Optimisations>;
  /** Supersteps between checkpoints. By default they are taken when enough work has been done. */
  readonly checkpointInterval?: number;
  readonly kills?: readonly Kill[];
}

/** Terminates a worker as a traced run begins a step that passes messages: that step, or the next such. */
export interface Kill {
  readonly worker: number;
  readonly step: number;
}

/** A line that a script wrote with `console.log` or its like, and where it was. */
export interface LogLine {
  readonly text: string;
  /** The step of the trace that was under way. */
  readonly step?: number;
  readonly superstep?: number;
  readonly functionName?: string;
  readonly vertex?: VertexId;
  readonly edge?: { readonly srcId: VertexId; readonly dstId: VertexId };
}

export interface ResultColumn {
  readonly name: string;
  readonly values: Float64Array | BigInt64Array | readonly unknown[];
}

/** A figure about the whole graph, such as modularity. */
export interface Figure {
  readonly label: string;
  readonly value: number;
}

export interface JobResult {
  /** With `vertices`, the first column is `id`, ascending; then `value`, or one column per field. */
  readonly kind: 'vertices' | 'rows';
  readonly rowCount: number;
  readonly columns: readonly ResultColumn[];
  readonly figures?: readonly Figure[];
  readonly workers: number;
  readonly milliseconds: number;
}

export interface JobListener {
  /** Batched, in order. */
  onTrace?(events: readonly TraceEvent[]): void;
  onProgress?(progress: { readonly stage: string; readonly superstep: number }): void;
  onWarning?(message: string): void;
  onLog?(line: LogLine): void;
}

/** Where a failure happened, as far as it is known. */
export interface FailurePlace {
  readonly functionName?: string;
  readonly superstep?: number;
  readonly vertex?: VertexId;
  readonly edge?: { readonly srcId: VertexId; readonly dstId: VertexId };
  /** The arguments of the call that threw, by name. */
  readonly args?: Readonly<Record<string, unknown>>;
  /** The position in the request's `checks` of the invariant that ended the run. */
  readonly invariant?: number;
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
