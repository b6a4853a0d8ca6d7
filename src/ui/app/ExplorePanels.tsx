// Explore's two columns. They load on demand, since the first screen is arranged for debugging.
import type { ReactElement } from 'react';
import AppearancePanel from '../features/appearance/AppearancePanel.tsx';
import { SelectionPanel } from '../features/inspector/SelectionPanel.tsx';
import { MeasuresPanel } from '../features/measures/MeasuresPanel.tsx';
import { GraphPanel } from '../features/open-graph/GraphPanel.tsx';
import { PathPanel } from '../features/path/PathPanel.tsx';
import { MeasureResults } from '../features/results/MeasureResults.tsx';
import { ResultsPanel } from '../features/results/ResultsPanel.tsx';
import { FiltersPanel } from '../features/tables/transforms/FiltersPanel.tsx';
import { Panel } from '../kit/Panel.tsx';
import { useGraph } from '../state/document/graph.ts';
import { useShownMeasure } from '../state/view/shown-measure.ts';

export default function ExplorePanels({ side }: { readonly side: 'left' | 'right' }): ReactElement {
  const graph = useGraph((state) => state.graph);
  const measure = useShownMeasure();
  const openings = useGraph((state) => state.openings);
  return (
    <div key={openings} className="explore-column">
      {graph && side === 'left' && (
        <>
          <GraphPanel />
          <MeasuresPanel graph={graph} />
          <FiltersPanel graph={graph} />
        </>
      )}
      {graph && side === 'right' && (
        <>
          <Panel title="Appearance">
            <AppearancePanel graph={graph.data} />
          </Panel>
          <PathPanel graph={graph.data} />
          <SelectionPanel graph={graph.data} />
          {measure ? <MeasureResults field={measure} graph={graph} /> : <ResultsPanel />}
        </>
      )}
    </div>
  );
}
