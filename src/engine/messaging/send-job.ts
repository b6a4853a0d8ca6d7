import type { EdgeContext, EdgeDirection } from '../edge.ts';
import type { IdColumn } from '../graph-data.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { EdgeReader } from '../storage/edge-values.ts';
import type { Column } from '../values/column.ts';
import type { MessageBuffer } from './message-buffer.ts';
import type { Merge } from './reducers.ts';
import type { ScanPlan } from './scan-plan.ts';

export type SendMsg = (context: EdgeContext<unknown, unknown, unknown>) => unknown;

/** Sees the messages on an edge if both its ends are drawn, or either is watched. */
export interface MessageListener {
  /** By local number: DRAWN, WATCHED or 0. */
  readonly marks: Uint8Array;
  /** Whether any vertex is marked WATCHED. */
  readonly watchesAny: boolean;
  see(edge: number, from: number, to: number, message: unknown): void;
}

/** What the cursor knows beyond `EdgeContext`, in a step that has an active set. */
export interface ActiveEnds {
  readonly isSrcActive: boolean;
  readonly isDstActive: boolean;
}

export interface SendJob {
  readonly sendMsg: SendMsg;
  readonly merge: Merge;
  readonly ids: IdColumn;
  readonly partition: EdgePartition;
  readonly replicas: Column;
  readonly readsSrc: boolean;
  readonly readsDst: boolean;
  edgeReader(): EdgeReader;
  /** The edges' values, if they lie ready in a column. */
  readonly edgeColumn: unknown;
  readonly plan: ScanPlan;
  readonly direction: EdgeDirection | 'all';
  /** By local number: non-zero where active. */
  readonly active: Int32Array;
  readonly outbox: MessageBuffer;
  /** With local combining off, each message goes here, and the outbox only counts. */
  readonly forward: ((to: number, message: unknown) => void) | undefined;
  readonly listener: MessageListener | undefined;
  readonly superstep: number | undefined;
}

export interface SendCounts {
  readonly scanned: number;
  readonly evaluated: number;
}
