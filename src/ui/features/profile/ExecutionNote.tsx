import { type ReactElement, useMemo } from 'react';
import { describeExecutions } from '../../../engine/trace/execution.ts';
import type { StageRecord, StepRecord } from '../../../engine/trace/types.ts';

interface Props {
  readonly steps: readonly StepRecord[];
  readonly stages: readonly StageRecord[];
}

/** Whether a script's functions were compiled, and if not, why. */
export function ExecutionNote({ steps, stages }: Props): ReactElement[] {
  const sentences = useMemo(() => describeExecutions(steps, stages), [steps, stages]);
  return sentences.map((sentence) => (
    <p key={sentence} className="hint execution">
      {sentence}
    </p>
  ));
}
