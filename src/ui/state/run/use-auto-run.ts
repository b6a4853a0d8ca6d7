// The one place where a change of input leads to new work: graph → scene → run.

import { useCallback, useEffect, useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { Coding } from '../../../engine/trace/codes.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { sameCells } from '../../../tables/columns.ts';
import { useColouring } from '../document/appearance.ts';
import { useChecks } from '../document/breakpoints.ts';
import { useGraph } from '../document/graph.ts';
import { useIsOverview, useLayoutChoice } from '../document/layout-choice.ts';
import { usePartitioningSettings } from '../document/partitioning.ts';
import { namedVertices, useProgram } from '../document/program.ts';
import { useStepped } from '../document/stepping.ts';
import { useWatches } from '../document/watches.ts';
import { useArrangement, useIsExploring } from '../view/arrangement.ts';
import { useSelection } from '../view/selection.ts';
import { usePart } from './drawn-part.ts';
import { currentMoment, useMoment } from './moment.ts';
import { restart } from './playback.ts';
import type { RunRequest } from './recording.ts';
import { discardRun, requestRun } from './run.ts';
import { covers, isOnlyFiltered, requireScene, useScene } from './scene.ts';
import { currentRun, useRun } from './visible-run.ts';
import { dropLayoutWork, requireWholeLayout } from './whole-layout.ts';
import { forgetWhy, useWhy } from './why.ts';

/** Detail starts a little early, so that stepping back does not need another run at once. */
const stepsBehind = 8;

/** Looking for the classic mistakes costs time, which a run on a large graph is spared. */
const maxDiagnosedEdges = 300_000;

/** Keeps the stretch of detail that is on screen, so that a vertex's history does not shrink when it is selected. */
function runAroundCursor(request: RunRequest): void {
  const { recording, step } = currentMoment() ?? {};
  requestRun(
    request,
    recording && step?.detail ? recording.detailFrom : Math.max(0, (step?.index ?? 0) - stepsBehind),
    step?.index,
  );
}

/** True of a run that was carried over to a graph with other columns. */
function isRecorded(request: RunRequest): boolean {
  const { status, recording } = currentRun();
  if (status !== 'done' || !recording || !sameCells(recording.watched, request.watched)) return false;
  return Object.entries(request).every(
    ([key, value]) => key === 'watched' || recording[key as keyof RunRequest] === value,
  );
}

/** The places in `graph.ids` of some ids. It is the same array for the same set, since a new one starts work. */
function usePlaces(graph: GraphData | undefined, ids: readonly unknown[]): readonly number[] {
  const places = ids.map((id) => (graph && id !== undefined ? positionOf(graph.ids, String(id)) : -1));
  const key = JSON.stringify([...new Set(places)].filter((place) => place >= 0).sort());
  return useMemo(() => JSON.parse(key), [key]);
}

/** Records again when the step on screen fell outside the detail that was kept. */
function useDetail(request: RunRequest | undefined): void {
  const moment = useMoment();
  const ended = useRun(({ status }) => status === 'done' || status === 'failed');
  const missing = ended && moment?.step && !moment.step.detail ? moment.step.index : undefined;
  const from = moment?.recording.detailFrom ?? 0;
  useEffect(() => {
    if (!request || missing === undefined || missing === from) return;
    const triedEarly = from < missing && from >= missing - stepsBehind;
    requestRun(request, triedEarly ? missing : Math.max(0, missing - stepsBehind), missing);
  }, [request, missing, from]);
}

/** Records again when the step on screen fell outside the overview that was kept. At the end, the result serves. */
function useOverviewSteps(request: RunRequest | undefined): void {
  const { recording, step, finished } = useMoment() ?? {};
  const isDone = useRun(({ status }) => status === 'done');
  const missing = isDone && recording?.coding && step?.detail && !step.overview && !finished ? step.index : undefined;
  useEffect(() => {
    if (request && missing !== undefined) runAroundCursor(request);
  }, [request, missing]);
}

/** The field is the program's or the user's, and not the one guessed from a recording, which would call for another run. */
function useCoding(isOverview: boolean): Coding | undefined {
  const output = useProgram(({ algorithm }) => algorithm.output);
  const { field = output.field, kind = output.kind } = useColouring();
  const asGroups = kind === 'category';
  return useMemo(() => (isOverview ? { field, asGroups } : undefined), [isOverview, field, asGroups]);
}

/** Keeps the scene and the run in step with what the user chose. Returns a function that restarts stopped work. */
export function useAutoRun(): () => void {
  const graph = useGraph((state) => state.graph?.data);
  const program = useProgram();
  const partitioning = usePartitioningSettings();
  const checks = useChecks();
  const { watched: inspected, edge } = useSelection();
  const { watches } = useWatches();
  const traced = useWhy((state) => state.traced);
  const stepped = useStepped();
  const { part, fold } = usePart(graph);
  const isOverview = useIsOverview(graph);
  const coding = useCoding(isOverview);
  const layoutChoice = useLayoutChoice();
  const laidOut = useScene((state) => state.scene);

  // Only the debugger's Inspector shows a selected vertex's messages, and recording them takes another run.
  const followed = [useIsExploring() ? undefined : inspected, ...watches, ...traced];
  const named = useMemo(() => namedVertices(program, graph), [program, graph]);
  const pinned = usePlaces(graph, [...named, ...followed, edge?.srcId, edge?.dstId]);
  const scene = graph && covers(laidOut, graph, pinned, part) ? laidOut : undefined;
  const watched = usePlaces(graph, scene?.whole ? [] : followed);
  const request = useMemo(() => {
    if (!scene) return undefined;
    const diagnose = scene.graph.src.length <= maxDiagnosedEdges;
    return {
      scene,
      program,
      partitioning,
      checks,
      diagnose,
      stepped,
      fold,
      coding,
      watched: watched.map((place) => scene.graph.ids[place]),
    };
  }, [scene, program, partitioning, checks, stepped, fold, coding, watched]);

  useEffect(() => {
    const { recording } = currentRun();
    if (recording?.program === program && recording.scene.graph === graph && recording.complete) return;
    // Without a recording this is the first graph, and a Space pressed while it loads should count.
    if (recording) restart();
    forgetWhy();
    // An edit of the drawing brings its scene along. The old picture then stays until the new one is recorded.
    // So it does under a slider, which would otherwise make the picture blink.
    const isFiltered = useArrangement.getState().arrangement === 'explore' && isOnlyFiltered();
    discardRun(recording?.scene.graph === graph || useScene.getState().scene?.graph === graph || isFiltered);
  }, [graph, program]);
  useEffect(() => {
    if (graph) void requireScene(graph, pinned, part);
  }, [graph, pinned, part]);
  useEffect(() => {
    if (request && !isRecorded(request)) runAroundCursor(request);
  }, [request]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another choice calls for another layout.
  useEffect(() => {
    if (graph && isOverview) requireWholeLayout(graph);
    else dropLayoutWork();
  }, [graph, isOverview, layoutChoice]);
  useDetail(request);
  useOverviewSteps(request);

  return useCallback(() => {
    if (request) runAroundCursor(request);
    else if (graph) void requireScene(graph, pinned, part);
  }, [request, graph, pinned, part]);
}
