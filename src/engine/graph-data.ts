/** A vertex id as the user wrote it. One graph has one kind. */
export type VertexId = number | bigint | string;

/** Distinct ids in ascending order: numerically, or by UTF-16 code unit for strings. */
export type IdColumn = Float64Array | BigInt64Array | readonly string[];

/** One cell of a file. An empty cell is `null`. */
export type FieldValue = number | bigint | string | boolean | null;

/** One column of a file. It is a typed array only when every cell is a number. */
export interface Field {
  readonly name: string;
  readonly values: Float64Array | readonly FieldValue[];
}

/** A graph as plain columns: what readers and generators produce and what workers are given. */
export interface GraphData {
  readonly ids: IdColumn;
  /** Positions in `ids`, one per edge record as written. An undirected edge is one record. */
  readonly src: Int32Array;
  readonly dst: Int32Array;
  readonly directed: boolean;
  /** In the order of `ids`. */
  readonly vertexFields: readonly Field[];
  /** In the order of the records. Weights, if any, are the all-number field named `weight`. */
  readonly edgeFields: readonly Field[];
}

/** A vertex of a loaded graph: its cells by column name. */
export type VertexRow = Readonly<Record<string, FieldValue>>;

/** An edge of a loaded graph. `weight` is 1 where the file has none. */
export type EdgeRow = VertexRow & { readonly weight: number };
