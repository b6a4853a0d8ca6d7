import { useMemo } from 'react';
import type { GraphRecord, Phase, StepRecord } from '../../engine/trace/types.ts';
import type { Recording } from '../run/recording.ts';
import { useRun } from '../run/run-store.ts';
import { type Cursor, clamp, end, sameCursor } from './cursor.ts';
import { usePlayback } from './playback-store.ts';

/** What the trace holds at the cursor. Every view draws from this. */
export interface Moment {
  readonly recording: Recording;
  readonly graph: GraphRecord;
  /** Absent until the first step arrives, and when the parameters are wrong. */
  readonly step?: StepRecord;
  readonly phase?: Phase;
  /** Whether nothing later has been recorded, and whether that is because the run is over. */
  readonly last: boolean;
  readonly finished: boolean;
}

function momentAt(recording: Recording | undefined, wanted: Cursor): Moment | undefined {
  if (!recording) return undefined;
  const cursor = clamp(recording.steps, wanted);
  const step = recording.steps.at(cursor.step);
  const graph = recording.graphs.at(step?.graph ?? 0);
  const last = sameCursor(cursor, clamp(recording.steps, end));
  return (
    graph && { recording, graph, step, phase: step?.phases[cursor.phase], last, finished: last && recording.complete }
  );
}

export function currentMoment(): Moment | undefined {
  return momentAt(useRun.getState().recording, usePlayback.getState().cursor);
}

export function useMoment(): Moment | undefined {
  const recording = useRun((state) => state.recording);
  const cursor = usePlayback((state) => state.cursor);
  return useMemo(() => momentAt(recording, cursor), [recording, cursor]);
}
