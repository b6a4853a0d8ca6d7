// The debugger's part of the trace.
import type { VertexId } from '../graph-data.ts';

/** What a condition can read. `value` is the value after `vprog`; `msg` is what `vprog` was given. */
export const vertexVariables = ['id', 'value', 'before', 'changed', 'msg', 'superstep'] as const;
/** `fromValue` and `toValue` are undefined where `tripletFields` left them out. */
export const messageVariables = ['msg', 'from', 'to', 'fromValue', 'toValue', 'attr', 'superstep'] as const;

/** A condition that is evaluated for every vertex that `vprog` runs on, or for every message, drawn or not. */
export interface Check {
  /** A breakpoint hits where the condition holds. An invariant hits where it does not, and ends the run after that step. */
  readonly kind: 'breakpoint' | 'invariant';
  readonly on: 'vertex' | 'message';
  /** A JavaScript expression over the variables above. */
  readonly condition: string;
}

/** The first place in a step where a check hit: the smallest vertex id, and for messages then the smallest sender. */
export interface Hit {
  /** Position in the request's `checks`. */
  readonly check: number;
  readonly phase: 'apply' | 'send';
  /** The vertex, or the message's target. */
  readonly vertex: VertexId;
  readonly from?: VertexId;
  /** The vertex's new value, or the message. */
  readonly value: unknown;
  /** How many places the check hit in this step. */
  readonly count: number;
}

export type FindingKind =
  'not-commutative' | 'not-associative' | 'mutation' | 'nan' | 'oscillation' | 'endless' | 'limit';

/** A classic mistake, seen in the run. Each kind is reported once per stage, on the step that showed it. */
export interface Finding {
  readonly kind: FindingKind;
  readonly message: string;
  readonly vertex?: VertexId;
}
