import { useEffect, useRef } from 'react';
import { isTyping } from '../../kit/is-typing.ts';
import { cursorAt, end } from '../run/cursor.ts';
import { seek } from '../run/playback.ts';
import type { Recording } from '../run/recording.ts';
import { useRun } from '../run/visible-run.ts';
import { showTool, useDebugger } from '../view/debugger-tool.ts';
import { selectEdge, selectVertex } from '../view/selection.ts';
import { findingsOf, placedFailure } from './problems.ts';

function stopAtFailure({ steps, failure }: Recording): void {
  const { invariant, vertex, edge } = failure?.place ?? {};
  const last = steps.at(-1);
  const hit = last?.hits?.find(({ check }) => check === invariant);
  seek(last && hit ? cursorAt(last, hit.phase) : end);
  if (edge) selectEdge(edge);
  else if (vertex !== undefined) selectVertex(vertex);
}

/** A warning leaves an open tool alone, and shows as a count. Nothing throws away what is being typed in one. */
function mayOpenProblems(failure: Recording['failure']): boolean {
  if (!failure) return useDebugger.getState().tool === undefined;
  // An invariant is typed in a tool, and its failure is the answer to that.
  return failure.place.invariant !== undefined || !isTyping(document.querySelector('#tool-pane :focus'));
}

/** Shows a new problem once. Recording the same run again, for another vertex or stretch, leaves the user in place. */
export function useStopAtProblems(): void {
  const recording = useRun((state) => state.recording);
  const shown = useRef<readonly unknown[]>([]);
  useEffect(() => {
    const failure = placedFailure(recording);
    if (!recording || !(failure || (recording.program.script && findingsOf(recording).length > 0))) {
      if (recording?.complete) shown.current = [];
      return;
    }
    const identity = [recording.program, recording.scene.graph, failure?.message];
    if (identity.every((part, place) => part === shown.current[place])) return;
    shown.current = identity;
    if (mayOpenProblems(failure)) showTool('problems');
    if (failure) stopAtFailure(recording);
  }, [recording]);
}
