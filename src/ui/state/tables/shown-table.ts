// A table as the screen shows it and an export writes it.
import { useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { columnsOf, sameColumn, type TableName } from '../../../tables/columns.ts';
import type { Query } from '../../../tables/query.ts';
import type { ColumnRef, ColumnsTransform } from '../../../tables/transform.ts';
import { resultTransformOf } from '../document/transforms.ts';
import { useFocus } from '../view/focus.ts';
import { type Filter, useTables } from '../view/tables.ts';
import { readFilter } from './filters.ts';

export interface ShownTable {
  /** With the run's result among its vertex columns. */
  readonly graph: GraphData;
  /** In their order on screen. */
  readonly columns: readonly ColumnRef[];
  readonly visible: readonly ColumnRef[];
  readonly filters: readonly Filter[];
  readonly query: Query;
}

export function isLive({ of, field }: ColumnRef, live: ColumnsTransform | undefined): boolean {
  return of !== 'edge' && live?.fields.some(({ name }) => name === field) === true;
}

/** Results stand next to the ids, where they are seen without scrolling, unless there are few columns anyway. */
function inOrder(columns: ColumnRef[], live: ColumnsTransform | undefined): ColumnRef[] {
  const isNarrow = columns.length <= 6;
  const rank = (column: ColumnRef): number => {
    if (column.field === undefined || column.of === 'edge') return 0;
    if (isLive(column, live)) return 1;
    const kept = resultTransformOf(column.field);
    return kept && !(isNarrow && kept.measure) ? 2 : 3;
  };
  return columns.sort((a, b) => rank(a) - rank(b));
}

export function useShownTable(data: GraphData, table: TableName, live: ColumnsTransform | undefined): ShownTable {
  const settings = useTables((state) => state[table]);
  const selection = useFocus((state) => state.lassoed);
  const extra = table === 'edges' ? undefined : live;
  const graph = useMemo(
    () => (extra ? { ...data, vertexFields: [...data.vertexFields, ...extra.fields] } : data),
    [data, extra],
  );
  return useMemo(() => {
    const columns = inOrder(columnsOf(graph, table), extra);
    // A column may go with an undone step, or while a result is computed again.
    const exists = ({ column }: { column: ColumnRef }): boolean => columns.some((other) => sameColumn(other, column));
    const filters = settings.filters.filter(exists);
    const conditions = filters.flatMap((filter) => readFilter(graph, filter).condition ?? []);
    const sort = settings.sort && exists(settings.sort) ? settings.sort : undefined;
    const visible = columns.filter((column) => !settings.hidden?.some((other) => sameColumn(other, column)));
    const query = { table, conditions, search: settings.search.trim(), sort, selection };
    return { graph, columns, visible: visible.length > 0 ? visible : columns, filters, query };
  }, [graph, table, settings, extra, selection]);
}
