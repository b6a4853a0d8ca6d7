import { createContext, lazy, type ReactElement, type ReactNode, use } from 'react';
import { DebuggerBar } from '../features/debugger/DebuggerBar.tsx';
import { InspectorPanel } from '../features/inspector/InspectorPanel.tsx';
import { DropTarget } from '../features/open-graph/DropTarget.tsx';
import { PlaybackBar } from '../features/playback/PlaybackBar.tsx';
import { ResultsPanel } from '../features/results/ResultsPanel.tsx';
import { OnDemand } from '../kit/OnDemand.tsx';
import { useRunEffects } from '../state/effects.ts';
import { useRunFile } from '../state/run/run-file.ts';
import { useDebugger } from '../state/view/debugger-tool.ts';
import { useLessonMode } from '../state/view/lesson-mode.ts';
import { usePresenting } from '../state/view/presenting.ts';
import { Notices } from './Notices.tsx';
import { Setup } from './Setup.tsx';
import { Divider, Pane, Split } from './Split.tsx';
import { TopBar } from './TopBar.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import { ViewTabs } from './ViewTabs.tsx';
import './app.css';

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
  const isPresenting = usePresenting();
  return (
    <main>
      <Split>
        <Pane id="views-pane" minSize="12rem">
          <ViewTabs />
        </Pane>
        {tool && !isPresenting && (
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
      <DebuggerBar />
      <RunNotices />
    </main>
  );
}

function Panes(): ReactElement {
  const isPresenting = usePresenting();
  const isInLesson = useLessonMode((mode) => mode.isInLesson);
  return (
    <Split across>
      {(isInLesson || !isPresenting) && (
        <>
          <Setup />
          <Divider label="Width of the program" />
        </>
      )}
      <Pane id="centre-pane" minSize="24rem">
        <Centre />
      </Pane>
      {!isPresenting && (
        <>
          <Divider label="Width of the inspector" />
          <Pane id="findings-pane" defaultSize="23%" minSize="17rem">
            <Split>
              <Pane id="inspector-pane" defaultSize="62%" minSize="6rem">
                <InspectorPanel />
              </Pane>
              <Divider label="Height of the results" />
              <Pane id="results-pane" minSize="3rem">
                <ResultsPanel />
              </Pane>
            </Split>
          </Pane>
        </>
      )}
    </Split>
  );
}

export function App(): ReactElement {
  useShortcuts();
  const runFile = useRunFile((state) => state.file);
  const isPresenting = usePresenting();
  return (
    <div className={`workbench ${isPresenting ? 'presenting' : ''}`}>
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
