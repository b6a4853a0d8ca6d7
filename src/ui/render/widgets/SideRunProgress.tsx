import type { ReactElement } from 'react';
import { formatCount } from '../../kit/text.ts';
import { useSideRunStore } from '../../state/side-runs/side-runs.ts';
import type { SideRuns } from '../../state/side-runs/use-side-runs.ts';

interface Props {
  readonly runs: SideRuns;
  /** What is being measured now. */
  readonly subject: string;
}

export function SideRunProgress({ runs: { status, outcomes, cancel, resume }, subject }: Props): ReactElement {
  const superstep = useSideRunStore((state) => state.superstep);
  if (status === 'waiting') return <p className="hint">The comparison starts once the run has reached its end.</p>;
  const isRunning = status === 'running';
  const share = outcomes.length > 1 ? outcomes.filter(Boolean).length / outcomes.length : undefined;
  return (
    <p className="view-keys">
      {isRunning && <progress aria-label="Comparison" value={share} />}
      <button type="button" className="link" onClick={isRunning ? cancel : resume}>
        {isRunning ? 'Cancel comparison' : 'Resume comparison'}
      </button>
      {isRunning
        ? `Running ${subject}${superstep ? `: superstep ${formatCount(superstep)}` : ''}`
        : 'The comparison was cancelled.'}
    </p>
  );
}
