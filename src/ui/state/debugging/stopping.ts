// Moving the cursor to stops, and holding playback at them.
import { useEffect, useMemo } from 'react';
import { useBreakpoints } from '../document/breakpoints.ts';
import { clamp, compareCursors, sameCursor } from '../run/cursor.ts';
import { pause, runToEnd, seek, usePlayback } from '../run/playback.ts';
import { useRun } from '../run/run.ts';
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
  const { recording, status } = useRun.getState();
  const here = clamp(recording?.steps ?? [], usePlayback.getState().cursor);
  const beyond = stopsOf(recording, useBreakpoints.getState().breakpoints).filter(
    ({ cursor }) => direction * compareCursors(cursor, here) > 0,
  );
  const stop = beyond.at(direction > 0 ? 0 : -1);
  if (stop) goToStop(stop);
  else if (direction < 0) seek({ step: 0, phase: 0 });
  else if (status !== 'running') runToEnd();
}

export function usePauseAtStops(stops: readonly Stop[]): void {
  useEffect(
    () =>
      usePlayback.subscribe(({ playing, cursor }, before) => {
        const hasMoved = playing && !sameCursor(cursor, before.cursor);
        const stop = hasMoved && stops.find((candidate) => sameCursor(candidate.cursor, cursor));
        if (!stop) return;
        pause();
        reveal(stop);
      }),
    [stops],
  );
}
