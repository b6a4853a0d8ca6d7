import { lazy, memo, type PointerEvent, type ReactElement } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { formatCount } from '../../kit/text.ts';
import { seek } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { isGas } from '../../state/run/terms.ts';
import { RecoveryMarks } from './RecoveryMarks.tsx';
import { StopMarks } from './StopMarks.tsx';
import { messageBars, stageSpans } from './timeline-shape.ts';
import './timeline.css';

const Aggregators = lazy(() => import('./Aggregators.tsx'));

const maxBars = 160;
/** A stage narrower than this share of the run has no room for a name. */
const narrowestStage = 0.004;

const percent = (share: number): string => `${share * 100}%`;

const Chart = memo(function Chart({ recording: { steps, stages } }: { readonly recording: Recording }): ReactElement {
  const bars = messageBars(steps, maxBars);
  const most = Math.max(0, ...bars.map(({ messages }) => messages));
  const height = (count: number): number => (count === 0 ? 0 : Math.max(0.04, count / most));
  return (
    <>
      <svg viewBox={`0 0 ${steps.length || 1} 1`} preserveAspectRatio="none" aria-hidden="true">
        {bars.map(({ from, to, messages, crossing }) => {
          const place = { x: from + (to - from) * 0.08, width: (to - from) * 0.84 };
          return (
            <g key={from}>
              <rect {...place} y={1 - height(messages)} height={height(messages)} className="local" />
              <rect {...place} y={1 - height(crossing)} height={height(crossing)} className="crossing" />
            </g>
          );
        })}
      </svg>
      <ol className="timeline-stages" aria-label="Stages">
        {stageSpans(steps)
          .filter(({ from, to }) => (to - from) / steps.length >= narrowestStage)
          .map(({ from, to, stage }) => (
            <li
              key={from}
              title={stages[stage].name}
              style={{ left: percent(from / steps.length), width: percent((to - from) / steps.length) }}
            >
              <span>{stages[stage].name}</span>
            </li>
          ))}
      </ol>
      <span className="timeline-scale">
        {most > 0 && `messages per ${steps.some(isGas) ? 'step' : 'superstep'}, up to ${formatCount(most)}`}
      </span>
    </>
  );
});

interface Props {
  readonly recording: Recording;
  readonly step: number;
  readonly phase: number;
}

/** Messages over the run, and the scrubber. Pointer and keyboard both move by steps. */
export function Timeline({ recording, step, phase }: Props): ReactElement {
  const count = recording.steps.length;
  const scrub = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const target = Math.max(0, Math.floor(((event.clientX - left) / width) * count));
    if (target !== step) seek({ step: target, phase });
  };
  return (
    <div className="timeline" onPointerDown={scrub} onPointerMove={scrub}>
      <Chart recording={recording} />
      {recording.steps.some(({ style }) => style === 'classic') && (
        <OnDemand>
          <Aggregators steps={recording.steps} step={step} />
        </OnDemand>
      )}
      <RecoveryMarks recording={recording} />
      <div className="timeline-cursor" style={{ left: percent(step / count), width: percent(1 / count) }} />
      <StopMarks steps={count} />
      <input
        type="range"
        className="visually-hidden"
        aria-label="Timeline"
        min={0}
        max={count - 1}
        value={step}
        onChange={({ target }) => seek({ step: target.valueAsNumber, phase })}
      />
    </div>
  );
}
