import { SuperstepError } from '../engine/errors.ts';
import type { Field, FieldValue, GraphData, IdColumn } from '../engine/graph-data.ts';
import { picked } from '../formats/columns/picked.ts';
import { sharedArray } from '../formats/columns/shared-array.ts';
import type { ColumnRef } from './transform.ts';

export type TableName = 'vertices' | 'edges' | 'triplets';

/** A column without a copy: the cell of a row is `values[via[row]]`, or `values[row]`. */
export interface Cells {
  readonly values: ArrayLike<FieldValue>;
  readonly via?: Int32Array;
}

export function rowCountOf(graph: GraphData, table: TableName): number {
  return table === 'vertices' ? graph.ids.length : graph.src.length;
}

export function columnsOf(graph: GraphData, table: TableName): ColumnRef[] {
  const named = (of: ColumnRef['of'], fields: readonly Field[]): ColumnRef[] =>
    fields.map(({ name }) => ({ of, field: name }));
  if (table === 'vertices') return [{ of: 'vertex' }, ...named('vertex', graph.vertexFields)];
  const edges: ColumnRef[] = [{ of: 'source' }, { of: 'target' }, ...named('edge', graph.edgeFields)];
  if (table === 'edges') return edges;
  const ends = graph.vertexFields.flatMap((field) => [...named('source', [field]), ...named('target', [field])]);
  return [...edges, ...ends];
}

export function columnTitle({ of, field }: ColumnRef): string {
  if (of === 'vertex' || of === 'edge') return field ?? 'id';
  return field === undefined ? of : `${of}.${field}`;
}

export function sameColumn(a: ColumnRef, b: ColumnRef): boolean {
  return a.of === b.of && a.field === b.field;
}

export function cellsOf(graph: GraphData, { of, field }: ColumnRef): Cells {
  const via = of === 'source' ? graph.src : of === 'target' ? graph.dst : undefined;
  if (field === undefined) return { values: graph.ids, via };
  const found = (of === 'edge' ? graph.edgeFields : graph.vertexFields).find(({ name }) => name === field);
  if (!found) throw new SuperstepError(`The ${of === 'edge' ? 'edges' : 'vertices'} have no column "${field}".`);
  return { values: found.values, via };
}

export function cellAt({ values, via }: Cells, row: number): FieldValue {
  return values[via ? via[row] : row];
}

export function idsAt(ids: IdColumn, rows: Int32Array): IdColumn {
  return ids instanceof BigInt64Array ? BigInt64Array.from(rows, (row) => ids[row]) : (picked(ids, rows) as IdColumn);
}

export function rowsWhere(count: number, passes: (row: number) => boolean): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let row = 0; row < count; row++) if (passes(row)) found[length++] = row;
  const rows = sharedArray(Int32Array, length);
  rows.set(found.subarray(0, length));
  return rows;
}

/** The first cell that is not empty, which shows the type of all. */
export function typicalCell(values: ArrayLike<FieldValue>): FieldValue {
  for (let row = 0; row < values.length; row++) if (values[row] !== null) return values[row];
  return null;
}

export function holdsNumbers({ values }: Cells): boolean {
  return ['number', 'bigint'].includes(typeof typicalCell(values));
}

export function sameCells(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

/** The vertices and edges alone, which a worker gets far sooner than columns of text. */
export function withoutColumns(graph: GraphData): GraphData {
  return { ...graph, vertexFields: [], edgeFields: [] };
}

/** Whether the two differ at most in their vertex columns. */
export function sameEdges(a: GraphData, b: GraphData): boolean {
  const sameFields = sameCells(a.edgeFields, b.edgeFields);
  return a.ids === b.ids && a.src === b.src && a.dst === b.dst && a.directed === b.directed && sameFields;
}
