import { lazy, type ReactElement, useState } from 'react';
import { InspectorPanel } from '../features/inspector/InspectorPanel.tsx';
import { ResultsPanel } from '../features/results/ResultsPanel.tsx';
import { OnDemand } from '../kit/OnDemand.tsx';
import { useGraph } from '../state/document/graph.ts';
import { Divider, Pane, Split } from './Split.tsx';

const AppearancePanel = lazy(() => import('../features/appearance/AppearancePanel.tsx'));

function FoldedAppearance(): ReactElement {
  const graph = useGraph((state) => state.graph?.data);
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="folded-appearance" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Appearance</summary>
      <OnDemand what="the choices">{isOpen && graph && <AppearancePanel graph={graph} />}</OnDemand>
    </details>
  );
}

/** Debug's right column: what the run has come to. */
export function Findings(): ReactElement {
  return (
    <div className="findings">
      <FoldedAppearance />
      <Split>
        <Pane id="inspector-pane" defaultSize="62%" minSize="6rem">
          <InspectorPanel />
        </Pane>
        <Divider label="Height of the results" />
        <Pane id="results-pane" minSize="3rem">
          <ResultsPanel />
        </Pane>
      </Split>
    </div>
  );
}
