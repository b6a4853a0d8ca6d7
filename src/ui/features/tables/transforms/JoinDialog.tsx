import { type ReactElement, useMemo, useState } from 'react';
import type { GraphData } from '../../../../engine/graph-data.ts';
import { fileJob } from '../../../../workers/browser/load.ts';
import { Checkbox } from '../../../kit/Checkbox.tsx';
import { FileButton } from '../../../kit/FileButton.tsx';
import { FormDialog } from '../../../kit/FormDialog.tsx';
import { counted, formatCount } from '../../../kit/text.ts';
import { useWork } from '../../../kit/use-work.ts';
import { sourceOf } from '../../../state/document/file-sources.ts';
import { addTransforms, cancelTransforms } from '../../../state/document/transforms.ts';
import { countedVertices } from '../../../state/document/vertex-names.ts';
import { besideOthers } from '../../../state/tables/column-names.ts';

export function JoinDialog({ graph, onClose }: { readonly graph: GraphData; onClose(): void }): ReactElement {
  const [file, setFile] = useState<File>();
  const [skips, setSkips] = useState(false);
  const { ids } = graph;
  const work = useMemo(
    () => file && ((signal: AbortSignal) => fileJob(signal, 'readTable', sourceOf(file), ids, skips)),
    [file, ids, skips],
  );
  const { value: table, problem, busy } = useWork(work);
  const fields = besideOthers(table?.fields ?? [], graph);
  const join = async (): Promise<undefined> => {
    if (file && table)
      await addTransforms({ kind: 'columns', from: 'table', title: file.name, ids: table.ids, fields });
  };
  return (
    <FormDialog
      title="Join a table"
      action="Join"
      disabled={busy || !table}
      onSubmit={join}
      onCancel={cancelTransforms}
      onClose={onClose}
    >
      <p className="hint">
        A row for each vertex, with its id: CSV, TSV, JSON rows, Parquet or xlsx. The other columns become vertex
        columns.
      </p>
      <FileButton onFiles={([chosen]) => setFile(chosen)}>Choose a table</FileButton>
      <Checkbox checked={skips} onChange={setSkips}>
        Skip bad lines
      </Checkbox>
      {busy && <progress aria-label="Reading the table" />}
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {table && !busy && (
        <div role="status">
          <h3>
            {formatCount(table.ids.length)} of {countedVertices(ids.length)} found
            {table.unmatched > 0 && `; ${counted(table.unmatched, 'row')} for other ids left out`}
          </h3>
          <p>New columns: {fields.map(({ name }) => name).join(', ')}</p>
          <p className="hint">{table.notes.join(' ')}</p>
        </div>
      )}
    </FormDialog>
  );
}
