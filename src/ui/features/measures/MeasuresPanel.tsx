import { Check, Footprints, X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { BuiltInCall, ColumnsTransform } from '../../../tables/transform.ts';
import { IconButton } from '../../kit/IconButton.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { ColumnName } from '../../render/widgets/ColumnName.tsx';
import { setColumnLooks } from '../../state/document/appearance.ts';
import type { OpenGraph } from '../../state/document/graph.ts';
import { setProgram } from '../../state/document/program.ts';
import { keptResults, pipelineOf } from '../../state/document/transforms.ts';
import { rewind } from '../../state/run/playback.ts';
import { measuresFor } from '../../state/tables/measures.ts';
import { askFor, isCurrent, keptAs, updateMeasures } from '../../state/tables/measuring.ts';
import { removeColumn } from '../../state/tables/vertex-columns.ts';
import { cancelMeasures, useIsWaiting, useMeasuring } from '../../state/tables/waiting-measures.ts';
import { arrange } from '../../state/view/arrangement.ts';
import { showView } from '../../state/view/views.ts';
import './measures.css';

function stepThrough({ name, params }: BuiltInCall, graph: GraphData): void {
  setProgram({ kind: 'algorithm', name, params }, graph);
  setColumnLooks({ colour: undefined, size: undefined });
  arrange('debug');
  showView('graph');
  rewind();
}

function KeptColumn({
  name,
  step,
  graph,
}: {
  readonly name: string;
  readonly step: ColumnsTransform;
  readonly graph: OpenGraph;
}): ReactElement {
  const isWaiting = useIsWaiting(step);
  const call = isCurrent(step, pipelineOf(graph).transforms) ? step.call : undefined;
  return (
    <li>
      <ColumnName name={name} />
      {call ? (
        <IconButton
          icon={Footprints}
          label={`Step through ${name}`}
          className="quiet"
          onClick={() => stepThrough(call, graph.data)}
        />
      ) : (
        step.measure &&
        !isWaiting && (
          <span className="hint" title="The graph has changed since. Click the measure to run it again.">
            earlier graph
          </span>
        )
      )}
      <IconButton icon={X} label={`Remove ${name}`} className="quiet" onClick={() => void removeColumn(name)} />
    </li>
  );
}

/** One click runs a measure and keeps it as a column. */
export function MeasuresPanel({ graph }: { readonly graph: OpenGraph }): ReactElement {
  const { waiting, problems } = useMeasuring();
  useEffect(() => updateMeasures(graph), [graph]);
  const { transforms } = pipelineOf(graph);
  const kept = keptResults(transforms).flatMap((step) => step.fields.map(({ name }) => ({ name, step })));
  return (
    <Panel
      title="Measures"
      className="measures"
      aside={
        waiting.length > 0 && (
          <div className="measuring">
            <progress aria-label={`Measuring ${waiting[0].title}`} />
            <button type="button" onClick={cancelMeasures}>
              Cancel
            </button>
          </div>
        )
      }
    >
      <div className="measure-buttons">
        {measuresFor(graph.data).map((measure) => (
          <button
            key={measure.title}
            type="button"
            title={measure.meaning}
            className={`${waiting.some(({ column }) => column === measure.column) ? 'waiting' : ''} ${measure.title.length > 12 ? 'long' : ''}`}
            onClick={() => askFor(measure)}
          >
            {measure.title}
            {keptAs(measure, transforms) && <Check size={13} aria-hidden />}
          </button>
        ))}
      </div>
      {problems.length > 0 && (
        <p role="alert" className="problem">
          {problems.join('\n')}
        </p>
      )}
      {kept.length > 0 && (
        <ul aria-label="Kept columns">
          {[...kept.entries()].map(([place, { name, step }]) => (
            <KeptColumn key={place} name={name} step={step} graph={graph} />
          ))}
        </ul>
      )}
    </Panel>
  );
}
