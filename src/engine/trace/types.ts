// The contract between engine and screen. Everything here is plain data that survives `postMessage`.
import type { Check, Finding, Hit } from '../debugging/types.ts';
import type { VertexId } from '../graph-data.ts';
import type { Coding } from './codes.ts';

export type Phase = 'apply' | 'ship' | 'send' | 'merge';

/** What to keep in detail. Counters are always kept for the whole graph. */
export interface TraceRequest {
  /** These vertices and all edges between them are recorded. */
  readonly drawn: readonly VertexId[];
  /** Drawn vertices whose messages to and from undrawn vertices are recorded too. */
  readonly watched?: readonly VertexId[];
  /** The first step to keep detail for. Runs are reproducible, so a later window can be recorded again. */
  readonly detailFrom?: number;
  /** How many values and messages to keep before detail stops. */
  readonly detailBudget?: number;
  /** Breakpoints and invariants. */
  readonly checks?: readonly Check[];
  /** Looks for the classic mistakes. A stop at an iteration limit is then a finding rather than a warning. */
  readonly diagnose?: boolean;
  /** For comparing runs: gives each step a `digest`, and one step `allValues`. */
  readonly digests?: boolean;
  readonly allValuesAt?: number;
  /** Gives each step its `groups`. Every message is then looked at, which slows the run. */
  readonly groups?: Grouping;
  /** Gives each step its `overview`, and the input its `placement`. Every message is then looked at too. */
  readonly overview?: OverviewRequest;
}

export interface OverviewRequest extends Coding {
  /** The first step to record. */
  readonly from: number;
  /** How many bytes to record before later steps are left out. */
  readonly bytes?: number;
}

/** One step of every vertex. Vertices are positions in the input's ids. */
export interface OverviewStep {
  /** See `codes.ts`. There is one for each vertex, unless `vertices` lists whose they are. */
  readonly codes: Uint32Array;
  /** A vertex that is not listed was not active, and has the value that it had in the step before. */
  readonly vertices?: Int32Array;
  /** All messages, or an even sample of each partition's. `crosses` is 1 or 0. */
  readonly messages: { readonly from: Int32Array; readonly to: Int32Array; readonly crosses: Uint8Array };
}

/** Where the input's vertices and edges are. Vertices are positions in its ids. */
export interface Placement {
  readonly owners: Uint16Array;
  /** All edges, or an even sample, each with its edge partition. */
  readonly src: Int32Array;
  readonly dst: Int32Array;
  readonly partition: Uint16Array;
  /** The share of the edges that these are. */
  readonly share: number;
}

export interface Grouping {
  readonly count: number;
  /** From 0, for each of the input's vertices in id order. */
  readonly groupOf: Uint8Array;
}

export interface GroupFigures {
  /** Members, by group. */
  readonly active: Uint32Array;
  readonly changed: Uint32Array;
  /** Messages as sent, at `senderGroup * count + targetGroup`. */
  readonly messages: Uint32Array;
}

/** A run arrives as these events, in order. A graph or a stage comes before the first step that names it. */
export type TraceEvent =
  | { readonly type: 'graph'; readonly graph: GraphRecord }
  | { readonly type: 'stage'; readonly stage: StageRecord }
  | { readonly type: 'step'; readonly step: StepRecord }
  | { readonly type: 'recovery'; readonly recovery: RecoveryRecord };

/** A worker died and was replaced. Steps that were run again are not repeated in the trace, as they come out the same. */
export interface RecoveryRecord {
  readonly worker: number;
  readonly reason: string;
  /** The first step that had not been recorded. */
  readonly step: number;
  /** The run went on after this superstep, which is this step of the trace. Without one, it started again. */
  readonly checkpoint?: { readonly superstep: number; readonly step?: number };
}

/** The structure and placement of one graph of the run. Graph 0 is the input, and is always the first event. */
export interface GraphRecord {
  readonly index: number;
  readonly numVertices: number;
  /** As programs see them: an undirected edge counts in both directions. */
  readonly numEdges: number;
  /** Partition `p` of either kind lives on worker `p % numWorkers`. */
  readonly numWorkers: number;
  readonly edgePartitions: readonly { readonly edges: number; readonly replicas: number }[];
  readonly vertexPartitions: readonly { readonly vertices: number }[];
  /** Vertices with at least one replica, and the most that any has. */
  readonly numReplicated: number;
  readonly maxReplicas: number;
  /** The drawn vertices that this graph has, in id order. */
  readonly vertices: readonly VertexRecord[];
  /** Every edge between drawn vertices, by partition and then by source and destination. */
  readonly edges: readonly EdgeRecord[];
  readonly placement?: Placement;
}

export interface VertexRecord {
  readonly id: VertexId;
  /** The vertex partition that owns the value. */
  readonly owner: number;
  /** The edge partitions that hold a replica, from the routing table. */
  readonly replicas: readonly number[];
}

export interface EdgeRecord {
  readonly srcId: VertexId;
  readonly dstId: VertexId;
  readonly partition: number;
  readonly attr: unknown;
}

/** A named run of steps: one operator of a script, or one part of an algorithm. */
export interface StageRecord {
  readonly index: number;
  readonly name: string;
  /** The line of the user's script that started it, from 1. */
  readonly line?: number;
}

