import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { total } from '../../state/side-runs/step-figures.ts';
import { formatMilliseconds } from './charts.ts';
import { findStraggler } from './straggler.ts';

const phases: readonly Phase[] = ['apply', 'ship', 'send', 'merge'];

interface Props {
  readonly steps: readonly StepRecord[];
  readonly numWorkers: number;
  /** Shown beside the title. */
  readonly children: ReactNode;
}

export function WorkerTimes({ steps, numWorkers, children }: Props): ReactElement {
  const workers = useMemo(
    () =>
      Array.from({ length: numWorkers }, (_, worker) => {
        const times = phases.map((phase) =>
          steps.reduce((sum, { counters }) => sum + counters.milliseconds[phase][worker], 0),
        );
        return { worker, times, sum: total(times) };
      }),
    [steps, numWorkers],
  );
  const longest = Math.max(...workers.flatMap(({ times }) => times));
  const straggler = findStraggler(workers.map(({ sum }) => sum));
  return (
    <section className="worker-times">
      <div className="view-bar">
        <h3>Worker time</h3>
        {children}
      </div>
      <table aria-label="Time by worker and phase">
        <TableHead titles={['Worker', ...phases, 'in all']} />
        <tbody>
          {workers.map(({ worker, times, sum }) => (
            <tr key={worker} className={worker === straggler?.worker ? 'straggler' : undefined}>
              <th scope="row">
                {worker}
                {worker === straggler?.worker && ' slow'}
              </th>
              {phases.map((phase, place) => (
                <td key={phase}>
                  <span className="column">
                    <i style={{ height: `${(100 * times[place]) / (longest || 1)}%` }} />
                  </span>
                  {formatMilliseconds(times[place]).replace(' ms', '')}
                </td>
              ))}
              <td>{formatMilliseconds(sum).replace(' ms', '')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        {!straggler && 'Milliseconds of work, without waiting.'}
        {straggler && (
          <b>
            Worker {straggler.worker} is a straggler, by {formatMilliseconds(straggler.lead)}.
          </b>
        )}
      </p>
    </section>
  );
}
