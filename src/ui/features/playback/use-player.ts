import { useEffect } from 'react';
import { useMoment } from '../../state/run/moment.ts';
import { advance, pause, phaseMilliseconds, phasesAtOnce, usePlayback } from '../../state/run/playback.ts';
import { useRun } from '../../state/run/visible-run.ts';

/** Moves the cursor on while playing. It waits for steps and detail that are still being recorded. */
export function usePlayer(): void {
  const { playing, speed, cursor } = usePlayback();
  const moment = useMoment();
  const recording = useRun(({ status }) => status === 'running' || status === 'idle');
  const last = moment?.last ?? true;
  const waiting = recording && (last || !moment?.step?.detail || (moment.recording.coding && !moment.step.overview));
  useEffect(() => {
    if (!playing || waiting) return undefined;
    if (last) return pause();
    const moveOn = (): void => {
      if (usePlayback.getState().cursor !== cursor) return;
      // A breakpoint on the way pauses playback.
      for (let left = phasesAtOnce(speed); left > 0 && usePlayback.getState().playing; left--) advance();
    };
    const timer = setTimeout(moveOn, phaseMilliseconds(speed));
    return () => clearTimeout(timer);
  }, [playing, waiting, last, speed, cursor]);
}
