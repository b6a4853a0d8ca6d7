import { Zap } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { killWorker, usePartitioning } from '../../../state/document/partitioning.ts';
import { useMoment } from '../../../state/run/moment.ts';

/** Terminates a worker at the step on screen. */
export function KillButton({
  worker,
  children,
  ...button
}: ComponentProps<'button'> & { readonly worker: number }): ReactElement {
  const step = useMoment()?.step;
  const kills = usePartitioning((state) => state.kills);
  let obstacle: string | undefined;
  if (!step || step.kind === 'operator') obstacle = 'Go to a step that passes messages first';
  else if (kills?.some((kill) => kill.worker === worker && kill.step === step.index))
    obstacle = `Worker ${worker} is already killed at this step`;
  return (
    <button
      type="button"
      title={obstacle ?? `Run again, and terminate worker ${worker} as this step begins`}
      disabled={obstacle !== undefined}
      onClick={() => step && killWorker({ worker, step: step.index })}
      {...button}
    >
      <Zap size={13} aria-hidden />
      {children}
    </button>
  );
}
