import { useMemo } from 'react';
import { useMoment } from '../../../state/run/moment.ts';
import { type Outline, runningLines } from './running-code.ts';

/** The lines of the running program's source that are at work at the cursor. */
export function useRunningLines(outline: Outline): readonly number[] {
  const { recording, step, phase } = useMoment() ?? {};
  const stage = step && recording?.stages[step.stage];
  const first = step && recording?.steps[step.index - step.superstep];
  const { kind, style } = step ?? {};
  return useMemo(
    () =>
      stage && first && kind && phase ? runningLines(outline, { stage, first, step: { kind, style }, phase }) : [],
    [outline, stage, first, kind, style, phase],
  );
}
