import { type ReactElement, useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { rowsWhere } from '../../../tables/columns.ts';
import type { CrossTable } from '../../../tables/cross-table.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { formatCount, shortValue } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { groupingColumns } from '../../state/tables/grouping-columns.ts';
import { setCharts, useCharts } from '../../state/view/charts.ts';
import { ColumnSelect } from './ColumnSelect.tsx';
import { chosenPair } from './chart-columns.ts';
import { compact } from './compact.ts';
import { useChartSelection } from './use-chart-selection.ts';

/** The columns go by the row that has most of them, so that groupings that agree show a diagonal. */
function columnOrder({ counts }: CrossTable): number[] {
  const bestRows = (counts[0] ?? []).map((_, column) =>
    counts.reduce((best, row, at) => (row[column] > counts[best][column] ? at : best), 0),
  );
  return [...bestRows.keys()].sort((a, b) => bestRows[a] - bestRows[b]);
}

function Counts({ table, names }: { readonly table: CrossTable; readonly names: readonly string[] }): ReactElement {
  const { rows, columns, counts } = table;
  const order = columnOrder(table);
  const [selected, setSelected] = useChartSelection<string>(table);
  const highest = Math.max(...counts.flat());
  const cell = (row: number, column: number): ReactElement => {
    const [key, count] = [`${row} ${column}`, counts[row][column]];
    const text = `${names[0]} ${shortValue(rows.values[row])} and ${names[1]} ${shortValue(columns.values[column])}: ${countedVertices(count)}`;
    const members = (): Int32Array =>
      rowsWhere(rows.groupOf.length, (vertex) => rows.groupOf[vertex] === row && columns.groupOf[vertex] === column);
    return (
      <td
        key={column}
        style={{ background: `color-mix(in srgb, var(--accent) ${42 * Math.sqrt(count / highest)}%, transparent)` }}
      >
        {count > 0 && (
          <button
            type="button"
            title={text}
            aria-label={text}
            aria-pressed={selected === key}
            onClick={() => (selected === key ? setSelected(undefined) : setSelected(key, members()))}
          >
            {compact.format(count)}
          </button>
        )}
      </td>
    );
  };
  return (
    <div className="cross-table">
      <table aria-label={`${names[0]} against ${names[1]}`}>
        <thead>
          <tr>
            <td />
            {order.map((column) => (
              <th key={column} scope="col" title={shortValue(columns.values[column])}>
                {shortValue(columns.values[column])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...counts.keys()].map((row) => (
            <tr key={row}>
              <th scope="row">{shortValue(rows.values[row])}</th>
              {order.map((column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function describeLimits({ rows, columns, counts, numCompared }: CrossTable): string {
  const isCut = counts.length < rows.sizes.length || counts[0]?.length < columns.sizes.length;
  const lacking = rows.groupOf.length - numCompared;
  return `${isCut ? ' The table has the largest groups only.' : ''}${lacking > 0 ? ` Left out: ${formatCount(lacking)} with an empty cell.` : ''}`;
}

export function CrossTableChart({ graph }: { readonly graph: GraphData }): ReactElement {
  const names = useMemo(() => groupingColumns(graph), [graph]);
  const charts = useCharts();
  const [down, across] = chosenPair(names, charts.rows, charts.columns).map((name) =>
    graph.vertexFields.find((field) => field.name === name),
  );
  const work = useMemo(
    () => down && across && ((signal: AbortSignal) => tableJob(signal, 'crossTableOf', down.values, across.values)),
    [down, across],
  );
  const { value: table, busy, problem } = useWork(work);
  if (!down || !across)
    return (
      <p className="hint">
        A cross table compares two columns of groups. Measure the communities, or add a step that joins a table.
      </p>
    );
  return (
    <>
      <div className="chart-bar">
        <ColumnSelect
          label="Down"
          names={names}
          value={down.name}
          onChange={(rows) => setCharts({ rows, columns: across.name })}
        />
        <ColumnSelect
          label="Across"
          names={names}
          value={across.name}
          onChange={(columns) => setCharts({ rows: down.name, columns })}
        />
        {table && !busy && (
          <p role="status" title="Normalized mutual information">
            <strong>NMI {table.numCompared > 0 ? table.nmi.toFixed(3) : '–'}</strong>{' '}
            <span className="hint">0 is unrelated, 1 the same.{describeLimits(table)}</span>
          </p>
        )}
      </div>
      {table && !busy ? (
        <Counts table={table} names={[down.name, across.name]} />
      ) : (
        <p className="hint">{problem ?? 'Counting…'}</p>
      )}
    </>
  );
}
