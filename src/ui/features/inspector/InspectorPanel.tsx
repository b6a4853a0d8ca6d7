import { lazy, type ReactElement } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { useGraph } from '../../state/document/graph.ts';
import type { Moment } from '../../state/run/moment.ts';
import { useMoment } from '../../state/run/moment.ts';
import { setLassoed, useFocus } from '../../state/view/focus.ts';
import { clearSelection, useSelection } from '../../state/view/selection.ts';
import { ValuesTable } from './ValuesTable.tsx';
import './inspector.css';

const VertexDetail = lazy(() => import('./VertexDetail.tsx'));
const EdgeDetail = lazy(() => import('./EdgeDetail.tsx'));
const LassoDetail = lazy(() => import('./LassoDetail.tsx'));
const StageTable = lazy(() => import('./StageTable.tsx'));

function Subject({ moment }: { readonly moment: Moment }): ReactElement {
  const { selected, edge } = useSelection();
  const lassoed = useFocus((state) => state.lassoed);
  const graph = useGraph((state) => state.graph?.data);
  const { step, recording } = moment;
  if (edge) return <EdgeDetail moment={moment} ends={edge} />;
  if (graph && lassoed && selected === undefined) return <LassoDetail graph={graph} vertices={lassoed} />;
  return (
    <>
      {step?.table && <StageTable key={step.index} name={recording.stages[step.stage].name} table={step.table} />}
      {selected === undefined ? (
        <ValuesTable moment={moment} />
      ) : (
        <VertexDetail key={`vertex ${selected}`} moment={moment} id={selected} />
      )}
    </>
  );
}

export function InspectorPanel(): ReactElement {
  const moment = useMoment();
  const hasSelection = useSelection(({ selected, edge }) => selected !== undefined || edge !== undefined);
  const hasLasso = useFocus(({ lassoed }) => lassoed !== undefined);
  const aside =
    !hasSelection && !hasLasso ? (
      <span className="hint">click a vertex or an edge</span>
    ) : (
      <button type="button" className="link" onClick={hasSelection ? clearSelection : () => setLassoed(undefined)}>
        {hasSelection && hasLasso ? 'The selection' : 'All vertices'}
      </button>
    );
  return (
    <Panel title="Inspector" aside={aside}>
      <OnDemand what="the details">{moment && <Subject moment={moment} />}</OnDemand>
    </Panel>
  );
}
