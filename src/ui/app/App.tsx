import type { ReactElement } from 'react';
import { DropTarget } from '../graph/DropTarget.tsx';
import { GraphPanel } from '../graph/GraphPanel.tsx';
import { InspectorPanel } from '../inspector/InspectorPanel.tsx';
import { PartitioningPanel } from '../partitioning/PartitioningPanel.tsx';
import { PlaybackBar } from '../playback/PlaybackBar.tsx';
import { ProgramPanel } from '../program/ProgramPanel.tsx';
import { ResultsPanel } from '../results/ResultsPanel.tsx';
import { useAutoRun } from '../run/use-auto-run.ts';
import { ViewTabs } from '../views/ViewTabs.tsx';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import './app.css';

/** A component of its own, so that what drives the run does not re-render the whole workbench. */
function Runner(): ReactElement {
  return <Notices onRetry={useAutoRun()} />;
}

export function App(): ReactElement {
  return (
    <div className="workbench">
      <TopBar />
      <div className="setup">
        <GraphPanel />
        <ProgramPanel />
        <PartitioningPanel />
      </div>
      <main>
        <ViewTabs />
        <Runner />
      </main>
      <div className="findings">
        <InspectorPanel />
        <ResultsPanel />
      </div>
      <PlaybackBar />
      <DropTarget />
    </div>
  );
}
