import { SuperstepError } from '../../engine/errors.ts';
import type { FieldValue, GraphData } from '../../engine/graph-data.ts';
import { formatValue } from '../../engine/values/format.ts';
import { positionOf } from '../../engine/vertex-ids.ts';
import { freeName } from '../columns/free-name.ts';
import { PropertyTable } from '../columns/property-table.ts';
import { excerpt } from '../read/errors.ts';
import type { CsvColumn } from './csv.ts';

/** The graph with a result as further vertex columns, joined by the result's `id`. A name in use gets a suffix. */
export function withResult(graph: GraphData, columns: readonly CsvColumn[], rowCount: number): GraphData {
  const advice = 'so it cannot be written as columns of the graph. Write it as CSV, JSON or Parquet.';
  const ids = columns.find(({ name }) => name === 'id');
  if (!ids) throw new SuperstepError(`The result has no "id" column, ${advice}`);
  const rowOf = new Int32Array(graph.ids.length).fill(-1);
  for (let row = 0; row < rowCount; row++) {
    const position = positionOf(graph.ids, ids.values[row]);
    if (position < 0 || rowOf[position] >= 0) {
      const fault = position < 0 ? 'a row for the unknown vertex' : 'two rows for vertex';
      throw new SuperstepError(`The result has ${fault} ${excerpt(formatValue(ids.values[row]))}, ${advice}`);
    }
    rowOf[position] = row;
  }
  const table = new PropertyTable('The result');
  const taken = new Set(graph.vertexFields.map(({ name }) => name));
  for (const column of columns.filter((other) => other !== ids)) {
    const name = freeName(column.name, taken);
    for (let row = 0; row < rowCount; row++) table.set(row, name, fieldValue(column.values[row]));
  }
  return { ...graph, vertexFields: [...graph.vertexFields, ...table.fields(rowOf.length, (at) => rowOf[at])] };
}

function fieldValue(value: unknown): FieldValue {
  if (value === null || value === undefined) return null;
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
    ? value
    : formatValue(value);
}
