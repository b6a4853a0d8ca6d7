// The one place where a change of input leads to new work: graph → scene → run.
import { useCallback, useEffect, useMemo } from 'react';
import { findId } from '../../engine/vertex-ids.ts';
import { useGraph } from '../graph/graph-store.ts';
import { useMachineSettings } from '../partitioning/partitioning-store.ts';
import { currentMoment, useMoment } from '../playback/moment.ts';
import { rewind } from '../playback/playback-store.ts';
import { namedVertices, useProgram } from '../program/program-store.ts';
import { covers, requireScene, useScene } from '../scene/scene-store.ts';
import { useSelection } from '../selection/selection-store.ts';
import type { RunRequest } from './recording.ts';
import { discardRun, requestRun, useRun } from './run-store.ts';

/** Detail starts a little early, so that stepping back does not need another run at once. */
const stepsBehind = 8;

function runAroundCursor(request: RunRequest): void {
  requestRun(request, Math.max(0, (currentMoment()?.step?.index ?? 0) - stepsBehind));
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
    requestRun(request, triedEarly ? missing : Math.max(0, missing - stepsBehind));
  }, [request, missing, from]);
}

/** Keeps the scene and the run in step with what the user chose. Returns a function that restarts stopped work. */
export function useAutoRun(): () => void {
  const graph = useGraph((state) => state.graph?.data);
  const program = useProgram();
  const machine = useMachineSettings();
  const inspected = useSelection((state) => state.watched);
  const laidOut = useScene((state) => state.scene);

  const pinned = useMemo(() => {
    const texts = [...namedVertices(program), ...(inspected === undefined ? [] : [String(inspected)])];
    return graph ? texts.map((text) => findId(graph.ids, text)).filter((vertex) => vertex >= 0) : [];
  }, [graph, program, inspected]);
  const scene = graph && covers(laidOut, graph, pinned) ? laidOut : undefined;
  const watched = scene?.whole ? undefined : inspected;
  const request = useMemo(() => scene && { scene, program, machine, watched }, [scene, program, machine, watched]);

  useEffect(() => {
    const { recording } = useRun.getState();
    if (recording?.program === program && recording.scene.graph === graph && recording.complete) return;
    // Without a recording this is the first graph, and a Space pressed while it loads should count.
    if (recording) rewind();
    discardRun(recording?.scene.graph === graph);
  }, [graph, program]);
  useEffect(() => {
    if (graph) void requireScene(graph, pinned);
  }, [graph, pinned]);
  useEffect(() => {
    if (request) runAroundCursor(request);
  }, [request]);
  useDetail(request);

  return useCallback(() => {
    if (request) runAroundCursor(request);
    else if (graph) void requireScene(graph, pinned);
  }, [request, graph, pinned]);
}
