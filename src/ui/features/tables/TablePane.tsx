import { type ReactElement, useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import {
  type Cells,
  cellsOf,
  columnsOf,
  columnTitle,
  rowCountOf,
  sameColumn,
  type TableName,
} from '../../../tables/columns.ts';
import type { Query, Sort } from '../../../tables/query.ts';
import type { ColumnRef, ColumnsTransform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Measured } from '../../kit/Measured.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { addTransforms, resultTransformOf } from '../../state/document/transforms.ts';
import { setTable, useTables } from '../../state/view/tables.ts';
import { ColumnLooksChoice } from './ColumnLooksChoice.tsx';
import { FilterRows } from './FilterRows.tsx';
import { cellText, Grid, type GridColumn } from './Grid.tsx';
import { useRowSelection } from './row-selection.ts';
import { readFilter, typicalCell } from './transforms/filters.ts';

const typingMilliseconds = 120;
const nouns = { vertices: 'vertex', edges: 'edge', triplets: 'triplet' };

/** From a sample of the cells. */
function widthOf(title: string, { values }: Cells): number {
  const lengths = Array.from(
    { length: 50 },
    (_, place) => cellText(values[Math.round((place * (values.length - 1)) / 49)] ?? null).length,
  );
  return Math.min(22, Math.max(5, title.length + 1, ...lengths));
}

/** Ascending, descending, and back to the file's order. */
function nextSort(column: ColumnRef, sort: Sort | undefined): Sort | undefined {
  if (!sort || !sameColumn(sort.column, column)) return { column, descending: false };
  return sort.descending ? undefined : { column, descending: true };
}

interface Props {
  readonly data: GraphData;
  readonly table: TableName;
  readonly live?: ColumnsTransform;
}

export function TablePane({ data, table, live }: Props): ReactElement {
  const settings = useTables((state) => state[table]);
  const extra = table === 'edges' ? undefined : live;
  const graph = useMemo(
    () => (extra ? { ...data, vertexFields: [...data.vertexFields, ...extra.fields] } : data),
    [data, extra],
  );
  const { filters, query } = useMemo(() => {
    // A column may go with an undone step, or while a result is computed again.
    const refs = columnsOf(graph, table);
    const exists = ({ column }: { column: ColumnRef }): boolean => refs.some((other) => sameColumn(other, column));
    const filters = settings.filters.filter(exists);
    const conditions = filters.flatMap((filter) => readFilter(graph, filter).condition ?? []);
    const sort = settings.sort && exists(settings.sort) ? settings.sort : undefined;
    return { filters, query: { table, conditions, search: settings.search.trim(), sort } satisfies Query };
  }, [graph, table, settings]);
  const work = useMemo(() => {
    if (!query.sort && !query.search && query.conditions.length === 0) return undefined;
    return async (signal: AbortSignal) => ({ graph, rows: await tableJob(signal, 'queryRows', graph, query) });
  }, [graph, query]);
  const { value, busy, problem } = useWork(work, typingMilliseconds);
  const order = value?.graph.ids === graph.ids && value.graph.src.length === graph.src.length ? value.rows : undefined;
  const selection = useRowSelection(graph, table, order);

  const columns = useMemo(() => {
    const { sort } = query;
    const isLive = ({ of, field }: ColumnRef): boolean =>
      of !== 'edge' && extra?.fields.some(({ name }) => name === field) === true;
    // Results stand next to the ids, where they are seen without scrolling.
    const rank = (column: ColumnRef): number => {
      if (column.field === undefined || column.of === 'edge') return 0;
      return isLive(column) ? 1 : resultTransformOf(column.field) ? 2 : 3;
    };
    return columnsOf(graph, table)
      .sort((a, b) => rank(a) - rank(b))
      .map((column): GridColumn & { readonly ref: ColumnRef } => {
        const [title, cells] = [columnTitle(column), cellsOf(graph, column)];
        return {
          ref: column,
          title,
          cells,
          width: widthOf(title, cells),
          isNumeric: ['number', 'bigint'].includes(typeof typicalCell(cells.values)),
          isLive: isLive(column),
          sorted: sort && sameColumn(sort.column, column) ? (sort.descending ? 'descending' : 'ascending') : undefined,
          onSort: () => setTable(table, { sort: nextSort(column, sort) }),
        };
      });
  }, [graph, table, query, extra]);

  const keep = async (): Promise<void> => {
    const { conditions } = query;
    const needsLive = conditions.some(({ column }) =>
      columns.some(({ ref, isLive }) => isLive && sameColumn(ref, column)),
    );
    const rows = table === 'vertices' ? table : 'edges';
    if (await addTransforms(...(needsLive && extra ? [extra] : []), { kind: 'filter', rows, conditions }))
      setTable(table, { filters: [] });
  };
  const total = rowCountOf(graph, table);
  const count = order?.length ?? total;
  const canKeep = query.conditions.length === filters.length && !query.search;
  return (
    <>
      <div className="filters">
        <FilterRows graph={graph} table={table} filters={filters} />
      </div>
      <div className="grid-room" aria-busy={busy}>
        <Measured>
          {(room) => (
            <Grid
              label={`Table of ${table}`}
              room={room}
              columns={columns}
              count={count}
              order={order}
              {...selection}
            />
          )}
        </Measured>
      </div>
      <div className="table-foot">
        <p role="status" aria-label="Rows shown">
          {problem ??
            (busy
              ? 'Working…'
              : `${count < total ? `${formatCount(count)} of ` : ''}${counted(total, nouns[table], table)}`)}
        </p>
        {filters.length > 0 ? (
          <button
            type="button"
            className="primary"
            disabled={!canKeep}
            title={canKeep ? undefined : 'Fill in each filter, and clear the search.'}
            onClick={() => void keep()}
          >
            Keep as subgraph
          </button>
        ) : (
          table === 'vertices' && <ColumnLooksChoice graph={data} />
        )}
      </div>
    </>
  );
}