export interface StepRecord {
  readonly index: number;
  readonly stage: number;
  /** The graph that the step ran on or produced. A step that produced a table keeps the graph before it. */
  readonly graph: number;
  /**
   * `superstep`: one superstep of `pregel` or `iterate`. `aggregate`: one `aggregateMessages`.
   * `operator`: the result of an operator that passes no messages; its one phase is `apply`.
   */
  readonly kind: 'superstep' | 'aggregate' | 'operator';
  /** Counted from 0 in each stage. */
  readonly superstep: number;
  /**
   * Set for the other two styles of program. In `classic`, `apply` is `compute`, which also sends, and `merge` is the
   * combiner; without one an inbox is a list. Nothing is shipped, and messages go from vertex partition to vertex partition.
   * A round of gather, apply, scatter is two steps: in `gather`, `send` is `gather` and `merge` is `sum`; in `scatter`,
   * `send` is `scatter` and its messages are signals.
   */
  readonly style?: 'classic' | 'gather' | 'scatter';
  /** What classic Pregel's aggregators came to in this superstep. */
  readonly aggregates?: Readonly<Record<string, number>>;
  /** How a script's functions ran in this step. It is absent where the step has none that could be compiled. */
  readonly execution?: Execution;
  /** The phases that ran, in order. */
  readonly phases: readonly Phase[];
  /** Which edges `sendMsg` ran on: those with an active end on that side, or all. */
  readonly scan: 'all' | 'out' | 'in' | 'either' | 'both';
  /** Set on the last superstep of a loop: no messages were left, values settled, or the count or limit was reached. */
  readonly end?: 'quiet' | 'settled' | 'count' | 'limit';
  readonly totals: StepTotals;
  readonly counters: StepCounters;
  /** Absent outside the requested window or past the budget. */
  readonly detail?: StepDetail;
  readonly groups?: GroupFigures;
  /** Absent before the requested step and past the budget. */
  readonly overview?: OverviewStep;
  readonly hits?: readonly Hit[];
  readonly findings?: readonly Finding[];
  /** Set when the state after this step was saved. */
  readonly isCheckpoint?: boolean;
  /** A hash of every vertex's value after `apply`, and those values in id order. */
  readonly digest?: number;
  readonly allValues?: readonly (readonly [VertexId, unknown])[];
  /** The start of the table that an operator produced. */
  readonly table?: { readonly count: number; readonly rows: readonly unknown[] };
}

export interface Execution {
  /** Whether the functions ran as WebAssembly. Otherwise they ran as JavaScript, for the given reason. */
  readonly compiled: boolean;
  readonly reason?: string;
  /** The place that prevented it, if the reason lies in a script. Lines count from 1. */
  readonly file?: string;
  readonly line?: number;
}

/** For the whole graph, drawn or not. Data "crosses" when it goes to a partition with another number. */
export interface StepTotals {
  /** Vertices that `vprog` ran on, and those whose value it changed. */
  readonly active: number;
  readonly changed: number;
  /** Values sent to replicas. */
  readonly shipped: number;
  readonly shippedCrossing: number;
  /** Edges looked at, and those that `sendMsg` ran on. */
  readonly scanned: number;
  readonly evaluated: number;
  /** Messages as sent, and those made in an edge partition other than their target's owner. */
  readonly messages: number;
  readonly messagesCrossing: number;
  /** Messages left after combining inside each edge partition. */
  readonly combined: number;
  readonly combinedCrossing: number;
  /** Vertices that have a merged message at the end of the step. */
  readonly receivers: number;
}

export interface StepCounters {
  /** By vertex partition. */
  readonly active: Float64Array;
  readonly changed: Float64Array;
  readonly receivers: Float64Array;
  /** By edge partition. */
  readonly scanned: Float64Array;
  readonly evaluated: Float64Array;
  readonly messages: Float64Array;
  /** Values shipped, at `vertexPartition * numEdgePartitions + edgePartition`. */
  readonly shipped: Float64Array;
  /** Combined messages delivered, at `edgePartition * numVertexPartitions + vertexPartition`. */
  readonly combined: Float64Array;
  /** Encoded size of the shipped values and of the combined messages, in all. */
  readonly shippedBytes: number;
  readonly combinedBytes: number;
  /** Milliseconds of work in each phase, by worker, without the wait for other workers. */
  readonly milliseconds: Readonly<Record<Phase, Float64Array>>;
}

export interface StepDetail {
  /** In the order of the graph record's `vertices`. */
  readonly vertices: readonly VertexStep[];
  /** Messages along drawn edges and along any edge of a watched vertex, by partition and in the order sent. */
  readonly messages: readonly MessageRecord[];
  /** What each edge partition sent to a drawn vertex after combining, in the order the owner merged them. */
  readonly partials: readonly PartialRecord[];
}

export interface VertexStep {
  /** The value before and after `apply`. */
  readonly before: unknown;
  readonly after: unknown;
  /** Whether `vprog` ran. A vertex that is not active is halted. */
  readonly active: boolean;
  readonly changed: boolean;
  /** What `vprog` was given: the initial message, or the merged inbox of the step before. */
  readonly applied?: { readonly value: unknown };
  /** The edge partitions that its value was shipped to. */
  readonly shippedTo: readonly number[];
  /** This step's messages to it, all merged, and how many there were, from drawn senders or not. */
  readonly inbox?: { readonly value: unknown; readonly count: number };
}

export interface MessageRecord {
  /** Position in the graph record's `edges`, or -1 when the other end is not drawn or no edge leads there. */
  readonly edge: number;
  /** The target, and the edge's other end. */
  readonly to: VertexId;
  readonly from: VertexId;
  /** The edge partition that made it, and whether the target's owner is another partition. */
  readonly partition: number;
  readonly crosses: boolean;
  readonly value: unknown;
}

export interface PartialRecord {
  readonly to: VertexId;
  readonly partition: number;
  readonly value: unknown;
  /** How many messages were combined into it. */
  readonly count: number;
}
