import { createContext, lazy, type ReactElement, type ReactNode, use } from 'react';
import { ChartsBar } from '../features/charts/ChartsBar.tsx';
import { DebuggerBar } from '../features/debugger/DebuggerBar.tsx';
import { DropTarget } from '../features/open-graph/DropTarget.tsx';
import { PlaybackBar } from '../features/playback/PlaybackBar.tsx';
import { OnDemand } from '../kit/OnDemand.tsx';
import { useGraph } from '../state/document/graph.ts';
import { useRunEffects } from '../state/effects.ts';
import { useRunFile } from '../state/run/run-file.ts';
import { useArrangement, useIsExploring } from '../state/view/arrangement.ts';
import { useCharts } from '../state/view/charts.ts';
import { useDebugger } from '../state/view/debugger-tool.ts';
import { useLessonMode } from '../state/view/lesson-mode.ts';
import { usePresenting } from '../state/view/presenting.ts';
import { Findings } from './Findings.tsx';
import { Notices } from './Notices.tsx';
import { Setup } from './Setup.tsx';
import { Divider, Pane, Split } from './Split.tsx';
import { TopBar } from './TopBar.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import { ViewTabs } from './ViewTabs.tsx';
import './app.css';

const ExplorePanels = lazy(() => import('./ExplorePanels.tsx'));
const OpenChart = lazy(() => import('../features/charts/OpenChart.tsx'));
const OpenTool = lazy(() => import('../features/debugger/OpenTool.tsx'));
const RunFileView = lazy(() => import('../features/profile/RunFileView.tsx'));

const Retry = createContext((): void => {});

/**
 * A component of its own, so that what drives the run does not re-render the whole workbench. It lies outside the
 * panes, which are built again when a tablet is turned.
 */
function Runner({ children }: { readonly children: ReactNode }): ReactElement {
  return <Retry value={useRunEffects()}>{children}</Retry>;
}

function RunNotices(): ReactElement {
  return <Notices onRetry={use(Retry)} />;
}

function Centre(): ReactElement {
  const tool = useDebugger((state) => state.tool);
  const chart = useCharts((charts) => charts.shown);
  const graph = useGraph((state) => state.graph?.data);
  const [isPresenting, isExploring] = [usePresenting(), useIsExploring()];
  return (
    <main>
      <Split>
        <Pane id="views-pane" minSize="12rem">
          <ViewTabs />
        </Pane>
        {isExploring && chart && graph && !isPresenting && (
          <>
            <Divider label="Height of the chart" />
            <Pane id="chart-pane" defaultSize="16rem" minSize="8rem">
              <OnDemand what="the chart">
                <OpenChart name={chart} graph={graph} />
              </OnDemand>
            </Pane>
          </>
        )}
        {!isExploring && tool && !isPresenting && (
          <>
            <Divider label="Height of the debugger" />
            <Pane id="tool-pane" defaultSize="12.5rem" minSize="5rem">
              <OnDemand what="the debugger">
                <OpenTool name={tool} />
              </OnDemand>
            </Pane>
          </>
        )}
      </Split>
      {isExploring ? <ChartsBar /> : <DebuggerBar />}
      <RunNotices />
    </main>
  );
}

function ExploreColumn({ side }: { readonly side: 'left' | 'right' }): ReactElement {
  return (
    <Pane id={`explore-${side}-pane`} defaultSize={side === 'left' ? '21rem' : '19.5rem'} minSize="17rem">
      <OnDemand what="the panels">
        <ExplorePanels side={side} />
      </OnDemand>
    </Pane>
  );
}

/** The centre is the same in both arrangements, so the picture keeps its zoom. */
function Panes(): ReactElement {
  const [isPresenting, isExploring] = [usePresenting(), useIsExploring()];
  const isInLesson = useLessonMode((mode) => mode.isInLesson);
  const isCodeWide = useArrangement((state) => state.isCodeWide) && !isExploring;
  return (
    <Split across>
      {(isInLesson || !isPresenting) && (
        <>
          {isExploring ? <ExploreColumn side="left" /> : <Setup />}
          <Divider label={isExploring ? 'Width of the measures' : 'Width of the program'} />
        </>
      )}
      <Pane id="centre-pane" minSize="24rem">
        <Centre />
      </Pane>
      {!isPresenting && !isCodeWide && (
        <>
          <Divider label="Width of the inspector" />
          {isExploring ? (
            <ExploreColumn side="right" />
          ) : (
            <Pane id="findings-pane" defaultSize="23%" minSize="17rem">
              <Findings />
            </Pane>
          )}
        </>
      )}
    </Split>
  );
}

export function App(): ReactElement {
  useShortcuts();
  const runFile = useRunFile((state) => state.file);
  const [isPresenting, isExploring] = [usePresenting(), useIsExploring() && !runFile];
  return (
    <div className={`workbench ${isPresenting ? 'presenting' : isExploring ? 'exploring' : ''}`}>
      <TopBar />
      {runFile ? (
        <OnDemand what="the run">
          <RunFileView {...runFile} />
        </OnDemand>
      ) : (
        <Runner>
          <OnDemand what="the workbench">
            <Panes />
          </OnDemand>
        </Runner>
      )}
      <PlaybackBar />
      <DropTarget />
    </div>
  );
}
