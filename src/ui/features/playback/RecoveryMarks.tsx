import { memo, type ReactElement } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { formatCount } from '../../kit/text.ts';
import { describeRecovery } from '../../render/widgets/recovery-text.ts';
import type { Recording } from '../../state/run/recording.ts';

const maxCheckpoints = 80;

/** Those that would lie on top of an earlier one are left out. */
function spacedCheckpoints(steps: readonly StepRecord[]): StepRecord[] {
  const kept: StepRecord[] = [];
  for (const step of steps) {
    if (step.isCheckpoint && step.index - (kept.at(-1)?.index ?? -Infinity) >= steps.length / maxCheckpoints)
      kept.push(step);
  }
  return kept;
}

/** Checkpoints and deaths, laid over the timeline. A death spans the steps that were run twice. */
export const RecoveryMarks = memo(function RecoveryMarks({
  recording,
}: {
  readonly recording: Recording;
}): ReactElement {
  const { steps, recoveries } = recording;
  const along = (count: number): string => `${(100 * count) / steps.length}%`;
  return (
    <>
      {spacedCheckpoints(steps).map(({ index, superstep }) => {
        const name = `Checkpoint after superstep ${formatCount(superstep)}`;
        return (
          <span
            key={index}
            role="img"
            aria-label={name}
            title={name}
            className="checkpoint-mark"
            style={{ left: along(index + 1) }}
          />
        );
      })}
      {[...new Set(recoveries.map(({ step }) => step))].map((step) => {
        const deaths = recoveries.filter((death) => death.step === step);
        const from = (deaths[0].checkpoint?.step ?? -1) + 1;
        const name = deaths.map((death) => describeRecovery(recording, death)).join(' ');
        return (
          <span
            key={step}
            role="img"
            aria-label={name}
            title={name}
            className={`recovery-mark ${step > steps.length / 2 ? 'late' : ''}`}
            style={{ left: along(from), width: along(step - from) }}
          >
            <b>✕ worker {deaths.map(({ worker }) => worker).join(', ')}</b>
          </span>
        );
      })}
    </>
  );
});
