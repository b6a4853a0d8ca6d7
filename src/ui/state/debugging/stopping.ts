// Moving the cursor to stops, and holding playback at them.

import { useMemo } from 'react';
import { useBreakpoints } from '../document/breakpoints.ts';
import type { Cursor } from '../run/cursor.ts';
import { clamp, compareCursors, sameCursor } from '../run/cursor.ts';
import { pause, runToEnd, seek, usePlayback } from '../run/playback.ts';
import { currentRun, useRun } from '../run/visible-run.ts';
import { showTool } from '../view/debugger-tool.ts';
import { selectVertex } from '../view/selection.ts';
import { type Stop, stopsOf } from './stops.ts';

export function useStops(): readonly Stop[] {
  const recording = useRun((state) => state.recording);
  const { breakpoints } = useBreakpoints();
  return useMemo(() => stopsOf(recording, breakpoints), [recording, breakpoints]);
}

function reveal({ hit }: Stop): void {
  if (hit) selectVertex(hit.vertex);
  showTool('breakpoints');
}

export function goToStop(stop: Stop): void {
  seek(stop.cursor);
  reveal(stop);
}

/** With no stop left, it goes to the start or, once the run is over, to the end. */
export function continueTo(direction: 1 | -1): void {
  const { recording, status } = currentRun();
  const here = clamp(recording?.steps ?? [], usePlayback.getState().cursor);
  const beyond = stopsOf(recording, useBreakpoints.getState().breakpoints).filter(
    ({ cursor }) => direction * compareCursors(cursor, here) > 0,
  );
  const stop = beyond.at(direction > 0 ? 0 : -1);
  if (stop) goToStop(stop);
  else if (direction < 0) seek({ step: 0, phase: 0 });
  else if (status !== 'running') runToEnd();
}

/** Pauses if the cursor, which playback has just moved, stands on a stop. */
export function pauseAtStop(cursor: Cursor): void {
  const stops = stopsOf(currentRun().recording, useBreakpoints.getState().breakpoints);
  const stop = stops.find((candidate) => sameCursor(candidate.cursor, cursor));
  if (!stop) return;
  pause();
  reveal(stop);
}
