import type { GraphData } from '../engine/graph-data.ts';
import { cellsOf, columnsOf, rowCountOf, rowsWhere, type TableName } from './columns.ts';
import { allOf, cellTest, rowTest } from './conditions.ts';
import { sortRows } from './sort-rows.ts';
import { tally } from './tally.ts';
import type { ColumnRef, Condition } from './transform.ts';

export interface Sort {
  readonly column: ColumnRef;
  readonly descending: boolean;
}

export interface Query {
  readonly table: TableName;
  readonly conditions: readonly Condition[];
  /** Text that some cell of the row contains, in any case. */
  readonly search: string;
  readonly sort?: Sort;
  /** With these vertices, only they and the edges between them are shown. */
  readonly selection?: Int32Array;
}

function searchTest(graph: GraphData, { table, search }: Query): (row: number) => boolean {
  if (!search) return () => true;
  const contains = cellTest({ test: 'contains', value: search });
  const fitsNumbers = /^[-+.\deinftya]+$/i.test(search);
  const tests = columnsOf(graph, table)
    .map((column) => cellsOf(graph, column))
    .filter(({ values }) => fitsNumbers || !ArrayBuffer.isView(values))
    .map((cells) => rowTest(cells, contains));
  return (row) => tests.some((test) => test(row));
}

function selectionTest({ ids, src, dst }: GraphData, { table, selection }: Query): (row: number) => boolean {
  if (!selection) return () => true;
  const counts = tally(ids.length, selection);
  return table === 'vertices' ? (row) => counts[row] > 0 : (row) => counts[src[row]] > 0 && counts[dst[row]] > 0;
}

/** The rows to show, in their order. */
export function queryRows(graph: GraphData, query: Query): Int32Array {
  const [passes, isFound] = [allOf(graph, query.conditions), searchTest(graph, query)];
  const isSelected = selectionTest(graph, query);
  const rows = rowsWhere(rowCountOf(graph, query.table), (row) => isSelected(row) && passes(row) && isFound(row));
  return query.sort ? sortRows(rows, cellsOf(graph, query.sort.column), query.sort.descending) : rows;
}
