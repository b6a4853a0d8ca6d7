// A no-code transform, as plain data that can be saved and can cross to a worker.
import type { Field, FieldValue, IdColumn } from '../engine/graph-data.ts';

/** A column of a table. Without `field` it is the id of the vertex, or of that end of the edge. */
export interface ColumnRef {
  readonly of: 'vertex' | 'edge' | 'source' | 'target';
  readonly field?: string;
}

export type Test = '=' | '≠' | '<' | '≤' | '>' | '≥' | 'contains' | 'is empty' | 'is not empty';

export interface Condition {
  readonly column: ColumnRef;
  readonly test: Test;
  /** Of the column's type, or text for `contains`. */
  readonly value: FieldValue;
}

export interface FilterTransform {
  readonly kind: 'filter';
  readonly rows: 'vertices' | 'edges';
  /** All must hold. */
  readonly conditions: readonly Condition[];
}

export interface MergeTransform {
  readonly kind: 'merge';
  readonly weights: 'sum' | 'min' | 'max' | 'count';
}

export interface BuiltInCall {
  readonly name: string;
  readonly params: Readonly<Record<string, string>>;
}

/** A joined table or a kept result: vertex columns, by id. */
export interface ColumnsTransform {
  readonly kind: 'columns';
  readonly from: 'table' | 'result';
  /** The file or the program. */
  readonly title: string;
  readonly ids: IdColumn;
  readonly fields: readonly Field[];
  /** What gives these values again after the transforms before this one, and its own name for each field. */
  readonly call?: BuiltInCall & { readonly outputs: readonly string[] };
}

export type Transform =
  | FilterTransform
  | MergeTransform
  | ColumnsTransform
  | { readonly kind: 'largest-component' | 'drop-isolated' | 'reverse' };
