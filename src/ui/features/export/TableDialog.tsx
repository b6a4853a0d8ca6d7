import { type ReactElement, type ReactNode, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { type ResultFormat, resultFormats } from '../../../formats/write/write.ts';
import { columnTitle, rowCountOf, type TableName } from '../../../tables/columns.ts';
import { fileJob } from '../../../workers/browser/load.ts';
import { Select } from '../../kit/Select.tsx';
import { counted, truncate } from '../../kit/text.ts';
import { useGraph } from '../../state/document/graph.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { type ShownTable, useShownTable } from '../../state/tables/shown-table.ts';
import { useLiveResult } from '../../state/tables/use-live-result.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { useTables } from '../../state/view/tables.ts';
import { useView } from '../../state/view/views.ts';
import { type DialogProps, ExportDialog } from './ExportDialog.tsx';

const tables = [
  ['vertices', 'Vertices, as in Tables'],
  ['edges', 'Edges, as in Tables'],
  ['triplets', 'Triplets, as in Tables'],
  ['result', 'The result of the run alone'],
] as const;

function describe({ graph, visible, query: { table, conditions, search, sort, selection } }: ShownTable): string {
  const all = counted(rowCountOf(graph, table), 'row');
  const limits = [selection && 'are selected', (conditions.length > 0 || search) && "pass the table's filters"].filter(
    Boolean,
  );
  const rows = limits.length > 0 ? `Those of ${all} that ${limits.join(' and ')}` : all;
  const order = sort ? `, by ${sort.descending ? 'descending' : 'ascending'} ${columnTitle(sort.column)}` : '';
  return `${rows}${order}. Columns: ${truncate(visible.map(columnTitle).join(', '), 300)}.`;
}

function Choices({ graph, onClose }: DialogProps & { readonly graph: GraphData }): ReactElement {
  const result = useRun((state) => state.result);
  const isExploring = useIsExploring();
  const isOnScreen = useView(({ view }) => view === 'tables') || isExploring;
  const [table, setTable] = useState<TableName | 'result'>(isOnScreen ? useTables.getState().shown : 'result');
  const [format, setFormat] = useState<ResultFormat>('csv');
  const { live, busy } = useLiveResult(graph);
  const shown = useShownTable(graph, table === 'result' ? 'vertices' : table, live);
  const writeResult =
    result && ((signal: AbortSignal) => fileJob(signal, 'writeColumns', format, result.columns, result.rowCount));
  const writeTable = (signal: AbortSignal): Promise<Blob> =>
    fileJob(signal, 'writeTable', format, shown.graph, shown.visible, shown.query);
  const make = table === 'result' ? writeResult : busy ? undefined : writeTable;
  return (
    <ExportDialog title="Export a table" ending={`-${table}.${format}`} make={make} onClose={onClose}>
      <Select className="field" label="Rows" value={table} options={tables} onChange={setTable} />
      <Select
        className="field"
        label="Format"
        value={format}
        options={resultFormats.map(({ name, title }) => [name, title])}
        onChange={setFormat}
      />
      <p>
        {table !== 'result'
          ? describe(shown)
          : result
            ? `${counted(result.rowCount, 'row')}.`
            : 'There is no result yet.'}
      </p>
      <p className="hint">
        {table !== 'result' && 'The Tables tab chooses the rows and columns. '}Numbers have their full precision.
        {format === 'csv' && ' Text that a spreadsheet would run, such as =1+1, gets a leading apostrophe.'}
      </p>
    </ExportDialog>
  );
}

export default function TableDialog({ onClose }: DialogProps): ReactNode {
  const graph = useGraph((state) => state.graph?.data);
  if (graph) return <Choices graph={graph} onClose={onClose} />;
  return (
    <ExportDialog title="Export a table" ending="" onClose={onClose}>
      <p>No graph is open.</p>
    </ExportDialog>
  );
}
