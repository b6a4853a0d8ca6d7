// A no-code transform, as plain data that can be saved and can cross to a worker.
import type { Field, FieldValue, IdColumn } from '../engine/graph-data.ts';

/** Which way an edge may be followed from a vertex. An undirected edge goes either way. */
export type Direction = 'out' | 'in' | 'either';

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
  /** Set for a measure, which has one field. Groups are numbered from 1, the largest first. */
  readonly measure?: {
    readonly name: string;
    readonly hasGroups: boolean;
    readonly figures: readonly { readonly label: string; readonly value: number }[];
  };
}

/** How a column writes a time: as a count since 1970, or as text with year, month and day in this order. */
export type TimeFormat = 'seconds' | 'milliseconds' | 'ymd' | 'dmy' | 'mdy';

/** Keeps the rows of a vertex or an edge column between two bounds. Without either, it keeps the empty cells too. */
export interface RangeTransform {
  readonly kind: 'range';
  readonly column: ColumnRef;
  readonly min?: number;
  readonly max?: number;
  /** With this, the bounds are milliseconds since 1970. */
  readonly time?: TimeFormat;
}

/** Keeps the rows that have one of the values. Without any, it keeps all. */
export interface ValuesTransform {
  readonly kind: 'values';
  readonly column: ColumnRef;
  readonly values: readonly FieldValue[];
}

export interface NeighbourhoodTransform {
  readonly kind: 'neighbourhood';
  /** As text. */
  readonly id: string;
  readonly hops: number;
  readonly direction: Direction;
}

/** Joins two vertices of one kind by the number of neighbours that they share, and drops the other kind. */
export interface ProjectionTransform {
  readonly kind: 'projection';
  readonly onto: 'sources' | 'targets' | { readonly field: string; readonly value: FieldValue };
}

export interface GroupsTransform {
  readonly kind: 'groups';
  readonly field: string;
}

export interface RenameTransform {
  readonly kind: 'rename';
  readonly field: string;
  readonly name: string;
}

export type Transform =
  | FilterTransform
  | MergeTransform
  | ColumnsTransform
  | RangeTransform
  | ValuesTransform
  | NeighbourhoodTransform
  | ProjectionTransform
  | GroupsTransform
  | RenameTransform
  | { readonly kind: 'largest-component' | 'drop-isolated' | 'reverse' | 'mutual' };

/** Whether it leaves the vertices and edges as they are, as a filter does until something is chosen in it. */
export function keepsRows(transform: Transform): boolean {
  if (transform.kind === 'range') return transform.min === undefined && transform.max === undefined;
  if (transform.kind === 'values') return transform.values.length === 0;
  return transform.kind === 'columns' || transform.kind === 'rename';
}

/** Whether the positions that the vertices had before it would mean little after it. */
export function reshapes({ kind }: Transform): boolean {
  return ['neighbourhood', 'mutual', 'projection', 'groups'].includes(kind);
}
