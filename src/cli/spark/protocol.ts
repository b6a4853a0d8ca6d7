// What the command and the driver say to each other, a line of JSON at a time: see Job.scala. For each job the command
// sends a `Request`, answers `heads` with a `Layout` and `survey` with a `Plan`, and listens until `done` or `failed`.
import type { StepRecord } from '../../engine/trace/types.ts';

export interface Location {
  /** As the user typed it, and as Hadoop takes it. */
  readonly name: string;
  readonly path: string;
}

export interface Request {
  readonly edges: Location;
  readonly vertices?: Location;
  readonly output?: string;
  readonly verbatim: boolean;
  /** Texts that may name vertices. The survey says which do. */
  readonly ids: readonly string[];
  /** 0 lets the size of the input decide. */
  readonly partitions: number;
  readonly strategy: string;
  readonly checkpointInterval: number;
  readonly isRecorded: boolean;
}

export interface CompiledModule {
  readonly url: string;
  readonly code: string;
}

export interface Plan {
  /** A Scala object. Ids among its parameters are text. */
  readonly algorithm: string;
  readonly params: object;
  readonly js: { readonly runtime: string; readonly modules: readonly CompiledModule[]; readonly setup: string };
  readonly watched: readonly string[];
}

export interface Survey {
  readonly idKind: 'number' | 'bigint' | 'string';
  readonly found: readonly string[];
  /** Those of the layout's probes that are ends of edges. */
  readonly probed: readonly string[];
  readonly hasNegativeWeight: boolean;
  readonly hasEmptyWeight: boolean;
}

export interface Placement {
  readonly edges: readonly number[];
  readonly replicas: readonly number[];
  readonly vertices: readonly number[];
  readonly numReplicated: number;
  readonly maxReplicas: number;
}

/** Lists are by partition: see Reports.scala. */
export interface Step {
  readonly superstep: number;
  readonly scan: StepRecord['scan'];
  readonly end: NonNullable<StepRecord['end']> | null;
  readonly isCheckpoint: boolean;
  readonly applies: readonly Readonly<Record<'active' | 'changed' | 'nanos', number>>[];
  readonly exchanges: readonly {
    readonly ship: { readonly shipped: readonly number[]; readonly bytes: number; readonly nanos: number };
    readonly send: Readonly<Record<'scanned' | 'evaluated' | 'messages' | 'crossing' | 'bytes' | 'nanos', number>> & {
      readonly combined: readonly number[];
    };
    readonly merge: { readonly receivers: number; readonly nanos: number };
  }[];
}

/** Values are wire text. */
export interface WatchedStep {
  readonly before: string;
  readonly after: string;
  readonly active: boolean;
  readonly changed: boolean;
  readonly inbox: { readonly value: string; readonly count: number } | null;
}

export interface Done {
  readonly spark: string;
  readonly seconds: number;
  /** With a local master, the executors' time is in it. */
  readonly driverCpuSeconds: number;
}

export type DriverMessage =
  | { readonly type: 'heads'; readonly heads: readonly { readonly format: string; readonly base64: string }[] }
  | ({ readonly type: 'survey' } & Survey)
  | { readonly type: 'placement'; readonly placement: Placement }
  | { readonly type: 'step'; readonly step: Step; readonly watched: readonly WatchedStep[] }
  | { readonly type: 'progress'; readonly superstep: number }
  | { readonly type: 'limit'; readonly superstep: number; readonly receivers: number }
  | { readonly type: 'logs'; readonly lines: readonly string[] }
  | { readonly type: 'warning'; readonly text: string }
  | { readonly type: 'lost'; readonly executor: string; readonly reason: string }
  /** A JSON list of ids and values in their wire form. */
  | { readonly type: 'rows'; readonly rows: string }
  | ({ readonly type: 'done' } & Done)
  | { readonly type: 'failed'; readonly message: string; readonly stack: string | null };
