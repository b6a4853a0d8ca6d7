import { type ReactElement, useState } from 'react';
import { type ResultFormat, resultFormats } from '../../../formats/write/write.ts';
import { rowCountOf, type TableName } from '../../../tables/columns.ts';
import { fileJob } from '../../../workers/browser/load.ts';
import { Select } from '../../kit/Select.tsx';
import { counted } from '../../kit/text.ts';
import { useGraph } from '../../state/document/graph.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { type DialogProps, ExportDialog } from './ExportDialog.tsx';

const tables = [
  ['result', 'The result of the run'],
  ['vertices', 'Vertices, with kept columns'],
  ['edges', 'Edges'],
  ['triplets', 'Triplets'],
] as const;

export default function TableDialog({ onClose }: DialogProps): ReactElement {
  const graph = useGraph((state) => state.graph?.data);
  const result = useRun((state) => state.result);
  const [table, setTable] = useState<TableName | 'result'>('result');
  const [format, setFormat] = useState<ResultFormat>('csv');
  const rows = table === 'result' ? result?.rowCount : graph && rowCountOf(graph, table);
  const make =
    table === 'result'
      ? result && ((signal: AbortSignal) => fileJob(signal, 'writeColumns', format, result.columns, result.rowCount))
      : graph && ((signal: AbortSignal) => fileJob(signal, 'writeTable', format, graph, table));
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
      <p className="hint">
        {rows === undefined ? 'There is no result yet.' : `${counted(rows, 'row')}, with numbers at full precision.`}
        {format === 'csv' && ' Text that a spreadsheet would run, such as =1+1, gets a leading apostrophe.'}
      </p>
    </ExportDialog>
  );
}
