import type { ReactElement } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { shortValue } from '../../kit/text.ts';

/** Lines are told apart by their dashes. */
const dashes = ['none', '6 3', '2 3'];
const maxPoints = 320;

function lineOf(steps: readonly StepRecord[], name: string): string {
  const stride = Math.ceil(steps.length / maxPoints);
  const points = steps.flatMap(({ index, aggregates }) => {
    const value = aggregates?.[name] ?? Number.NaN;
    return index % stride === 0 && Number.isFinite(value) ? { x: index + 0.5, value } : [];
  });
  const values = points.map(({ value }) => value);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  return points.map(({ x, value }) => `${x},${0.95 - (0.9 * (value - least)) / (most - least || 1)}`).join(' ');
}

interface Props {
  readonly steps: readonly StepRecord[];
  readonly step: number;
}

/** Classic Pregel's aggregators: each as a line over the run, on its own scale, and its value in this superstep. */
export default function Aggregators({ steps, step }: Props): ReactElement {
  const names = [...new Set(steps.flatMap(({ aggregates = {} }) => Object.keys(aggregates)))];
  return (
    <>
      <svg className="aggregates" viewBox={`0 0 ${steps.length} 1`} preserveAspectRatio="none" aria-hidden="true">
        {names.slice(0, dashes.length).map((name, place) => (
          <polyline key={name} points={lineOf(steps, name)} strokeDasharray={dashes[place]} />
        ))}
      </svg>
      <ul className="aggregators" aria-label="Aggregators">
        {names.map((name, place) => (
          <li key={name}>
            {place < dashes.length && (
              <svg className="aggregates" viewBox="0 0 16 8" aria-hidden="true">
                <polyline points="0,4 16,4" strokeDasharray={dashes[place]} />
              </svg>
            )}
            {name} <b>{shortValue(steps[step].aggregates?.[name], 4)}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
