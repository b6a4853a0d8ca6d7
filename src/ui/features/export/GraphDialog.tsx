import { type ReactElement, useState } from 'react';
import { type GraphFormat, graphFormats } from '../../../formats/write/write.ts';
import { fileJob } from '../../../workers/browser/load.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';
import { useGraph } from '../../state/document/graph.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { type DialogProps, ExportDialog } from './ExportDialog.tsx';
import { usePositions, withPositions } from './positions.ts';

export default function GraphDialog({ onClose }: DialogProps): ReactElement {
  const graph = useGraph((state) => state.graph?.data);
  const result = useRun((state) => (state.result?.kind === 'vertices' ? state.result : undefined));
  const [format, setFormat] = useState<GraphFormat>('graphml');
  const [withResult, setWithResult] = useState(true);
  const positionAt = usePositions(graph);
  const [isPlaced, setPlaced] = useState(true);
  const ending = graphFormats.find(({ name }) => name === format)?.extension ?? '';
  const make =
    graph &&
    ((signal: AbortSignal) =>
      fileJob(
        signal,
        'writeWholeGraph',
        format,
        positionAt && isPlaced ? withPositions(graph, positionAt) : graph,
        withResult ? result : undefined,
      ));
  return (
    <ExportDialog title="Export the graph" ending={ending} make={make} onClose={onClose}>
      <Select
        className="field"
        label="Format"
        value={format}
        options={graphFormats.map(({ name, title }) => [name, title])}
        onChange={setFormat}
      />
      {result && (
        <Checkbox checked={withResult} onChange={setWithResult}>
          Add the result of the run as vertex columns
        </Checkbox>
      )}
      {positionAt && (
        <Checkbox checked={isPlaced} onChange={setPlaced}>
          Add the positions on screen
        </Checkbox>
      )}
      <p className="hint">The whole graph after its steps, with all of its columns.</p>
    </ExportDialog>
  );
}
