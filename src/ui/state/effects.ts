// Every reaction of one store to another, in the order in which they happen. Importing a file subscribes to nothing.

import type { VertexId } from '../../engine/graph-data.ts';
import { positionOf } from '../../engine/vertex-ids.ts';
import { sameCells } from '../../tables/columns.ts';
import { pauseAtStop } from './debugging/stopping.ts';
import { useStopAtProblems } from './debugging/use-stop-at-problems.ts';
import { clearColumnLooks, setColouring } from './document/appearance.ts';
import { forgetDragged } from './document/dragged.ts';
import { forgetExploring } from './document/exploring.ts';
import { type OpenGraph, useGraph } from './document/graph.ts';
import { forgetHeld } from './document/held.ts';
import { resetLargeGraph, setRecord, useLargeGraph } from './document/large-graph.ts';
import { resetLayoutChoice } from './document/layout-choice.ts';
import { clearKills } from './document/partitioning.ts';
import type { ProgramState } from './document/program.ts';
import { forgetMissingVertices, startProgram, useProgram } from './document/program.ts';
import { forgetTransforms, pipelineOf } from './document/transforms.ts';
import { setWatches } from './document/watches.ts';
import { carryRunOver } from './run/carry-over.ts';
import { sameCursor } from './run/cursor.ts';
import { usePathSearch } from './run/path.ts';
import { startAt, usePlayback } from './run/playback.ts';
import { closeRunFile, useRunFile } from './run/run-file.ts';
import { useAutoRun } from './run/use-auto-run.ts';
import { forgetSketch, isSketched, useSketching } from './sketch/sketching.ts';
import { cancelMeasures } from './tables/waiting-measures.ts';
import { arrange } from './view/arrangement.ts';
import { closeCharts } from './view/charts.ts';
import { forgetFocus } from './view/focus.ts';
import { useLessonMode } from './view/lesson-mode.ts';
import { forgetSelection, useSelection } from './view/selection.ts';
import { resetTables } from './view/tables.ts';

type Change<State> = (now: State, before: State) => void;
type GraphState = ReturnType<typeof useGraph.getState>;

/** Opening a graph begins another workspace. An edit or a transform of the open graph does not. */
const onGraphOpened: Change<GraphState> = ({ graph, openings }, before) => {
  if (openings === before.openings || !graph) return;
  // These named vertices of the graph before.
  forgetSelection();
  setWatches([]);
  startProgram(graph.data, graph.suggestion);
  // Code that waits for approval belongs to the workspace that brought it.
  forgetHeld();
  resetLayoutChoice();
  clearColumnLooks();
  forgetExploring();
  cancelMeasures();
  closeCharts();
  const isOwnFile = graph.report !== undefined && graph.dataset === undefined && !useLessonMode.getState().isInLesson;
  startAt(isOwnFile ? 'answer' : 'start');
  // Whoever has a script open has brought the file to run it on.
  if (isOwnFile && !useProgram.getState().script) arrange('explore');
};

/** In the graph of groups, an id names a group, whichever vertex had it before. */
function hasSameVertex(id: VertexId | undefined, graph: OpenGraph, before: OpenGraph | undefined): boolean {
  const hasGroups = [graph, before].some((each) => each?.pipeline?.transforms.some(({ kind }) => kind === 'groups'));
  return !hasGroups && positionOf(graph.data.ids, id) >= 0;
}

/** A transform or an edit of the sketch changes the vertices too, as opening a graph does. */
const onOtherVertices: Change<GraphState> = ({ graph, openings }, before) => {
  const [ids, idsBefore] = [graph?.data.ids, before.graph?.data.ids];
  if (ids === idsBefore) return;
  if (!isSketched(ids)) {
    forgetSketch(ids);
    const isTransformed = graph && idsBefore && openings === before.openings;
    if (isTransformed && !sameCells(graph.data.ids, idsBefore)) {
      if (!hasSameVertex(useSelection.getState().selected, graph, before.graph)) forgetSelection();
      forgetMissingVertices(graph.data);
    }
  }
  resetLargeGraph();
  forgetDragged();
  forgetFocus();
};

/** Transforms and table filters last for as long as they start from the same graph. */
const onOtherInput: Change<GraphState> = ({ graph }, { graph: before }) => {
  if (!graph || !before || pipelineOf(graph).opened.ids === pipelineOf(before).opened.ids) return;
  forgetTransforms();
  resetTables();
};

const onAnyGraphChange: Change<GraphState> = ({ graph, loading, problem }, before) => {
  // A kill names a step of one run, which means nothing in another.
  if (graph?.data !== before.graph?.data) clearKills();
  if (graph) carryRunOver(graph.data);
  // Only the workbench can show a graph that is loading, or why it did not load.
  if (loading || problem !== undefined || graph !== before.graph) closeRunFile();
};

const onProgramChange: Change<ProgramState> = ({ algorithm }, before) => {
  // The field that colours the graph belongs to one program's values.
  if (algorithm.title !== before.algorithm.title) setColouring({});
  // Recording the steps of one algorithm may take seconds, and those of the next hours.
  if (algorithm.name !== before.algorithm.name && useLargeGraph.getState().record) setRecord(undefined);
  clearKills();
};

/** The reactions that follow at once, before the screen is drawn again. */
export function startEffects(): void {
  for (const effect of [onGraphOpened, onOtherVertices, onOtherInput, onAnyGraphChange]) useGraph.subscribe(effect);
  useProgram.subscribe(onProgramChange);
  // A sketch is edited on the automatic layout.
  useSketching.subscribe(({ on }) => on && resetLayoutChoice());
  usePlayback.subscribe(({ playing, cursor }, before) => {
    if (playing && !sameCursor(cursor, before.cursor) && !useRunFile.getState().file) pauseAtStop(cursor);
  });
}

/**
 * The reactions that wait until React has gathered all changes, so that ten changes start one run. They last while the
 * workbench is on screen. Returns a function that restarts stopped work.
 */
export function useRunEffects(): () => void {
  useStopAtProblems();
  usePathSearch();
  return useAutoRun();
}
