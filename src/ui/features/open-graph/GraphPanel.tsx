import { lazy, type ReactNode } from 'react';
import { routineNotes } from '../../../formats/read/routine-notes.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { counted } from '../../kit/text.ts';
import { review, useGraph } from '../../state/document/graph.ts';
import { useProgram } from '../../state/document/program.ts';
import { setDirected } from '../../state/document/transforms.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { showView } from '../../state/view/views.ts';
import { ReadReport } from './ReadReport.tsx';
import { ReadWarnings } from './ReadWarnings.tsx';

const DirectionHint = lazy(() => import('./DirectionHint.tsx'));

export function GraphPanel(): ReactNode {
  const graph = useGraph((state) => state.graph);
  const source = useGraph((state) => state.source);
  // The editor needs the room more than the description does.
  const isBrief = useProgram(({ script }) => script !== undefined);
  const isExploring = useIsExploring();
  if (!graph) return null;
  const { data, description, notes, warnings, credit, report, pipeline } = graph;
  // Some steps make an undirected graph of whatever they are given.
  const isDecided = pipeline?.transforms.some(({ kind }) => kind === 'mutual' || kind === 'projection');
  const direction = isDecided ? (
    <span className="hint">undirected</span>
  ) : (
    <Checkbox checked={data.directed} onChange={(checked) => void setDirected(checked)}>
      Directed
    </Checkbox>
  );
  const reopen = source && {
    ...source,
    request: {
      ...source.request,
      options: { ...source.request.options, directed: (pipeline?.opened ?? data).directed },
    },
  };
  return (
    <Panel title="Graph" aside={direction}>
      <h3>
        {countedVertices(data.ids.length)}, {counted(data.src.length, 'edge')}
        {pipeline && !isExploring && (
          <>
            {' '}
            <button type="button" className="link" onClick={() => showView('tables')}>
              after {counted(pipeline.transforms.length, 'step')}
            </button>
          </>
        )}
      </h3>
      {description && !isBrief && <p className="hint">{description}</p>}
      {!credit && <ReadWarnings warnings={warnings} />}
      {report && !graph.dataset && (
        <OnDemand>
          <DirectionHint graph={graph} />
        </OnDemand>
      )}
      {credit ? (
        <details className="hint">
          <summary>Credit</summary>
          <p>{credit}</p>
        </details>
      ) : (
        (notes.length > 0 || report) && (
          <div className="graph-origin hint">
            <details open={Boolean(report?.skippedCount) && !isBrief}>
              <summary>How it was read</summary>
              <div className="read-notes">
                {report && <ReadReport report={report} />}
                <ul className="notes">
                  {[...new Set(routineNotes(graph))].map((note) => (
                    <li key={note}>{note}</li>
                  ))}
                </ul>
              </div>
            </details>
            {report && reopen && (
              <button type="button" className="link" onClick={() => review(reopen)}>
                Review the import
              </button>
            )}
          </div>
        )
      )}
    </Panel>
  );
}
