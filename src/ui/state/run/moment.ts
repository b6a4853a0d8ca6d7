import { useMemo } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { GraphRecord, Phase, StepRecord } from '../../../engine/trace/types.ts';
import { outputWith, useColouring } from '../document/appearance.ts';
import { useProgram } from '../document/program.ts';
import { type Cursor, clamp, end, sameCursor } from './cursor.ts';
import { usePlayback } from './playback.ts';
import type { Recording } from './recording.ts';
import { likelyField } from './shown-value.ts';
import { currentRun, useRun } from './visible-run.ts';

/** What the trace holds at the cursor. Every view draws from this. */
export interface Moment {
  readonly recording: Recording;
  readonly graph: GraphRecord;
  /** Absent until the first step arrives, and when the parameters are wrong. */
  readonly step?: StepRecord;
  readonly phase?: Phase;
  /** How values are shown: the program's way, or the user's. */
  readonly output: Output;
  /** Whether nothing later has been recorded, and whether that is because the run is over. */
  readonly last: boolean;
  readonly finished: boolean;
}

function momentAt(recording: Recording | undefined, wanted: Cursor, output: Output): Moment | undefined {
  if (!recording) return undefined;
  const cursor = clamp(recording.steps, wanted);
  const step = recording.steps.at(cursor.step);
  const graph = recording.graphs.at(step?.graph ?? 0);
  const last = sameCursor(cursor, clamp(recording.steps, end));
  return (
    graph && {
      recording,
      graph,
      step,
      output,
      phase: step?.phases[cursor.phase],
      last,
      finished: last && recording.complete,
    }
  );
}

export function currentMoment(): Moment | undefined {
  const { recording } = currentRun();
  const colouring = { field: likelyField(recording), ...useColouring.getState() };
  const output = outputWith(useProgram.getState().algorithm.output, colouring);
  return momentAt(recording, usePlayback.getState().cursor, output);
}

export function useOutput(): Output {
  const output = useProgram(({ algorithm }) => algorithm.output);
  const colouring = useColouring();
  const field = useRun(({ recording }) => likelyField(recording));
  return useMemo(() => outputWith(output, { field, ...colouring }), [output, field, colouring]);
}

export function useMoment(): Moment | undefined {
  const recording = useRun((state) => state.recording);
  const cursor = usePlayback((state) => state.cursor);
  const output = useOutput();
  return useMemo(() => momentAt(recording, cursor, output), [recording, cursor, output]);
}
