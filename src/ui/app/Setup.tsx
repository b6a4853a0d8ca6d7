import { lazy, type ReactElement, useEffect } from 'react';
import { type PanelImperativeHandle, usePanelRef } from 'react-resizable-panels';
import { GraphPanel } from '../features/open-graph/GraphPanel.tsx';
import { PartitioningPanel } from '../features/partitions/PartitioningPanel.tsx';
import { ProgramPanel } from '../features/program/ProgramPanel.tsx';
import { OnDemand } from '../kit/OnDemand.tsx';
import { useProgram } from '../state/document/program.ts';
import { useArrangement } from '../state/view/arrangement.ts';
import { useLessonMode } from '../state/view/lesson-mode.ts';
import { usePanes } from '../state/view/panes.ts';
import { usePresenting } from '../state/view/presenting.ts';
import { Pane } from './Split.tsx';

const LessonPanel = lazy(() => import('../features/lessons/LessonPanel.tsx'));

const id = 'setup-pane';
/** Shares of the window, in percent. */
const usualWidth = 27;
const editorWidth = 35;
/** Room for the longest line of a built-in. */
const codeWidth = '72rem';

/** Widens the pane for the editor or a lesson, and gives the room back afterwards. */
function makeRoom(pane: PanelImperativeHandle, needsRoom: boolean): void {
  const width = pane.getSize().asPercentage;
  if (needsRoom && width < editorWidth) pane.resize(`${editorWidth}%`);
  else if (!needsRoom && Math.abs(width - editorWidth) < 0.1) pane.resize(`${usePanes.getState()[id] ?? usualWidth}%`);
}

/** The left column: what is run, and on what. */
export function Setup(): ReactElement {
  const pane = usePanelRef();
  const isScripted = useProgram(({ script }) => script !== undefined);
  const isInLesson = useLessonMode((mode) => mode.isInLesson);
  const isPresenting = usePresenting();
  const needsRoom = isScripted || isInLesson;
  const isCodeWide = useArrangement((state) => state.isCodeWide);
  // biome-ignore lint/correctness/useExhaustiveDependencies: presenting changes the split's panes, and so resets their sizes.
  useEffect(() => {
    // A pane that has just come back has no size yet, and asking for it would throw.
    const frame = requestAnimationFrame(() => {
      if (isCodeWide) pane.current?.resize(codeWidth);
      else if (pane.current) makeRoom(pane.current, needsRoom);
    });
    return () => cancelAnimationFrame(frame);
  }, [needsRoom, isPresenting, isCodeWide, pane]);
  return (
    <Pane id={id} panelRef={pane} defaultSize={`${usualWidth}%`} minSize="19rem">
      {isInLesson && (
        <OnDemand what="the lesson">
          <LessonPanel />
        </OnDemand>
      )}
      <div className="setup">
        <div className="setup-top">
          {!isInLesson && <GraphPanel />}
          <ProgramPanel />
        </div>
        <PartitioningPanel />
      </div>
    </Pane>
  );
}
