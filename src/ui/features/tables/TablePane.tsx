import { type ReactElement, useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import {
  type Cells,
  cellsOf,
  columnTitle,
  holdsNumbers,
  rowCountOf,
  sameColumn,
  type TableName,
} from '../../../tables/columns.ts';
import type { Sort } from '../../../tables/query.ts';
import type { ColumnRef, ColumnsTransform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Measured } from '../../kit/Measured.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { addTransforms, useTransforms } from '../../state/document/transforms.ts';
import { isLive, useShownTable } from '../../state/tables/shown-table.ts';
import { setLassoed } from '../../state/view/focus.ts';
import { setTable } from '../../state/view/tables.ts';
import { ColumnsButton } from './ColumnsButton.tsx';
import { FilterRows } from './FilterRows.tsx';
import { cellText, Grid, type GridColumn } from './Grid.tsx';
import { useRowSelection } from './row-selection.ts';

const typingMilliseconds = 120;
const nouns = { vertices: 'vertex', edges: 'edge', triplets: 'triplet' };

/** From a sample of the cells. */
function widthOf(title: string, { values }: Cells): number {
  const lengths = Array.from(
    { length: 50 },
    (_, place) => cellText(values[Math.round((place * (values.length - 1)) / 49)] ?? null).length,
  );
  return Math.min(22, Math.max(5, title.length + 3, ...lengths));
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
  const { graph, columns: all, visible, filters, query } = useShownTable(data, table, live);
  const working = useTransforms((state) => state.working !== undefined);
  const work = useMemo(() => {
    if (!query.sort && !query.search && !query.selection && query.conditions.length === 0) return undefined;
    return async (signal: AbortSignal) => ({ graph, rows: await tableJob(signal, 'queryRows', graph, query) });
  }, [graph, query]);
  const { value, busy, problem } = useWork(work, typingMilliseconds);
  const order = value?.graph.ids === graph.ids && value.graph.src.length === graph.src.length ? value.rows : undefined;
  const selection = useRowSelection(graph, table, order);

  const columns = useMemo(() => {
    const { sort } = query;
    return visible.map((column): GridColumn => {
      const [title, cells] = [columnTitle(column), cellsOf(graph, column)];
      return {
        title,
        cells,
        width: widthOf(title, cells),
        isNumeric: holdsNumbers(cells),
        isLive: isLive(column, live),
        sorted: sort && sameColumn(sort.column, column) ? (sort.descending ? 'descending' : 'ascending') : undefined,
        onSort: () => setTable(table, { sort: nextSort(column, sort) }),
      };
    });
  }, [graph, table, query, visible, live]);

  const keep = async (): Promise<void> => {
    const { conditions } = query;
    const needsLive = conditions.some(({ column }) => isLive(column, live));
    const rows = table === 'vertices' ? table : 'edges';
    if (await addTransforms(...(needsLive && live ? [live] : []), { kind: 'filter', rows, conditions }))
      setTable(table, { filters: [] });
  };
  const total = rowCountOf(graph, table);
  const count = order?.length ?? total;
  const canKeep = query.conditions.length === filters.length && !query.search && !query.selection;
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
        {query.selection && (
          <button type="button" className="link" onClick={() => setLassoed(undefined)}>
            Only the selection: show all
          </button>
        )}
        {filters.length > 0 ? (
          <button
            type="button"
            className="primary"
            disabled={!canKeep}
            title={canKeep ? undefined : 'Fill in each filter, and clear the search and the selection.'}
            onClick={() => void keep()}
          >
            Keep as subgraph
          </button>
        ) : (
          live && (
            <button type="button" disabled={working} onClick={() => void addTransforms(live)}>
              Keep result as column
            </button>
          )
        )}
        <ColumnsButton table={table} columns={all} visible={visible} live={live} />
      </div>
    </>
  );
}
